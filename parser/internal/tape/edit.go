package tape

import (
	"iter"
	"slices"
	"sort"

	"minijava/syntax"
)

// An Edit replaces the tokens from index From up to To.
type Edit struct {
	From, To int
	With     []syntax.Token
	Finishes bool // it makes up the rest of a line that stops short
}

// Insertion returns the edit that makes up tokens before token i.
func (t *Tape) Insertion(i int, kinds ...syntax.Kind) Edit {
	return Edit{From: i, To: i, With: t.MadeUp(i, kinds...)}
}

// Deletion returns the edit that removes token i.
func Deletion(i int) Edit { return Edit{From: i, To: i + 1} }

// NoEdit returns an edit at token i that changes nothing, to compare others with.
func NoEdit(i int) Edit { return Edit{From: i, To: i} }

// IsInsertion reports whether e takes no token away.
func (e Edit) IsInsertion() bool { return e.From == e.To }

// IsDeletion reports whether e only takes tokens away.
func (e Edit) IsDeletion() bool { return e.To > e.From && len(e.With) == 0 }

// Puts reports whether the tokens that e puts in are of just these kinds.
func (e Edit) Puts(kinds ...syntax.Kind) bool {
	isOf := func(token syntax.Token, kind syntax.Kind) bool { return token.Kind == kind }
	return slices.EqualFunc(e.With, kinds, isOf)
}

// Replacement returns the edit that gives token i another kind.
func (t *Tape) Replacement(i int, kind syntax.Kind) Edit {
	return Edit{From: i, To: i + 1, With: []syntax.Token{{Kind: kind, Span: t.Token(i).Span}}}
}

// Apply makes an edit, and settles the text up to its end.
func (t *Tape) Apply(e Edit) {
	const movesPerParse = 8 // Moving a token along is that much cheaper than parsing it.
	t.Spend((len(t.tokens) - e.From) / movesPerParse)
	t.Facts.OpenBraces = t.OpenBracesAfter(e)
	t.noteEdit(t.Span(e.From, e.To), e.size())
	t.Settled = max(t.Settled, t.EndBefore(e.To))
	t.tokens = slices.Replace(t.tokens, e.From, e.To, e.With...)
	t.forgetLinks(e.From)
}

// CutOff puts closers in place of everything from token i on.
func (t *Tape) CutOff(i int, closers []syntax.Token) {
	t.noteEdit(syntax.Span{Start: t.EndBefore(i), End: t.SourceEnd()}, SeveralTokens)
	t.tokens = append(t.tokens[:i], closers...)
	t.tokens = append(t.tokens, StandIn(syntax.EOT, t.SourceEnd()))
	t.forgetLinks(i)
}

// A Passage is a block, with its braces, and the level of the program within it.
type Passage struct {
	syntax.Span
	Holds Place
}

// LeaveUnread notes each outermost block from token from up to to as a passage.
func (t *Tape) LeaveUnread(from, to int, holds Place) {
	depth := 0
	opener := from
	for i := from; i < to; i++ {
		if depth == 0 {
			opener = i
		}
		depth += BraceSurplus(t.Token(i))
		if depth == 0 && t.Kind(i) == syntax.RightBrace {
			t.Passages = append(t.Passages, Passage{t.Span(opener, i+1), holds})
		}
	}
}

// OpenBracesAfter returns the file's '{' less its '}', if e were made.
func (t *Tape) OpenBracesAfter(e Edit) int {
	return t.Facts.OpenBraces + BraceSurplus(e.With...) - BraceSurplus(t.tokens[e.From:e.To]...)
}

// MadeUp returns stand-ins of the given kinds, to go before token i.
func (t *Tape) MadeUp(i int, kinds ...syntax.Kind) []syntax.Token {
	tokens := make([]syntax.Token, len(kinds))
	for n, kind := range kinds {
		tokens[n] = StandIn(kind, t.EndBefore(i))
	}
	return tokens
}

// StandIn returns a made-up token. It takes no room.
func StandIn(kind syntax.Kind, at syntax.Offset) syntax.Token {
	return syntax.Token{Kind: kind, Span: syntax.Span{Start: at, End: at}}
}

// A Size says how much an edit has made up or taken away.
type Size uint8

// The sizes, from the least.
const (
	OneToken Size = iota
	SeveralTokens
	RestOfLine
)

func (e Edit) size() Size {
	switch {
	case e.Finishes:
		return RestOfLine
	case max(e.To-e.From, len(e.With)) > 1:
		return SeveralTokens
	}
	return OneToken
}

// edited is the place of an edit that was made.
type edited struct {
	syntax.Span
	size Size
}

// noteEdit keeps the places apart and in order, by joining those that a later edit covers.
func (t *Tape) noteEdit(span syntax.Span, size Size) {
	for last := len(t.edited) - 1; last >= 0 && t.edited[last].End > span.Start; last-- {
		span = syntax.Span{Start: min(span.Start, t.edited[last].Start), End: max(span.End, t.edited[last].End)}
		size = max(size, SeveralTokens)
		t.edited = t.edited[:last]
	}
	t.edited = append(t.edited, edited{span, size})
}

// EditsTouching yields the text that each edit in or at the ends of span replaced, and its size.
func (t *Tape) EditsTouching(span syntax.Span) iter.Seq2[syntax.Span, Size] {
	return func(yield func(syntax.Span, Size) bool) {
		first := sort.Search(len(t.edited), func(i int) bool { return t.edited[i].End >= span.Start })
		for _, edit := range t.edited[first:] {
			if edit.Start > span.End || !yield(edit.Span, edit.size) {
				return
			}
		}
	}
}
