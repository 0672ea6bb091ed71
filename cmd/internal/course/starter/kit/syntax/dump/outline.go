// if tree

package dump

import (
	"fmt"
	"strings"

	"minijava/cmd/internal/course/starter/kit/syntax"
)

// An outline is a line with the outlines below it. The zero outline shows nothing.
type outline struct {
	line, mark string
	children   []outline
	position   string // of the node that it shows, or ""
}

func (o *outline) add(children ...outline) { o.children = append(o.children, children...) }

// writePositions writes a line for each that write does.
func (o *outline) writePositions(text *strings.Builder) {
	if o.line != "" {
		text.WriteString(o.position + "\n")
	}
	for _, child := range o.children {
		child.writePositions(text)
	}
}

func at(start syntax.Position, o outline) outline {
	o.position = fmt.Sprintf("%d:%d", start.Line, start.Column)
	return o
}

func (o *outline) write(text *strings.Builder, margin string) {
	if o.line != "" {
		text.WriteString(margin + o.line + "\n")
	}
	for _, child := range o.children {
		child.write(text, margin+o.mark)
	}
}

func node(line string, children ...outline) outline {
	return outline{line: line, mark: "  ", children: children}
}

func quoted(text, suffix string) outline { return node(`"` + text + `"` + suffix) }

func list(label string, items []outline) outline {
	return outline{line: fmt.Sprintf("%s [%d]", label, len(items)), mark: ". ", children: items}
}

// if imports|constructors|throws|nested-arrays

func listIfAny(label string, items []outline) outline {
	if len(items) == 0 {
		return outline{}
	}
	return list(label, items)
}

// fi
// fi
