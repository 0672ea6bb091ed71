package parser

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/fixkind"
	"minijava/parser/internal/repair"
	"minijava/parser/internal/safety"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// recoverFromErrors explains a source that the strict pass rejected.
func recoverFromErrors(source *syntax.Source, options Options, strict Result) Result {
	tokens := tape.New(source, options.forScanner(), fixkind.MostLexical(options.MaxErrors))
	if tokens.Facts.TooDeep != nil {
		return tooDeep(source, *tokens.Facts.TooDeep)
	}
	tokens.Trust(strict.Errors()[0].Span.Start)
	repaired := repair.Recover(tokens, newJudge(source, options.Dialect), options.MaxErrors)
	program, uses := parseRepaired(tokens, repaired.Tokens, options)

	found := slices.Concat(repaired.Diagnostics, advice.ExplainUses(tokens, uses, options.MaxErrors))
	safety.Check(tokens, found, func(piece *syntax.Source) safety.Judge { return newJudge(piece, options.Dialect) })
	found = append(found, mistakesWithin(tokens, options)...)
	found = append(found, constructorWarnings(strict.Report)...)

	errors := options.newReporter()
	errors.ReportAll(fixkind.JoinLookalikes(source, found))
	if !errors.HasErrors() { // The verdict never rests on recovery.
		errors.ReportAll(strict.Errors())
	}
	if !repaired.Finished {
		errors.GiveUp()
	}
	report := errors.Finish(source)
	notes := advice.OtherDialect(options.Dialect, report.Errors(), uses, validityOf(tokens, options))
	report.Diagnostics = append(report.Diagnostics, notes...)
	return Result{Report: report, Program: program}
}

// parseRepaired returns the tree of the repaired tokens, and their constructs that the dialect lacks.
func parseRepaired(t *tape.Tape, repaired []syntax.Token, options Options) (*syntax.Program, []expect.Use) {
	p := newParser(t.Source, Options{Dialect: options.Dialect, SkipTree: options.SkipTree})
	if p.keepsTree {
		repaired = t.WithoutGaps(repaired)
	}
	p.input.fill(repaired)
	program := p.parse()
	if p.failure != nil && p.keepsTree {
		program = &syntax.Program{}
	}
	return program, p.uses
}

// validityOf returns a test of whether the source of a tape is valid in another dialect.
func validityOf(t *tape.Tape, options Options) advice.Validity {
	options.SkipTree = true
	options.Trace = nil
	options.MaxErrors = 1
	abridged := t.Abridged()
	return func(other syntax.Dialect) bool {
		options.Dialect = other
		if abridged != t.Source && parseStrictly(abridged, options).Status != reporter.Valid {
			return false // That was the quick way to rule it out.
		}
		return parseStrictly(t.Source, options).Status == reporter.Valid
	}
}
