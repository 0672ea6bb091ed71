// Package language is what the commands know of the language that they work on. That is
// a [Dialect], which the hand-written front end judges, or a grammar [File].
package language

import (
	"io"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
)

// A Language judges programs. It is safe for concurrent use.
type Language interface {
	// String returns the dialect as --dialect takes it, or the grammar file's name.
	String() string
	// Parse judges the contents of a file. The dialect among the options does not count.
	Parse(name, contents string, options parser.Options) Result
	// Tokens yields the kind and span of each token, and "eot" last.
	Tokens(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) dump.Tokens
	// Split cuts a large text into so many parts that it is valid if they all are, or returns none.
	Split(text string, parts int) []string
	// Handout describes the language in full.
	Handout() string
	// Grammar returns the language as that of a grammar file.
	Grammar() *grammarfile.Language
}

// A Result is the verdict on a source, and its diagnostics.
type Result struct {
	reporter.Report
	// WriteTree needs a valid source, parsed without SkipTree.
	WriteTree func(w io.Writer, format TreeFormat) error
}

// A TreeFormat is a way to print a tree.
type TreeFormat string

// The formats. Any other gives the language's own text.
const (
	Text TreeFormat = "text"
	JSON TreeFormat = "json"
	DOT  TreeFormat = "dot"
)

// Accepts reports whether a text is a program of the language.
func Accepts(l Language, text string) bool {
	options := parser.Options{SkipTree: true, SkipRecovery: true, MaxErrors: 1}
	return l.Parse("", text, options).Status == reporter.Valid
}

// A Token is the name of a token's kind, and its place.
type Token struct {
	Kind string
	syntax.Span
}

// IsEnd reports whether t stands for the end of the text.
func (t Token) IsEnd() bool { return t.Start == t.End }

// TokensOf returns all the tokens of a source, with the end of the text last.
func TokensOf(l Language, source *syntax.Source) (tokens []Token) {
	for kind, span := range l.Tokens(source, nil, false) {
		tokens = append(tokens, Token{kind, span})
	}
	return tokens
}
