// Package lexicon holds the tokens of a language, and scans by them.
//
//	lexicon.go, classes.go   what the tokens are
//	declared.go, scan.go     the scanner that words, classes and comments make
//	spec.go, spec_scan.go    a course's own scanner, for flex or JFlex
//	watch.go                 the gaps of that scanner
//	ties.go                  its rules that match the same text
//	examples.go              texts for each class
package lexicon

import (
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Lexicon is the tokens of a language. It is safe for concurrent use.
type Lexicon struct {
	Vocabulary
	Spec        *Spec // nil unless the scanner is the course's own
	IgnoresCase bool

	scanner       tokenizer
	hasErrorRules bool // which the real parser takes if the scanner returns the token "error"
}

// A Vocabulary is a language's tokens and comments, in the order of the file.
type Vocabulary struct {
	Keywords   []string // reserved, whether or not a rule has them
	Unreserved []string // spelt out in a rule, but scanned as one of a class
	Symbols    []string
	Classes    []Class // of two that match a text, the earlier wins
	Comments   []Comment
}

// A Comment is one kind of comment.
type Comment struct {
	Opener string
	Closer string // "" for the end of the line
	Nests  bool

	Place syntax.Span // where it is declared
}

// A tokenizer is a language's scanner.
type tokenizer interface {
	// open returns a function that gives the next token. At the end of the text that gives endOfText, each time.
	open(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) func() Token
	// first returns the match that a text starts with, and its length. The pattern is nil if there is none.
	first(text string) (*Pattern, int)
	// isOfAClass reports whether one of the classes would match the whole of a word, were that not reserved.
	isOfAClass(word string) bool
}

// A Token is a match of one of the language's patterns.
type Token struct {
	*Pattern
	syntax.Span
}

var endOfText = &Pattern{Kind: grammar.EndWord, Terminals: grammar.Token{Word: grammar.End}}

// IsEnd reports whether t stands for the end of the text.
func (t Token) IsEnd() bool { return t.Pattern == endOfText }

// A Pattern is what one of the scanner's expressions stands for: a comment, a token, or else a blank.
type Pattern struct {
	comment   *Comment
	class     *Class // nil for a keyword or a symbol
	Kind      string // as the list of tokens has it
	Terminals grammar.Token
}

// Open returns a function that gives the next token of a source. At the end of the text that gives the end, each time.
// With pedantic it also warns of a "//" comment that no line end closes.
func (l *Lexicon) Open(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) func() Token {
	return l.scanner.open(source, errors, pedantic)
}

// IsOfAClass reports whether one of the classes would match the whole of a word, were that not reserved.
func (l *Lexicon) IsOfAClass(word string) bool { return l.scanner.isOfAClass(word) }

// PatternOf returns the pattern that matches the whole of a text, or nil.
func (l *Lexicon) PatternOf(text string) *Pattern {
	if p, end := l.scanner.first(text); end == len(text) {
		return p
	}
	return nil
}

// KeywordsInAnyCase returns the keywords that are the same token in capitals and in lower case.
func (l *Lexicon) KeywordsInAnyCase() (keywords []string) {
	for _, word := range l.Keywords {
		upper := strings.ToUpper(word)
		lower := strings.ToLower(word)
		own := l.PatternOf(word)
		isSameInBoth := own != nil && l.PatternOf(upper) == own && l.PatternOf(lower) == own
		if upper != lower && isSameInBoth {
			keywords = append(keywords, word)
		}
	}
	return keywords
}

func (l *Lexicon) classWith(role Role) *Class {
	for i, class := range l.Classes {
		if class.Role == role {
			return &l.Classes[i]
		}
	}
	return nil
}

// ClassNamed returns nil if no class has that name in the rules.
func (l *Lexicon) ClassNamed(name string) *Class {
	for i, class := range l.Classes {
		if class.Name == name {
			return &l.Classes[i]
		}
	}
	return nil
}

// HasLineEnds reports whether a line end is a token.
func (l *Lexicon) HasLineEnds() bool {
	p := l.PatternOf("\n")
	return p != nil && p.Kind != ""
}

// StayApart reports whether two tokens are still those two with no blank between them.
func (l *Lexicon) StayApart(left, right string) bool {
	first, end := l.scanner.first(left + right)
	mayMakeReal := left == "." && chars.IsDigit(chars.FirstOf(right)) // with a number before it
	needsBlank := l.Spec != nil && first != l.PatternOf(left)         // as with the rule "if"{BLANK}
	return end == len(left) && !mayMakeReal && !needsBlank
}
