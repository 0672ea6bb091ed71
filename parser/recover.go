package parser

import (
	"minijava/scanner"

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
	tokens.Trust(strict.Errors()[0].Span.Start)
	mended := repair.Mend(tokens, judge{newParser(source, Options{Dialect: options.Dialect, SkipTree: true})}, options.MaxErrors)

	last := newParser(source, Options{Dialect: options.Dialect, SkipTree: options.SkipTree})
	if last.queue = mended.Tokens; !options.SkipTree {
		last.queue = tokens.WithoutGaps(mended.Tokens)
	}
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
	abridged := tokens.Abridged() // which is a quick way to rule a dialect out
	report.Diagnostics = append(report.Diagnostics, advice.OtherDialect(options.Dialect, report, last.uses, func(other syntax.Dialect) bool {
		options.Dialect = other
		return parseStrictly(abridged, options).Status == reporter.Valid && (abridged == source || parseStrictly(source, options).Status == reporter.Valid)
	})...)
	return Result{Report: report, Program: program}
}

// A judge is the parser as a [repair.Judge].
type judge struct{ *parser }

func (j judge) Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use) {
	j.queue = tokens
	j.parse()
	return j.failure, j.uses
}

func (j judge) Tree(tokens []syntax.Token) *syntax.Program {
	j.queue, j.keepsTree = tokens, true
	defer func() { j.keepsTree = false }()
	return j.parse()
}

func (j judge) Skim(tokens []syntax.Token, rest *scanner.Scanner) syntax.Offset {
	j.queue, j.scanner, j.stopsAtUseAfter = tokens, rest, tokens[len(tokens)-1].End
	defer func() { j.stopsAtUseAfter = never }()
	if j.parse(); j.failure != nil {
		return j.failure.Token.Start
	}
	return j.token.Start
}
