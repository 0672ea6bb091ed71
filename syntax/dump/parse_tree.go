package dump

import (
	"io"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// A ParseNode is a node of a tree by a grammar file's own rules: a use of a rule, or a token.
type ParseNode struct {
	Kind string // the rule's name, or the token's kind
	syntax.Span
	IsToken  bool
	Children []ParseNode
}

// label returns a node's kind, and its spelling if that says more.
func (n ParseNode) label(source *syntax.Source) []string {
	switch {
	case !n.IsToken && len(n.Children) == 0:
		return []string{n.Kind, "ε"}
	case !n.IsToken:
		return []string{n.Kind}
	case source.Spelling(n.Span) == n.Kind:
		return []string{`"` + n.Kind + `"`}
	}
	return []string{n.Kind, source.Spelling(n.Span)}
}

// ParseText writes a line for each node, with its children indented below it.
func ParseText(w io.Writer, source *syntax.Source, root ParseNode) error {
	d := display{output: newOutput(w)}
	d.parseNode(source, root)
	return d.Flush()
}

func (d *display) parseNode(source *syntax.Source, n ParseNode) {
	if label := n.label(source); len(label) == 1 {
		d.open(escape.Terminal(label[0]))
	} else {
		d.open(escape.Terminal(label[0]), " ", escape.Terminal(label[1]))
	}
	for _, child := range n.Children {
		d.parseNode(source, child)
	}
	d.close()
}

// ParseJSON writes the tree as one line of JSON. Each node has its kind and its place,
// and then its text if it is a token, or else its children.
func ParseJSON(w io.Writer, source *syntax.Source, root ParseNode) error {
	tree := jsonTree{output: newOutput(w), source: source}
	tree.parseNode(root)
	tree.put("\n")
	return tree.Flush()
}

func (t jsonTree) parseNode(n ParseNode) {
	t.put(`{"kind":`)
	t.putBytes(escape.AppendJSON(t.AvailableBuffer(), n.Kind))
	t.place(n.Span)
	if n.IsToken {
		t.put(`,"text":`)
		t.putBytes(escape.AppendJSON(t.AvailableBuffer(), t.source.Spelling(n.Span)))
		t.put("}")
		return
	}
	t.put(`,"children":[`)
	for i, child := range n.Children {
		if i > 0 {
			t.put(",")
		}
		t.parseNode(child)
	}
	t.put("]}")
}

// ParseDOT writes the tree as a graph for Graphviz to draw.
func ParseDOT(w io.Writer, source *syntax.Source, root ParseNode) error {
	graph := newDotTree(w)
	graph.parseNode(source, root)
	graph.put("}\n")
	return graph.Flush()
}

func (t *dotTree) parseNode(source *syntax.Source, n ParseNode) int32 {
	id := t.newNode(n.label(source))
	for _, child := range n.Children {
		childID := t.parseNode(source, child)
		t.putNumber("  n", id)
		t.putNumber(" -> n", childID)
		t.put(";\n")
	}
	return id
}
