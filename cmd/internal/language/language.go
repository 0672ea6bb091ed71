// Package language is what the commands know of the language that they work on. That is a dialect,
// which the hand-written front end judges, or a grammar file. Judging, fixing and listing tokens are the same for both.
// Where kits, suites or the page must treat the two differently, they ask for the language's [Facts].
package language

import (
	"io"
	"iter"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/feature"
)

// A Language judges programs. It is safe for concurrent use.
type Language interface {
	// String returns the dialect as --dialect takes it, or the grammar file's name.
	String() string
	// Facts returns what others need to know of the language, besides its grammar.
	Facts() Facts
	// Parse judges the contents of a file. The dialect among the options does not count.
	Parse(name, contents string, options parser.Options) Result
	// Fix applies the safe fixes to the contents of a file, and returns the new contents and the report on them.
	Fix(name, contents string) (string, reporter.Report)
	// Tokens yields the kind and span of each token, and "eot" last.
	Tokens(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) dump.Tokens
	// StyleOf says how to show a kind of token.
	StyleOf(kind string) Style
	// Precedence returns how tightly a binary operator binds, or 0 if only the rules say.
	Precedence(operator string) int
	// Split cuts a large text into so many parts that it is valid if they all are, or returns none.
	Split(text string, parts int) []string
	// Handout describes the language in full.
	Handout() string
	// Grammar returns the language as that of a grammar file.
	Grammar() *grammarfile.Language
}

// Facts are what sets languages apart for kits, suites and the page.
type Facts struct {
	Title     string // "" if it has none
	Extension string // for its programs in a kit; not java, which an IDE would compile
	// Dialect is what its features are a change of, with those features. It is nil if only a grammar describes it.
	Dialect *syntax.Dialect
	// HasSyntaxTree says that its tree is the abstract one of package syntax, and not one node for each rule.
	HasSyntaxTree bool
	// ScansAsJava says that its names, numbers and quotes are Java's, even those that it does not allow.
	ScansAsJava bool
}

// Features returns none for a language that only a grammar describes.
func (f Facts) Features() feature.Set {
	if f.Dialect == nil {
		return feature.None
	}
	return f.Dialect.Features()
}

// A Style is a way to show a token. The page has a colour for each.
type Style string

// The styles.
const (
	Plain   Style = ""
	Keyword Style = "keyword"
	Number  Style = "number"
	Quoted  Style = "string"
)

// A Result is the verdict on a source, and its diagnostics.
type Result struct {
	reporter.Report
	// WriteTree needs a valid source, parsed without SkipTree.
	WriteTree func(w io.Writer, format TreeFormat) error
	// Nodes yields each node of the tree before its children. It is nil if there is no tree, not even a repaired one.
	Nodes iter.Seq[Node]
	// Program is the syntax tree, if there is one.
	Program *syntax.Program
}

// A Node is one line of a tree's outline.
type Node struct {
	syntax.Span
	Depth int
	Kind  string
	Text  string // its name or value, if it has one
	Role  string // in its parent; may be empty
}

// A TreeFormat is a way to print a tree.
type TreeFormat string

// The formats. Any other gives the language's own text.
const (
	Text  TreeFormat = "text"
	JSON  TreeFormat = "json"
	DOT   TreeFormat = "dot"
	Shape TreeFormat = "shape"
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
