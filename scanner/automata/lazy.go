package automata

import (
	"errors"
	"slices"
	"unicode"
)

// EndOfText is a symbol that only <<EOF>> matches, in the patterns of [RuleSyntax.Lazy].
const EndOfText = unicode.MaxRune + 1

// Eager returns an expression with no lazy loop, for the texts at which ANTLR's lexer can end a match of e.
//
// That lexer follows all ways through e at once, in their order of preference: a lazy loop would rather stop than
// go on. Once a way has matched, the ways after it are dropped, if they have been through a lazy loop.
// With "<" .*? ">", the way that stops at the first '>' comes before the one that takes it for a dot,
// so "<a>b>" is no match. With "<" ( "\>" | . )*? ">", both "<\>" and "<\>>" are.
func (e *Expr) Eager() (*Expr, error) {
	if !e.has(func(part *Expr) bool { return part.isLazy }) {
		return e, nil
	}
	if e.hasComplement() {
		return nil, errors.New("a pattern with a lazy loop can have no '!' or '~'")
	}
	ways := &orderedNFA{states: []orderedState{{}}}
	dfa, err := ways.determinise(ways.add(e, matched))
	if err != nil {
		return nil, err
	}
	return dfa.Minimise(nil).expression(e.text)
}

// An orderedNFA has each state's successors in the order of preference.
type orderedNFA struct {
	states []orderedState
	labels []Set
}

type orderedState struct {
	next   []State
	label  int // one more than the number of what it reads; 0 if it only chooses
	isLazy bool
}

// matched is the state at the end of every way.
const matched State = 0

func (n *orderedNFA) newState(s orderedState) State {
	n.states = append(n.states, s)
	return State(len(n.states) - 1)
}

// add returns the state that matches e, and then goes on to another.
func (n *orderedNFA) add(e *Expr, after State) State {
	switch e.op {
	case empty:
		return after
	case leaf:
		n.labels = append(n.labels, e.symbols)
		return n.newState(orderedState{next: []State{after}, label: len(n.labels)})
	case sequence:
		for _, part := range slices.Backward(e.parts) {
			after = n.add(part, after)
		}
		return after
	case choice:
		var fork orderedState
		for _, part := range e.parts {
			fork.next = append(fork.next, n.add(part, after))
		}
		return n.newState(fork)
	}
	fork := n.newState(orderedState{isLazy: e.isLazy})
	afterBody := fork
	if e.op == optional {
		afterBody = after
	}
	body := n.add(e.parts[0], afterBody)
	n.states[fork].next = []State{body, after}
	if e.isLazy {
		slices.Reverse(n.states[fork].next)
	}
	if e.op == plus {
		return body
	}
	return fork
}

// A way is a state, and whether it was reached through a lazy loop.
type way struct {
	state   State
	wasLazy bool
}

// A wayList gathers the ways that read on after one symbol, the preferred first.
type wayList struct {
	*orderedNFA
	ways       []way
	isSeen     map[way]bool
	hasMatched bool
}

func (l *wayList) follow(w way) {
	s := l.states[w.state]
	w.wasLazy = w.wasLazy || s.isLazy
	if l.isSeen[w] || l.hasMatched && w.wasLazy {
		return
	}
	l.isSeen[w] = true
	if w.state == matched || s.label != 0 {
		l.ways = append(l.ways, w)
		l.hasMatched = l.hasMatched || w.state == matched
		return
	}
	for _, next := range s.next {
		l.follow(way{next, w.wasLazy})
	}
}

// determinise is the subset construction, but with lists of ways in place of sets of states.
func (n *orderedNFA) determinise(start State) (*DFA, error) {
	symbols, err := alphabetOf(n.labels)
	if err != nil {
		return nil, err
	}
	b := newDFABuilder(symbols.classes, nil)
	var lists [][]way // for each state of the DFA
	stateFor := func(seeds []way) State {
		list := wayList{orderedNFA: n, isSeen: map[way]bool{}}
		for _, seed := range seeds {
			list.follow(seed)
		}
		s, isNew := b.stateFor(list.members())
		if isNew {
			lists = append(lists, list.ways)
		}
		if list.hasMatched {
			b.states[s].accepts = 1
		}
		return s
	}
	stateFor([]way{{state: start}})
	for s := 0; s < len(lists); s++ {
		for class, seeds := range n.successors(lists[s], symbols) {
			if seeds != nil {
				target := stateFor(seeds)
				b.states[s].next[class] = target
			}
			if err := b.checkLimits(); err != nil {
				return nil, err
			}
		}
	}
	return b.DFA, nil
}

// members gives each way a number of its own.
func (l *wayList) members() (numbers []State) {
	for _, w := range l.ways {
		if w.wasLazy {
			w.state += State(len(l.states))
		}
		numbers = append(numbers, w.state)
	}
	return numbers
}

// successors returns, for each class of symbols, where those of some ways go that can read it.
func (n *orderedNFA) successors(ways []way, symbols alphabet) [][]way {
	byClass := make([][]way, len(symbols.classes))
	for _, w := range ways {
		if s := n.states[w.state]; s.label != 0 {
			for _, class := range symbols.within[s.label-1] {
				byClass[class] = append(byClass[class], way{s.next[0], w.wasLazy})
			}
		}
	}
	return byClass
}
