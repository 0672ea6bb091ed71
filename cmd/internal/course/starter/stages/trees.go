package stages

import (
	"slices"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
)

// treeTests starts with the usual mistakes of precedence. Then it has every valid case whose tree is settled.
func treeTests(l language.Language, cases suite.Cases) (tests []Test) {
	isTaken := map[string]bool{}
	for _, c := range slices.Concat(cases.Groupings, simplestFirst(l, cases.Others)) {
		if c.Tree != "" && !isTaken[c.Tree] { // Cases that differ only in their comments have the same tree.
			isTaken[c.Tree] = true
			tests = append(tests, Test{About: c.About[0], Source: c.Source, IsValid: true, Output: c.Tree})
		}
	}
	return tests
}
