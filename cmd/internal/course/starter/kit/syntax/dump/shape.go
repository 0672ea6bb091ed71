// if !tree

package dump

import (
	"fmt"
	"strings"

	"minijava/cmd/internal/course/starter/kit/syntax"
)

// Shape returns the shape of a program as one line, such as [1 + [2 * 3]].
func Shape(program *syntax.Rule) string {
	if program == nil {
		panic("the function for the start rule has returned nil, and not its node")
	}
	return shapeOf(program) + "\n"
}

// shapeOf is a switch over every kind of node. Copy it for a pass of your own.
func shapeOf(node syntax.Part) string {
	switch node := node.(type) {
	case *syntax.Leaf:
		return node.Token.Spelling
	case *syntax.Rule:
		return shapeOfRule(node)
	}
	panic("a node of an unknown kind")
}

// A rule has brackets only if several of its children have tokens.
func shapeOfRule(rule *syntax.Rule) string {
	var parts []string
	for _, child := range rule.Children {
		if child == (*syntax.Rule)(nil) {
			panic("a node for " + rule.Name + " has nil for a child. Does each function that it calls return its node?")
		}
		part := shapeOf(child)
		if part == "" {
			continue
		}
		own := rule.Position
		first := child.Start()
		if len(parts) == 0 && own != first {
			panic(fmt.Sprintf("a node for %s has the position %d:%d, but its first token is at %d:%d",
				rule.Name, own.Line, own.Column, first.Line, first.Column))
		}
		parts = append(parts, part)
	}
	if len(parts) > 1 {
		return "[" + strings.Join(parts, " ") + "]"
	}
	return strings.Join(parts, "")
}

// fi
