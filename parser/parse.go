// Package parser is a recursive-descent parser for the dialects of MiniJava.
// [Parse] is the one call that a library user needs.
//
// There is one grammar, with one function for each rule and the rule as its comment:
// see classes.go, statements.go and expressions.go. That grammar is the widest of all,
// and a rule says which feature its construct takes (features.go). A rule has the name
// that "minijava dialect show" gives it; a few, such as Block and If, name what that
// spells out in place. The rules know nothing of error recovery, which is in the
// packages under internal/.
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
	SkipRecovery     bool      // stop at the first syntax error, and say only where it is

	passageDepth int // how deep the source is in constructs that recovery has left out
}

// A Result is the verdict on a source, its diagnostics and its tree.
type Result struct {
	reporter.Report
	// Program is nil only with SkipTree, after an error with SkipRecovery, or if
	// the source was not judged. For an
	// invalid source it is the tree of the repaired text: what could not be
	// repaired is left out, and a name or literal that was missing is empty.
	Program *syntax.Program
}

// Parse scans and parses the contents of a file, as it was saved. The name is
// used only in diagnostics.
func Parse(name, contents string, options Options) Result {
	if len(contents) > syntax.MaxSourceSize {
		const message = "the source is larger than the limit of 256 MiB"
		return Result{Report: reporter.Refusal(name, reporter.TooLarge, message, "")}
	}
	source := syntax.NewSource(name, contents)
	result := parseStrictly(source, options)
	if result.Status != reporter.Invalid || options.SkipRecovery {
		return result
	}
	return recoverFromErrors(source, options, result)
}

// parseStrictly decides the verdict. It stops at the first syntax error, and is
// all that a valid source costs.
func parseStrictly(source *syntax.Source, options Options) Result {
	errors := options.newReporter()
	p := newParser(source, options)
	p.input.scanner = scanner.New(source, errors, options.forScanner())
	p.warnings = errors
	p.stopsAtUseAfter = always
	program := p.parse()
	switch {
	case p.failure == nil:
		return Result{Report: errors.Finish(source), Program: program}
	case p.failure.TooDeep():
		return tooDeep(source, p.failure.Token)
	case len(p.uses) > 0:
		errors.Report(unsupported(p.uses[0]))
	default:
		errors.Report(unexpected(p.failure))
	}
	return Result{Report: errors.Finish(source)}
}

func unsupported(use expect.Use) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.Unsupported, Span: use.Mark, Message: "this dialect lacks this construct"}
	return d.Needing(use.Missing)
}

func unexpected(failure *expect.Failure) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: failure.Token.Span}
	d.Expected = failure.Expected.String()
	d.Message = "expected " + d.Expected
	return d
}

func (o Options) newReporter() *reporter.ErrorReporter {
	return &reporter.ErrorReporter{MaxErrors: o.MaxErrors, WarningsAsErrors: o.WarningsAsErrors}
}

func (o Options) forScanner() scanner.Options {
	return scanner.Options{Dialect: o.Dialect, Pedantic: o.Pedantic}
}

func tooDeep(source *syntax.Source, at syntax.Token) Result {
	const message = "nesting is deeper than the limit of 10,000 levels"
	d := reporter.Diagnostic{Code: reporter.TooDeep, Span: at.Span, Message: message}
	report := reporter.Report{Source: source, Status: reporter.Unjudged, Diagnostics: []reporter.Diagnostic{d}}
	return Result{Report: report}
}
