package parser

import (
	"minijava/parser/internal/expect"
	"minijava/parser/internal/repair"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// recoverFromErrors explains a source that the strict pass rejected, at first if
// that was for its syntax.
func recoverFromErrors(source *syntax.Source, options Options, first *expect.Failure) Result {
	tokens := tape.New(source, options.forScanner(), options.MaxErrors)
	if tokens.Facts.TooDeep != nil {
		return tooDeep(source, *tokens.Facts.TooDeep)
	}
	mended := repair.Mend(tokens, newParser(source, Options{Dialect: options.Dialect, SkipTree: true}), options.MaxErrors)
	errors := options.newReporter()
	errors.ReportAll(mended.Diagnostics)
	if first != nil && !errors.HasErrors() { // The verdict never rests on recovery.
		errors.Report(reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: first.Token.Span, Message: "expected " + first.Expected.String()})
	}
	if !mended.Finished {
		errors.GiveUp()
	}
	result := Result{Report: errors.Finish(source)}
	if !options.SkipTree {
		p := newParser(source, Options{Dialect: options.Dialect})
		p.queue = mended.Tokens()
		if result.Program = p.parse(); p.failure != nil {
			result.Program = &syntax.Program{}
		}
	}
	return result
}

// Judge makes the parser a [repair.Judge].
func (p *parser) Judge(tokens []syntax.Token) *expect.Failure {
	p.queue = tokens
	p.parse()
	return p.failure
}

// otherDialect returns a note that names a dialect in which source is valid, if any.
func otherDialect(source *syntax.Source, options Options) []reporter.Diagnostic {
	chosen := options.Dialect
	options.SkipTree, options.Trace, options.MaxErrors = true, nil, 1
	for _, options.Dialect = range syntax.Dialects() {
		if options.Dialect == chosen {
			continue
		}
		if result, _ := parseStrictly(source, options); result.Status == reporter.Valid {
			return []reporter.Diagnostic{{
				Severity: reporter.Note, Code: reporter.OtherDialect,
				Message: "this file is valid in another dialect: try --dialect=" + options.Dialect.String(),
			}}
		}
	}
	return nil
}
