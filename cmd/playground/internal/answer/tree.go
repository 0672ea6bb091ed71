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

// The styles of a row that has children.
const openStyle, foldedStyle = "open", "folded"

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
	room := mostRows
	if q.IsPicture {
		room = mostDrawn
	}
	t.fold(nodes, foldingDepth(nodes, room), q.Toggled)
	if q.IsPicture && len(t.Rows) <= mostDrawn {
		t.DOT = pictureOf(t.Rows)
	}
	return t, nil
}

// foldingDepth returns the depth at which a tree starts out folded, or -1 if all of it has room.
func foldingDepth(nodes []row, room int) int {
	if len(nodes) <= room {
		return -1
	}
	counts := map[int]int{}
	for _, node := range nodes {
		counts[node.Depth]++
	}
	// Most of the room is left for what will be unfolded.
	depth := 1
	for shown := counts[0] + counts[1]; shown+counts[depth+1] <= room/4; depth++ {
		shown += counts[depth+1]
	}
	return depth
}

// fold adds the nodes that show. One that is toggled is the other way than it started out.
func (t *tree) fold(nodes []row, depth int, toggled []int) {
	for number := 0; number < len(nodes); {
		node := nodes[number]
		next := number + 1
		hasChildren := next < len(nodes) && nodes[next].Depth > node.Depth
		isFolded := startsFolded(node, depth) != slices.Contains(toggled, number)
		switch {
		case hasChildren && isFolded:
			next = endOfSubtree(nodes, number)
			node.Style = foldedStyle
			node.Cells = append(node.Cells, foldedRemark(nodes[number:next]))
		case hasChildren:
			node.Style = openStyle
		}
		if !t.add(node) {
			return
		}
		t.Nodes = append(t.Nodes, number)
		number = next
	}
}

// startsFolded is true of every third level from a depth on, so that unfolding a node shows a part that can be read.
func startsFolded(node row, depth int) bool {
	return depth >= 0 && node.Depth >= depth && (node.Depth-depth)%3 == 0
}

func endOfSubtree(nodes []row, root int) int {
	end := root + 1
	for end < len(nodes) && nodes[end].Depth > nodes[root].Depth {
		end++
	}
	return end
}

// foldedRemark names a folded class or method, by the name among its children.
func foldedRemark(subtree []row) string {
	remark := fmt.Sprintf("+%d", len(subtree)-1)
	for _, node := range subtree {
		if node.Depth == subtree[0].Depth+1 && node.Cells[0] == "Ident" {
			return node.Cells[1] + " " + remark
		}
	}
	return remark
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
