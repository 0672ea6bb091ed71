package answer

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestAnswers(t *testing.T) {
	const slip = "/*😀*/ class A { int n }" // The emoji is four bytes, and two units.
	for _, c := range []struct {
		kind string
		question
		want string
	}{
		{"check", question{Text: slip, Dialect: "minijava"}, `"fix":{"title":"insert ';'","applicability":"safe","edits":[{"from":22,"to":22,"insert":";"}]}`},
		{"check", question{Text: "\uFEFF#", Dialect: "minijava"}, `"from":1,"to":2,`},
		{"check", question{Dialect: "apel"}, `{"problem":`},
		{"check", question{Text: strings.Repeat(" ", longestText+1)}, "limit of 1 MiB"},
		{"colours", question{Text: slip, Dialect: "minijava"}, `[{"from":0,"to":7,"style":"comment"},{"from":7,"to":12,"style":"keyword"}`},
		{"tokens", question{Text: strings.Repeat(";", mostRows), Dialect: "minijava"}, `"isCut":true`},
		{"tree", question{Text: slip, Dialect: "minijava"}, `{"from":13,"to":14,"cells":["Ident","A"],"depth":2`},
		{"tree", question{Text: strings.Repeat("(", 20_000), Dialect: "minijava"}, `{"problem":"nesting`},
		{"descent", question{Text: slip, Dialect: "minijava"}, `{"from":23,"to":24,"cells":["stuck: expected '(' or ';', but found '}'"],"depth":3,"style":"stuck"}`},
		{"descent", question{Text: slip, Dialect: "minijava"}, `Field       = Modifiers Type id ","past":"","next":"\";\""`},
		{"descent", question{Text: "class # A", Dialect: "minijava"}, `{"from":6,"to":7,"cells":["stuck: illegal`},
		{"check", question{Text: "class A { float f; }", Grammar: "S = id"}, `"status":"invalid"`},
		{"check", question{Text: "a = 1\nb = 2;\nc = 3\n", Grammar: `S = { id "=" integer ";" } .`}, `"applicability":"safe","edits":[{"from":18,"to":18,"insert":";"}]`},
		{"check", question{Text: "a a", Grammar: `S = "a" | S S .`}, `"status":"valid"`},
		{"check", question{Grammar: `S = ( "a"`}, "the grammar has a mistake"},
		{"check", question{Text: "class A { void f() { i++; } }", Dialect: "minijava"}, `"offer":{"title":"on 'increment'","dialect":"minijava,increment"}`},
		{"analysis", question{Grammar: `S = [ "a" ] "a" .`}, `"conflicts":[{"title":"In S, on \"a\""`},
		{"tree", question{Text: "a", Grammar: `S = id [ "x" ] .`, IsPicture: true}, `n0 -\u003e n1`},
		{"tree", question{Text: slip, Dialect: "minijava", Toggled: []int{1}}, `"A +4"],"depth":1,"style":"folded"}]`},
		{"automaton", question{Text: "ab", Stage: "dfa"}, `"from":[0],"to":[1],"made":[0,1]`},
		{"automaton", question{Text: "ac|bc", Stage: "min"}, `"text":"stable: {A} {B,C} {D,E}","from":[`},
		{"compare", question{Text: "a", Other: "é)"}, `"diagnostics":[{"from":1,"to":2,`},
		{"dialect", question{Dialect: "appel", Toggle: "for"}, `"dialect":"appel,for"`},
		{"dialect", question{Dialect: "appel,for", Toggle: "for"}, `"dialect":"appel",`},
		{"automaton", question{Text: "a*b", Stage: "min", Input: "ba"}, `"run":[{"states":[0],"accepts":false},{"states":[1],"accepts":true},{"states":[],"accepts":false}]`},
		{"automaton", question{Text: "é(", Stage: "nfa"}, `"diagnostics":[{"from":2,`},
		{"automaton", question{Text: "a\n*A A", Stage: "direct"}, "needs a regular expression"},
		{"compare", question{Text: "a\n*A A", Other: "a+"}, "the empty string"},
		{"scan", question{Other: "%%\nabc return A;\n. return B;", Text: "ab"}, `"cells":["1:1","backs up","after \"ab\""]`},
		{"scan", question{Other: "%%\na yymore();\nb return B;", Text: "ab"}, `"cells":["1:1","B","\"ab\""]`},
		{"scan", question{Other: " ", Text: "a"}, `"ofSpec":[]`},
		{"automaton", question{Text: "\n"}, `{"diagnostics":[],"states":0`},
		{"automaton", question{Text: "a*", Stage: "min", Input: "ε"}, `"input":"","run":[{"states":[0],"accepts":true}]`},
		{"automaton", question{Text: "ab*", Stage: "nfa"}, `with 1 -ε-\u003e 2, 1 -ε-\u003e 4, 3 -ε-\u003e 4, 3 -ε-\u003e 2","from":[1,2,3,4],"to":[1,4]`},
		{"automaton", question{Text: "a*b", Stage: "direct"}, `"text":"follow(1) = {1,2}","from":[0],"to":[0,2]`},
		{"scan", question{Other: "%%\n( ;"}, `"code":"bad-spec"`},
	} {
		request, err := json.Marshal(c.question)
		if got := new(Engine).JSON(c.kind, string(request)); err != nil || !strings.Contains(got, c.want) {
			t.Errorf("%s of %.40q:\ngot  %.600s\nwant %s", c.kind, c.Text, got, c.want)
		}
	}
}

func TestWhatIsSaidOfAGrammarNamesNoCommandAndNoFlag(t *testing.T) {
	for grammar, want := range map[string]string{
		"%%\na return A;\n":                                       "open the parser's file too; the Scanner view runs",
		"lexer grammar L;\nA : 'a' ;\n":                           `open the parser's file too"`,
		"grammar G;\na : 'a' EOF ;\nb : 'b' EOF ;\n":              "to choose, remove the rule",
		`S = S S | "a" .`:                                         "the Tree tab shows the first",
		"%token A B\n%%\ns: A B;\n==> s.l <==\n%%\na return A;\n": `"diagnostics":[{`,
	} {
		request, _ := json.Marshal(question{Grammar: grammar})
		got := new(Engine).JSON("analysis", string(request))
		if !strings.Contains(got, want) || strings.Contains(got, " --") || strings.Contains(got, "'minijava") {
			t.Errorf("%q gives %s", grammar, got)
		}
	}
}
