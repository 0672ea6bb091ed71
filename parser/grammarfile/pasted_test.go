package grammarfile

import (
	"strings"
	"testing"
)

func TestAPastedHandoutIsReadAsMeant(t *testing.T) {
	const readme = "# Calculator\n```sh\nCC=gcc make\n```\nThe rules:\n```\nS = id \"=\" num ;\n```\nA program:\n```\nprogram\n  begin\n  x = 1\nend\n```\n"
	for _, c := range []struct{ rules, valid, invalid string }{
		{"E → E – T ∣ T\nT → T ∗ id | id ‐‐ | id", "a - b * c|a--", "a – b|a - - b"},
		{`S = "deﬁne" id "−" Speciﬁer . Specifier = "x" .`, "define a - x", "deﬁne a - x"},
		{"S -> a S | \\epsilon | b T\nT -> $\\varepsilon$", "|a a b", "a epsilon"},
		{"S -> **if** ( id ) S | `skip`", "if (a) skip", "if a skip"},
		{"S ::= **if** `(` id **)** [ **\\*** ] | `|`", "if (a) *|if (a)", "if a"},
		{"The rules of S and of our language\nS -> a", "a", "b"},
		{"E -> id E'\nE' -> + id E'|E''\nE'' -> ε", "a|a + b", "a +"},
		{"S = id'='id .", "a = b", "a b"},
		{"Rules:\n\n- `S -> a T`\n- **T** -> b", "a b", "a"},
		{readme, "a = 1", "a = gcc"},
		{"```java\nx = 1;\n```\n```\nS ::= \"a\"\n```", "a", "1"},
		{"E -> E + T   (1)\n  | T (2)\nT -> f ( 0 )", "f(0) + f(0)", "f(0) (2)"},
		{"S -> id = E   [1]\nE -> id [ 0 ]   [2]", "a = b[0]", "a = b[0] [2] [1]"},
		{"S -> f (x)\n  | g ()\n  | h (1) id", "f(x)|g()|h(1) a", "f|g|h a"},
		{"S ::= \"a\" S (1.1)\nS ::= \"b\" (1.2)", "a b", "a"},
		{"Stmt := id := Expr |\n id := Expr , Expr\nExpr := num", "a := 1|a := 1, 2", "a"},
		{"Stmt -> skip |\n  id := num", "a := 1", "skip a := 1"},
		{"S =\n | \"a\"\n | \"b\" .", "a|b", ""},
		{"S = | \"a\" T | \"b\" . T = | \"c\" | \"d\" .", "a c", "|a"},
		{"list : | list item ;\nitem : 'a' | 'b' ;", "|a b", "c"},
		{`S = IDENTIFIER_LITERAL INT FLOAT CHAR "." .`, "x 1 1.5 'c' .", "x INT FLOAT CHAR ."},
		{"S -> INT id = NUM", "INT x = 1", "1 x = 1"},
		{"S -> INT id | VOID id", "INT x", "1 x"},
		{"%ignorecase\nS = \"begin\" name \"End\" .\n%token name [a-c]+[^x]", "BEGIN aBy end", "begin aX end|begin end end"},
		{"Program -> Class\nClass -> class id { }", "class A {}", "Class"},
		{"S -> id ≤ Zero\n%reserved ≤ Zero", "a ≤ Zero", "a <= Zero"},
	} {
		wantVerdicts(t, c.rules, strings.Split(c.valid, "|"), strings.Split(c.invalid, "|"))
	}
}

func TestWhatAPastedHandoutMayNotMeanIsWarnedOf(t *testing.T) {
	for rules, want := range map[string]string{
		"E -> id ≤ id":                               "1:9 warning notation: programs would need the character '≤'",
		"E -> id # a name\n | num":                   "1:9 warning notation: this '#' is a terminal",
		"E -> id -- any name\n | num":                "1:9 warning notation: this '--' is a terminal",
		"D -> 0 | 1 | ... | 9":                       "1:14 warning notation: this '...' is a terminal",
		"D -> 0 | 1 | … | 9":                         "1:14 warning notation: programs would need the character '…'",
		`E -> id \times id`:                          `1:9 warning notation: this '\' is a terminal`,
		"E -> id &lt; id":                            "1:9 warning notation: this '&' is a terminal",
		"name : letter digit name | letter":          "1:1 warning notation: this looks like the form of one token",
		"E -> E '+' T | T\nT -> id | ( E )":          "2:11 warning notation: this '(' is notation",
		"E -> E '+' id | id [ E ]":                   "1:20 warning notation: this '[' is notation",
		"Stmt -> print expr | Expr\nExpr -> id":      "1:15 warning notation: 'expr' is not a rule",
		"<s> ::= print expr | <expr>\n<expr> ::= id": "1:15 warning notation: 'expr' is not a rule",
		"E -> E + T | T\nT -> T * F | F":             "2:10 warning notation: 'F' is not a rule",
		"stmt -> call id arg_list":                   "1:17 warning notation: 'arg_list' is not a rule",
		"S -> __while__ id __do__ id":                "1:6 warning notation: '__while__' is not a rule",
		"S -> a S | e":                               "1:12 warning notation: 'e' is not a rule",
		"S = | \"a\" | \"b\" .":                      "1:5 warning notation: the rule's first choice is empty",
		"opt :\n | 'a' ;":                            "2:2 warning notation: the rule's first choice is empty",
		"```\nS -> a\n```\n```\nx = 1\n```\nT -> b":  "7:1 warning notation: this line is outside",
		`S = INT id "=" INTEGER_LITERAL .`:           "1:5 error bad-grammar: no rule or %token defines 'INT'",
	} {
		if _, report := Read("", rules); !strings.HasPrefix(summary(report), want) {
			t.Errorf("%q gives\n%s\nand not\n%s", rules, summary(report), want)
		}
	}
}

func TestANameIsSuggestedOnlyIfItIsNear(t *testing.T) {
	for name, want := range map[string]string{"Stakement": "'Statement'", "Stat": "'Statement'", "StatementSequence": "'Statement'", "Widget": "", "X": ""} {
		_, report := Read("", `S = "a" Statement <`+name+`> . Statement = "b" .`)
		if help := report.Errors()[0].Help; strings.TrimPrefix(help, "the nearest is ") != want {
			t.Errorf("%s: %s", name, help)
		}
	}
}
