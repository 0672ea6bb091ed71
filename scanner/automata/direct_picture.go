package automata

import (
	"bufio"
	"fmt"
	"io"

	"minijava/syntax/escape"
)

// WriteTreeDOT draws the tree that [Direct] works on, with each leaf's position. The node sN is the one that the
// steps of that construction call state N: children are numbered before their parent, from left to right.
func (e *Expr) WriteTreeDOT(w io.Writer) error {
	t := treeWriter{Writer: bufio.NewWriter(w)}
	fmt.Fprint(t, "digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [dir=none];\n")
	t.write(withEndMarker(e))
	fmt.Fprintln(t, "}")
	return t.Flush()
}

type treeWriter struct {
	*bufio.Writer
	nodes, positions State // so far
}

var operatorSigns = map[operator]string{empty: "ε", sequence: "·", choice: "|", star: "*", plus: "+", optional: "?"}

func (t *treeWriter) write(e *Expr) (node State) {
	var children []State
	for _, part := range e.parts {
		children = append(children, t.write(part))
	}
	label := operatorSigns[e.op]
	if e.op == leaf {
		label = positionName(t.positions) + ": " + shorten(e.text)
		t.positions++
	}
	node = t.nodes
	t.nodes++
	fmt.Fprintf(t, "  s%d [label=%s];\n", node, escape.DOT(label))
	for _, child := range children {
		fmt.Fprintf(t, "  s%d -> s%d;\n", node, child)
	}
	return node
}
