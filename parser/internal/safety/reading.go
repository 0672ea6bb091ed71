package safety

import (
	"slices"
	"strings"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// A fix is only as sure as the reading of the text around it, which other repairs have made.

// checkRemovals makes a guess of each fix that takes a mark away after a repair that is a guess. If
// that guess is wrong, the mark may well be what the real construct needs.
func (g gate) checkRemovals(statements []statement, diagnostics []reporter.Diagnostic) {
	firstGuess := g.SourceEnd()
	for _, d := range diagnostics {
		if d.Severity == reporter.Error && d.Applicability != reporter.Safe && !isRewrite(d) {
			firstGuess = min(firstGuess, d.Span.Start)
		}
	}
	removesMark := func(edit syntax.Edit) bool {
		removed := strings.TrimSpace(g.Source.Spelling(edit.Span))
		return len(removed) == 1 && strings.ContainsAny(removed, ";:,.()[]{}")
	}
	for _, s := range statements {
		if s.span.End > firstGuess && slices.ContainsFunc(s.edits, removesMark) {
			makeGuesses(s.diagnostics...)
		}
	}
}

// checkStarts makes guesses of the fixes of each statement that starts where it does only by a guess.
func (g gate) checkStarts(statements []statement) {
	safeUpTo := 0
	for _, s := range statements {
		boundary := s.first - 1
		if s.first > 0 && s.first != safeUpTo && g.Text(boundary) != g.Kind(boundary).String() {
			makeGuesses(s.diagnostics...)
		}
		if s.diagnostics[0].Applicability == reporter.Safe {
			safeUpTo = s.end
		}
	}
}

// checkBraces makes guesses of the fixes of braces unless together they pair up all those of the
// file. Whether one is right depends on far more than its statement.
func (g gate) checkBraces(diagnostics []reporter.Diagnostic) {
	var unbalancing []*reporter.Diagnostic
	open := g.Facts.OpenAsWritten
	for i, d := range diagnostics {
		if surplus := g.braceSurplus(d); surplus != 0 && d.Applicability == reporter.Safe {
			unbalancing = append(unbalancing, &diagnostics[i])
			open += surplus
		}
	}
	if open != 0 {
		makeGuesses(unbalancing...)
	}
}

// braceSurplus returns how many more '{' than '}' the fixes of d add.
func (g gate) braceSurplus(d reporter.Diagnostic) (surplus int) {
	for _, fix := range d.Fixes {
		if replaced := g.Source.Spelling(fix.Span); strings.ContainsAny(replaced+fix.Text, "{}") {
			before, _ := g.Rescan(replaced)
			after, _ := g.Rescan(fix.Text)
			surplus += tape.BraceSurplus(after...) - tape.BraceSurplus(before...)
		}
	}
	return surplus
}
