package automata

// Match reports whether d accepts the whole of text.
func (d *DFA) Match(text string) bool {
	s := State(0)
	for _, symbol := range text {
		s = d.Next(s, d.ClassOf(symbol))
	}
	return d.isAccepting(s)
}

// Match reports whether n accepts the whole of text. It tracks the set of states
// that n could be in, so it needs no DFA, however large that would be.
func (n *NFA) Match(text string) bool {
	run := NewSimulation(n)
	states := run.Begin()
	for _, symbol := range text {
		states = run.Step(states, symbol)
	}
	return n.Accepted(states) != 0
}

// A Simulation runs a finished NFA on sets of states.
type Simulation struct {
	closer closer
}

// NewSimulation returns a simulation of n.
func NewSimulation(n *NFA) Simulation { return Simulation{newCloser(n)} }

// Begin returns the states before any symbol is read.
func (s Simulation) Begin() []State { return s.closer.closure(s.closer.Start) }

// Step returns, sorted, the states after reading symbol in any of the given ones.
func (s Simulation) Step(states []State, symbol rune) []State {
	var moved []State
	for _, from := range states {
		for _, e := range s.closer.states[from].edges {
			if e.label != epsilon && s.closer.labels[e.label].contains(symbol) {
				moved = append(moved, e.to)
			}
		}
	}
	return s.closer.closure(moved...)
}
