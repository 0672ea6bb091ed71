package safety

import (
	"slices"
	"strings"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// keepsToItsLines reports whether a fix edits, but for braces, only the lines that its
// diagnostic marks, and takes away no line end between them.
func (g gate) keepsToItsLines(d reporter.Diagnostic) bool {
	first := g.Line(d.Span.Start)
	last := g.Line(d.Span.End)
	for _, fix := range d.Fixes {
		if g.isOnlyBraces(fix) {
			continue
		}
		replaced := strings.TrimRight(g.Source.Spelling(fix.Span), "\r\n") // A line may go as a whole.
		line := g.Line(fix.Span.Start)
		if line < first || line > last || strings.ContainsAny(replaced, "\r\n") {
			return false
		}
	}
	return true
}

func (g gate) isOnlyBraces(fix reporter.Fix) bool {
	return strings.Trim(g.Source.Spelling(fix.Span)+fix.Text, "{} \t\r\n") == ""
}

// checkLines makes guesses of the fixes on each line that would still have an error. Where
// statements start and end on such a line is itself a guess.
func (g gate) checkLines(statements []statement, diagnostics []reporter.Diagnostic) {
	staysWrong := map[int32]bool{}
	for _, d := range diagnostics {
		if d.Severity == reporter.Error && d.Applicability != reporter.Safe {
			staysWrong[g.Line(d.Span.Start)] = true
		}
	}
	isOnSuchLine := func(d *reporter.Diagnostic) bool { return staysWrong[g.Line(d.Span.Start)] }
	for _, s := range statements {
		if slices.ContainsFunc(s.diagnostics, isOnSuchLine) {
			makeGuesses(s.diagnostics...)
		}
	}
}

// keepsLinesApart looks at each later line of a statement that is a whole statement by
// itself. People write by lines, so that one must stay whole, and stay apart from the line before.
func (g gate) keepsLinesApart(s statement) bool {
	const mostLines = 50
	if s.editsOnlyBraces(g) {
		return true
	}
	lines := g.laterLines(s.span)
	if len(lines) > mostLines {
		return false
	}
	for _, line := range lines {
		if !g.standsAlone(s, line) {
			continue
		}
		before, within := s.editsAround(line)
		if len(within) > 0 && !s.isRewrite() {
			return false
		}
		if !g.endsStatementOrHeader(g.edited(syntax.Span{Start: s.span.Start, End: line.Start}, before)) {
			return false
		}
	}
	return true
}

// laterLines returns each line of span but the first, from its first character that is no blank.
func (g gate) laterLines(span syntax.Span) (lines []syntax.Span) {
	text := g.Source.Spelling(span)
	for at := strings.IndexAny(text, "\r\n"); at >= 0; at = strings.IndexAny(text, "\r\n") {
		text = strings.TrimLeft(text[at:], " \t\r\n")
		start := int(span.End) - len(text)
		lines = append(lines, syntax.SpanOf(start, start+strings.IndexAny(text+"\n", "\r\n")))
	}
	return lines
}

// standsAlone reports whether a line could be a statement or a member where s is.
func (g gate) standsAlone(s statement, line syntax.Span) bool {
	text := g.Source.Spelling(line)
	tokens, _ := g.Rescan(text)
	if len(tokens) < 2 || !tape.IsBoundary(tokens[len(tokens)-1].Kind) {
		return false
	}
	alone := g.parse(s.context, text, "")
	return !alone.fails && !alone.missing.HasAny(feature.ExpressionStatements)
}

// endsStatementOrHeader reports whether a statement may start after text.
func (g gate) endsStatementOrHeader(text string) bool {
	tokens, _ := g.Rescan(text)
	if len(tokens) == 0 {
		return true
	}
	last := tokens[len(tokens)-1]
	switch text[last.Start:last.End] {
	case ";", "{", "}", ")", "else", "do":
		return true
	}
	return false
}
