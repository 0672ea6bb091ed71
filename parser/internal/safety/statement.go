package safety

import (
	"cmp"
	"math"
	"slices"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Beyond these nothing is safe, which keeps the gate linear.
const (
	longestStatement = 8 << 10 // bytes
	longestContext   = 1000    // tokens
)

// A statement is the text around some fixes, which stand or fall together. It is a simple
// statement, a field, or the header of a block, up to and with its ';' or brace.
type statement struct {
	span        syntax.Span
	first, end  int // its tokens on the tape
	diagnostics []*reporter.Diagnostic

	context string        // text that leaves the parser where the statement starts
	edits   []syntax.Edit // of the diagnostics; of two that overlap, the later waits for another round
}

// statementsOf sorts diagnostics by the statement that their fixes are in.
func (g gate) statementsOf(diagnostics []*reporter.Diagnostic) (all []statement) {
	slices.SortStableFunc(diagnostics, func(a, b *reporter.Diagnostic) int {
		return cmp.Compare(extentOf(*a).Start, extentOf(*b).Start)
	})
	for _, d := range diagnostics {
		extent := extentOf(*d)
		first := g.tokenOf(extent.Start)
		if len(all) == 0 || first >= all[len(all)-1].end {
			first = g.ItemStart(first)
			start := min(extent.Start, g.Token(first).Start)
			all = append(all, statement{span: syntax.Span{Start: start}, first: first})
		}
		s := &all[len(all)-1]
		if last := max(first, g.IndexAt(extent.End)-1, g.tokenOf(extent.Start)); last >= s.end {
			s.end = g.ItemEnd(last)
		}
		s.span.End = max(s.span.End, extent.End, g.EndBefore(s.end))
		s.diagnostics = append(s.diagnostics, d)
	}
	return all
}

// tokenOf returns the index of the token that an edit at offset belongs with: one that it
// made up there, or is within, or else the next.
func (g gate) tokenOf(offset syntax.Offset) int {
	i := g.Clamp(g.IndexAt(offset))
	if g.EndBefore(i) > offset {
		return i - 1
	}
	return i
}

// open fills in the rest of a statement, unless it is too large to check.
func (g gate) open(s *statement) bool {
	context, ok := g.ContextUpTo(s.first, longestContext)
	if !ok || s.span.End-s.span.Start > longestStatement {
		return false
	}
	for _, token := range context {
		s.context += g.spell(token) + " "
	}
	report := reporter.Report{}
	for _, d := range s.diagnostics {
		report.Diagnostics = append(report.Diagnostics, *d)
	}
	s.edits = report.SafeEdits()
	return true
}

// spell returns text for a token of the repaired tape, whose own text may be that of another.
func (g gate) spell(token syntax.Token) string {
	switch token.Kind {
	case syntax.EOT:
		return ""
	case syntax.Identifier:
		text := g.Source.Spelling(token.Span)
		if tokens, clean := g.Rescan(text); clean && len(tokens) == 1 && tokens[0].Kind == syntax.Identifier {
			return text
		}
		return "Name"
	case syntax.Integer, syntax.Real, syntax.String, syntax.Character:
		return "0"
	}
	return token.Kind.String()
}

func (s statement) editsOnlyBraces(g gate) bool {
	return !slices.ContainsFunc(s.edits, func(edit syntax.Edit) bool { return !g.isOnlyBraces(reporter.Fix(edit)) })
}

// editsAround returns the edits that end before a line, and those that start on it.
func (s statement) editsAround(line syntax.Span) (before, within []syntax.Edit) {
	for _, edit := range s.edits {
		if edit.Span.End <= line.Start && edit.Span.Start < line.Start {
			before = append(before, edit)
		} else if edit.Span.Start <= line.End {
			within = append(within, edit)
		}
	}
	return before, within
}

// isRewrite reports whether all that is wrong with s is constructs that the dialect lacks.
func (s statement) isRewrite() bool {
	return !slices.ContainsFunc(s.diagnostics, func(d *reporter.Diagnostic) bool { return !isRewrite(*d) })
}

// deferred returns what the fixes are for that have to wait for another round.
func (s statement) deferred() (features feature.Set) {
	for _, d := range s.diagnostics {
		if !slices.Contains(s.edits, syntax.Edit(d.Fixes[0])) {
			features |= d.Features
		}
	}
	return features
}

// isSoundAfterwards parses the statement with its fixes made.
func (g gate) isSoundAfterwards(s statement) bool {
	text := g.edited(s.span, s.edits)
	after := g.parse(s.context, text, g.spell(g.Token(s.end)))
	if after.fails || !s.deferred().Has(after.missing) || !g.endsStatementOrHeader(text) {
		return false
	}
	names := g.NamesAround(g.tokenOf(s.edits[0].Span.Start))
	return names.OdditiesWithin(after.tree(), after.span) == 0
}

// A parsed is what the parser makes of a piece of text, in its context.
type parsed struct {
	span    syntax.Span // of the piece, within what was parsed
	fails   bool        // it has a lexical or a syntax error
	missing feature.Set // what its constructs take that the dialect lacks
	tree    func() *syntax.Program
}

// parse is also told the token after the text, which says whether an "if" has its "else".
func (g gate) parse(context, text, next string) parsed {
	source := syntax.NewSource("", context+text+"\n"+next)
	t := tape.New(source, scanner.Options{Dialect: g.Dialect}, 1)
	tokens := t.Slice(0, t.Clamp(math.MaxInt)+1)
	judge := g.judgeOf(source)
	p := parsed{span: syntax.SpanOf(len(context), len(context)+len(text))}
	p.tree = func() *syntax.Program { return judge.Tree(tokens) }
	failure, uses := judge.Judge(tokens)
	p.fails = failure != nil && failure.Token.Start < p.span.End
	for _, d := range t.LexicalLeft() {
		p.fails = p.fails || d.Severity == reporter.Error && d.Span.Start >= p.span.Start
	}
	for _, use := range slices.Concat(uses, t.Facts.Uses) {
		if p.span.Start <= use.Mark.Start && use.Mark.Start < p.span.End {
			p.missing |= use.Missing
		}
	}
	return p
}
