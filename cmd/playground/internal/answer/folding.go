package answer

import (
	"fmt"
	"math"
	"slices"
)

// The styles of a row that has children.
const openStyle, foldedStyle = "open", "folded"

// A tree of at most so many nodes starts out whole.
const roomInOutline, roomInPicture = 4000, 400

// A folder adds the nodes that show to a tree. A node that is toggled is the other way than it started out.
type folder struct {
	*tree
	nodes   []row // each before its children
	toggled []int
	room    int
}

// add takes a node with all below it, of which those at some depth start out folded. It returns the number of the next node.
func (f folder) add(number, foldedFrom int) (end int) {
	node := f.nodes[number]
	startsFolded := node.Depth >= foldedFrom
	switch {
	case !f.isBelow(number+1, node):
	case startsFolded != slices.Contains(f.toggled, number):
		node.Style = foldedStyle
		node.Cells = append(node.Cells, foldedRemark(f.subtree(number)))
		f.addRow(node, number)
		return number + len(f.subtree(number))
	case startsFolded: // Unfolding shows as much as can be read: a long block shows only its statements.
		foldedFrom = f.foldingDepth(f.subtree(number), f.room/4)
		node.Style = openStyle
	default:
		node.Style = openStyle
	}
	f.addRow(node, number)
	for end = number + 1; f.isBelow(end, node); {
		end = f.add(end, foldedFrom)
	}
	return end
}

func (f folder) addRow(node row, number int) {
	if f.rows.add(node) {
		f.Nodes = append(f.Nodes, number)
	}
}

func (f folder) isBelow(number int, parent row) bool {
	return number < len(f.nodes) && f.nodes[number].Depth > parent.Depth
}

func (f folder) subtree(root int) []row {
	end := root + 1
	for f.isBelow(end, f.nodes[root]) {
		end++
	}
	return f.nodes[root:end]
}

// foldingDepth returns the depth at which a subtree starts out folded, unless it has at most so many nodes.
func (f folder) foldingDepth(subtree []row, most int) int {
	if len(subtree) <= most {
		return math.MaxInt
	}
	counts := map[int]int{}
	for _, node := range subtree {
		counts[node.Depth]++
	}
	// Most of the room is left for what will be unfolded.
	depth := subtree[0].Depth + 1
	for shown := 1 + counts[depth]; shown+counts[depth+1] <= f.room/4; depth++ {
		shown += counts[depth+1]
	}
	return depth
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
