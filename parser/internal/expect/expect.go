// Package expect names what the parser needed where it failed. It is all that the
// rules share with error recovery.
package expect

import "minijava/syntax"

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

// Spell returns how a keyword, a symbol or one of the words above is written.
func Spell(kind syntax.Kind) string {
	if kind < Main || kind > Length {
		return kind.String()
	}
	return [...]string{"main", "String", "System", "out", "println", "length"}[kind-Main]
}
