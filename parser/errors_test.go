package parser_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

const marker = "//> "

// Each file in testdata/DIALECT states its errors in place, below their line:
//
//	//> COLUMN CODE: MESSAGE
//
// with "the DIALECT dialect has " left out of the message. UPDATE_ERRORS=1 rewrites them.
func TestErrorsInPlace(t *testing.T) {
	for _, dialect := range syntax.Dialects() {
		paths, _ := filepath.Glob(filepath.Join("testdata", dialect.String(), "*.java"))
		if len(paths) == 0 {
			t.Fatalf("no test files for %s", dialect)
		}
		for _, path := range paths {
			t.Run(path, func(t *testing.T) {
				contents, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				var code, want, got []string
				for line := range strings.Lines(string(contents)) {
					if stated, ok := strings.CutPrefix(line, marker); ok {
						want = append(want, fmt.Sprintf("%d:%s", len(code), strings.TrimSpace(stated)))
					} else {
						code = append(code, line)
					}
				}
				result := parser.Parse(path, strings.Join(code, ""), parser.Options{Dialect: dialect})
				for _, d := range result.Errors() {
					at := result.Source.Position(d.Span.Start)
					message := strings.TrimPrefix(d.Message, "the "+dialect.String()+" dialect has ")
					got = append(got, fmt.Sprintf("%d:%d %s: %s", at.Line, at.Column, d.Code, message))
				}
				if os.Getenv("UPDATE_ERRORS") != "" {
					restate(t, path, code, got)
				} else if diff := cmp.Diff(want, got); diff != "" {
					t.Errorf("errors (-stated +reported):\n%s", diff)
				}
				checkTree(t, result)
			})
		}
	}
}

