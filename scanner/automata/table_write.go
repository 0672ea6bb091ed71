package automata

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// WriteTable writes n as a transition table, in the form that [ParseTable] reads.
func (n *NFA) WriteTable(w io.Writer) error {
	columns := n.columns()
	if len(columns)*len(n.states) > maxEntries {
		return errEntries
	}
	columnOf := map[int32]int{}
	header := []string{"   state"}
	for i, label := range columns {
		columnOf[label] = i + 1
		header = append(header, n.labelName(label))
	}
	// Rows are made twice, to measure and to print, so that they need not be kept.
	rows := func(yield func([]string, string) bool) {
		if !yield(header, "") {
			return
		}
		for s, state := range n.states {
			if !yield(n.row(State(s), columnOf), state.note) {
				return
			}
		}
	}
	const widest = 24 // One long cell must not widen every row.
	widths := make([]int, len(header))
	for cells := range rows {
		for i, cell := range cells {
			widths[i] = min(widest, max(widths[i], utf8.RuneCountInString(cell)))
		}
	}
	out := bufio.NewWriter(w)
	for cells, note := range rows {
		var line strings.Builder
		for i, cell := range cells {
			line.WriteString(cell + strings.Repeat(" ", 2+max(0, widths[i]-utf8.RuneCountInString(cell))))
		}
		if note != "" {
			line.WriteString("# " + note)
		}
		if _, err := out.WriteString(strings.TrimRight(line.String(), " ") + "\n"); err != nil {
			return err
		}
	}
	return out.Flush()
}

// columns returns the labels in the order of their symbols, and then ε if it is used.
func (n *NFA) columns() []int32 {
	var columns []int32
	for label, symbols := range n.labels {
		if len(symbols) > 0 {
			columns = append(columns, int32(label))
		}
	}
	slices.SortStableFunc(columns, func(a, b int32) int { return int(n.labels[a][0].low - n.labels[b][0].low) })
	for _, state := range n.states {
		if slices.ContainsFunc(state.edges, func(e edge) bool { return e.label == epsilon }) {
			return append(columns, epsilon)
		}
	}
	return columns
}

func (n *NFA) row(s State, columnOf map[int32]int) []string {
	targets := make([][]State, len(columnOf)+1)
	for _, e := range n.states[s].edges {
		targets[columnOf[e.label]] = append(targets[columnOf[e.label]], e.to)
	}
	cells := slices.Repeat([]string{"-"}, len(targets))
	for i, states := range targets {
		var names []string
		for _, to := range sortedSet(states) {
			names = append(names, n.name(to))
		}
		if len(names) > 0 {
			cells[i] = strings.Join(names, ",")
		}
	}
	marks := []byte("   ")
	if s == n.Start {
		marks[0] = '>'
	}
	if n.states[s].accepts != 0 {
		marks[1] = '*'
	}
	cells[0] = string(marks) + n.name(s)
	return cells
}
