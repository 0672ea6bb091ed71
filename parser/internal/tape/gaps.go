package tape

import (
	"cmp"
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// A tape need not hold what is valid and far from any error. It leaves out runs of
// whole items, so what remains parses just as the source does, and its size follows
// the errors and not the file.

const (
	shortestRun = 16 << 10 // bytes
	keptMargin  = 32 << 10 // on each side of an error: more than any repair reaches
	deepestRun  = 8        // braces
)

// A runFinder notes runs of whole items, as it is shown each token of a source.
type runFinder struct {
	runs     []syntax.Span
	starts   []syntax.Offset // of the current run within each open brace; 0 before the second item
	parens   int
	values   valueBraces
	boundary syntax.Kind // the previous token if it parts items, or else EOT
}

// see takes the next token of the source.
func (f *runFinder) see(token syntax.Token) {
	if f.boundary != syntax.EOT {
		f.seeAfterBoundary(f.boundary, token)
	}
	f.boundary = syntax.EOT
	switch {
	case f.values.see(token):
	case IsBoundary(token.Kind):
		f.boundary = token.Kind
	case token.Kind == syntax.LeftParen:
		f.parens++
	case token.Kind == syntax.RightParen:
		f.parens--
	}
}

func (f *runFinder) seeAfterBoundary(previous syntax.Kind, token syntax.Token) {
	switch previous {
	case syntax.LeftBrace:
		f.starts = append(f.starts, 0)
		f.parens = 0
		return
	case syntax.RightBrace:
		f.closeBrace()
	}
	if f.parens > 0 || len(f.starts) > deepestRun || !mayBoundRun(token.Kind) {
		return
	}
	start := &f.starts[len(f.starts)-1]
	if *start == 0 {
		*start = token.Start
	} else if token.Start-*start >= shortestRun {
		f.runs = append(f.runs, syntax.Span{Start: *start, End: token.Start})
		*start = token.Start
	}
}

func (f *runFinder) closeBrace() {
	f.parens = 0
	if len(f.starts) > 1 {
		f.starts = f.starts[:len(f.starts)-1]
	} else { // It has no partner.
		f.starts[0] = 0
	}
}

// mayBoundRun reports whether a run may start or end at a token. Before these, the
// item may go on, or is the last, which a dialect may insist on.
func mayBoundRun(kind syntax.Kind) bool {
	return kind != syntax.Else && kind != syntax.While && kind != syntax.RightBrace && kind != syntax.EOT
}

func (f *runFinder) inOrder() []syntax.Span {
	slices.SortFunc(f.runs, func(a, b syntax.Span) int { return cmp.Compare(a.Start, b.Start) })
	return f.runs
}

// Trust tells the tape that the text which it has not yet read parses, up to end.
func (t *Tape) Trust(end syntax.Offset) {
	t.trusted = syntax.Span{End: min(end, t.Facts.KnownUpTo)}
	if len(t.tokens) > 0 {
		t.trusted.Start = t.tokens[len(t.tokens)-1].End
	}
	for _, d := range t.Facts.lexical[t.nextLexical:] {
		if d.Span.Start >= t.trusted.End || d.Severity == reporter.Error {
			t.trusted.End = min(t.trusted.End, d.Span.Start)
			break
		}
	}
}

// Unread returns the tokens from token i on that have been read, and a scanner for the
// rest of the source. The scanner is nil if trusting more of that would gain nothing.
func (t *Tape) Unread(i int) ([]syntax.Token, *scanner.Scanner) {
	last := t.tokens[len(t.tokens)-1]
	if last.End <= t.trusted.End || t.SourceEnd()-last.End < 2*keptMargin+shortestRun {
		return nil, nil
	}
	return t.tokens[i:], t.scannerAt(last.End)
}

// scannerAt returns a scanner for text that is valid, and so needs no reader.
func (t *Tape) scannerAt(offset syntax.Offset) *scanner.Scanner {
	s := scanner.New(t.Source, nil, scanner.Options{Dialect: t.Facts.dialect.With(alwaysRead)})
	s.Seek(offset)
	return s
}

// leaveOutRun reports whether a run starts at token that can be left out, and then moves past it.
func (t *Tape) leaveOutRun(token syntax.Token) bool {
	runs := &t.Facts.runs
	for len(*runs) > 0 && (*runs)[0].Start < token.Start {
		*runs = (*runs)[1:]
	}
	if len(*runs) == 0 {
		return false
	}
	run := (*runs)[0]
	if run.Start != token.Start || run.Start < t.trusted.Start+keptMargin || run.End > t.trusted.End-keptMargin {
		return false
	}
	t.gaps = append(t.gaps, run)
	t.reader.rich.Seek(run.End)
	t.reader.atStatement = true
	return true
}

// WithoutGaps returns tokens of the tape, with those that it left out put back.
func (t *Tape) WithoutGaps(tokens []syntax.Token) []syntax.Token {
	if len(t.gaps) == 0 {
		return tokens
	}
	var all []syntax.Token
	gaps := t.gaps
	for _, token := range tokens {
		isWritten := token.End > token.Start
		for isWritten && len(gaps) > 0 && gaps[0].End <= token.Start {
			all = t.appendTokensOf(all, gaps[0])
			gaps = gaps[1:]
		}
		all = append(all, token)
	}
	return all
}

func (t *Tape) appendTokensOf(tokens []syntax.Token, gap syntax.Span) []syntax.Token {
	s := t.scannerAt(gap.Start)
	for token := s.Scan(); token.Start < gap.End; token = s.Scan() {
		tokens = append(tokens, token)
	}
	return tokens
}

// Abridged returns the source without what the tape left out.
func (t *Tape) Abridged() *syntax.Source {
	if len(t.gaps) == 0 {
		return t.Source
	}
	var text strings.Builder
	copied := syntax.Offset(0)
	for _, gap := range t.gaps {
		text.WriteString(t.Source.Text()[copied:gap.Start])
		copied = gap.End
	}
	return syntax.NewSource("", text.String()+t.Source.Text()[copied:])
}
