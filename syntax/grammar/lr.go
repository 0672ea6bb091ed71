package grammar

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// An automaton is the LALR(1) automaton of a grammar. Precedence is defined by its conflicts, so we build it,
// although no program is judged by it: the general parser does that, and asks it what each state forbids.
type automaton struct {
	*dotTable // of the expanded grammar
	states    []lrState
	targets   []int32 // for each use, the state after its nonterminal

	hasOpenConflicts bool
}

type lrState struct {
	kernel     []int32               // dots, sorted
	moves      []move                // sorted by what they pass
	reductions []reduction           // in the order of the productions
	conflicts  map[Terminal][]action // the best first
}

// A move leads past a symbol to another state. One that passes a nonterminal is a use of that, and has a number.
type move struct {
	passed  int32 // see [symbol.key]
	to, use int32
}

// key numbers the terminals below 0, and the nonterminals from 0 up.
func (s symbol) key() int32 { return s.nonterminal - int32(s.terminal) }

type reduction struct {
	production int32
	ahead      terminalSet
	worst      outcome // that it has in any conflict
}

// mostItems bounds the work on an automaton, which can be exponential. That of all of Java has a tenth as many.
const mostItems = 3_000_000

// automatonOf returns nil if it would be too large.
func automatonOf(g *plainGrammar, precedence Precedence) *automaton {
	a := &automaton{dotTable: dotTableOf(g.expanded())}
	if !a.findStates() {
		return nil
	}
	a.findReductions()
	a.findConflicts(rankingOf(precedence, a.plainGrammar))
	return a
}

// moveOn returns the way out of a state past a symbol.
func (s *lrState) moveOn(passed symbol) (m move, exists bool) {
	key := passed.key()
	low := 0
	high := len(s.moves)
	for low < high { // The parser spends much of its time here, and slices.BinarySearchFunc takes twice as long.
		middle := (low + high) / 2
		if s.moves[middle].passed < key {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low == len(s.moves) || s.moves[low].passed != key {
		return move{}, false
	}
	return s.moves[low], true
}

// follow is for a move that must exist.
func (a *automaton) follow(state int32, passed symbol) move {
	m, _ := a.states[state].moveOn(passed)
	return m
}

// A stateFinder builds the LR(0) states.
type stateFinder struct {
	*automaton
	numbers map[string]int32 // of the states, by their kernels
	key     []byte

	addedFor []int   // for each nonterminal, one more than the last state whose closure has it
	closure  []int32 // of the current state
}

// findStates reports whether they are within the bound.
func (a *automaton) findStates() bool {
	f := stateFinder{automaton: a, numbers: map[string]int32{}, addedFor: make([]int, len(a.nonterminals))}
	a.states = []lrState{{kernel: a.starts[goal]}}
	a.targets = []int32{0} // The goal is used once, although no move passes it.
	items := 0
	for from := 0; from < len(a.states) && items <= mostItems; from++ {
		f.findClosure(from)
		items += len(f.closure)
		moves := f.findMoves()
		a.states[from].moves = moves
	}
	return items <= mostItems
}

// findClosure adds to a kernel the productions of each nonterminal that stands after a dot.
func (f *stateFinder) findClosure(state int) {
	f.closure = append(f.closure[:0], f.states[state].kernel...)
	for i := 0; i < len(f.closure); i++ {
		if d := &f.dots[f.closure[i]]; d.wantsNonterminal() && f.addedFor[d.next.nonterminal] != state+1 {
			f.addedFor[d.next.nonterminal] = state + 1
			f.closure = append(f.closure, f.starts[d.next.nonterminal]...)
		}
	}
}

// findMoves groups the dots of the closure by the symbols after them. Each group, once it has passed
// its symbol, is the kernel of another state.
func (f *stateFinder) findMoves() (moves []move) {
	nextOf := func(dot int32) int32 { return f.dots[dot].next.key() }
	waiting := slices.DeleteFunc(f.closure, func(dot int32) bool { return f.dots[dot].isAtEnd })
	slices.SortFunc(waiting, func(x, y int32) int { return int(cmp.Or(nextOf(x)-nextOf(y), x-y)) })
	var kernel []int32
	for i, dot := range waiting {
		kernel = append(kernel, dot+1)
		if i+1 < len(waiting) && nextOf(waiting[i+1]) == nextOf(dot) {
			continue
		}
		m := move{passed: nextOf(dot), to: f.stateFor(kernel)}
		if f.dots[dot].wantsNonterminal() {
			m.use = int32(len(f.targets))
			f.targets = append(f.targets, m.to)
		}
		moves = append(moves, m)
		kernel = kernel[:0]
	}
	return moves
}

func (f *stateFinder) stateFor(kernel []int32) int32 {
	f.key = f.key[:0]
	for _, dot := range kernel {
		f.key = binary.AppendUvarint(f.key, uint64(dot))
	}
	number, isKnown := f.numbers[string(f.key)]
	if !isKnown {
		number = int32(len(f.states))
		f.numbers[string(f.key)] = number
		f.states = append(f.states, lrState{kernel: slices.Clone(kernel)})
	}
	return number
}
