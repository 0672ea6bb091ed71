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
		fmt.Fprintf(steps, "drop the %s states %s\n", why, showSet(dropped, name))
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
