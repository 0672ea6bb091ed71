package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// A conflictPoint is a production that could end, and a terminal on which something else could happen instead.
type conflictPoint struct {
	production int32
	terminal   Terminal
}

// ConflictSamples returns a short program for each place where one production could end and another could go on, as
// at the "*" of "a + b * c" and at a dangling else. Those are the programs whose trees precedence decides.
func (g *Grammar) ConflictSamples() []Sample {
	a := g.automaton()
	if a == nil {
		return nil
	}
	goesOn := func(conflict []action) bool {
		return slices.ContainsFunc(conflict, func(a action) bool { return a.production == shift })
	}
	return a.samplesOf(func(conflict []action) bool { return goesOn(conflict) && conflict[1].outcome >= lostToElse })
}

// samplesOf returns, for each point of some conflicts, a program in which its production ends before its terminal.
func (a *automaton) samplesOf(isWanted func(conflict []action) bool) (samples []Sample) {
	const mostTerminals = 60
	points := a.conflictPoints(isWanted)
	if points == nil {
		return nil
	}
	finder := newExampleFinder(sentencesOf(a.plainGrammar))
	isTried := map[Terminal]bool{}
	for _, c := range points {
		p := a.productions[c.production]
		if !isTried[c.terminal] && len(isTried) == mostTerminals || !finder.canEnd(p.body) {
			continue
		}
		isTried[c.terminal] = true
		place := finder.examplesFor(Token{Word: c.terminal}).followed[p.head]
		if place == nil { // Only a production that needs a %never has the terminal there.
			continue
		}
		words := slices.Concat(place.before, finder.appendShortest(nil, p.body...), place.after)
		about := fmt.Sprintf("%s: %s before %s", a.nonterminals[p.head].rule, Show(stripped(p.source)), Quote(a.terminals[c.terminal].word))
		samples = append(samples, Sample{Words: words, Meant: words, About: about})
	}
	return samples
}

// conflictPoints finds those of some conflicts, in the order of the productions.
func (a *automaton) conflictPoints(isWanted func(conflict []action) bool) []conflictPoint {
	found := map[conflictPoint]bool{}
	for _, s := range a.states {
		for terminal, conflict := range s.conflicts {
			for _, action := range conflict {
				if action.production != shift && isWanted(conflict) {
					found[conflictPoint{action.production, terminal}] = true
				}
			}
		}
	}
	return slices.SortedFunc(maps.Keys(found), func(x, y conflictPoint) int {
		return cmp.Or(int(x.production-y.production), int(x.terminal-y.terminal))
	})
}

// Contests is the released name of [Grammar.ConflictSamples].
func (g *Grammar) Contests() []Sample { return g.ConflictSamples() }
