// Package stages divides the work of writing a front end into stages, each with its tests.
//
//	lexicon.go     the tokens, by how a student's scanner reads them
//	lexical.go     the texts for stages 1 to 4; scanned.go makes tests of them
//	syntactic.go   stages 5 to 7, one for each group of rules
//	trees.go       the tests of the last stage
//	files.go       a stage as a folder that grade reads
package stages

import (
	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/course/topics"
	"minijava/cmd/internal/language"
)

// The numbers of the stages. A grammar file may need only one or two for its rules, and then its tree comes sooner.
const (
	SingleTokens = iota + 1
	LongestMatch
	Comments
	Recovery
	OuterRules
	MiddleRules
	InnerRules
	Tree
)

// A Command is what a front end is asked to do with each test of a stage.
type Command string

// The commands.
const (
	PrintTokens Command = "tokens"
	Check       Command = "check"
	PrintTree   Command = "ast"
)

// A Stage is one step of the work. Its tests need only that step and the earlier ones.
type Stage struct {
	Number       int
	Command      Command
	topics.Group        // the rules that are written in it, if any
	Tests        []Test // the simplest first
}

// A Test is a text, and what a front end must make of it.
type Test struct {
	About   string
	Source  string
	IsValid bool
	Fault   string   // the first error of an invalid program, as in "1:3: missing ';'"
	Output  string   // "" if only the verdict counts
	Starts  []string // for each line of a tree's display, the place of its node, as in "1:3"; or ""
	Places  []string // of the errors and warnings, as in "1:3: error"; nil if those do not count
}

// Of returns the stages for a language, in their order.
func Of(l language.Language) ([]Stage, error) {
	cases, err := suite.CasesOf(l)
	if err != nil {
		return nil, err
	}
	all := append(lexicalStages(l), ruleStages(l, cases.Others)...)
	if tests := treeTests(l, cases); len(tests) > 0 { // A very ambiguous grammar may settle no tree.
		all = append(all, Stage{Number: len(all) + 1, Command: PrintTree, Tests: tests})
	}
	return all, nil
}
