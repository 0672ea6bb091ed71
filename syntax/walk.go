package syntax

import (
	"iter"
	"slices"
)

// Walk yields root and every node below it in source order, parents first, each
// with its depth below root. It keeps its own stack, because a long sum is a
// tree as deep as the sum is long.
func Walk(root Node) iter.Seq2[Node, int] {
	type visit struct {
		node  Node
		depth int
	}
	return func(yield func(Node, int) bool) {
		var children []Child
		stack := []visit{{root, 0}}
		for len(stack) > 0 {
			top := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !yield(top.node, top.depth) {
				return
			}
			children = AppendChildren(children[:0], top.node)
			for _, child := range slices.Backward(children) {
				if child.Node != nil {
					stack = append(stack, visit{child.Node, top.depth + 1})
				}
			}
		}
	}
}
