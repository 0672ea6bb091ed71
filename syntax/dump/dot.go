package dump

import (
	"io"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// DOT writes the tree as a graph for Graphviz to draw.
func DOT(w io.Writer, program *syntax.Program) error {
	if err := checkDepth(program); err != nil {
		return err
	}
	graph := newDotTree(w)
	graph.node(program)
	graph.put("}\n")
	return graph.Flush()
}

type dotTree struct {
	output
	nodes int32
}

func newDotTree(w io.Writer) *dotTree {
	graph := &dotTree{output: newOutput(w)}
	graph.put("digraph tree {\n",
		"  ordering=out;\n",
		"  node [shape=box, style=rounded, fontname=Helvetica];\n",
		"  edge [fontname=Helvetica, fontsize=10];\n")
	return graph
}

func (t *dotTree) newNode(label []string) int32 {
	id := t.nodes
	t.nodes++
	t.putNumber("  n", id)
	t.put(" [label=", escape.DOT(label...), "];\n")
	return id
}

// node writes n and its subtree, and returns the number that it gave to n.
func (t *dotTree) node(n syntax.Node) int32 {
	label := []string{kindOf(n)}
	if _, text := textOf(n); text != "" {
		label = append(label, text)
	}
	id := t.newNode(label)
	for _, child := range syntax.AppendChildren(nil, n) {
		if child.Node != nil {
			childID := t.node(child.Node)
			t.putNumber("  n", id)
			t.putNumber(" -> n", childID)
			t.put(` [label=" `, child.Role, "\"];\n")
		}
	}
	return id
}
