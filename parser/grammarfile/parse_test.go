package grammarfile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"minijava/reporter"
	"minijava/syntax/dump"
)

const statements = `
Block = "begin" { Stmt } "end" .
Stmt  = id "=" Expr ";" | "while" Expr "do" Stmt | "print" string ";" | Block .
Expr  = Expr ( "+" | "-" | "&&" ) Expr | "-" Expr | "(" Expr ")" | id | integer | "true" | "false" .`

func TestDiagnostics(t *testing.T) {
	language := read(t, statements)
	for text, want := range map[string]string{
		"begin x = 1\n y = 2; end":    "1:12 error missing-token: missing ';' after '1'",
		"begin x = (1 + 2; end":       "1:17 error missing-token: missing ')' after '2'",
		"begin while x x = 1; end":    "1:14 error missing-token: missing 'do' after 'x'",
		"begin x = ; end":             "1:10 error missing-token: expected an expression after '='",
		"begin x = 1; // c\n":         "1:13 error missing-token: missing 'end' for the 'begin' of line 1",
		"begin x = = 1; end":          "1:11 error unexpected-token: '=' is written twice",
		"begin x = 1 2; end":          "1:12 error missing-token: '1' and '2' stand side by side, with no operator between them",
		"begin end end":               "1:11 error unexpected-token: extra 'end': there is no 'begin' for it to close",
		"begn x = 1; end":             "1:1 error misspelt-keyword: 'begn' looks like a misspelling of 'begin'",
		"begin x = do + 1; end":       "1:11 error keyword-as-name: 'do' is a reserved word, so it cannot be a name",
		"begin x = 1 # 2; end":        "1:13 error illegal-character: illegal character '#'",
		"begin x = a & b; end":        "1:13 error illegal-character: a single '&' is not an operator in this language",
		"begin print \"a;\n end":      "1:13 error runaway-string: this string has no closing quote",
		"begin /* end":                "1:7 error runaway-comment: this comment is never closed",
		"begin x = 2147483648; end":   "1:11 warning integer-overflow: 2147483648 is too large for an int",
		"begin x = -2147483648; end":  "",
		"begin x = 1 + 2 + 3; end":    "1:11 note ambiguous: the rules can derive this in more than one way, within 'Expr'; one tree is shown",
		"%PDF-1.4":                    "1:1 error binary-file: this is a binary file (a PDF), not source text",
		"begin x = 1 + (2 + 3); end ": "",
	} {
		if got := summary(language.Parse("", text, Options{}).Report); got != want {
			t.Errorf("%q gives\n%s\nand not\n%s", text, got, want)
		}
	}
}

func TestTree(t *testing.T) {
	result := read(t, "S -> id A ; A\nA -> = num | ε").Parse("", "x = 1;", Options{})
	var text strings.Builder
	const want = "S\n  identifier x\n  A\n    \"=\"\n    integer 1\n  \";\"\n  A ε\n"
	if err := dump.ParseText(&text, result.Source, result.Tree); err != nil || text.String() != want {
		t.Errorf("got %v and\n%s", err, text.String())
	}
}

func TestLimits(t *testing.T) {
	language := read(t, statements)
	sum := func(operands int) string { return "begin x = 1" + strings.Repeat(" + 1", operands-1) + "; end" }
	nested := strings.Repeat("begin ", 20_000) + strings.Repeat("end ", 20_000)
	for _, c := range []struct {
		text     string
		skipTree bool
		want     reporter.Code
	}{
		{sum(200), true, ""},
		{sum(5000), true, reporter.TooMuchWork},
		{nested, true, ""},
		{nested, false, reporter.TooDeep},
	} {
		report := language.Parse("", c.text, Options{SkipTree: c.skipTree}).Report
		isJudged := c.want == "" && report.Status == reporter.Valid
		if !isJudged && (report.Status != reporter.Unjudged || report.Diagnostics[0].Code != c.want) {
			t.Errorf("%.20s… is %s: %s", c.text, report.Status, summary(report))
		}
	}
}

func TestLayout(t *testing.T) {
	const want = "begin\n  x = (1 + y);\n  while x do\n    begin\n      y = 2;\n    end\nend"
	texts := strings.Fields("begin x = ( 1 + y ) ; while x do begin y = 2 ; end end")
	got := ""
	for i, gap := range read(t, statements).Gaps(texts, "  ") {
		got += fmt.Sprint(gap, texts[i])
	}
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLists(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{statements, "begin x = 1; /* a */ while x do begin y = 2; z = 3; end end", `2 " y = 2; z = 3; ",1 " begin y = 2; z = 3; end ",0 " x = 1; /* a */ while x do begin y = 2; z = 3; end ",`},
		{`P = "begin" S { ";" S } "end" . S = id "=" id .`, "begin a = b; c = d end", `0 " a = b; c = d ",`},
		{statements, "begin x = 1 end", ""},
	} {
		lists := read(t, c.rules).Lists(c.text)
		slices.SortFunc(lists, func(a, b List) int { return b.Depth - a.Depth })
		got := ""
		for _, list := range lists {
			got += fmt.Sprintf("%d %q,", list.Depth, c.text[list.Start:list.End])
		}
		if got != c.want {
			t.Errorf("%s: got %s", c.text, got)
		}
	}
}
