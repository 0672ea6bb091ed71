package automata

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"minijava/syntax/escape"
)

// WriteDOT writes n as a left-to-right graph for Graphviz, with one arrow for all
// the edges between two states.
func (n *NFA) WriteDOT(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, `digraph automaton {
  rankdir=LR;
  node [shape=circle, fontname=Helvetica];
  edge [fontname=Helvetica];
  start [shape=point, style=invis];
  start -> s%d;
`, n.Start)
	for s, state := range n.states {
		shape := ""
		if state.accepts != 0 {
			shape = ", shape=doublecircle"
		}
		fmt.Fprintf(out, "  s%d [label=%s%s];\n", s, escape.DOT(n.name(State(s))), shape)
	}
	for from, state := range n.states {
		labelsTo := map[State][]int32{}
		for _, e := range state.edges {
			labelsTo[e.to] = append(labelsTo[e.to], e.label)
		}
		for _, to := range slices.Sorted(maps.Keys(labelsTo)) {
			fmt.Fprintf(out, "  s%d -> s%d [label=%s];\n", from, to, escape.DOT(n.mergedLabel(labelsTo[to])))
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

// mergedLabel lists a few symbols with commas, and writes more as one class.
func (n *NFA) mergedLabel(labels []int32) string {
	const few = 4
	var sets []Set
	for _, label := range labels {
		if label != epsilon {
			sets = append(sets, n.labels[label])
		}
	}
	var names []string
	for _, part := range union(sets...).apart(few) {
		names = append(names, part.String())
	}
	if slices.Contains(labels, epsilon) {
		names = append(names, "ε")
	}
	return strings.Join(names, ", ")
}

// apart returns each symbol by itself if there are at most limit, and otherwise s whole.
func (s Set) apart(limit int) []Set {
	if s.size() > limit {
		return []Set{s}
	}
	var singles []Set
	for _, r := range s {
		for symbol := r.low; symbol <= r.high; symbol++ {
			singles = append(singles, Set{{symbol, symbol}})
		}
	}
	return singles
}

// WriteJSON writes n as one object with its start, states and transitions.
func (n *NFA) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w)
	quoted := func(text string) []byte { return escape.AppendJSON(nil, text) }
	fmt.Fprintf(out, `{"start":%s,"states":[`, quoted(n.name(n.Start)))
	comma := ""
	for s, state := range n.states {
		fmt.Fprintf(out, `%s{"name":%s,"accepting":%t`, comma, quoted(n.name(State(s))), state.accepts != 0)
		if state.note != "" {
			fmt.Fprintf(out, `,"set":%s`, quoted(state.note))
		}
		fmt.Fprint(out, "}")
		comma = ","
	}
	fmt.Fprint(out, `],"transitions":[`)
	comma = ""
	for from, state := range n.states {
		for _, e := range state.edges {
			for _, on := range n.symbolsOn(e.label) {
				fmt.Fprintf(out, `%s{"from":%s,"on":%s,"to":%s}`, comma, quoted(n.name(State(from))), quoted(on),
					quoted(n.name(e.to)))
				comma = ","
			}
		}
	}
	fmt.Fprintln(out, "]}")
	return out.Flush()
}

// symbolsOn returns each symbol of a label as it is, unless they are too many to list.
func (n *NFA) symbolsOn(label int32) []string {
	const mostListed = 128
	if label == epsilon {
		return []string{"ε"}
	}
	var symbols []string
	for _, part := range n.labels[label].apart(mostListed) {
		if part.size() == 1 && part[0].low != 'ε' {
			symbols = append(symbols, string(part[0].low))
		} else {
			symbols = append(symbols, part.String())
		}
	}
	return symbols
}
