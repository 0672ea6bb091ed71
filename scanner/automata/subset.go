package automata

import (
	"fmt"
	"io"
)

// Determinise builds a DFA by the subset construction: each of its states is the
// set of states that n could be in.
func (n *NFA) Determinise(steps io.Writer) (*DFA, error) {
	alphabet, err := n.alphabet()
	if err != nil {
		return nil, err
	}
	dfa := newDFABuilder(alphabet.classes, n.name)
	c := newCloser(n)
	dfa.stateFor(c.closure(n.Start))
	if steps != nil {
		closure := dfa.states[0].members
		text := fmt.Sprintf("ε-closure({%s}) = %s = A", n.name(n.Start), showSet(closure, n.name))
		writeStep(steps, Step{Text: text, To: someOf(closure), Made: []State{0}})
	}

	// New states join the end of the list, so this loop is the work list.
	for s := 0; s < len(dfa.states); s++ {
		members := dfa.states[s].members
		dfa.states[s].accepts = n.Accepted(members)
		for class, moved := range n.moves(members, alphabet) {
			if len(moved) == 0 {
				continue
			}
			target, isNew := dfa.stateFor(c.closure(moved...))
			dfa.states[s].next[class] = target
			if err := dfa.checkLimits(); err != nil {
				return nil, err
			}
			if steps != nil {
				writeStep(steps, Step{
					Text: fmt.Sprintf("move(%s, %s) = %s; ε-closure = %s", dfa.states[s].name, alphabet.classes[class],
						showSet(sortedSet(moved), n.name), dfa.showState(target, isNew)),
					From: someOf(members),
					To:   someOf(dfa.states[target].members),
					Made: []State{State(s), target},
				})
			}
		}
	}
	return dfa.DFA, nil
}

// moves returns, for each class of symbols, where one edge leads from the states.
func (n *NFA) moves(states []State, alphabet alphabet) [][]State {
	moved := make([][]State, len(alphabet.classes))
	for _, s := range states {
		for _, e := range n.states[s].edges {
			if e.label == epsilon {
				continue
			}
			for _, class := range alphabet.within[e.label] {
				moved[class] = append(moved[class], e.to)
			}
		}
	}
	return moved
}

// AsDFA is Determinise, except that an automaton which is deterministic already,
// such as a typed table, keeps the names of its states.
func (n *NFA) AsDFA(steps io.Writer) (*DFA, error) {
	dfa, err := n.Determinise(nil)
	if err != nil {
		return nil, err
	}
	for _, state := range dfa.states {
		if len(state.members) == 1 && n.states[state.members[0]].name != "" {
			continue
		}
		if steps == nil {
			return dfa, nil
		}
		defer fmt.Fprintln(steps)
		return n.Determinise(steps)
	}
	reached := make([]bool, len(n.states))
	for s, state := range dfa.states {
		dfa.states[s].name = n.name(state.members[0])
		reached[state.members[0]] = true
	}
	showDropped(steps, "unreachable", reached, n.name)
	dfa.memberName = nil
	return dfa, nil
}
