// Package automata holds regular expressions and finite automata, with one file
// for each algorithm of the lectures:
//
//	thompson.go    expression to NFA
//	subset.go      NFA to DFA
//	direct.go      expression to DFA
//	minimise.go    DFA to minimal DFA
//	match.go       running either kind
//	operations.go  reverse, complement, intersection and equivalence
//
// The parse files read expressions, and the table files tables. A [Reader] takes them as
// people write them down, by way of the respell files, definitions.go and jflap.go.
//
// A function that takes steps writes its working there, unless it is nil.
package automata

import "errors"

// MaxStates is the most states that one automaton may have.
const MaxStates = 100_000

const (
	maxNesting = 10_000
	// Few states can still stand for huge sets, or have huge rows, so the entries in
	// those are limited too. That bounds memory to some hundred megabytes.
	maxEntries = 30_000_000
)

// ErrLimit is what every error about a limit wraps.
var ErrLimit = errors.New("limit")

type limitError string

func (e limitError) Error() string { return string(e) }
func (limitError) Unwrap() error   { return ErrLimit }

// ErrStates is the error for passing [MaxStates].
const ErrStates limitError = "the automaton would pass the limit of 100,000 states"

const (
	errEntries limitError = "the automaton would pass the limit of 30 million entries " +
		"in its sets of states and its table"
	errNesting limitError = "the expression passes the limit of 10,000 levels of nesting"
)

// A SyntaxError is a mistake in an expression or a table.
type SyntaxError struct {
	Start, End int // byte offsets in the text
	Message    string
}

func (e *SyntaxError) Error() string { return e.Message }
