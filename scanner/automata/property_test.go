package automata

import (
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// randomExpr returns an expression that flex and Go's regexp read alike, but for ε.
func randomExpr(random *rand.Rand, depth int) string {
	if depth == 0 {
		leaves := []string{"a", "a", "b", "b", "c", "é", "ε", ".", "[ab]", "[^a]", "[b-é]"}
		return leaves[random.IntN(len(leaves))]
	}
	part := func() string { return randomExpr(random, random.IntN(depth)) }
	n := random.IntN(3)
	switch random.IntN(7) {
	case 0, 1, 2:
		return part() + part()
	case 3:
		return "(" + part() + "|" + part() + strings.Repeat("|"+part(), n/2) + ")"
	case 4:
		return fmt.Sprintf("(%s){%d%s}", part(), n, []string{"", ",", ",3"}[random.IntN(3)])
	}
	return "(" + part() + ")" + "*+?"[n:n+1]
}

// shortStrings returns every string of up to four symbols, shortest first.
func shortStrings() []string {
	texts := []string{""}
	for i := 0; len([]rune(texts[i])) < 4; i++ {
		for _, symbol := range "abcé\n" {
			texts = append(texts, texts[i]+string(symbol))
		}
	}
	return texts
}

func witness(text string) *regexp.Regexp {
	return regexp.MustCompile(`\A(?:` + strings.ReplaceAll(text, "ε", "(?:)") + `)\z`)
}

func shape(d *DFA) (rows []string) {
	for _, state := range d.states {
		rows = append(rows, fmt.Sprint(state.accepts, state.next))
	}
	return rows
}

func TestEveryRouteAgreesWithRegexp(t *testing.T) {
	random, texts := rand.New(rand.NewPCG(1, 0)), shortStrings()
	for range 300 {
		text := randomExpr(random, 5)
		e, want := must(Parse(text)), witness(text)
		nfa, direct := Thompson(e, io.Discard), must(Direct(e, io.Discard))
		dfa := must(nfa.Determinise(io.Discard))
		minimal := dfa.Minimise(io.Discard)
		for _, s := range texts {
			if in := want.MatchString(s); nfa.Match(s) != in || dfa.Match(s) != in || minimal.Match(s) != in || direct.Match(s) != in {
				t.Fatalf("%s on %q: regexp says %v", text, s, in)
			}
		}
		if nfa.Len() != e.states+1 {
			t.Errorf("%s: %d states, but %d were foreseen", text, nfa.Len(), e.states+1)
		}
		// Reversing and determinising twice also minimises, by another method.
		twice := must(must(must(must(nfa.Reverse()).Determinise(nil)).NFA().Reverse()).Determinise(nil))
		if !slices.Equal(shape(minimal), shape(direct.Minimise(nil))) || minimal.Len() > twice.Len() {
			t.Errorf("%s: the routes minimise differently", text)
		}
		for _, automaton := range []*NFA{nfa, minimal.NFA()} {
			table := regexp.MustCompile(" +# .*").ReplaceAllString(tableOf(automaton), "")
			if again := tableOf(must(ParseTable(tableOf(automaton)))); again != table {
				t.Errorf("%s: the table\n%sreads back as\n%s", text, table, again)
			}
		}
	}
}

func TestLaws(t *testing.T) {
	random, texts, alphabet := rand.New(rand.NewPCG(2, 0)), shortStrings(), SetOf('a', 'b', 'c')
	for range 150 {
		left, right := randomExpr(random, 4), randomExpr(random, 4)
		a, b, inA, inB := nfaOf(left), nfaOf(right), witness(left).MatchString, witness(right).MatchString
		complement, reverse, both := must(Complement(a, alphabet)), must(a.Reverse()), must(Intersect(a, b))
		shortest, differ, _ := Distinguish(a, b)
		if differ && inA(shortest) == inB(shortest) {
			t.Fatalf("%q does not tell %s from %s", shortest, left, right)
		}
		for _, s := range texts {
			backwards := []rune(s)
			slices.Reverse(backwards)
			switch {
			case complement.Match(s) != (!inA(s) && strings.Trim(s, "abc") == ""):
				t.Fatalf("the complement of %s is wrong on %q", left, s)
			case reverse.Match(string(backwards)) != inA(s):
				t.Fatalf("the reverse of %s is wrong on %q", left, s)
			case both.Match(s) != (inA(s) && inB(s)):
				t.Fatalf("the intersection of %s and %s is wrong on %q", left, right, s)
			case inA(s) != inB(s) && (!differ || len(backwards) < len([]rune(shortest))):
				t.Fatalf("%q tells %s from %s, and is shorter than %q", s, left, right, shortest)
			}
		}
		neither := must(Intersect(complement.NFA(), must(Complement(b, alphabet)).NFA()))
		if _, differ, _ := Distinguish(neither.NFA(), must(Complement(nfaOf(left+"|"+right), alphabet)).NFA()); differ {
			t.Errorf("De Morgan's law fails for %s and %s", left, right)
		}
	}
}

func checkPrintsAndReadsBack(t *testing.T, n *NFA) {
	if n.Len() > 60 {
		return
	}
	must(0, n.WriteDOT(io.Discard))
	must(0, n.WriteJSON(io.Discard))
	back, err := ParseTable(tableOf(n))
	if err != nil {
		t.Fatalf("%v in\n%s", err, tableOf(n))
	}
	if text, differ, _ := Distinguish(n, back); differ {
		t.Fatalf("on %q, this reads back differently:\n%s", text, tableOf(n))
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`(a|"b\n")*[^[:alpha:]#-\]]{1,2}ε\u{3b5}.?\ +`)
	f.Fuzz(func(t *testing.T, text string) {
		if e, err := Parse(text); err == nil {
			checkPrintsAndReadsBack(t, Thompson(e, io.Discard))
		}
	})
}

func FuzzParseTable(f *testing.F) {
	f.Add("state a [b-d] ε # note\n-> 1 1,x - x\n*x - {1} ∅\n")
	f.Add(",0\n0\u00a00,")
	f.Fuzz(func(t *testing.T, text string) {
		if n, err := ParseTable(text); err == nil {
			checkPrintsAndReadsBack(t, n)
		}
	})
}