func restate(t *testing.T, path string, code, errors []string) {
	t.Helper()
	var text strings.Builder
	for i, line := range code {
		text.WriteString(line)
		for _, stated := range errors {
			if rest, ok := strings.CutPrefix(stated, fmt.Sprint(i+1, ":")); ok {
				text.WriteString(marker + rest + "\n")
			}
		}
	}
	if err := os.WriteFile(path, []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
}

func inMethod(statements string) string { return "class A { void f() { " + statements + " } }" }

func TestFixes(t *testing.T) {
	for broken, want := range map[string]string{
		"x = 1":                "x = 1;",
		"x = 1 +;":             "x = 1 + 0;",
		"f(a b);":              "f(a, b);",
		"if (a = b) f();":      "if (a == b) f();",
		"if a < b { }":         "if (a < b) { }",
		"whlie (a) { }":        "while (a) { }",
		"a[i]++;":              "a[i] = a[i] + 1;",
		"n += 2;":              "n = n + 2;",
		"n *= a + b;":          "n = n * (a + b);",
		"int x;":               "int x = 0;",
		"int a[] = b;":         "int[] a = b;",
		"int new = 1; f(new);": "int myNew = 1; f(myNew);",
		"f(“a b”);":            `f("a b");`,
		"x = a – b;":           "x = a - b;",
		"int for$tnight = 1;":  "int fortnight = 1;",
		"f(\"a, b);\n":         "f(\"a, b\");\n",
		"if (a & b) f();":      "if (a && b) f();",
		"return)x;":            "return x;",
	} {
		if got := parser.Parse("", inMethod(broken), parser.Options{}).Fixed(); got != inMethod(want) {
			t.Errorf("%q was fixed to %q, want %q", broken, got, inMethod(want))
		}
	}
}

func TestMissingBraceGoesOnItsOwnLine(t *testing.T) {
	const want = "class A {\r\n\tvoid f() {\r\n\t\tif (a) {\r\n\t\t\tf();\r\n\t\t}\r\n\t\tg();\r\n\t}\r\n}\r\n"
	if got := parser.Parse("", strings.Replace(want, "\t\t}\r\n", "", 1), parser.Options{}).Fixed(); got != want {
		t.Errorf("fixed to %q, want %q", got, want)
	}
}

func TestUnclosedBracketPointsAtItsOpener(t *testing.T) {
	for _, broken := range []string{"x = 2 * @(1 + f(3);", "x = a@[f(1);", "\n  if (a) @{\n    f();\n  g();\n"} {
		source := inMethod(broken)
		opener := syntax.Offset(strings.Index(source, "@"))
		d := parser.Parse("", strings.Replace(source, "@", "", 1), parser.Options{}).Diagnostics
		if len(d) != 1 || len(d[0].Related) != 1 || d[0].Related[0].Span.Start != opener {
			t.Errorf("%q: got %+v, want one error that points at offset %d", broken, d, opener)
		}
	}
}

func codes(diagnostics []reporter.Diagnostic) map[reporter.Code]int {
	count := map[reporter.Code]int{}
	for _, d := range diagnostics {
		count[d.Code]++
	}
	return count
}

func TestOneErrorEach(t *testing.T) {
	t.Parallel()
	// So many slips use up the effort that a file may take, and the search must then narrow.
	const many = 20_000
	for slip, n := range map[string]int{"x = 1\n": many, "x = ;": 100, "f(g(1);\n": 100, "i++;\n": 100, "f(\"open);\n": 100, "# ": many} {
		for _, limit := range []int{0, 20} {
			got := parser.Parse("", inMethod(strings.Repeat(slip, n)), parser.Options{MaxErrors: limit, SkipTree: true})
			notes := codes(got.Diagnostics)[reporter.TooManyErrors]
			if errors := len(got.Errors()); limit == 0 && (errors != n || notes != 0) || limit > 0 && (errors != limit || notes != 1) {
				t.Errorf("%q with a cap of %d: %d errors and %d notes", slip, limit, errors, notes)
			}
		}
	}
}

func TestRunawayCommentIsTheOnlyError(t *testing.T) {
	got := codes(parser.Parse("", "class A { void f() { x = /* 1; } }", parser.Options{}).Diagnostics)
	if diff := cmp.Diff(map[reporter.Code]int{reporter.RunawayComment: 1}, got); diff != "" {
		t.Error(diff)
	}
}

func TestPartialTree(t *testing.T) {
	source := "class A { int n\n void f() { x = ; ) ( ] ;\n g(); } void h() { y = ; z = ; w = ; } } class B {"
	for limit, want := range map[int]string{0: "A n f x g h y z w B", 2: "A n f x g h"} {
		result := parser.Parse("", source, parser.Options{MaxErrors: limit})
		checkTree(t, result)
		var names []string
		for node := range syntax.Walk(result.Program) {
			if ident, ok := node.(*syntax.Ident); ok {
				names = append(names, ident.Name)
			}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("with a cap of %d the tree holds %q, want %q", limit, got, want)
		}
	}
}

func TestOtherDialectNote(t *testing.T) {
	book := "class M { public static void main(String[] a) { { } } } class B extends A { public int f() { int a; int b; int c; return 1; } }"
	for _, c := range []struct {
		source  string
		options parser.Options
		flag    string
	}{
		{book, parser.Options{}, "--dialect=appel"},
		{book, parser.Options{MaxErrors: 1}, "--dialect=appel"},
		{inMethod(`f("s");`), parser.Options{Dialect: syntax.Comp520}, "--dialect=minijava"},
		{inMethod("int null = 1;"), parser.Options{}, "--dialect=comp520"},
		{inMethod("x = ;"), parser.Options{}, ""},
	} {
		d := parser.Parse("", c.source, c.options).Diagnostics
		if notes := codes(d)[reporter.OtherDialect]; notes != min(1, len(c.flag)) || !strings.HasSuffix(d[len(d)-1].Message, c.flag) {
			t.Errorf("%q: want a note naming %q, got %+v", c.source, c.flag, d)
		}
	}
}
