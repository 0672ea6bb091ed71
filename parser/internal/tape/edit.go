package tape

import (
	"slices"

	"minijava/syntax"
)

// An Edit replaces the tokens from index From up to To.
type Edit struct {
	From, To int
	With     []syntax.Token
}

// Insertion returns the edit that makes up tokens before token i.
func (t *Tape) Insertion(i int, kinds ...syntax.Kind) Edit {
	return Edit{From: i, To: i, With: t.MadeUp(i, kinds...)}
}

// Deletion returns the edit that removes token i.
func Deletion(i int) Edit { return Edit{From: i, To: i + 1} }

// Replacement returns the edit that gives token i another kind.
func (t *Tape) Replacement(i int, kind syntax.Kind) Edit {
	return Edit{From: i, To: i + 1, With: []syntax.Token{{Kind: kind, Span: t.Token(i).Span}}}
}

// Apply makes an edit, and settles the text up to its end.
func (t *Tape) Apply(e Edit) {
	const movesPerParse = 8 // Moving a token along is that much cheaper than parsing it.
	t.Work += (len(t.tokens) - e.From) / movesPerParse
	t.Facts.OpenBraces = t.OpenBracesAfter(e)
	t.Settled = max(t.Settled, t.EndBefore(e.To))
	t.tokens = slices.Replace(t.tokens, e.From, e.To, e.With...)
	t.forgetLinks(e.From)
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
