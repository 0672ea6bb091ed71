package advice

import (
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// Unfinished words an edit that makes up the rest of a line. Only the author knows that, so no fix is safe.
func (a Adviser) Unfinished(e tape.Edit) func() reporter.Diagnostic {
	return func() reporter.Diagnostic {
		next := e.From
		kind := e.With[0].Kind
		need, _ := describe(kind)
		end := a.Span(next, next)
		d := reporter.Diagnostic{
			Code: reporter.MissingToken, Span: end, Label: "finish it", Applicability: reporter.Placeholder,
			Message: "this " + a.nameOfLine(e) + " is unfinished: expected " + need + " after " + a.quote(next-1),
			Fixes:   []reporter.Fix{a.fix(end, a.spaced(next, kind, spellAll(e.With)))},
		}
		if kind == syntax.RightParen || kind == syntax.RightBracket {
			d.Related = a.unclosed(next, kind)
		}
		// The line lacks more than the mark that the parser would make do with.
		if kind == syntax.Semicolon || kind.IsCloser() && a.Kind(next-1) == kind.Partner() {
			d.Message = "this " + a.nameOfLine(e) + " is unfinished: it stops after " + a.quote(next-1)
		}
		return d
	}
}

// nameOfLine says what kind of thing e finishes.
func (a Adviser) nameOfLine(e tape.Edit) string {
	first := e.From - 1
	for first > a.BaseFor(e.From-1) && !a.StartsLine(first) {
		first--
	}
	switch place := a.PlaceOf(e.From); {
	case place == tape.AtTop && a.Is(first, syntax.Import, syntax.Package):
		return a.quote(first)
	case place == tape.AtTop:
		return "class's header"
	case place == tape.InClass && a.Kind(a.OpenerBefore(e.From)) == syntax.LeftParen && !a.holdsValue(e.From):
		return "method's header"
	case place == tape.InClass:
		return "declaration"
	case a.Is(first, syntax.If, syntax.While, syntax.For, syntax.Return):
		return a.quote(first)
	}
	return "statement"
}

// holdsValue reports whether the item that is open before token next has an '='.
func (a Adviser) holdsValue(next int) bool {
	for i := a.BaseFor(next); i < next; i++ {
		if a.Kind(i) == syntax.Assign {
			return true
		}
	}
	return false
}
