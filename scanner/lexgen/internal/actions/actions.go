// Package actions reads the C, C++ or Java in a scanner spec for what it does to the
// scan: the token it returns, the condition it begins, the error it reports. It follows
// macros, integer counters and simple tests on the text. It is no interpreter: whatever
// else could change the scan gets a warning.
//
//	op.go, node.go        what an action is read into
//	tokens.go, macros.go  the code as tokens, with its macros expanded
//	declarations.go       the counters and functions outside the actions
//	statements.go         an action's statements
//	values.go, kinds.go   its integer expressions, and what it returns
//	calls.go, reports.go  what its calls do
//	settle.go             which counters can be followed, and what is left
package actions

import "strings"

// A Spec is all the code of a scanner.
type Spec struct {
	Declarations []string // the code outside the rules
	Conditions   []string
	Rules        []Rule
	IsJava       bool
}

// A Rule is a pattern and its action, as written.
type Rule struct {
	Pattern, Code string
	IsFallback    bool // it is the last, and matches any character
}

// A Program is what an action does.
type Program struct {
	Steps       []Node
	IsEmpty     bool   // the action has no statement at all
	Returns     bool   // a token, in some case
	ReadsOn     bool   // by itself, as with input()
	LastKind    string // of token that its code names, whether or not the steps get there
	Warning     string // why the steps may be wrong
	Gap         string // the same, as the action itself says by yygap("…")
	MayComplain bool   // of its match, in a call that we do not know
	Mistake     string // why the spec cannot be run
}

// Follow returns each rule's program, and the first values of their variables.
func Follow(spec Spec) (programs []Program, variables []int) {
	s := newScope(spec.Conditions)
	s.isJava = spec.IsJava
	for _, code := range spec.Declarations {
		s.declare(s.expanded(code))
	}
	s.lookThroughFunctions()
	readers := make([]*reader, len(spec.Rules))
	for i, rule := range spec.Rules {
		readers[i] = s.read(rule)
	}
	return s.settle(readers)
}

// NamesInFunctions returns the names in the bodies of a spec's functions. make_ID counts as ID too.
func NamesInFunctions(spec Spec) map[string]bool {
	s := newScope(spec.Conditions)
	for _, code := range spec.Declarations {
		s.declare(s.expanded(code))
	}
	var bodies code
	for _, f := range s.functions {
		bodies = append(bodies, f.namesAsValues()...)
	}
	names := map[string]bool{}
	for _, token := range bodies.only(isName) {
		names[strings.TrimPrefix(token, "make_")] = true
	}
	return names
}
