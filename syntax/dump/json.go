package dump

import (
	"io"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// JSON writes the tree as one line of JSON. Each node is an object with its
// kind, its place in source, and its children under their roles.
func JSON(w io.Writer, source *syntax.Source, program *syntax.Program) error {
	if err := checkDepth(program); err != nil {
		return err
	}
	tree := jsonTree{output: newOutput(w), source: source}
	tree.node(program)
	tree.put("\n")
	return tree.Flush()
}

type jsonTree struct {
	output
	source *syntax.Source
}

func (t jsonTree) node(n syntax.Node) {
	t.put(`{"kind":"`, kindOf(n), `"`)
	if key, text := textOf(n); key != "" {
		t.put(`,"`, key, `":`)
		t.putBytes(escape.AppendJSON(t.AvailableBuffer(), text))
	}
	t.place(n.Bounds())
	t.children(syntax.AppendChildren(make([]syntax.Child, 0, 4), n))
	t.put("}")
}

func (t jsonTree) place(span syntax.Span) {
	start := t.source.Position(span.Start)
	end := t.source.Position(span.End)
	t.putNumber(`,"line":`, start.Line)
	t.putNumber(`,"column":`, start.Column)
	t.putNumber(`,"endLine":`, end.Line)
	t.putNumber(`,"endColumn":`, end.Column)
}

func (t jsonTree) children(children []syntax.Child) {
	for i, child := range children {
		t.put(",")
		if i == 0 || children[i-1].Role != child.Role {
			t.put(`"`, child.Role, `":`)
			if child.InList {
				t.put("[")
			}
		}
		if child.Node != nil {
			t.node(child.Node)
		}
		if child.InList && (i == len(children)-1 || children[i+1].Role != child.Role) {
			t.put("]")
		}
	}
}
