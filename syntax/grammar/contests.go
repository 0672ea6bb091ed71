package grammar

import (
	"fmt"
	"slices"
	"sync"
)

// A contest is a production that could end, and a terminal on which something else could happen instead.
type contest struct {
	production int32
	terminal   Terminal
	programs   [][]string // in which it does end there, one for each of some contexts
}

// Contests returns a short program for each place where one production could end and another could go on, as
// at the "*" of "a + b * c" and at a dangling else. Those are the programs whose trees precedence decides.
func (g *Grammar) Contests() (samples []Sample) {
	a := g.automaton()
	if a == nil {
		return nil
	}
	goesOn := func(conflict []action) bool {
		return slices.ContainsFunc(conflict, func(a action) bool { return a.production == shift })
	}
	isDecided := func(conflict []action) bool { return goesOn(conflict) && conflict[1].standing >= lostToElse }
	for _, c := range a.contests(isDecided) {
		p := a.productions[c.production]
		about := fmt.Sprintf("%s: %s before %s", a.nonterminals[p.head].rule, Show(p.source), Quote(a.terminals[c.terminal].word))
		words := slices.MinFunc(c.programs, func(x, y []string) int { return len(x) - len(y) })
		samples = append(samples, Sample{Words: words, Meant: words, About: about})
	}
	return samples
}

// contests finds those of some conflicts, in the order of the unfolding.
func (a *automaton) contests(isWanted func(conflict []action) bool) (all []*contest) {
	const mostTerminals, mostContexts = 60, 8
	type key struct {
		production int32
		terminal   Terminal
	}
	known := map[key]*contest{}
	finder := sync.OnceValue(func() *exampleFinder { return newExampleFinder(a.unfolded.plainGrammar) })
	isTried := map[Terminal]bool{}
	end := -1 // the last dot of each production
	for _, p := range a.unfolded.productions {
		end += len(p.body) + 1
		for _, t := range a.contestedAt(end, isWanted) {
			at := key{a.unfolded.places[end].production, t}
			if !isTried[t] && len(isTried) == mostTerminals || known[at] != nil && len(known[at].programs) == mostContexts {
				continue
			}
			isTried[t] = true
			if known[at] == nil {
				known[at] = &contest{production: at.production, terminal: t}
				all = append(all, known[at])
			}
			program := finder().examplesFor(Token{Word: t}).followed[p.head].around(finder().appendShortest(nil, p.body...), nil)
			known[at].programs = append(known[at].programs, slices.Concat(program.before, program.after))
		}
	}
	return all
}

// contestedAt returns the terminals on which the reduction at a dot of the unfolding is in a wanted conflict.
func (a *automaton) contestedAt(dot int, isWanted func(conflict []action) bool) (terminals []Terminal) {
	for t, conflict := range a.states[a.unfolded.places[dot].state].conflicts {
		if a.unfolded.dots[dot].ahead.has(t) && isWanted(conflict) {
			terminals = append(terminals, t)
		}
	}
	slices.Sort(terminals)
	return terminals
}
