package parser

import (
	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/repair"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// recoverFromErrors explains a source that the strict pass rejected.
func recoverFromErrors(source *syntax.Source, options Options, strict Result) Result {
	tokens := tape.New(source, options.forScanner(), options.MaxErrors)
	if tokens.Facts.TooDeep != nil {
		return tooDeep(source, *tokens.Facts.TooDeep)
	}
	judge := newParser(source, Options{Dialect: options.Dialect, SkipTree: true})
	mended := repair.Mend(tokens, judge, options.MaxErrors)

	last := newParser(source, Options{Dialect: options.Dialect, SkipTree: options.SkipTree})
	last.queue = mended.Tokens
	program := last.parse()
	if last.failure != nil && !options.SkipTree {
		program = &syntax.Program{}
	}

	errors := options.newReporter()
	errors.ReportAll(append(mended.Diagnostics, advice.ExplainUses(tokens, last.uses, options.MaxErrors)...))
	if !errors.HasErrors() { // The verdict never rests on recovery.
		errors.ReportAll(strict.Errors())
	}
	if !mended.Finished {
		errors.GiveUp()
	}
	report := errors.Finish(source)
	options.SkipTree, options.Trace, options.MaxErrors = true, nil, 1
	report.Diagnostics = append(report.Diagnostics, advice.OtherDialect(options.Dialect, report, last.uses, func(other syntax.Dialect) bool {
		options.Dialect = other
		return parseStrictly(source, options).Status == reporter.Valid
	})...)
	return Result{Report: report, Program: program}
}

// Judge makes the parser a [repair.Judge].
func (p *parser) Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use) {
	p.queue = tokens
	p.parse()
	return p.failure, p.uses
}
