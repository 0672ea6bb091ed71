// if tree

package dump

import (
	"fmt"
	"strings"
)

// An outline is a line with the outlines below it. The zero outline shows nothing.
type outline struct {
	line, mark string
	children   []outline
}

func (o *outline) add(children ...outline) { o.children = append(o.children, children...) }

func (o *outline) write(text *strings.Builder, margin string) {
	if o.line != "" {
		text.WriteString(margin + o.line + "\n")
	}
	for _, child := range o.children {
		child.write(text, margin+o.mark)
	}
}

func node(line string, children ...outline) outline { return outline{line, "  ", children} }

func quoted(text, suffix string) outline { return node(`"` + text + `"` + suffix) }

func list(label string, items []outline) outline {
	return outline{fmt.Sprintf("%s [%d]", label, len(items)), ". ", items}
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
