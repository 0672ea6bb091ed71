package tests

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/scanner/lexgen"
	"minijava/syntax"
)

func soup(random *rand.Rand, pieces []string, n int) string {
	var text strings.Builder
	for range n {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

var javaPieces = strings.Split("if~int~class~null~x~_~9~0~.~ ~ ~\n~\r~/~*~/*~*/~//~\"~\\~n~&~|~=~<~!~-~(~;~#~é", "~")

func TestSpecGivesTheHandWrittenScannersTokens(t *testing.T) {
	spec := syntax.NewSource("", read(t, examples+"/specs/minijava.l"))
	random := rand.New(rand.NewPCG(1, 0))
	for _, engine := range []lexgen.Engine{lexgen.DFA, lexgen.NFA} {
		lexer, err := lexgen.Compile(spec, engine, nil)
		if lexer == nil {
			t.Fatal("the spec does not compile:", err)
		}
		for range 3000 {
			source := syntax.NewSource("", soup(random, javaPieces, random.IntN(20)))
			var byHand, generated reporter.ErrorReporter
			s := scanner.New(source, &byHand, scanner.Options{})
			for kind, span := range lexer.Tokens(source, lexgen.DeleteFirst, &generated) {
				if want := s.Scan(); kind != want.Kind.String() || span != want.Span {
					t.Fatalf("%s on %q: %s at %v, want %v", engine, source.Text(), kind, span, want)
				}
			}
			if byHand.HasErrors() != generated.HasErrors() {
				t.Fatalf("%s on %q: only one scanner finds an error", engine, source.Text())
			}
		}
	}
}

func mustRun(t *testing.T, folder string, args ...string) string {
	t.Helper()
	command := exec.Command(args[0], args[1:]...)
	var stderr strings.Builder
	command.Dir, command.Stderr = folder, &stderr
	output, err := command.Output()
	if code := exitCode(err); code != 0 && code != 4 {
		t.Fatalf("%q: %v\n%s%s", args, err, output, stderr.String())
	}
	return string(output)
}

// flexHarness prints each token as its kind and its text in hex. It includes the
// generated scanner, so the spec needs no change.
const flexHarness = `#include <stdio.h>
#define main spec_main
#define ECHO
#define error(message)
#define warning(message)
%s
#include "lex.yy.c"
#undef main
int main(void) {
	for (int kind; (kind = yylex()); puts("")) {
		printf("%%d ", kind);
		for (int i = 0; i < yyleng; i++) printf("%%02x", (unsigned char)yytext[i]);
	}
}
`

func TestGeneratedScannersAgreeWithFlex(t *testing.T) {
	need(t, "flex", "cc")
	for spec, pieces := range map[string]string{
		"baselines/scan.l":            strings.Join(javaPieces[:len(javaPieces)-1], "~"),
		"testdata/features.l":         "a~a~b~b~ab~c~d~X~(~!~'~ ~\n",
		"testdata/anchors.l":          "a~a~b~c~d~$~^~ ~\n~\n",
		"testdata/styles.l":           "if~IF~λ~ε~+~-~a~b~ab~x~y~1~9~<~>=~(*~*)~*)~*)~\"~[~]~]~]~ ~\n~;",
		examples + "/specs/numbers.l": "1~23~.~e~+~-~if~q~ ",
		examples + "/specs/pascal.l":  "{~}~}~a~:~=~;~ ",
		examples + "/specs/strings.l": "\"~\\~a~ ~\n",
		examples + "/specs/fortran.l": "\nDO~DO~10~J~=~1~,~.~\n",
	} {
		t.Run(filepath.Base(spec), func(t *testing.T) {
			t.Parallel()
			folder, text := t.TempDir(), read(t, spec)
			write(t, filepath.Join(folder, "spec.l"), text)
			write(t, filepath.Join(folder, "input"), soup(rand.New(rand.NewPCG(1, 0)), strings.Split(pieces, "~"), 20_000))
			numberOf, defines := map[string]string{}, ""
			for i, name := range regexp.MustCompile(`return ([A-Z]+);|(T_[A-Z]+)`).FindAllStringSubmatch(text+" T_GREEK", -1) {
				if kind := name[1] + name[2]; numberOf[kind] == "" {
					numberOf[kind] = fmt.Sprint(i + 1)
					defines += fmt.Sprintf("#define %s %d\n", kind, i+1)
				}
			}
			line := func(kind, text string) string {
				numberOf["128 + yytext[0]"] = fmt.Sprint(128 + int(text[0]))
				if number := numberOf[kind]; number != "" {
					kind = number
				} else if kind == text[:1] {
					kind = fmt.Sprint(text[0])
				}
				return fmt.Sprintf("%s %x\n", kind, text)
			}

			write(t, filepath.Join(folder, "harness.c"), fmt.Sprintf(flexHarness, defines))
			want := mustRun(t, folder, "sh", "-c", "flex -8 --noyywrap spec.l && cc -o flex harness.c && ./flex < input")
			if strings.Count(want, "\n") < 1000 {
				t.Fatalf("flex found too few tokens:\n%s", want)
			}
			for _, engine := range []string{"dfa", "nfa"} {
				var got strings.Builder
				for row := range strings.Lines(mustRun(t, folder, binary, "lex", "--format=json", "--engine", engine, "spec.l", "input")) {
					var token struct{ Kind, Text string }
					if err := json.Unmarshal([]byte(row), &token); err != nil {
						t.Fatal(err)
					} else if token.Kind != "eot" {
						got.WriteString(line(token.Kind, token.Text))
					}
				}
				if diff := cmp.Diff(want, got.String()); diff != "" {
					t.Errorf("%s (-flex +ours):\n%.2000s", engine, diff)
				}
			}

			write(t, filepath.Join(folder, "scanner.go"), mustRun(t, folder, binary, "lex", "spec.l", "--emit-go", "--package=main"))
			var got strings.Builder
			for row := range strings.Lines(mustRun(t, folder, "sh", "-c", "go vet scanner.go && go build scanner.go && ./scanner input")) {
				var offset int
				var kind, text string
				if _, err := fmt.Sscanf(row, "%d\t%q\t%q", &offset, &kind, &text); err != nil {
					t.Fatal(err)
				}
				got.WriteString(line(kind, text))
			}
			if diff := cmp.Diff(want, got.String()); diff != "" {
				t.Errorf("emitted (-flex +ours):\n%.2000s", diff)
			}
		})
	}
}

const jflexHarness = `public class Harness {
	public static void main(String[] args) throws Exception {
		Tiny scanner = new Tiny(new java.io.InputStreamReader(System.in, "UTF-8"));
		java.io.PrintStream out = new java.io.PrintStream(System.out, true, "UTF-8");
		for (String kind; (kind = scanner.yylex()) != null; ) out.print(kind + " " + scanner.yytext() + "\n");
	}
}`

func TestJVMGeneratedScannersAgreeWithJFlex(t *testing.T) {
	needSlow(t, "jflex", "javac", "java")
	t.Parallel()
	folder := t.TempDir()
	pieces := "if~IF~x~é~変~😀~$~0~1~:~/*~*/~*/~//~(*~*)~*)~\"~<~>~>\n~+~ ~\u00A0~\u2003~\n~\r~#"
	write(t, filepath.Join(folder, "spec"), read(t, examples+"/specs/tiny.flex"))
	write(t, filepath.Join(folder, "Harness.java"), jflexHarness)
	var input strings.Builder // Short lines keep one match from taking all the rest.
	for random := rand.New(rand.NewPCG(1, 0)); input.Len() < 40_000; {
		input.WriteString(soup(random, strings.Split(pieces, "~"), 12) + " >\n")
	}
	write(t, filepath.Join(folder, "input"), input.String())
	want := mustRun(t, folder, "sh", "-c", "jflex -q spec >&2 && javac *.java && java Harness < input")
	if strings.Count(want, "\n") < 1000 {
		t.Fatalf("JFlex found too few tokens:\n%s", want)
	}
	for _, engine := range []string{"dfa", "nfa"} {
		var got strings.Builder
		for row := range strings.Lines(mustRun(t, folder, binary, "lex", "--format=json", "--engine", engine, "spec", "input")) {
			var token struct{ Kind, Text string }
			if err := json.Unmarshal([]byte(row), &token); err != nil {
				t.Fatal(err)
			} else if token.Kind != "eot" {
				got.WriteString(token.Kind + " " + token.Text + "\n")
			}
		}
		if diff := cmp.Diff(want, got.String()); diff != "" {
			t.Errorf("%s (-JFlex +ours):\n%.2000s", engine, diff)
		}
	}
	write(t, filepath.Join(folder, "scanner.go"), mustRun(t, folder, binary, "lex", "spec", "--emit-go", "--package=main"))
	var got strings.Builder
	for row := range strings.Lines(mustRun(t, folder, "sh", "-c", "go build scanner.go && ./scanner input")) {
		var offset int
		var kind, text string
		if _, err := fmt.Sscanf(row, "%d\t%q\t%q", &offset, &kind, &text); err != nil {
			t.Fatal(err)
		}
		got.WriteString(kind + " " + text + "\n")
	}
	if diff := cmp.Diff(want, got.String()); diff != "" {
		t.Errorf("emitted (-JFlex +ours):\n%.2000s", diff)
	}
}
