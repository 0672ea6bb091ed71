// Package safety is the one gate that decides which fixes are safe. A pattern, the search
// or the scanner may say that its fix is. It stays so only if it is of one of a few
// kinds (kinds.go) and passes four rules, and is otherwise a guess:
//
//	words.go      it loses no name, number or string
//	lines.go      it keeps to the lines of its mistake, and neither joins nor splits the next
//	statement.go  afterwards its statement has no error, and nothing that the file speaks against
//	meaning.go    if it rewrites a construct, the meaning is proved to stay
//
// And it must not rest on another repair that is a guess (reading.go).
package safety

import (
	"cmp"
	"slices"

	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// A Judge is the parser, for the tokens of one source.
type Judge interface {
	// Judge returns where tokens fail, if they do, and their constructs that the dialect lacks.
	Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use)
	// Tree returns their tree, as far as they parse.
	Tree(tokens []syntax.Token) *syntax.Program
}

type gate struct {
	*tape.Tape // as it was repaired
	judgeOf    func(*syntax.Source) Judge
}

// Check makes a guess of each safe fix among the diagnostics that fails a rule.
func Check(repaired *tape.Tape, diagnostics []reporter.Diagnostic, judgeOf func(*syntax.Source) Judge) {
	g := gate{Tape: repaired, judgeOf: judgeOf}
	var candidates []*reporter.Diagnostic
	for i := range diagnostics {
		d := &diagnostics[i]
		switch {
		case d.Applicability != reporter.Safe || d.Severity != reporter.Error || len(d.Fixes) == 0:
		case g.isOfSafeKind(*d) && g.keepsWords(*d) && g.keepsToItsLines(*d):
			candidates = append(candidates, d)
		default:
			makeGuesses(d)
		}
	}
	statements := g.statementsOf(candidates)
	for i := range statements {
		if s := &statements[i]; !g.open(s) || !g.passes(*s) {
			makeGuesses(s.diagnostics...)
		}
	}
	g.checkLines(statements, diagnostics)
	g.checkRemovals(statements, diagnostics)
	g.checkStarts(statements)
	g.checkBraces(diagnostics)
}

func (g gate) passes(s statement) bool {
	for _, d := range s.diagnostics {
		if !g.keepsMeaning(s, *d) {
			return false
		}
	}
	return g.keepsLinesApart(s) && g.isSoundAfterwards(s)
}

func makeGuesses(diagnostics ...*reporter.Diagnostic) {
	for _, d := range diagnostics {
		d.Applicability = reporter.Guess
	}
}

// extentOf returns the text from the first of a diagnostic's fixes to the last.
func extentOf(d reporter.Diagnostic) syntax.Span {
	first := slices.MinFunc(d.Fixes, func(a, b reporter.Fix) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	last := slices.MaxFunc(d.Fixes, func(a, b reporter.Fix) int { return cmp.Compare(a.Span.End, b.Span.End) })
	return syntax.Span{Start: first.Span.Start, End: last.Span.End}
}

// edited returns the text of span with edits made, which must be in order and within it.
func (g gate) edited(span syntax.Span, edits []syntax.Edit) string {
	var text []byte
	copied := span.Start
	for _, edit := range edits {
		text = append(text, g.Source.Text()[copied:edit.Span.Start]...)
		text = append(text, edit.Text...)
		copied = edit.Span.End
	}
	return string(text) + g.Source.Text()[copied:span.End]
}
