package structure_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
)

// A tree is what a made-up front end has built.
type tree struct {
	label    string
	start    int
	children []*tree
	isMarked bool // as having stood in parentheses
}

// parseTreeOf has a node for each rule and each token.
func parseTreeOf(l language.Language, text string) *tree {
	nodes := l.Parse("", text, parser.Options{SkipRecovery: true}).Nodes
	if nodes == nil {
		return nil
	}
	path := []*tree{{}}
	for node := range nodes {
		t := &tree{label: node.Kind, start: int(node.Start)}
		if node.Text != "" {
			t.label = node.Text
		}
		path[node.Depth].children = append(path[node.Depth].children, t)
		path = append(path[:node.Depth+1], t)
	}
	return path[0].children[0]
}

// rewrite changes a tree from the leaves up.
func rewrite(t *tree, change func(*tree) *tree) *tree {
	for i, child := range t.children {
		t.children[i] = rewrite(child, change)
	}
	return change(t)
}

// withParens says what becomes of an expression in parentheses.
type withParens func(inner *tree) *tree

func dropped(inner *tree) *tree    { return inner }
func keptAsNode(inner *tree) *tree { return &tree{label: "Parens", children: []*tree{inner}} }

func keptAsFlag(inner *tree) *tree {
	inner.isMarked = true
	return inner
}

// abstract makes each operator the label of its node, and leaves out punctuation and chains of single nodes.
func abstract(parens withParens) func(*tree) *tree {
	return func(t *tree) *tree {
		if len(t.children) == 3 && t.children[0].label == "(" {
			return parens(t.children[1])
		}
		if len(t.children) == 1 && !slices.Contains([]string{"Program", "Block", "Args"}, t.label) {
			return t.children[0]
		}
		t.children = slices.DeleteFunc(t.children, func(child *tree) bool {
			isSymbol := child.children == nil && slices.Contains(strings.Fields("+ - * < && ! = ["), child.label)
			if isSymbol {
				t.label = "op" + child.label
			}
			return isSymbol || child.children == nil && slices.Contains(strings.Fields("( ) { } ] , ;"), child.label)
		})
		return t
	}
}

func inBrackets(t *tree) string {
	if t.children == nil {
		return t.label
	}
	parts := []string{t.label}
	for _, child := range t.children {
		parts = append(parts, inBrackets(child))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

// indented prints each node's line, as some function words that.
func indented(line func(*tree) string) func(*tree) string {
	var lines func(t *tree, indent string) string
	lines = func(t *tree, indent string) string {
		text := indent + line(t) + "\n"
		for _, child := range t.children {
			text += lines(child, indent+"  ")
		}
		return text
	}
	return func(t *tree) string { return lines(t, "") }
}

func labelOf(t *tree) string { return t.label }

func withPlaceAndAddress(t *tree) string {
	return fmt.Sprintf("%s@%x [%d:%d] at 0x%012x", t.label, rand.Uint32()|1<<28, t.start/7, t.start, rand.Uint64()>>17)
}

func withFlag(t *tree) string { return fmt.Sprintf("%s inParens=%v", t.label, t.isMarked) }

func withNumberForOperator(t *tree) string {
	if operator, isOperator := strings.CutPrefix(t.label, "op"); isOperator {
		return fmt.Sprint("op ", operator[0])
	}
	return t.label
}

func drawn(t *tree) string {
	text := t.label + "\n"
	for i, child := range t.children {
		branch, margin := "├── ", "│   "
		if i == len(t.children)-1 {
			branch, margin = "└── ", "    "
		}
		text += branch + strings.ReplaceAll(strings.TrimSuffix(drawn(child), "\n"), "\n", "\n"+margin) + "\n"
	}
	return text
}

// onItsSide has the last child at the top and the root at the left, so that only the indents show the shape.
func onItsSide(t *tree) string {
	var lines []string
	for _, child := range slices.Backward(t.children) {
		lines = append(lines, "    "+strings.ReplaceAll(onItsSide(child), "\n", "\n    "))
	}
	return strings.Join(slices.Insert(lines, len(lines)/2, t.label), "\n")
}

func asGraph(t *tree) string {
	var text strings.Builder
	count := 0
	var add func(t *tree) int
	add = func(t *tree) int {
		count++
		own := count
		fmt.Fprintf(&text, "n%d [label=%q];\n", own, t.label)
		for _, child := range t.children {
			fmt.Fprintf(&text, "n%d -> n%d;\n", own, add(child))
		}
		return own
	}
	add(t)
	return "digraph {\n" + text.String() + "}\n"
}

func leavesOf(t *tree) string {
	if t.children == nil {
		return t.label + "\n"
	}
	text := ""
	for _, child := range t.children {
		text += leavesOf(child)
	}
	return text
}
