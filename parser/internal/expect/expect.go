// Package expect names what the parser needed and did not get: a token, or a
// feature. It is all that the rules share with error recovery.
package expect

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// An Expectation is what the parser needed at a failure.
type Expectation struct {
	Kind   syntax.Kind // one token that would have done
	phrase string      // a better name for the need, if several would
}

// Token is the need for one kind of token.
func Token(kind syntax.Kind) Expectation { return Expectation{Kind: kind} }

// The needs that several tokens would meet.
var (
	Class       = Expectation{syntax.Class, "a class"}
	Type        = Expectation{syntax.Int, "a type"}
	Name        = Expectation{syntax.Identifier, "a name"}
	Statement   = Expectation{syntax.LeftBrace, "a statement"}
	Expression  = Expectation{syntax.Integer, "an expression"}
	Variable    = Expectation{syntax.Semicolon, "a variable for '++' or '--'"}
	Feature     = Expectation{syntax.EOT, "a construct of this dialect"}
	LessNesting = Expectation{syntax.EOT, "less nesting"}
)

// String words the need for a message.
func (e Expectation) String() string {
	if e.phrase != "" {
		return e.phrase
	}
	return "'" + e.Kind.String() + "'"
}

// A Failure is the first token that no valid program could continue with.
type Failure struct {
	Token    syntax.Token
	Unread   int // the queued tokens that were left after it
	Expected Expectation
}

// TooDeep reports whether the failure is the limit on nesting, and so no verdict.
func (f *Failure) TooDeep() bool { return f.Expected == LessNesting }

// A Use is a construct that parsed, but takes features that the dialect lacks.
type Use struct {
	Missing feature.Set
	Mark    syntax.Span // what to underline
	Whole   syntax.Span // the text that the rule had read
}

// Lookahead is how many tokens the parser may peek at.
const Lookahead = 10
