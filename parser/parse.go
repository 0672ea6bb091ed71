// Package parser is a recursive-descent parser for the dialects of MiniJava.
// [Parse] is the one call that a library user needs.
//
// There is one function for each rule of the grammar, with the rule as its
// comment: see declarations.go, statements.go, expressions.go and appel.go. They
// know nothing of error recovery, which is in the packages under internal/.
package parser

import (
	"io"

	"minijava/parser/internal/expect"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// Options say how to parse. The zero value reads the default dialect, builds the
// tree and reports every error.
type Options struct {
	Dialect          syntax.Dialect
	MaxErrors        int       // stop after this many errors; 0 for all
	WarningsAsErrors bool      // let a warning make the source invalid
	Pedantic         bool      // add the missing-newline warning
	SkipTree         bool      // only judge, which is several times faster
	Trace            io.Writer // if set, receives the descent, rule by rule
}

// A Result is the verdict on a source, its diagnostics and its tree.
type Result struct {
	reporter.Report
	// Program is nil only with SkipTree, or if the source was not judged. For an
	// invalid source it is the tree of the repaired text: what could not be
	// mended is left out, and a name or literal that was missing is empty.
	Program *syntax.Program
}

// Parse scans and parses the contents of a file, as it was saved. The name is
// used only in diagnostics.
func Parse(name, contents string, options Options) Result {
	if len(contents) > syntax.MaxSourceSize {
		return Result{Report: reporter.Refusal(name, reporter.TooLarge, "the source is larger than the limit of 256 MiB", "")}
	}
	source := syntax.NewSource(name, contents)
	result, failure := parseStrictly(source, options)
	switch {
	case failure != nil && failure.TooDeep():
		return tooDeep(source, failure.Token)
	case result.Status == reporter.Valid:
		return result
	}
	result = recoverFromErrors(source, options, failure)
	if result.Status == reporter.Invalid {
		result.Diagnostics = append(result.Diagnostics, otherDialect(source, options)...)
	}
	return result
}

// parseStrictly decides the verdict. It stops at the first syntax error, and is
// all that a valid source costs.
func parseStrictly(source *syntax.Source, options Options) (Result, *expect.Failure) {
	errors := options.newReporter()
	p := newParser(source, options)
	p.scanner = scanner.New(source, errors, options.forScanner())
	program := p.parse()
	result := Result{Report: errors.Finish(source), Program: program}
	if p.failure != nil {
		result.Status = reporter.Invalid
	}
	return result, p.failure
}

func (o Options) newReporter() *reporter.ErrorReporter {
	return &reporter.ErrorReporter{MaxErrors: o.MaxErrors, WarningsAsErrors: o.WarningsAsErrors}
}

func (o Options) forScanner() scanner.Options {
	return scanner.Options{Dialect: o.Dialect, Pedantic: o.Pedantic}
}

func tooDeep(source *syntax.Source, at syntax.Token) Result {
	return Result{Report: reporter.Report{Source: source, Status: reporter.Unjudged, Diagnostics: []reporter.Diagnostic{{
		Code: reporter.TooDeep, Span: at.Span, Message: "nesting is deeper than the limit of 10,000 levels",
	}}}}
}
