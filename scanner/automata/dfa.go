package automata

import (
	"encoding/binary"
	"slices"
)

// Dead stands for the state from which nothing is accepted. It is never stored.
const Dead State = -1

// A DFA is a deterministic finite automaton. It starts in state 0.
type DFA struct {
	classes    []Set
	states     []dfaState
	memberName func(State) string // nil if states have no members
}

type dfaState struct {
	name    string
	members []State // what it was made from: NFA states, positions, or merged states
	accepts int
	next    []State // for each class
}

// Len returns the number of states.
func (d *DFA) Len() int { return len(d.states) }

// Accepts returns the rule that s accepts, or 0.
func (d *DFA) Accepts(s State) int { return d.states[s].accepts }

// isAccepting also takes Dead.
func (d *DFA) isAccepting(s State) bool { return s != Dead && d.Accepts(s) != 0 }

// ClassOf returns the column of the table that symbol belongs to, or -1.
func (d *DFA) ClassOf(symbol rune) int {
	return slices.IndexFunc(d.classes, func(class Set) bool { return class.contains(symbol) })
}

// Next returns the state after reading a symbol of the class. Either may be -1.
func (d *DFA) Next(s State, class int) State {
	if s == Dead || class < 0 {
		return Dead
	}
	return d.states[s].next[class]
}

// NFA returns the same automaton in the more general form, which can be printed.
func (d *DFA) NFA() *NFA {
	n := &NFA{labels: d.classes, states: make([]nfaState, len(d.states))}
	for s, state := range d.states {
		n.states[s] = nfaState{name: state.name, accepts: state.accepts}
		if d.memberName != nil {
			n.states[s].note = showSet(state.members, d.memberName)
		}
		for class, to := range state.next {
			if to != Dead {
				n.addEdge(State(s), int32(class), to)
			}
		}
	}
	return n
}

// A dfaBuilder makes one state for each different list of members that it is given.
type dfaBuilder struct {
	*DFA
	numbers map[string]State
	key     []byte
	entries int
}

func newDFABuilder(classes []Set, memberName func(State) string) *dfaBuilder {
	return &dfaBuilder{DFA: &DFA{classes: classes, memberName: memberName}, numbers: map[string]State{}}
}

// stateFor returns the state with these members, and whether it is new.
func (b *dfaBuilder) stateFor(members []State) (s State, isNew bool) {
	b.key = b.key[:0]
	for _, member := range members {
		b.key = binary.AppendVarint(b.key, int64(member))
	}
	b.entries += len(members)
	if s, known := b.numbers[string(b.key)]; known {
		return s, false
	}
	s = State(len(b.states))
	b.numbers[string(b.key)] = s
	next := slices.Repeat([]State{Dead}, len(b.classes))
	b.states = append(b.states, dfaState{name: letterName(s), members: members, next: next})
	b.entries += 2 * len(b.classes)
	return s, true
}

func (b *dfaBuilder) checkLimits() error {
	switch {
	case len(b.states) > MaxStates:
		return ErrStates
	case b.entries > maxEntries:
		return errEntries
	}
	return nil
}

// letterName counts A to Z, then AA, AB and so on.
func letterName(s State) string {
	if s < 26 {
		return string('A' + s)
	}
	return letterName(s/26-1) + letterName(s%26)
}
