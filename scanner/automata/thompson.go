package automata

import (
	"fmt"
	"io"
	"slices"
)

// Thompson builds an NFA for e, out of one fragment for each sub-expression.
func Thompson(e *Expr, steps io.Writer) *NFA {
	t := thompson{NFA: &NFA{}, steps: steps}
	t.Accept(t.fragment(e, t.NewState()), 1)
	return t.NFA
}

// Add builds a fragment for e within n, and returns its ends. A reversed one
// matches the strings of e written backwards.
func (n *NFA) Add(e *Expr, reversed bool) (start, end State, err error) {
	if len(n.states)+e.states >= MaxStates {
		return 0, 0, ErrStates
	}
	t := thompson{NFA: n, reversed: reversed}
	start = n.NewState()
	return start, t.fragment(e, start), nil
}

type thompson struct {
	*NFA
	reversed bool
	steps    io.Writer
}

// fragment builds e from the state start, and returns the state where it ends.
// No edge enters a fragment's start or leaves its end, so a sequence can use the
// end of one part as the start of the next.
func (t thompson) fragment(e *Expr, start State) (end State) {
	firstNew := State(t.Len())
	switch e.op {
	case empty:
		end = t.NewState()
		t.Link(start, end)
	case leaf:
		end = t.NewState()
		t.LinkOn(start, e.symbols, end)
	case sequence:
		parts := slices.All(e.parts)
		if t.reversed {
			parts = slices.Backward(e.parts)
		}
		end = start
		for _, part := range parts {
			end = t.fragment(part, end)
		}
	case choice:
		end = t.choice(e.parts, start)
	case ofDFA:
		end = t.embed(e.dfa, start)
	case star, plus, optional:
		first := t.NewState()
		last := t.fragment(e.parts[0], first)
		end = t.NewState()
		t.Link(start, first)
		t.Link(last, end)
		if e.op != plus {
			t.Link(start, end) // no times at all
		}
		if e.op != optional {
			t.Link(last, first) // once more
		}
	}
	if t.steps != nil {
		writeStep(t.steps, Step{
			Text: fmt.Sprintf("%s: from %d to %d%s", shorten(e.text), start, end, t.ownEdges(e, start, end)),
			From: append([]State{start}, statesFrom(firstNew, end)...),
			To:   []State{start, end},
		})
	}
	return end
}

// choice builds a|b|c as (a|b)|c: a fork before each pair, and a join after it.
func (t thompson) choice(parts []*Expr, start State) State {
	forks := []State{start}
	for range parts[1:] {
		inner := t.NewState()
		t.Link(forks[len(forks)-1], inner)
		forks = append(forks, inner)
	}
	leftEnd := t.fragment(parts[0], forks[len(forks)-1])
	for i, part := range parts[1:] {
		right := t.NewState()
		rightEnd := t.fragment(part, right)
		join := t.NewState()
		t.Link(forks[len(forks)-2-i], right)
		t.Link(leftEnd, join)
		t.Link(rightEnd, join)
		leftEnd = join
	}
	return leftEnd
}

// embed copies a DFA in, between start and a new end.
func (t thompson) embed(dfa *DFA, start State) (end State) {
	first := State(t.Len())
	for range dfa.states {
		t.NewState()
	}
	end = t.NewState()
	link := func(from State, label int32, to State) {
		switch { // In reverse every edge turns around, and start and end change places.
		case !t.reversed:
			t.addEdge(from, label, to)
		case from == start:
			t.addEdge(to, label, end)
		case to == end:
			t.addEdge(start, label, from)
		default:
			t.addEdge(to, label, from)
		}
	}
	link(start, epsilon, first)
	for class, symbols := range dfa.classes {
		label := t.labelFor(symbols)
		for s, state := range dfa.states {
			if to := state.next[class]; to != Dead {
				link(first+State(s), label, first+to)
			}
		}
	}
	for s, state := range dfa.states {
		if state.accepts != 0 {
			link(first+State(s), epsilon, end)
		}
	}
	return end
}
