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
	graph := dotTree{output: newOutput(w)}
	graph.put("digraph tree {\n",
		"  ordering=out;\n",
		"  node [shape=box, style=rounded, fontname=Helvetica];\n",
		"  edge [fontname=Helvetica, fontsize=10];\n")
	graph.node(program)
	graph.put("}\n")
	return graph.Flush()
}

type dotTree struct {
	output
	nodes int32
}

// node writes n and its subtree, and returns the number that it gave to n.
func (t *dotTree) node(n syntax.Node) int32 {
	id := t.nodes
	t.nodes++
	label := []string{kindOf(n)}
	if _, text := textOf(n); text != "" {
		label = append(label, text)
	}
	t.putNumber("  n", id)
	t.put(" [label=", escape.DOT(label...), "];\n")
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
