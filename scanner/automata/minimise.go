package automata

import (
	"fmt"
	"io"
	"maps"
	"slices"
)

// Minimise returns the smallest DFA for d's language. It starts with the accepting
// states in one group and the others in another, and splits a group whenever a
// symbol takes only some of its states into some group.
//
// This is Hopcroft's order of splitting: of two halves only the smaller need be
// looked at again, which takes n log n steps where whole rounds would take n².
func (d *DFA) Minimise(steps io.Writer) *DFA {
	incoming := d.incomingEdges()
	live := d.liveStates(incoming)
	showDropped(steps, "dead", live, d.name)
	groups := newPartition(live, d.Accepts)
	if steps != nil {
		writeStep(steps, Step{Text: "start with " + groups.show(d.name), From: d.acceptingStates()})
	}

	for target := range groups.unvisited {
		sources := map[int32][]State{}
		for _, s := range groups.members[target] {
			for _, e := range incoming[s] {
				sources[e.label] = append(sources[e.label], e.to)
			}
		}
		var shown string
		var reached []State
		if steps != nil {
			shown = showGroup(groups.members[target], d.name)
			reached = someOf(groups.members[target])
		}
		for _, class := range slices.Sorted(maps.Keys(sources)) {
			groups.split(sources[class], func(moving, others []State) {
				if steps != nil {
					text := fmt.Sprintf("split on %s: %s goes to %s, but %s does not",
						d.classes[class], showGroup(moving, d.name), shown, showGroup(others, d.name))
					writeStep(steps, Step{Text: text, From: someOf(moving), To: reached, Apart: someOf(others)})
				}
			})
		}
	}
	if steps != nil {
		writeStep(steps, Step{Text: "stable: " + groups.show(d.name), From: groups.merging()})
	}
	return d.merge(groups, live)
}

func (d *DFA) acceptingStates() (accepting []State) {
	for s := range State(d.Len()) {
		if d.isAccepting(s) {
			accepting = append(accepting, s)
		}
	}
	return someOf(accepting)
}

func (d *DFA) name(s State) string { return d.states[s].name }

// incomingEdges returns the edges into each state, turned around.
func (d *DFA) incomingEdges() [][]edge {
	incoming := make([][]edge, len(d.states))
	for from, state := range d.states {
		for class, to := range state.next {
			if to != Dead {
				incoming[to] = append(incoming[to], edge{int32(class), State(from)})
			}
		}
	}
	return incoming
}

// liveStates tells from which states an accepting one can be reached.
func (d *DFA) liveStates(incoming [][]edge) []bool {
	live := make([]bool, len(d.states))
	var pending []State
	for s, state := range d.states {
		if state.accepts != 0 {
			live[s] = true
			pending = append(pending, State(s))
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		for _, e := range incoming[pending[0]] {
			if !live[e.to] {
				live[e.to] = true
				pending = append(pending, e.to)
			}
		}
	}
	return live
}

// merge makes one state of each group, named after its first member.
func (d *DFA) merge(groups *partition, live []bool) *DFA {
	merged := newDFABuilder(d.classes, d.name)
	if !live[0] { // The empty language still needs a start.
		merged.stateFor([]State{0})
		merged.states[0].name = d.name(0)
		return merged.DFA
	}
	stateOf := func(s State) State {
		state, _ := merged.stateFor([]State{State(groups.groupOf[s])})
		return state
	}
	stateOf(0)
	for s := 0; s < len(merged.states); s++ {
		members := sortedSet(groups.members[merged.states[s].members[0]])
		first := d.states[members[0]]
		merged.states[s].members = members
		merged.states[s].name = first.name
		merged.states[s].accepts = first.accepts
		for class, to := range first.next {
			if to != Dead && live[to] {
				target := stateOf(to)
				merged.states[s].next[class] = target
			}
		}
	}
	return merged.DFA
}
