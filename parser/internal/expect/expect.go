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
	return "'" + Spell(e.Kind) + "'"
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

// The grammar asks for some identifiers by their spelling. The scanner never returns
// these kinds; they let a failure ask for such a word, and a repair make one up.
const (
	Main syntax.Kind = 150 + iota
	String
	System
	Out
	Println
	Length
)

// IsWord reports whether kind is one of the words above.
func IsWord(kind syntax.Kind) bool { return Main <= kind && kind <= Length }

// Spell returns how a keyword, a symbol or one of the words above is written.
func Spell(kind syntax.Kind) string {
	if !IsWord(kind) {
		return kind.String()
	}
	return [...]string{"main", "String", "System", "out", "println", "length"}[kind-Main]
}
