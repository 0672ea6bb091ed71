package answer

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"minijava/cmd/internal/language"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// nesting writes the accepted tokens, with parentheses around each use of a rule.
func nesting(t *testing.T, rule, statement string) string {
	t.Helper()
	way, err := descentOf(language.OfDialect(syntax.MiniJava), newDocument("class A { void f() { "+statement+" } }"))
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	var open []int
	for _, step := range way.Rows {
		for len(open) > 0 && open[len(open)-1] >= step.Depth {
			text.WriteString(")")
			open = open[:len(open)-1]
		}
		if step.Cells[0] == rule {
			text.WriteString("(")
			open = append(open, step.Depth)
		} else if len(open) > 0 && step.Style == "accept" {
			text.WriteString(strings.Trim(strings.TrimPrefix(step.Cells[0], "accept "), "'"))
		}
	}
	return text.String()
}

func TestDescentNests(t *testing.T) {
	for _, test := range []struct{ rule, statement, want string }{
		{"Expr", "x = 1 + 2 * 3;", "(1+(2*3))"},
		{"Expr", "x = 1 * 2 - 3 - 4 < 5 || b;", "((((1*2)-3-4)<5)||b)"},
		{"Statement", "if (a) if (b) return; else return;", "(if(a)(if(b)(return;)else(return;)))"},
		{"Statement", "if (a) if (b) if (c) {} else {} else {}", "(if(a)(if(b)(if(c)({})else({}))else({})))"},
		{"Statement", "if (a) while (b) if (c) {} else {}", "(if(a)(while(b)(if(c)({})else({}))))"},
		{"Statement", "if (a) if (b) {} else if (c) {} else {}", "(if(a)(if(b)({})else(if(c)({})else({}))))"},
		{"Statement", "if (a) if (b) {} else )", "(if(a)(if(b)({})else"},
	} {
		if got := nesting(t, test.rule, test.statement); got != test.want {
			t.Errorf("%s: got %s, want %s", test.statement, got, test.want)
		}
	}
}

func TestDescentAgreesWithTheGrammarAndTheVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, dialect := range append(syntax.Dialects(), syntax.MiniJava.With(feature.All)) {
		l := language.OfDialect(dialect)
		rules := l.Handout()
		for range 40 {
			words := l.Grammar().Spell(l.Grammar().Random(random, 60), random)
			if at := random.IntN(2*len(words) + 1); at < len(words) {
				words = slices.Delete(words, at, at+1)
			}
			text := strings.Join(words, " ")
			way, err := descentOf(l, newDocument(text))
			if err != nil {
				t.Fatalf("%s: %v", text, err)
			}
			if isStuck := way.Rows[len(way.Rows)-1].Style == "stuck"; isStuck == language.Accepts(l, text) {
				t.Errorf("%s: stuck is %v", text, isStuck)
			}
			for _, step := range way.Rows {
				if step.Style == "rule" && !strings.Contains(rules, "\n"+step.Cells[0]+" ") {
					t.Errorf("%s has no rule %s", dialect, step.Cells[0])
				}
			}
		}
	}
}
