package grammar

import (
	"math/rand/v2"

	"golang.org/x/exp/ebnf"
)

// Random returns a random program of roughly size words, of which "id", "integer"
// and "string" stand for any such token.
func (g *Grammar) Random(random *rand.Rand, size int) []string {
	d := deriver{Grammar: g, random: random}
	d.derive(g.rules[startRule].Expr, size)
	return d.words
}

// A deriver writes a sentence by expanding rules from left to right.
type deriver struct {
	*Grammar
	random *rand.Rand
	words  []string
}

// derive expands e, spending about spare words more than it needs at the least.
func (d *deriver) derive(e ebnf.Expression, spare int) {
	switch e := e.(type) {
	case *ebnf.Token:
		d.words = append(d.words, e.String)
	case *ebnf.Name:
		if rule, ok := d.rules[e.String]; ok {
			d.derive(rule.Expr, spare)
		} else {
			d.words = append(d.words, e.String)
		}
	case *ebnf.Group:
		d.derive(e.Body, spare)
	case ebnf.Sequence:
		start := len(d.words)
		least := 0
		for _, part := range e {
			d.derive(part, spare-max(0, len(d.words)-start-least))
			least += d.fewestWords(part)
		}
	case ebnf.Alternative:
		choice := d.affordable(e, spare)
		d.derive(choice, spare-(d.fewestWords(choice)-d.fewestWords(e)))
	case *ebnf.Option:
		spare -= d.fewestWords(e.Body)
		if spare >= 0 && d.random.IntN(2) == 0 {
			d.derive(e.Body, spare)
		}
	case *ebnf.Repetition:
		times := min(d.random.IntN(3)+spare/50, 4, spare/d.fewestWords(e.Body))
		for range times {
			d.derive(e.Body, spare/times-d.fewestWords(e.Body))
		}
	}
}

func (d *deriver) affordable(choices ebnf.Alternative, spare int) ebnf.Expression {
	var within []ebnf.Expression
	limit := d.fewestWords(choices) + max(0, spare)
	for _, choice := range choices {
		if d.fewestWords(choice) <= limit {
			within = append(within, choice)
		}
	}
	return within[d.random.IntN(len(within))]
}

const endless = 1 << 20 // more words than any rule needs

// measureRules finds each rule's shortest sentence, by lowering guesses until none moves.
func (g *Grammar) measureRules() {
	g.shortest = map[string]int{}
	for name := range g.rules {
		g.shortest[name] = endless
	}
	for changed := true; changed; {
		changed = false
		for name, rule := range g.rules {
			if n := g.fewestWords(rule.Expr); n < g.shortest[name] {
				g.shortest[name] = n
				changed = true
			}
		}
	}
}

func (g *Grammar) fewestWords(e ebnf.Expression) int {
	switch e := e.(type) {
	case *ebnf.Name:
		if n, isRule := g.shortest[e.String]; isRule {
			return n
		}
	case *ebnf.Group:
		return g.fewestWords(e.Body)
	case *ebnf.Option, *ebnf.Repetition:
		return 0
	case ebnf.Sequence:
		sum := 0
		for _, part := range e {
			sum += g.fewestWords(part)
		}
		return sum
	case ebnf.Alternative:
		least := endless
		for _, choice := range e {
			least = min(least, g.fewestWords(choice))
		}
		return least
	}
	return 1
}
