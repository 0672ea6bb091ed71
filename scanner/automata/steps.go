package automata

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"minijava/syntax/escape"
)

// Sets and expressions are cut short in the working, which nobody would read at
// that size, so that it stays linear.
const mostShown = 60

// A Step is one line of the working, with the states that it is about, or the first few hundred of them.
type Step struct {
	Text string
	// These are states of the automaton that is worked on: where the step starts, where it
	// leads, and in a split those that are parted from the first. For Thompson's construction they are a
	// fragment and its two ends. For the direct one they are nodes of [Expr.WriteTreeDOT].
	From, To, Apart []State
	// Made is the start of the DFA that is being made, or the two ends of a new edge.
	Made []State
}

// A StepWriter is a writer of the working that wants to know the states of a step, to show them in a picture.
// A line that is about no states comes by Write.
type StepWriter interface {
	io.Writer
	WriteStep(Step)
}

func writeStep(steps io.Writer, step Step) {
	if pictured, ok := steps.(StepWriter); ok {
		pictured.WriteStep(step)
	} else {
		fmt.Fprintln(steps, step.Text)
	}
}

const mostPictured = 400

// someOf copies as many states as a picture could show.
func someOf(states []State) []State { return slices.Clone(states[:min(len(states), mostPictured)]) }

// statesFrom is someOf for all the states from one to another.
func statesFrom(first, last State) (states []State) {
	for s := first; s <= last && len(states) < mostPictured; s++ {
		states = append(states, s)
	}
	return states
}

func shorten(text string) string { return escape.Terminal(escape.Shorten(text, mostShown)) }

func showSet(members []State, name func(State) string) string {
	var names []string
	for _, member := range members[:min(len(members), mostShown)] {
		names = append(names, name(member))
	}
	if len(members) > mostShown {
		names = append(names, "…")
	}
	return "{" + strings.Join(names, ",") + "}"
}

// showGroup is showSet for members in no order.
func showGroup(members []State, name func(State) string) string {
	return showSet(sortedSet(slices.Clone(members[:min(len(members), mostShown+1)])), name)
}

func (b *dfaBuilder) showState(s State, isNew bool) string {
	shown := showSet(b.states[s].members, b.memberName) + " = " + b.states[s].name
	if isNew {
		shown += " (new)"
	}
	return shown
}

func showDropped(steps io.Writer, why string, kept []bool, name func(State) string) {
	var dropped []State
	for s := range kept {
		if !kept[s] {
			dropped = append(dropped, State(s))
		}
	}
	if steps != nil && len(dropped) > 0 {
		writeStep(steps, Step{Text: "drop the " + why + " states " + showSet(dropped, name), Apart: someOf(dropped)})
	}
}

// ownEdges lists the edges that leave a finished fragment's start or enter its end.
func (t thompson) ownEdges(e *Expr, start, end State) string {
	if e.op == sequence {
		return ", joining its parts end to start"
	}
	from := []State{start}
	if e.op == choice {
		from = append(from, end-State(e.parts[len(e.parts)-1].states)-2)
	}
	if e.op != leaf && e.op != empty {
		from = append(from, end-1)
	}
	var edges []string
	for _, s := range from {
		for _, edge := range t.states[s].edges {
			edges = append(edges, fmt.Sprintf("%d -%s-> %d", s, t.labelName(edge.label), edge.to))
		}
	}
	return ", with " + strings.Join(edges, ", ")
}

func (n *NFA) labelName(label int32) string {
	if label == epsilon {
		return "ε"
	}
	return n.labels[label].String()
}
