package grammarfile

import (
	"errors"
	"iter"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

type (
	// A Vocabulary is a language's tokens and comments, in the order of the file.
	Vocabulary = lexicon.Vocabulary
	// A Class is a kind of token that has many spellings.
	Class = lexicon.Class
	// A Role is one of the classes that need no %token.
	Role = lexicon.Role
	// A Comment is one kind of comment.
	Comment = lexicon.Comment
)

// The built-in classes.
const (
	Names      = lexicon.Names
	Integers   = lexicon.Integers
	Reals      = lexicon.Reals
	Strings    = lexicon.Strings
	Characters = lexicon.Characters
)

// IsOfAClass reports whether one of the classes would match the whole of a word, were that not reserved.
func (l *Language) IsOfAClass(word string) bool { return l.lexicon.IsOfAClass(word) }

// HasLineEnds reports whether a line end is a token.
func (l *Language) HasLineEnds() bool { return l.lexicon.HasLineEnds() }

// Vocabulary returns the language's tokens. The caller must not change it.
func (l *Language) Vocabulary() Vocabulary { return l.lexicon.Vocabulary }

// ClassesOfUnreserved returns the class of each unreserved word, such as "id" for "main".
func (l *Language) ClassesOfUnreserved() map[string]string {
	classes := map[string]string{}
	for _, word := range l.lexicon.Unreserved {
		if p := l.lexicon.PatternOf(word); p != nil && p.Terminals.Class != grammar.NoTerminal {
			classes[word] = l.grammar.Word(p.Terminals.Class)
		}
	}
	return classes
}

// Analyse says whether one token of lookahead is enough for the language's rules.
func (l *Language) Analyse() grammar.Analysis { return l.grammar.Analyse(l.ClassesOfUnreserved()) }

// Tokens yields the kind and span of each token of source, and "eot" last.
// With pedantic it also warns of a "//" comment that no line end closes.
func (l *Language) Tokens(
	source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool,
) iter.Seq2[string, syntax.Span] {
	return func(yield func(string, syntax.Span) bool) {
		next := l.lexicon.Open(source, errors, pedantic)
		for {
			found := next()
			if !yield(found.Kind, found.Span) || found.IsEnd() {
				return
			}
		}
	}
}

// WithPlainTokens returns the nearest language whose tokens are just words in one letter case, %token lines
// and comments. A scanner can be written by hand for that. It is l itself if its tokens are such.
func (l *Language) WithPlainTokens() (*Language, error) {
	if l.lexicon.Spec == nil && !l.lexicon.IgnoresCase {
		return l, nil
	}
	plain, report := Read(l.Source().Name(), l.file.WithPlainTokens())
	if plain == nil {
		return nil, errors.New("the scanner's tokens cannot be written as %token lines: " + report.Errors()[0].Message)
	}
	plain.original = l
	return plain, nil
}
