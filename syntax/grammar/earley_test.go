package grammar

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/ebnf"
)

// rulesFrom reads Wirth's notation. The first rule is S, and Nothing is the empty string.
func rulesFrom(t *testing.T, text string) (rules []Rule) {
	t.Helper()
	productions, err := ebnf.Parse("", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"S", "A", "B", "C"} {
		if productions[name] != nil {
			rules = append(rules, Rule{name, productions[name].Expr})
		}
	}
	return append(rules, Rule{"Nothing", ebnf.Sequence{}})
}

// parse takes each word, and then the end.
func parse(g *Grammar, words []string) (*Parser, bool) {
	p := g.NewParser(true)
	for _, word := range words {
		if !p.Take(Token{Word: g.Terminal(word)}) {
			return p, false
		}
	}
	return p, p.Take(Token{Word: End})
}

func randomBody(random *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{`"a"`, `"b"`, `"a"`, `"b"`, "S", "A", "B", "Nothing"}[random.IntN(8)]
	}
	forms := []string{"%s %s", "%s %s", "( %s | %s )", "( %s | %s )", "[ %s ] %s", "%s { %s }"}
	first := randomBody(random, random.IntN(depth))
	second := randomBody(random, random.IntN(depth))
	return fmt.Sprintf(forms[random.IntN(len(forms))], first, second)
}

func randomRules(t *testing.T, seed uint64) (rules []Rule, text string) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	for _, name := range []string{"S", "A", "B"} {
		text += fmt.Sprintf("%s = %s | %s .\n", name, randomBody(random, random.IntN(3)), randomBody(random, 2))
	}
	return rulesFrom(t, text), text
}

const longestListed = 6

// languages holds every short sentence of each rule, straight from the definitions.
type languages map[string]map[string]bool

func languagesOf(rules []Rule) languages {
	all := languages{}
	for grew := true; grew; {
		grew = false
		for _, rule := range rules {
			sentences := all.of(rule.Body)
			grew = grew || len(sentences) > len(all[rule.Name])
			all[rule.Name] = sentences
		}
	}
	return all
}

func (all languages) of(e ebnf.Expression) map[string]bool {
	sentences := map[string]bool{}
	switch e := e.(type) {
	case *ebnf.Token:
		sentences[e.String] = true
	case *ebnf.Name:
		return all[e.String]
	case ebnf.Sequence:
		sentences[""] = true
		for _, part := range e {
			sentences = joined(sentences, all.of(part))
		}
	case *ebnf.Option:
		return all.of(ebnf.Alternative{e.Body, ebnf.Sequence{}})
	case *ebnf.Repetition:
		return all.of(slices.Repeat(ebnf.Sequence{&ebnf.Option{Body: e.Body}}, longestListed))
	default:
		for _, choice := range Parts(e) {
			for sentence := range all.of(choice) {
				sentences[sentence] = true
			}
		}
	}
	return sentences
}

func joined(firsts, seconds map[string]bool) map[string]bool {
	both := map[string]bool{}
	for first := range firsts {
		for second := range seconds {
			if len(first)+len(second) <= longestListed {
				both[first+second] = true
			}
		}
	}
	return both
}

func TestParserAgreesWithTheDefinitionOnRandomGrammars(t *testing.T) {
	texts := []string{""}
	for i := 0; len(texts[i]) < longestListed; i++ {
		texts = append(texts, texts[i]+"a", texts[i]+"b")
	}
	for seed := range uint64(100) {
		rules, shown := randomRules(t, seed)
		if Endless(rules)["S"] {
			continue
		}
		g := New(rules)
		language := languagesOf(rules)["S"]
		for _, text := range texts {
			words := strings.Split(text, "")
			p, isAccepted := parse(g, words)
			if isAccepted != language[text] {
				t.Fatalf("%q is accepted: %v, by\n%s", text, isAccepted, shown)
			}
			if !isAccepted {
				continue
			}
			if tree, err := p.Tree(); err != nil || !isDerivation(g, tree.Root, words) {
				t.Fatalf("%q has the tree %+v, %v, by\n%s", text, tree, err, shown)
			}
		}
	}
}

// isDerivation reports whether each node's children cover its words, and are what its rule allows.
func isDerivation(g *Grammar, node Node, words []string) bool {
	if node.Rule == "" || node.First == node.End {
		return node.Rule == "" || g.FewestWords(node.Rule) == 0
	}
	children := ""
	next := node.First
	for _, child := range node.Children {
		if child.First != next || !isDerivation(g, child, words) {
			return false
		}
		next = child.End
		if child.Rule == "" {
			children += words[child.First]
		} else if child.First < child.End {
			children += child.Rule
		}
	}
	return next == node.End && regexp.MustCompile("^"+patternOf(g, g.bodies[node.Rule])+"$").MatchString(children)
}

func patternOf(g *Grammar, e ebnf.Expression) string {
	var parts []string
	for _, part := range Parts(e) {
		parts = append(parts, patternOf(g, part))
	}
	switch e := e.(type) {
	case *ebnf.Token:
		return e.String
	case *ebnf.Name:
		if g.FewestWords(e.String) == 0 {
			return "(" + e.String + ")?"
		}
		return e.String
	case ebnf.Alternative:
		return "(" + strings.Join(parts, "|") + ")"
	case *ebnf.Option:
		return "(" + parts[0] + ")?"
	case *ebnf.Repetition:
		return "(" + parts[0] + ")*"
	}
	return strings.Join(parts, "")
}

