package grammar

import (
	"math/rand/v2"

	"golang.org/x/exp/ebnf"
)

// Random returns a random program of roughly size words, in which the name of
// a class, such as "id", stands for any such token.
func (g *Grammar) Random(random *rand.Rand, size int) []string {
	return g.RandomKeeping(random, size, nil)
}

// RandomKeeping is [Grammar.Random], but keeps the text of some rules short, and so lets the others grow.
func (g *Grammar) RandomKeeping(random *rand.Rand, size int, short map[string]bool) []string {
	const usesPerWord = 100
	d := deriver{Grammar: g, random: random, short: short, usesLeft: usesPerWord * (size + 1)}
	d.derive(g.rules[0].Body, size)
	return d.words
}

const mostSpareIfShort = 6

// A deriver writes a sentence by expanding rules from left to right.
type deriver struct {
	*Grammar
	random   *rand.Rand
	words    []string
	short    map[string]bool
	usesLeft int // of rules; with "A = A A A | ε", counting words would not end it
}

// derive expands e, spending about spare words more than it needs at the least.
func (d *deriver) derive(e ebnf.Expression, spare int) {
	switch e := e.(type) {
	case *ebnf.Token:
		d.words = append(d.words, e.String)
	case *ebnf.Name:
		d.usesLeft--
		if d.short[e.String] {
			spare = min(spare, mostSpareIfShort)
		}
		if body := d.bodies[e.String]; body != nil && d.usesLeft > 0 {
			d.derive(body, spare)
		} else {
			d.words = append(d.words, d.least(e)...)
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
		times := min(d.random.IntN(3)+spare/50, 4, spare/max(1, d.fewestWords(e.Body)))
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
	choice := within[d.random.IntN(len(within))]
	if d.short != nil && spare > 2*mostSpareIfShort { // Or a recursive list would mostly end at once.
		if other := within[d.random.IntN(len(within))]; d.fewestWords(other) > d.fewestWords(choice) {
			return other
		}
	}
	return choice
}
