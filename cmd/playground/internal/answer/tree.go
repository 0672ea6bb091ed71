package answer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax/escape"
)

// A tree has a row for each node that is not folded away. In its picture, the node nN is row N.
type tree struct {
	rows
	Nodes      []int  `json:"nodes"` // for each row, its number in the whole tree
	DOT        string `json:"dot"`   // "" if it is too large to draw
	IsRepaired bool   `json:"isRepaired"`
}

func (q question) tree(l language.Language, d document) (tree, error) {
	t := tree{rows: noRows(), Nodes: []int{}}
	result := l.Parse("", q.Text, parser.Options{MaxErrors: mostErrors})
	if result.Status == reporter.Unjudged {
		return t, errors.New(result.Diagnostics[0].Message)
	}
	if result.Nodes == nil {
		return t, errors.New("there is no tree: " + result.Errors()[0].Message)
	}
	t.IsRepaired = len(result.Errors()) > 0
	var nodes []row
	for node := range result.Nodes {
		cells := []string{node.Kind, node.Text}
		nodes = append(nodes, row{Range: d.rangeOf(node.Span), Depth: node.Depth, Cells: cells, role: node.Role})
	}
	f := folder{tree: &t, nodes: nodes, toggled: q.Toggled, room: roomInOutline}
	if q.IsPicture {
		f.room = roomInPicture
	}
	f.add(0, f.foldingDepth(nodes, f.room))
	if q.IsPicture && len(t.Rows) <= mostDrawn {
		t.DOT = pictureOf(t.Rows)
	}
	return t, nil
}

func pictureOf(nodes []row) string {
	var dot strings.Builder
	dot.WriteString(`digraph tree {
  ordering=out;
  node [shape=box, style=rounded, fontname=Helvetica];
  edge [fontname=Helvetica, fontsize=10];
`)
	var parents []int
	for i, node := range nodes {
		style := ""
		if node.Style == foldedStyle {
			style = `, style="rounded,dashed"`
		}
		lines := slices.DeleteFunc(slices.Clone(node.Cells), func(cell string) bool { return cell == "" })
		fmt.Fprintf(&dot, "  n%d [label=%s%s];\n", i, escape.DOT(lines...), style)
		parents = append(parents[:node.Depth], i)
		if node.Depth > 0 {
			fmt.Fprintf(&dot, "  n%d -> n%d [label=\" %s\"];\n", parents[node.Depth-1], i, node.role)
		}
	}
	return dot.String() + "}\n"
}
