package automata

import (
	"errors"
	"strings"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func nfaOf(text string) *NFA { return Thompson(must(Parse(text)), nil) }

func tableOf(n *NFA) string {
	var table strings.Builder
	must(0, n.WriteTable(&table))
	return table.String()
}

// compact returns a table's rows without the header, one space between words.
func compact(d *DFA) string {
	_, rows, _ := strings.Cut(strings.TrimSpace(tableOf(d.NFA())), "\n")
	return strings.Join(strings.Fields(strings.ReplaceAll(rows, "\n", " / ")), " ")
}

func TestWorkedResults(t *testing.T) {
	const seven = "state a b c d\n1 2 - - 5\n2 - 3 - -\n3 - - 4 -\n*4 - - - -\n5 - 6 - -\n6 - - 7 -\n*7 - - - -"
	const endsIn00 = "0 1\n-> A {A,B} A\nB C ∅\n* C - -"
	abb := must(nfaOf("(a|b)*abb").Determinise(nil))
	for _, c := range []struct {
		got  *DFA
		want string
	}{
		{abb, "> A B C # {0,1,2,4,7} / B B D # {1,2,3,4,6,7,8} / C B C # {1,2,4,5,6,7} / D B E # {1,2,4,5,6,7,9} / * E B C # {1,2,4,5,6,7,10}"},
		{abb.Minimise(nil), "> A B A # {A,C} / B B D # {B} / D B E # {D} / * E B A # {E}"},
		{must(Direct(must(Parse("(a|b)*abb")), nil)), "> A B A # {1,2,3} / B B C # {1,2,3,4} / C B D # {1,2,3,5} / * D B A # {1,2,3,6}"},
		{must(Direct(must(Parse("(ab)*(p|q)(p|q)*")), nil)), "> A B - C C # {1,3,4} / B - A - - # {2} / * C - - C C # {5,6,7}"},
		{must(must(ParseTable(seven)).AsDFA(nil)).Minimise(nil), "> 1 2 - - 2 # {1} / 2 - 3 - - # {2,5} / 3 - - 4 - # {3,6} / * 4 - - - - # {4,7}"},
		{must(must(ParseTable(endsIn00)).Determinise(nil)), "> A B A # {A} / B C A # {A,B} / * C C A # {A,B,C}"},
		{must(nfaOf("[^\\0-\\u{10ffff}]").Determinise(nil)).Minimise(nil), "> A # {A}"},
	} {
		if got := compact(c.got); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}

	const nine = "state a b c\n>1 2 - 3\n2 3 - 4\n3 - 3,4 5\n4 6,7 4 -\n5 7 5 -\n*6 - 7 7\n*7 - 6 6"
	if dfa := must(must(ParseTable(nine)).Determinise(nil)); dfa.Len() != 9 || dfa.Minimise(nil).Len() != 6 {
		t.Errorf("%d states and %d minimal ones, want 9 and 6", dfa.Len(), dfa.Minimise(nil).Len())
	}
	if got := must(nfaOf("(a|b)*a(a|b){11}").Determinise(nil)).Minimise(nil).Len(); got != 1<<12 {
		t.Errorf("%d states, want 4096", got)
	}
	if forty := nfaOf("(a|b)*a(a|b){40}"); !forty.Match("ba"+strings.Repeat("b", 40)) || forty.Match("a"+strings.Repeat("b", 41)) {
		t.Error("wrong answer for n = 40")
	}
}

func TestFollow(t *testing.T) {
	for text, want := range map[string]string{
		"(a|b)*abb":        "follow(1) = {1,2,3}\nfollow(2) = {1,2,3}\nfollow(3) = {4}\nfollow(4) = {5}\nfollow(5) = {6}\n",
		"(ab)*(p|q)(p|q)*": "follow(1) = {2}\nfollow(2) = {1,3,4}\nfollow(3) = {5,6,7}\nfollow(4) = {5,6,7}\nfollow(5) = {5,6,7}\nfollow(6) = {5,6,7}\n",
	} {
		var steps strings.Builder
		if must(Direct(must(Parse(text)), &steps)); !strings.Contains(steps.String(), want) {
			t.Errorf("the working for %s is\n%s", text, steps.String())
		}
	}
}

func TestDistinguish(t *testing.T) {
	for _, c := range [][3]string{
		{"(ab)+", "(ab)(ab)*", "equal"}, {"a*", "a+", ""}, {"(a|b)*abb", "(a|b)*bb", "bb"}, {".", "[^a]", "\n"},
		{`"a*"|λ`, `(a\*)?`, "equal"}, {"[[:digit:]x-]", `[-0-9\x78]`, "equal"}, {"[]a]", `\]|\141`, "equal"},
		{"(a{400})*", "(a{401})*", strings.Repeat("a", 400)},
	} {
		text, found, err := Distinguish(nfaOf(c[0]), nfaOf(c[1]))
		if !found {
			text = "equal"
		}
		if text != c[2] || err != nil {
			t.Errorf("%s and %s: %q, %v; want %q", c[0], c[1], text, err, c[2])
		}
	}
}

func TestMistakesArePositioned(t *testing.T) {
	for _, marked := range []string{"a@(b", "ab@)", "a|@", "@*a", "a@[bc", "[@z-a]", `a@"b`, "a@{3,2}", "a@{2", "@{x}", "a@/b", `a@\`, "(@)", "@(?q:a)", "@^a"} {
		_, err := Parse(strings.Replace(marked, "@", "", 1))
		if mistake, ok := errors.AsType[*SyntaxError](err); !ok || mistake.Start != strings.Index(marked, "@") {
			t.Errorf("%s: got %#v", marked, err)
		}
	}
	for _, marked := range []string{"@a b", "state @ab\n1 1", "a\n1 @2", "a b\n@1 1", "a\n1 1\n@1 1", "a\n>1 1\n@>2 1"} {
		_, err := ParseTable(strings.Replace(marked, "@", "", 1))
		if mistake, ok := errors.AsType[*SyntaxError](err); !ok || mistake.Start != strings.Index(marked, "@") {
			t.Errorf("%q: got %#v", marked, err)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, text := range []string{"a{99999999999999999999}", "a{1000}{1000}", "ε{200000}", strings.Repeat("(", 1<<20), "a" + strings.Repeat("*", 1<<20)} {
		if _, err := Parse(text); !errors.Is(err, ErrLimit) {
			t.Errorf("%.30s: got %v", text, err)
		}
	}
	blowUp := must(Parse("(a|b)*a(a|b){40}"))
	_, subset := Thompson(blowUp, nil).Determinise(nil)
	if _, direct := Direct(blowUp, nil); !errors.Is(subset, ErrLimit) || !errors.Is(direct, ErrLimit) {
		t.Errorf("a blow-up gives %v and %v", subset, direct)
	}
}

func BenchmarkBuildAndMinimise4096States(b *testing.B) {
	for b.Loop() {
		must(nfaOf("(a|b)*a(a|b){11}").Determinise(nil)).Minimise(nil)
	}
}
