// Package stages divides the work of writing a front end into stages, each with its tests.
//
//	lexicon.go     the tokens, by how a student's scanner reads them
//	lexical.go     the texts for stages 1 to 4; scanned.go makes tests of them
//	groups.go      which rule belongs to which of stages 5 to 7
//	syntactic.go   the tests of those, and of stage 8: the tree
//	files.go       a stage as a folder that grade reads
package stages

import (
	"minijava/cmd/internal/language"
	"minijava/syntax/grammar"
)

// The numbers of the stages. A grammar file has no tree, and may need only one or two for its rules.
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

// A Stage is one step of the work. Its tests need only that step and the earlier ones.
type Stage struct {
	Number int
	Rules  []grammar.Rule // that are written in it
	// Entries are those of its rules that an earlier stage calls.
	Entries []Entry
	Tests   []Test // the simplest first
}

// An Entry is a rule that stands for just one sentence until its own stage.
type Entry struct {
	Rule        string
	Placeholder []string
}

// A Test is a text, and what a front end must make of it.
type Test struct {
	About   string
	Source  string
	IsValid bool
	Output  string   // "" if only the verdict counts
	Places  []string // of the errors and warnings, as in "1:3: error"; nil if those do not count
}

// Of returns the stages for a language, in their order.
func Of(l language.Language) ([]Stage, error) {
	syntactic := groupRules(l.Grammar().Grammar())
	addRuleTests(l, syntactic)
	all := append(lexicalStages(l), syntactic...)
	if !l.Facts().HasSyntaxTree {
		return all, nil
	}
	tree, err := treeStage(l, syntactic)
	return append(all, tree), err
}

// Command returns what the front end is asked to do with each test.
func (s Stage) Command() string {
	switch {
	case s.Number <= Recovery:
		return "tokens"
	case s.Number == Tree:
		return "ast"
	}
	return "check"
}
