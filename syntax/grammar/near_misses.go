package grammar

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/exp/ebnf"
)

// NearMisses returns slips that need no knowledge of Java: a token in place of another, a
// sequence that ends early or goes on, and a wider rule's text, such as Statement's for Block.
func (g *Grammar) NearMisses() []Sample {
	c := g.newCoverer()
	c.wider = g.widerRules()
	return slices.DeleteFunc(c.cover(), func(s Sample) bool { return s.Slip < Replaced })
}

func (c *coverer) nearMisses(e ebnf.Expression, at site) {
	if c.wider == nil || !at.isFirst {
		return
	}
	switch e := e.(type) {
	case *ebnf.Token:
		c.replace(e, e.String, at)
	case *ebnf.Name:
		c.widen(e, at)
		if c.bodies[e.String] == nil {
			c.replace(e, e.String, at)
		}
	case ebnf.Alternative:
		for _, t := range c.plain.terminals {
			if t.isClass {
				c.addSlip(at, Replaced, c.least(e), []string{t.word}, t.word+" for "+Show(e))
			}
		}
	case ebnf.Sequence:
		c.stretch(e, at)
	}
}

// replace puts other terminals in place of one: one that cannot come there, and any that is a part of it.
func (c *coverer) replace(e ebnf.Expression, word string, at site) {
	misfit := c.misfitAfter(at.before)
	for _, other := range c.plain.terminals[End+1:] {
		isPart := !other.isClass && !unicode.IsLetter(rune(word[0])) && strings.Contains(word, other.word)
		if other.word == misfit || isPart {
			c.addSlip(at, Replaced, []string{word}, []string{other.word}, other.word+" for "+Show(e))
		}
	}
}

// misfitAfter returns a terminal that cannot come after the words, and another one each time; or "".
func (c *coverer) misfitAfter(words []string) string {
	p := c.NewParser(false)
	for _, word := range words {
		p.Take(Token{Word: c.Terminal(word)})
	}
	others := c.plain.terminals[End+1:]
	for i := range others {
		other := others[(len(c.samples)+i)%len(others)].word
		if p.Try([]Token{{Word: c.Terminal(other)}}) == 0 {
			return other
		}
	}
	return ""
}

// stretch ends a sequence before each of its tokens, and has its last two parts twice.
func (c *coverer) stretch(e ebnf.Sequence, at site) {
	whole := c.least(e)
	for i := 1; i < len(e)-1; i++ {
		if _, isToken := e[i].(*ebnf.Token); isToken && i >= len(e)-3 {
			c.addSlip(at, Replaced, whole, c.least(e[:i]), "only "+Show(e[:i])+" of "+Show(e))
		}
	}
	if len(e) > 2 {
		end := e[len(e)-2:]
		c.addSlip(at, Replaced, whole, slices.Concat(whole, c.least(end)), Show(end)+" twice in "+Show(e))
	}
}

// widerRules returns, for each rule and class, the nearest few rules whose text can be just that.
func (g *Grammar) widerRules() map[string][]Rule {
	const most = 6
	narrower := make([][]string, len(g.rules))
	for i, rule := range g.rules {
		narrower[i] = g.aloneIn(rule.Name)
	}
	wider := map[string][]Rule{}
	for distance := range len(g.rules) + len(g.plain.terminals) {
		for i, names := range narrower {
			if distance < len(names) && len(wider[names[distance]]) < most {
				wider[names[distance]] = append(wider[names[distance]], g.rules[i])
			}
		}
	}
	return wider
}

// aloneIn returns the rules and classes that can be all of a rule's text, the nearest first.
func (g *Grammar) aloneIn(rule string) (names []string) {
	seen := map[symbol]bool{}
	for pending := []int32{g.plain.named[rule]}; len(pending) > 0; pending = pending[1:] {
		for _, s := range g.plain.aloneIn(pending[0]) {
			switch {
			case seen[s]:
			case s.isTerminal():
				names = append(names, g.Word(s.terminal))
			default:
				pending = append(pending, s.nonterminal)
				if n := g.plain.nonterminals[s.nonterminal]; n.part == nil && n.rule != rule {
					names = append(names, n.rule)
				}
			}
			seen[s] = true
		}
	}
	return names
}

func (g *plainGrammar) aloneIn(head int32) (symbols []symbol) {
	for _, choice := range g.nonterminals[head].choices {
		body := g.productions[choice].body
		for i, s := range body {
			if g.areNullable(body[:i]) && g.areNullable(body[i+1:]) {
				symbols = append(symbols, s)
			}
		}
	}
	return symbols
}

func (c *coverer) widen(name *ebnf.Name, at site) {
	for _, rule := range c.wider[name.String] {
		for _, choice := range Choices(rule.Body) {
			about := Show(choice) + " for " + Show(name)
			c.addSlip(at, Widened, c.least(name), c.least(choice), about)
			if parts, ok := choice.(ebnf.Sequence); ok {
				c.addSlip(at, Widened, c.least(name), c.filled(parts), about)
			}
		}
	}
}
