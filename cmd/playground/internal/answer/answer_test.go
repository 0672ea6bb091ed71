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
		{"descent", question{Text: slip, Dialect: "minijava"}, `{"from":23,"to":24,"cells":["stuck: expected ';'"],"depth":3,"style":"stuck"}`},
		{"dialect", question{Dialect: "appel", Toggle: "for"}, `"dialect":"appel,for"`},
		{"dialect", question{Dialect: "appel,for", Toggle: "for"}, `"dialect":"appel",`},
		{"automaton", question{Text: "a*b", Stage: "min", Input: "ba"}, `"run":[{"states":[0],"accepts":false},{"states":[1],"accepts":true},{"states":[],"accepts":false}]`},
		{"automaton", question{Text: "é(", Stage: "nfa"}, `"diagnostics":[{"from":2,`},
		{"automaton", question{Text: "a\n*A A", Stage: "direct"}, "needs a regular expression"},
		{"compare", question{Text: "a\n*A A", Other: "a+"}, "the empty string"},
		{"scan", question{Other: "%%\nabc return A;\n. return B;", Text: "ab"}, `"cells":["1:1","backs up","after \"ab\""]`},
		{"scan", question{Other: "%%\n( ;"}, `"code":"bad-spec"`},
	} {
		request, err := json.Marshal(c.question)
		if got := JSON(c.kind, string(request)); err != nil || !strings.Contains(got, c.want) {
			t.Errorf("%s of %.40q:\ngot  %.600s\nwant %s", c.kind, c.Text, got, c.want)
		}
	}
}
