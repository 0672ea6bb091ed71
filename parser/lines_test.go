package parser_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func inBody(code string) string {
	return "class A {\n  int f(int x) {\n    " + code + "\n    x = 1;\n    return x;\n  }\n}\n"
}

// linesAndMessages gives each diagnostic as "line: message", and "!" before one whose fix is safe.
func linesAndMessages(text string, dialect syntax.Dialect) (found []string) {
	report := parser.Parse("", text, parser.Options{Dialect: dialect}).Report
	for _, d := range report.Diagnostics {
		line := fmt.Sprintf("%d: %s", report.Source.Position(d.Span.Start).Line, d.Message)
		if d.Applicability == reporter.Safe {
			line = "!" + line
		}
		if d.Severity != reporter.Note {
			found = append(found, line)
		}
	}
	return found
}

func expectMessages(t *testing.T, dialect syntax.Dialect, cases map[string][]string) {
	t.Helper()
	for text, want := range cases {
		if got := linesAndMessages(text, dialect); !slices.EqualFunc(got, want, strings.HasPrefix) {
			t.Errorf("%s\ngot  %q\nwant %q", text, got, want)
		}
	}
}

func TestAnUnfinishedLineSaysSo(t *testing.T) {
	expectMessages(t, syntax.MiniJava, map[string][]string{
		inBody("int low ="):             {"3: this statement is unfinished: expected an expression after '='"},
		inBody("this.\n    int y = 0;"): {"3: this statement is unfinished: expected a name after '.'"},
		inBody("x = f("):                {"3: this statement is unfinished: it stops after '('"},
		inBody("while ("):               {"3: this 'while' is unfinished: expected an expression after '('"},
		inBody("return"):                {"3: this 'return' is unfinished"},
		inBody("int a =\n    int b ="):  {"3: this statement is unfinished", "4: this statement is unfinished"},
		inBody("x = 1 +\n        2 3;"): {"4: '2' and '3' stand side by side"},

		"class A {\n  public int size(\n    return 1;\n  }\n}":       {"2: this method's header is unfinished"},
		"class A {\n  public\n    int y = 1;\n    return y;\n  }\n}": {"2: this declaration is unfinished"},
	})
}

func TestARefusedConstructIsOneErrorAndHidesNoSlip(t *testing.T) {
	const noSuch = "3: the minijava dialect has no "
	expectMessages(t, syntax.MiniJava, map[string][]string{
		inBody("for (int i = 0; i < x; i++) { }"):             {noSuch + "'for'"},
		inBody("for (;;) {\n      x = 2\n    }"):              {noSuch + "'for'", "!4: missing ';'"},
		inBody("x = x > 1 ? 1 : 2"):                           {noSuch + "conditional", "3: missing ';'"},
		inBody("try { x++; } catch (E e) { throw e; }"):       {noSuch + "exceptions"},
		inBody("try { } finally {\n      x = f(1;\n    }"):    {noSuch + "exceptions", "4: missing ')'"},
		inBody("switch (x) {\n case 1: x = 2\n break;\n }"):   {noSuch + "'switch'", "4: "},
		inBody("class B {\n      int y\n      int z;\n    }"): {noSuch + "nested", "4: missing ';'"},
	})
}

func TestJavaKeywordsNameWhatIsLacking(t *testing.T) {
	expectMessages(t, syntax.MiniJava.With(feature.JavaKeywords), map[string][]string{
		inBody("super();"):         {"3: this dialect has no calls of another constructor"},
		inBody("x = super.f(x);"):  {"3: this dialect has no 'super'"},
		inBody("final int y = 1;"): {"3: this dialect has no 'final' modifier"},
	})
}

func TestNoMessageShowsAMadeUpName(t *testing.T) {
	expectMessages(t, syntax.MiniJava.With(feature.PublicClass|feature.Throws), map[string][]string{
		"public class A {\n  int x;\n":                  {"!2: missing '}' at the end of class 'A'"},
		"class {\n  int x;\n":                           {"1: expected a name", "!2: missing '}' at the end of the class"},
		"class A {\n  void f() throws E {\n    g();\n}": {"!3: missing '}' at the end of method 'f'"},
	})
}

func TestAConstructorOfAnotherNameGetsAWarning(t *testing.T) {
	const warning = "2: 'add' has no return type"
	expectMessages(t, syntax.MiniJava.With(feature.Constructors), map[string][]string{
		"class A {\n  public A() { }\n}":            nil,
		"class A {\n  public add() { }\n}":          {warning},
		"class A {\n  public add() { }\n  int x\n}": {warning, "!3: missing ';'"},
	})
}

func TestALexicalErrorHidesNothingOnTheLineAbove(t *testing.T) {
	expectMessages(t, syntax.MiniJava, map[string][]string{
		inBody("x = 2\n    x = \"abc;"): {"!3: missing ';'", "4: this string has no closing quote"},
		inBody("x = 2\n    x = #3;"):    {"!3: missing ';'", "4: illegal character '#'"},
	})
}

func TestAPastedAddressIsNotCode(t *testing.T) {
	expectMessages(t, syntax.MiniJava, map[string][]string{
		inBody("http://example.org/prices\n    int bonus = 2;"): {"3: this line is not code"},
		inBody("https://example.org/find?q=1"):                  {"3: this line is not code"},
	})
}

func TestAGarbledCharacterIsNotTakenForAString(t *testing.T) {
	expectMessages(t, syntax.MiniJava.With(feature.Characters), map[string][]string{
		inBody("x = 'Γÿà';"): {"3: this may be one character that was saved in another encoding"},
		inBody("x = 'Ã©';"):  {"3: this may be one character that was saved in another encoding"},
		inBody("x = 'да';"):  {"3: a string cannot stand between single quotes"},
		inBody("x = 'été';"): {"3: a string cannot stand between single quotes"},
	})
}
