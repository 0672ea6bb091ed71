// if tree

package stages

import (
	"math"
	"strings"
)

// A display is the lines of a tree. A node is a line, and its children are the lines below it with a wider margin.
type display []string

// displayDifference shows the first line that differs. If that is within an expression, it shows the expression in brackets.
func displayDifference(expected, actual display, at int) *Failure {
	root := expected.expressionAround(at)
	if root >= 0 && actual.isExpression(root) && expected.inBrackets(root) != actual.inBrackets(root) {
		return &Failure{Expected: expected.inBrackets(root), Actual: actual.inBrackets(root)}
	}
	return &Failure{Expected: expected.around(at), Actual: actual.around(at)}
}

// misplacedNode compares the positions of the nodes, line by line, where both are known. It returns nil if they agree.
func (d display) misplacedNode(expected, actual []string) *Failure {
	// Backwards, so that a child is blamed before a parent that has taken its position.
	for node := min(len(expected), len(actual)) - 1; node >= 0; node-- {
		areKnown := expected[node] != "" && actual[node] != ""
		if areKnown && expected[node] != actual[node] {
			return &Failure{
				Expected: "the node for " + d.label(node) + " has the position of its first token, " + expected[node],
				Actual:   "the node in that place of the tree has the position " + actual[node],
				Line:     lineOf(expected[node]),
			}
		}
	}
	return nil
}

// around returns a line, the one before it and the one after it.
func (d display) around(at int) (shown string) {
	for i := max(0, at-1); i < min(len(d), at+2); i++ {
		mark := "  "
		if i == at {
			mark = "> "
		}
		shown += mark + d[i] + "\n"
	}
	return shown
}

func (d display) label(node int) string { return strings.TrimLeft(d[node], ". ") }

func (d display) margin(node int) int { return len(d[node]) - len(d.label(node)) }

func (d display) isExpression(node int) bool {
	return node < len(d) && strings.HasSuffix(d[node], "Expr")
}

// expressionAround returns the outermost expression that holds a line, or -1.
func (d display) expressionAround(at int) int {
	outermost := -1
	margin := math.MaxInt
	for node := min(at, len(d)-1); node >= 0; node-- {
		if d.margin(node) >= margin {
			continue
		}
		margin = d.margin(node)
		if d.isExpression(node) {
			outermost = node
		}
	}
	return outermost
}

func (d display) inBrackets(node int) string {
	var parts []string
	for i := node + 1; i < len(d) && d.margin(i) > d.margin(node); i++ {
		if d.margin(i) == d.margin(node)+2 {
			parts = append(parts, d.inBrackets(i))
		}
	}
	label := d.label(node)
	quoted := label
	if end := strings.LastIndex(label, `"`); end > 0 {
		quoted = label[1:end]
	}
	switch isOperator := strings.HasSuffix(label, " Operator"); {
	case isOperator && len(parts) == 2:
		return "(" + parts[0] + " " + quoted + " " + parts[1] + ")"
	case isOperator:
		return "(" + quoted + strings.Join(parts, "") + ")"
	case label == "IxExpr" && len(parts) == 2:
		return parts[0] + "[" + parts[1] + "]"
	case label == "QualRef" && len(parts) == 2:
		return parts[1] + "." + parts[0]
	case label == "ThisRef":
		return "this"
	case strings.HasPrefix(label, "ExprList"):
		return "(" + strings.Join(parts, ", ") + ")"
	case strings.HasPrefix(label, "New"):
		return "new " + strings.Join(parts, " ")
	case len(parts) == 0:
		return quoted
	}
	return strings.Join(parts, "")
}

// fi
