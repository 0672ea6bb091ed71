package language

import (
	"io"
	"sync"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// A Dialect is the language of a base and some features.
type Dialect struct {
	syntax.Dialect
	asFile func() *grammarfile.Language
}

// OfDialect returns a dialect as a language. That costs nothing until its grammar is asked for.
func OfDialect(dialect syntax.Dialect) Dialect {
	return Dialect{dialect, sync.OnceValue(func() *grammarfile.Language { return grammarfile.Of(dialect) })}
}

// Parse is a part of [Language].
func (d Dialect) Parse(name, contents string, options parser.Options) Result {
	options.Dialect = d.Dialect
	result := parser.Parse(name, contents, options)
	return Result{result.Report, func(w io.Writer, format TreeFormat) error {
		switch format {
		case JSON:
			return dump.JSON(w, result.Source, result.Program)
		case DOT:
			return dump.DOT(w, result.Program)
		}
		return dump.Course(w, result.Program)
	}}
}

// Tokens is a part of [Language].
func (d Dialect) Tokens(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) dump.Tokens {
	return func(yield func(string, syntax.Span) bool) {
		s := scanner.New(source, errors, scanner.Options{Dialect: d.Dialect, Pedantic: pedantic})
		for {
			token := s.Scan()
			if !yield(token.Kind.String(), token.Span) || token.Kind == syntax.EOT {
				return
			}
		}
	}
}

// Split is a part of [Language].
func (d Dialect) Split(text string, parts int) []string {
	return syntax.SplitAtClasses(text, d.Dialect, parts)
}

// Handout is a part of [Language].
func (d Dialect) Handout() string { return grammar.Of(d.Dialect).Handout() }

// Grammar is a part of [Language].
func (d Dialect) Grammar() *grammarfile.Language { return d.asFile() }
