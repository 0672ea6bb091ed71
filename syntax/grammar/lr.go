package grammar

import (
	"encoding/binary"
	"slices"
)

// An automaton is the LALR(1) automaton of a grammar. Precedence is defined by its conflicts, so
// we build it, although no program is judged by it: the general parser does that, by [automaton.table].
type automaton struct {
	*dotTable // of the expanded grammar
	states    []lrState
	unfolded  unfolding

	hasOpenConflicts bool
}

type lrState struct {
	kernel     []int32 // dots
	moves      map[symbol]int32
	reductions []reduction           // in the order of the productions
	conflicts  map[Terminal][]action // the best first
}

type reduction struct {
	production int32
	ahead      terminalSet
}

// mostItems bounds the work on an automaton, which can be exponential. That of all of Java has a tenth as many.
const mostItems = 3_000_000

// automatonOf returns nil if it would be too large.
func automatonOf(g *plainGrammar, precedence Precedence) *automaton {
	a := &automaton{dotTable: dotTableOf(g.expanded())}
	if !a.findStates() || !a.unfold() {
		return nil
	}
	a.findReductions()
	a.findConflicts(rankingOf(precedence, a.plainGrammar))
	return a
}

// findStates builds the LR(0) states, and reports whether they are within the bound.
func (a *automaton) findStates() bool {
	numbers := map[string]int32{}
	a.states = []lrState{{kernel: a.starts[goal]}}
	items := 0
	for from := 0; from < len(a.states) && items <= mostItems; from++ {
		closure := a.closureOf(a.states[from].kernel)
		items += len(closure)
		symbols, kernels := a.movesOf(closure)
		a.states[from].moves = make(map[symbol]int32, len(symbols))
		for _, s := range symbols {
			key := keyOf(kernels[s])
			if _, isKnown := numbers[key]; !isKnown {
				numbers[key] = int32(len(a.states))
				a.states = append(a.states, lrState{kernel: kernels[s]})
			}
			a.states[from].moves[s] = numbers[key]
		}
	}
	return items <= mostItems
}

// closureOf adds the productions of each nonterminal that stands after a dot.
func (a *automaton) closureOf(kernel []int32) []int32 {
	closure := slices.Clone(kernel)
	isAdded := map[int32]bool{}
	for i := 0; i < len(closure); i++ {
		if d := &a.dots[closure[i]]; d.wantsNonterminal() && !isAdded[d.next.nonterminal] {
			isAdded[d.next.nonterminal] = true
			closure = append(closure, a.starts[d.next.nonterminal]...)
		}
	}
	slices.Sort(closure)
	return closure
}

// movesOf returns the symbols that stand after the dots, and for each the dots once they have passed it.
func (a *automaton) movesOf(closure []int32) (symbols []symbol, kernels map[symbol][]int32) {
	kernels = map[symbol][]int32{}
	for _, number := range closure {
		d := &a.dots[number]
		if d.isAtEnd {
			continue
		}
		if kernels[d.next] == nil {
			symbols = append(symbols, d.next)
		}
		kernels[d.next] = append(kernels[d.next], number+1)
	}
	return symbols, kernels
}

func keyOf(kernel []int32) string {
	var key []byte
	for _, number := range kernel {
		key = binary.AppendUvarint(key, uint64(number))
	}
	return string(key)
}

// findReductions uses that LALR(1)'s lookaheads are the FOLLOW sets of the unfolded grammar.
func (a *automaton) findReductions() {
	for number, d := range a.unfolded.dots {
		if d.isAtEnd {
			at := a.unfolded.places[number]
			a.reductionIn(&a.states[at.state], at.production).ahead.addAll(d.ahead)
		}
	}
}

// reductionIn adds the reduction if the state does not have it yet.
func (a *automaton) reductionIn(s *lrState, production int32) reduction {
	i, isKnown := slices.BinarySearchFunc(s.reductions, production, func(r reduction, wanted int32) int {
		return int(r.production - wanted)
	})
	if !isKnown {
		s.reductions = slices.Insert(s.reductions, i, reduction{production, a.newSet()})
	}
	return s.reductions[i]
}
