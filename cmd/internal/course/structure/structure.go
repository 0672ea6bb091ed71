// Package structure judges a front end's trees in whatever format it prints them. It needs
// no expected text, since it compares the outputs for similar programs with each other.
//
//	structure.go   the checks, as a suite keeps them
//	judge.go       finding out how a front end prints, and the checks of contents and order
//	grouping.go    the checks of precedence
//	output.go      what counts in an output, and what does not
package structure

import "slices"

// The topics of the checks.
const (
	Grouping = "grouping"
	Contents = "contents"
	Order    = "order"
)

// A Plan is all the checks of a suite.
type Plan struct {
	// Probe is no check. It shows how a front end prints: its Code is a sum, and its Same that sum in parentheses.
	Probe  Check   `json:"probe"`
	Checks []Check `json:"checks"`
}

// A Check is some pieces of code that fit into one program, and what must hold for their trees.
type Check struct {
	Name   string `json:"name,omitempty"`
	Topic  string `json:"topic,omitempty"`
	About  string `json:"about,omitempty"`
	Before string `json:"before"`
	Code   string `json:"code"`
	After  string `json:"after"`
	// Names must appear in the tree of Code. For the topic Order, they must do so in this order.
	Names []string `json:"names,omitempty"`

	Pair  Pair   `json:"pair,omitempty"`
	Same  string `json:"same,omitempty"`  // Code with parentheses that change nothing
	Other string `json:"other,omitempty"` // with parentheses that group it the other way; "" if the language has none

	Unlike   []string `json:"unlike,omitempty"`   // with other operators or literals, each of which must change the tree
	Shuffled []string `json:"shuffled,omitempty"` // with the same declarations in other orders, if those may be sorted
}

// A Pair says which two operators meet in a check of grouping.
type Pair string

// The pairs.
const (
	TwoLevels Pair = "levels" // a + b * c
	OneLevel  Pair = "chain"  // a - b + c, which may fairly be one node with three operands
	WithAffix Pair = "affix"  // -a * b or a * b[c], where many printers show no grouping
)

// ProgramWith returns the whole program around a piece of code.
func (c Check) ProgramWith(code string) string { return c.Before + code + c.After }

// Programs returns all that the check needs a tree for, with that of Code first.
func (c Check) Programs() (programs []string) {
	for _, code := range slices.Concat([]string{c.Code, c.Same, c.Other}, c.Unlike, c.Shuffled) {
		if code != "" {
			programs = append(programs, c.ProgramWith(code))
		}
	}
	return programs
}

// ProgramsOf returns all that some checks need a tree for. Many share a program, which is then listed once.
func ProgramsOf(checks ...Check) (programs []string) {
	isListed := map[string]bool{}
	for _, check := range checks {
		for _, program := range check.Programs() {
			if !isListed[program] {
				programs = append(programs, program)
			}
			isListed[program] = true
		}
	}
	return programs
}