func TestSentencesOfRandomGrammarsAreTheirs(t *testing.T) {
	for seed := range uint64(300) {
		rules, shown := randomRules(t, seed)
		if Endless(rules)["S"] {
			continue
		}
		g := New(rules)
		sentences := [][]string{g.Random(rand.New(rand.NewPCG(seed, 1)), 20)}
		for _, sample := range g.Samples() {
			sentences = append(sentences, sample.Meant)
		}
		for _, conflict := range g.Analyse(nil).Conflicts {
			for _, way := range conflict.Ways {
				next := EndWord
				if len(way.After) > 0 {
					next = Quote(way.After[0])
				}
				if next != conflict.Tokens[0] || !slices.Equal(way.Before, conflict.Ways[0].Before) {
					t.Fatalf("%+v does not show its token, in\n%s", conflict, shown)
				}
				sentences = append(sentences, slices.Concat(way.Before, way.After))
			}
		}
		for _, words := range sentences {
			if _, isAccepted := parse(g, words); !isAccepted {
				t.Fatalf("%q is no sentence of\n%s", words, shown)
			}
		}
	}
}

func TestWorkGrowsLinearlyWithAnyKindOfList(t *testing.T) {
	for _, text := range []string{
		`S = { "a" } .`,
		`S = S "a" | "a" .`,
		`S = "a" S | "a" .`,
		`S = "a" [ S ] .`,
		`S = "a" A . A = S | Nothing .`,
		`S = A "a" . A = "a" A | Nothing .`, // What follows the list looks like more of it.
		`S = "a" S Nothing | "a" .`,
	} {
		g := New(rulesFrom(t, text))
		short, _ := parse(g, slices.Repeat([]string{"a"}, 1000))
		long, isAccepted := parse(g, slices.Repeat([]string{"a"}, 10_000))
		if !isAccepted || long.steps > 11*short.steps || len(long.waiters) > 11*len(short.waiters) {
			t.Errorf("%s: accepted %v, after %d steps and then %d", text, isAccepted, short.steps, long.steps)
		}
	}
}

func bracketed(node Node, words []string) string {
	var parts []string
	for _, child := range node.Children {
		parts = append(parts, bracketed(child, words))
	}
	if len(parts) > 1 {
		return "(" + strings.Join(parts, " ") + ")"
	}
	return strings.Join(words[node.First:node.End], " ")
}

func TestAnAmbiguousTextGetsTheUsualTree(t *testing.T) {
	for _, c := range []struct{ rules, text, want, ambiguous string }{
		{`S = S "-" S | "a" .`, "a - a", "(a - a)", ""},
		{`S = S "-" S | "a" .`, "a - a - a - a", "(a - (a - (a - a)))", "a - a - a"},
		{`S = "if" S [ "else" S ] | "a" .`, "if if a else a", "(if (if a else a))", "if if a else a"},
		{`S = "a" S | A | B . A = "b" . B = "b" .`, "a a b", "(a (a b))", "b"},
	} {
		words := strings.Fields(c.text)
		p, _ := parse(New(rulesFrom(t, c.rules)), words)
		tree, err := p.Tree()
		ambiguous := ""
		if tree.Doubt != nil {
			ambiguous = bracketed(*tree.Doubt, words)
		}
		if got := bracketed(tree.Root, words); err != nil || got != c.want || ambiguous != c.ambiguous {
			t.Errorf("%s gives %s, ambiguous at %q: %v", c.text, got, ambiguous, err)
		}
	}
}

func TestAnalyseTheTextbookExample(t *testing.T) {
	factored := New(rulesFrom(t, `S = B A . A = "+" B A | Nothing . B = "(" S ")" | id .`)).Analyse(nil)
	const want = `[{S false ["(" id] [")" eot]} {A true ["+"] [")" eot]} {B false ["(" id] [")" "+" eot]}]`
	if got := fmt.Sprint(factored.Rules[:3]); got != want || !factored.IsLL1() {
		t.Errorf("got %+v", factored)
	}
	hidden := New(rulesFrom(t, `S = [ "a" ] A "b" | "c" . A = Nothing S .`)).Analyse(nil)
	if got := fmt.Sprint(hidden.LeftRecursion); got != "[[S A]]" {
		t.Errorf("the left recursion is %s", got)
	}
	either := New(rulesFrom(t, `S = "main" "(" | id "=" .`))
	if !either.Analyse(nil).IsLL1() || either.Analyse(map[string]string{"main": "id"}).IsLL1() {
		t.Error("a word is in conflict with a name just if it is not reserved")
	}
}

func TestAParserForgetsEndedStatementsButNotWhatIsStillOpen(t *testing.T) {
	const statements = 100_000
	g := New(rulesFrom(t, `S = { A } . A = "{" S "}" | B ";" . B = B "+" C | C . C = "x" | "(" B ")" .`))
	p := g.NewParser(false)
	text := "{ {" + strings.Repeat(" x + ( x ) ;", statements) + " }"
	most := 0
	for word := range strings.FieldsSeq(text) {
		if !p.Take(Token{Word: g.Terminal(word)}) {
			t.Fatalf("%q is not taken after %d tokens", word, p.position())
		}
		p.Forget(p.Mark())
		most = max(most, len(p.waiters))
	}
	if most > 3*statements {
		t.Errorf("it keeps %d items", most)
	}
	closer := Token{Word: g.Terminal("}")}
	if p.Try([]Token{{Word: End}}) != 0 || p.Try([]Token{closer, closer}) != 1 || p.Try([]Token{closer, {Word: End}}) != 2 {
		t.Error("it has lost count of the open blocks")
	}
}
