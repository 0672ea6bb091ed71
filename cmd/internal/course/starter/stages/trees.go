package stages

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// treeTests starts with the usual mistakes of precedence. Then it has every valid case whose tree is settled.
func treeTests(l language.Language, cases suite.Cases) (tests []Test) {
	isTaken := map[string]bool{}
	for _, c := range slices.Concat(cases.Groupings, simplestFirst(l, cases.Others)) {
		if c.Tree != "" && !isTaken[c.Tree] { // Cases that differ only in their comments have the same tree.
			isTaken[c.Tree] = true
			test := Test{About: c.About[0], Source: c.Source, IsValid: true, Output: c.Tree}
			if dialect := l.Facts().Dialect; dialect != nil {
				test.Starts = startsIn(c.Source, *dialect)
			}
			tests = append(tests, test)
		}
	}
	return tests
}

// startsIn leaves out a node that starts with a bracket: (a) + b may as well have the place of its left operand.
func startsIn(text string, dialect syntax.Dialect) []string {
	result := parser.Parse("", text, parser.Options{Dialect: dialect})
	nodes, _ := dump.CourseNodes(result.Program) // The test has its display, so the tree is not too deep.
	starts := make([]string, len(nodes))
	for line, node := range nodes {
		if node != nil && !strings.HasPrefix(text[node.Bounds().Start:], "(") {
			at := result.Source.Position(node.Bounds().Start)
			starts[line] = fmt.Sprintf("%d:%d", at.Line, at.Column)
		}
	}
	return starts
}
