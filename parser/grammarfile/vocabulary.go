package grammarfile

import (
	"errors"
	"iter"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/reporter"
	"minijava/scanner/automata"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Vocabulary is a language's tokens and comments, in the order of the file.
type Vocabulary struct {
	Keywords   []string // reserved, whether or not a rule has them
	Unreserved []string // spelt out in a rule, but scanned as one of a class
	Symbols    []string
	Classes    []Class // of two that match a text, the earlier wins
	Comments   []Comment
}

// A Class is a kind of token that has many spellings.
type Class struct {
	Name     string   // as the rules have it
	Kind     string   // as the list of tokens has it
	Role     Role     // the built-in class that it is, or takes the place of; "" for none
	Pattern  string   // of its %token; "" if it is built in
	Examples []string // that between them take each way through its pattern

	expr *automata.Expr
}

// Expression returns what the class matches.
func (c Class) Expression() *automata.Expr { return c.expr }

// A Role is one of the classes that need no %token.
type Role string

// The built-in classes.
const (
	Names      = Role(lexicon.Names)
	Integers   = Role(lexicon.Integers)
	Reals      = Role(lexicon.Reals)
	Strings    = Role(lexicon.Strings)
	Characters = Role(lexicon.Characters)
)

// Description says in words what the built-in class matches.
func (r Role) Description() string { return lexicon.Role(r).Description() }

// A Comment is one kind of comment.
type Comment struct {
	Opener string
	Closer string // "" for the end of the line
	Nests  bool
}

// vocabularyOf copies from the lexicon's types. The ones here are released, so they cannot be aliases of those.
func vocabularyOf(tokens *lexicon.Lexicon) Vocabulary {
	v := Vocabulary{Keywords: tokens.Keywords, Unreserved: tokens.Unreserved, Symbols: tokens.Symbols}
	for _, c := range tokens.Classes {
		v.Classes = append(v.Classes, Class{
			Name: c.Name, Kind: c.Kind, Role: Role(c.Role), Pattern: c.Pattern, Examples: c.Examples, expr: c.Expression(),
		})
	}
	for _, c := range tokens.Comments {
		v.Comments = append(v.Comments, Comment{Opener: c.Opener, Closer: c.Closer, Nests: c.Nests})
	}
	return v
}

// IsOfAClass reports whether one of the classes would match the whole of a word, were that not reserved.
func (l *Language) IsOfAClass(word string) bool { return l.lexicon.IsOfAClass(word) }

// KeywordsInAnyCase returns the keywords that may be written in capitals or in lower case.
func (l *Language) KeywordsInAnyCase() []string { return l.lexicon.KeywordsInAnyCase() }

// HasLineEnds reports whether a line end is a token.
func (l *Language) HasLineEnds() bool { return l.lexicon.HasLineEnds() }

// Vocabulary returns the language's tokens. The caller must not change it.
func (l *Language) Vocabulary() Vocabulary { return l.vocabulary }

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

// WithPlainTokens returns the nearest language whose tokens are just words, %token lines and comments.
// A scanner can be written by hand for that. It is l itself if its tokens are such.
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
