package automata

import (
	"slices"
	"strconv"
)

// A State is a state's number within its automaton.
type State = int32

// An NFA is a nondeterministic finite automaton. The zero value has no states yet.
type NFA struct {
	Start  State
	states []nfaState
	labels []Set
	known  map[string]int32 // labels, by how they are written
}

type nfaState struct {
	name, note string // The name is the number, unless one is given.
	accepts    int    // 0 for no; in a scanner, the rule's number
	edges      []edge
}

type edge struct {
	label int32 // an index into labels, or epsilon
	to    State
}

const epsilon = -1

// Len returns the number of states.
func (n *NFA) Len() int { return len(n.states) }

// NewState adds a state.
func (n *NFA) NewState() State {
	n.states = append(n.states, nfaState{})
	return State(len(n.states) - 1)
}

// Accept makes s accepting. Where a string reaches several, the lowest rule wins.
func (n *NFA) Accept(s State, rule int) { n.states[s].accepts = rule }

// Link adds an ε-edge.
func (n *NFA) Link(from, to State) { n.addEdge(from, epsilon, to) }

// LinkOn adds an edge that reads any one of the symbols.
func (n *NFA) LinkOn(from State, symbols Set, to State) { n.addEdge(from, n.labelFor(symbols), to) }

// LinkNonEmpty lets from do all that to can do after reading at least one symbol.
func (n *NFA) LinkNonEmpty(from, to State) {
	seen := map[State]bool{to: true}
	for pending := []State{to}; len(pending) > 0; pending = pending[1:] {
		for _, e := range n.states[pending[0]].edges {
			if e.label != epsilon {
				n.addEdge(from, e.label, e.to)
			} else if !seen[e.to] {
				seen[e.to] = true
				pending = append(pending, e.to)
			}
		}
	}
}

func (n *NFA) addEdge(from State, label int32, to State) {
	n.states[from].edges = append(n.states[from].edges, edge{label, to})
}

func (n *NFA) labelFor(symbols Set) int32 {
	if n.known == nil {
		n.known = map[string]int32{}
	}
	label, ok := n.known[symbols.String()]
	if !ok {
		label = int32(len(n.labels))
		n.labels = append(n.labels, symbols)
		n.known[symbols.String()] = label
	}
	return label
}

// Symbols returns every symbol that an edge of the automata reads.
func Symbols(automata ...*NFA) Set {
	var labels []Set
	for _, n := range automata {
		labels = append(labels, n.labels...)
	}
	return union(labels...)
}

// Classes returns the largest sets of symbols that no edge tells apart.
func (n *NFA) Classes() ([]Set, error) {
	alphabet, err := alphabetOf(n.labels)
	if err != nil {
		return nil, err
	}
	return alphabet.classes, nil
}

// Accepted returns the lowest rule that any of the states accepts, or 0.
func (n *NFA) Accepted(states []State) (rule int) {
	for _, s := range states {
		if r := n.states[s].accepts; r != 0 && (rule == 0 || r < rule) {
			rule = r
		}
	}
	return rule
}

func (n *NFA) name(s State) string {
	if name := n.states[s].name; name != "" {
		return name
	}
	return strconv.Itoa(int(s))
}

// A closer computes ε-closures of one NFA.
type closer struct {
	*NFA
	inside []bool // all false between calls
}

func newCloser(n *NFA) closer { return closer{n, make([]bool, len(n.states))} }

// closure returns, sorted, the states that ε-edges alone lead to from any of seeds.
func (c closer) closure(seeds ...State) []State {
	var reached []State
	add := func(s State) {
		if !c.inside[s] {
			c.inside[s] = true
			reached = append(reached, s)
		}
	}
	for _, s := range seeds {
		add(s)
	}
	for i := 0; i < len(reached); i++ {
		for _, e := range c.states[reached[i]].edges {
			if e.label == epsilon {
				add(e.to)
			}
		}
	}
	for _, s := range reached {
		c.inside[s] = false
	}
	slices.Sort(reached)
	return reached
}
