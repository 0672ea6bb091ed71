package lexgen

import (
	"errors"
	"fmt"
	"go/format"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"strings"
	"testing"

	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
)

func example(t testing.TB, name string) string {
	t.Helper()
	spec, err := os.ReadFile("../../docs/examples/specs/" + name + ".l")
	if err != nil {
		t.Fatal(err)
	}
	return string(spec)
}

func compile(t testing.TB, spec string, engine Engine) *Lexer {
	t.Helper()
	var found reporter.ErrorReporter
	lexer, err := Compile(syntax.NewSource("", spec), engine, &found)
	if lexer == nil {
		t.Fatalf("%v %+v", err, found.Finish(nil).Diagnostics)
	}
	return lexer
}

// run returns the tokens as kind:text, and then the diagnostics.
func run(lexer *Lexer, text string, recovery Recovery) string {
	var found reporter.ErrorReporter
	var words []string
	source := syntax.NewSource("", text)
	for kind, span := range lexer.Tokens(source, recovery, &found) {
		words = append(words, kind+":"+source.Spelling(span))
	}
	words = words[:len(words)-1]
	for _, d := range found.Finish(source).Diagnostics {
		words = append(words, fmt.Sprintf("(%s: %s)", d.Severity, d.Message))
	}
	return strings.Join(words, " ")
}

func TestScanning(t *testing.T) {
	const emptyMatch = "%xstate S\n%%\na { yybegin(S); return A; }\n<S> c* { yybegin(YYINITIAL); }"
	for _, c := range []struct {
		spec, text, want string
		recovery         Recovery
	}{
		{example(t, "numbers"), "10.50 10..50 12.3e+q ifa if", "REAL:10.50 INTEGER:10 RANGE:.. INTEGER:50 REAL:12.3 ID:e PLUS:+ ID:q ID:ifa IF:if", ""},
		{example(t, "pascal"), "a {b} c { d { e } f {", "WORD:a WORD:c WORD:f (warning: possible unclosed comment) (error: runaway comment)", ""},
		{example(t, "strings"), "\"a\\\"b\" \"open; x\nnext", `STRING:"a\"b" STRING:"open; x WORD:next (error: runaway string)`, ""},
		{example(t, "fortran"), "DO10J=1,100\nDO10J=1.100", "DO:DO INTEGER:10 ID:J EQUALS:= INTEGER:1 COMMA:, INTEGER:100 ID:DO10J EQUALS:= REAL:1.100", ""},
		{"%%\nabc return A;\n[bx] return B;", "abxé", "B:b B:x (error: no rule matches 'a') (error: no rule matches 'é')", DeleteFirst},
		{"%%\nabc return A;\n[bx] return B;", "abx", "B:x (error: no rule matches 'ab')", DeleteAll},
		{"%%\na* return(A);\nb*/c return B;", "cab", "A:a (error: no rule matches 'c') (error: no rule matches 'b')", ""},
		{"%s S\n%%\n<S>\"\"/a BEGIN 0;\n\"\"/a BEGIN S;\nb return B;", "a", "(error: no rule matches 'a')", ""},
		{"%%\n%unicode\n" + emptyMatch, "aa", "A:a A:a", ""},
		{"%%\n%standalone\n" + emptyMatch, "aa", "A:a ECHO:a", ""},
		{"%%\n%unicode\n%lazy\n%%\n\"<\" .*? (\">\" | <<EOF>>) { return TAG; }", "<a><b", "TAG:<a> TAG:<b", ""},
		{"%option caseless\nx {y}+\ny [a-c]\n%%\n{x} |\nz return X; // c\n<<EOF>> return END;\n%%\nint main() {", "aBZ", "X:aB X:Z END:", ""},
		{"last a+$\n%%\n{last} return L;\na+ return A;\n[ \\n] ;", "aa aa\na", "A:aa L:aa A:a", ""},
		{"sign a|$\nname {sign}b\n%%\n{name} return N;\n\"{sign}\" return Q;", "a$b{sign}", "N:a N:$b Q:{sign}", ""},
		{"first ^a\n%%\n{first}b return F;\n[ab] return X;", "abab", "F:ab X:a X:b", ""},
		{"%%\r\na {\r\n  puts(\"}\"); /* return B; */\r\n  return A;\r\n}\r\nb return 0;\r\n", "aba", "A:a", ""},
	} {
		for _, engine := range []Engine{DFA, NFA} {
			if got := run(compile(t, c.spec, engine), c.text, c.recovery); got != c.want {
				t.Errorf("%s on %q:\ngot  %s\nwant %s", engine, c.text, got, c.want)
			}
		}
	}
}

func TestSpecDiagnostics(t *testing.T) {
	for spec, want := range map[string]string{
		"a return A;":                           "bad-spec: the spec has no '%%' line",
		"%%\na REJECT;":                         "bad-spec: flex's REJECT is not supported",
		"%%\n<S>a ;":                            "bad-spec: the start condition S is not declared",
		"%%\na BEGIN(S);":                       "bad-spec: BEGIN needs the name",
		"x {x}\n%%\n{x} ;":                      "bad-spec: {x} is defined in terms of itself",
		"x {x}$\n%%\n{x} ;":                     "bad-spec: definitions pass the limit",
		"x a/b\n%%\n{x} ;":                      "bad-spec: trailing context is not supported in a definition",
		"x (a$\n%%\n{x} ;":                      "bad-spec: a rule has at most one trailing context",
		"%%\na |":                               "bad-spec: the action '|' needs a rule",
		"%%\na {\n":                             "bad-spec: the '{' of this action is never closed",
		"%%\n[a-z]+ return A;\nif ;":            "unused-rule: this rule can never match",
		"%%\na |\nb if (x) return A;":           "depends-on-c: ",
		"%%\n(a|b)*a(a|b){20} return A;":        "nfa-fallback: ",
		"%%\na { n = atoi(yytext); return A; }": "",
	} {
		var found reporter.ErrorReporter
		lexer, _ := Compile(syntax.NewSource("", spec), AnyEngine, &found)
		d := found.Finish(nil).Diagnostics
		if len(d) != min(1, len(want)) || (lexer == nil) != strings.HasPrefix(want, "bad-spec") ||
			want != "" && !strings.HasPrefix(string(d[0].Code)+": "+d[0].Message, want) {
			t.Errorf("%q: got %+v, want %q", spec, d, want)
		}
	}
	if _, err := Compile(syntax.NewSource("", "%%\n(a|b)*a(a|b){20} ;"), DFA, nil); !errors.Is(err, automata.ErrLimit) {
		t.Errorf("a blow-up under the DFA engine gives %v", err)
	}
}

type countingMachine struct {
	machine
	steps *int
}

func (m countingMachine) next(s state, c byte) state {
	*m.steps++
	return m.machine.next(s, c)
}

func TestBackingUpIsLinear(t *testing.T) {
	const length = 10_000
	for spec, text := range map[string]string{
		"%%\na return A;\na*b ;":           strings.Repeat("a", length),
		"%%\na return A;\n(aaa)*b ;":       strings.Repeat("a", length),
		"%%\na+ { yyless(1); return A; }":  strings.Repeat("a", length),
		"%%\na/a*b return A;\nb return A;": strings.Repeat("a", length-1) + "b",
	} {
		for _, engine := range []Engine{DFA, NFA} {
			lexer, steps, tokens := compile(t, spec, engine), 0, 0
			d := lexer.newDriver(text)
			d.machine = countingMachine{d.machine, &steps}
			for d.scan().kind != endOfText {
				tokens++
			}
			if tokens != length || steps > 2*checkpointGap*length {
				t.Errorf("%q, %s: %d tokens in %d steps", spec, engine, tokens, steps)
			}
		}
	}
}

func TestRememberingChangesNoMatch(t *testing.T) {
	lexer := compile(t, "%%\na ;\n(aa)*b ;\n[ab]*c ;\na+/[ab]*d ;", DFA)
	random := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		var text string
		for range 6 {
			text += strings.Repeat("a", random.IntN(100)) + string("bbcde"[random.IntN(5)])
		}
		d := lexer.newDriver(text)
		for start := range text {
			fresh := lexer.newDriver(text)
			if got, want := d.longestMatch(start), fresh.longestMatch(start); got != want {
				t.Fatalf("at %d of %q: %+v, want %+v", start, text, got, want)
			}
		}
	}
}

func checkGofmtClean(t *testing.T, lexer *Lexer, packageName string) {
	t.Helper()
	var code strings.Builder
	if err := lexer.EmitGo(&code, packageName, DeleteFirst); err != nil {
		t.Fatal(err)
	}
	if formatted, err := format.Source([]byte(code.String())); err != nil || string(formatted) != code.String() {
		t.Errorf("the emitted code is not gofmt-clean: %v", err)
	}
}

func TestEmittedCodeIsClean(t *testing.T) {
	lexer := compile(t, example(t, "minijava")+`@ { warning("*/ \" \n"); return "`+"`"+`"; }`, DFA)
	checkGofmtClean(t, lexer, "lexer")
	checkGofmtClean(t, lexer, "main")
	if plain, compressed := lexer.TableSize(); compressed*10 > plain {
		t.Errorf("%d numbers compress only to %d", plain, compressed)
	}
	if CheckPackageName("x\nfunc init() {}") == nil || CheckPackageName("func") == nil {
		t.Error("a bad package name is accepted")
	}
}

func FuzzSpec(f *testing.F) {
	f.Add(example(f, "pascal"), "a { b { } :=")
	f.Add("d [0-9]\n%s A\n%%\n<A>{\n ^{d}*/x+ { BEGIN(0); return \"k\"; }\n}\na$ |\n\"b\" BEGIN A; warning(\"w\");\n<<EOF>> return E;", "b\n12xx a\n")
	for _, path := range []string{"../../tests/testdata/styles.l", "../../docs/examples/specs/tiny.flex"} {
		spec, _ := os.ReadFile(path)
		f.Add(string(spec), sampleText)
	}
	f.Fuzz(checkSpec)
}

func checkSpec(t *testing.T, spec, text string) {
	defer func() {
		if bug := recover(); bug != nil {
			t.Fatalf("%v\n%s\n%s", bug, debug.Stack(), spec)
		}
	}()
	var found reporter.ErrorReporter
	source := syntax.NewSource("", spec)
	byTable, _ := Compile(source, DFA, &found)
	if err := found.Finish(source).WriteText(new(strings.Builder), false); err != nil || byTable == nil {
		return
	}
	checkGofmtClean(t, byTable, "lexer")
	if a, b := run(byTable, text, DeleteAll), run(compile(t, spec, NFA), text, DeleteAll); a != b {
		t.Errorf("the engines differ:\n%s\n%s", a, b)
	}
}

func BenchmarkTables(b *testing.B) {
	spec := example(b, "minijava")
	var plain, compressed int
	for b.Loop() {
		plain, compressed = compile(b, spec, DFA).TableSize()
	}
	b.ReportMetric(float64(plain), "plain-entries")
	b.ReportMetric(float64(compressed), "compressed-entries")
}
