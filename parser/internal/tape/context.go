package tape

import (
	"slices"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// A recursive-descent parser cannot be resumed, and parsing again from the top
// for each trial would take quadratic time. So a trial starts from a context: the
// tokens so far, less the finished items (statements, members and classes).
//
//	class A { int n; void f() { g(); while (x) { y = 1; z =
//	class A {        void f() {      while (x) {        z =
//
// Both lines leave the parser in the same state.

// A link places one token of the valid prefix. Its first fields are token indexes.
type link struct {
	previous int32 // the token before it in its context, or -1
	item     int32 // the start of the item that it is in
	brace    int32 // the innermost '{' that is open after it, or -1
	header   int16 // how deep it is in the parentheses of a "for"
	dos      int16 // each "do" of its item that still waits for its "while"
	values   int16 // how deep it is in the braces of an array's values, which hold no items
	ofValues bool  // it is such a brace
}

// linkOf returns the link of token i. The tokens up to it must be valid.
func (t *Tape) linkOf(i int) link {
	if i < 0 {
		return link{previous: -1, brace: -1}
	}
	for len(t.links) <= i {
		t.links = append(t.links, t.newLink(len(t.links)))
	}
	return t.links[i]
}

func (t *Tape) newLink(i int) link {
	l := t.linkOf(i - 1)
	l.previous = int32(i - 1)
	l.ofValues = isBraceOfValues(t.Kind(i-1), t.Kind(i), int(l.values))
	if l.ofValues {
		l.values += int16(BraceSurplus(t.Token(i)))
		return l
	}
	switch kind := t.Kind(i); {
	case kind == syntax.RightBrace && l.brace >= 0:
		t.closeBlock(&l)
	case t.StartsItem(i):
		t.startItem(&l, i)
	case kind == syntax.While && t.followsItem(i):
		l.dos--
	}
	switch t.Kind(i) {
	case syntax.LeftBrace:
		l.brace = int32(i)
	case syntax.Do:
		l.dos++
	case syntax.LeftParen:
		if l.header > 0 || t.Kind(i-1) == syntax.For {
			l.header++
		}
	case syntax.RightParen:
		l.header = max(0, l.header-1)
	}
	return l
}

// closeBlock goes back to the item that holds the block.
func (t *Tape) closeBlock(l *link) {
	opener := l.brace
	l.item = t.links[opener].item
	l.dos = t.links[opener].dos
	l.brace = t.linkOf(int(opener) - 1).brace
	if t.Dialect.Has(feature.ReturnAnywhere | feature.MainBody) { // Or else a body needs its last item.
		l.previous = opener
	}
}

// startItem drops the item before token i from the context.
func (t *Tape) startItem(l *link, i int) {
	if l.brace >= 0 || t.Dialect.Has(feature.FreeMain) {
		l.previous = l.brace
		l.dos = 0
	} else if i > 0 && !t.startsMainClass(int(l.item)) { // That one stays.
		l.previous = t.links[l.item].previous
	}
	l.item = int32(i)
}

// startsMainClass reports whether item i is a class with nothing before it in its context.
func (t *Tape) startsMainClass(i int) bool {
	return t.links[i].previous < 0 && t.Is(i, syntax.Class, syntax.Public)
}

func (t *Tape) forgetLinks(from int) { t.links = t.links[:min(from, len(t.links))] }

// StartsItem reports whether token i stands where a statement, member or class would start.
func (t *Tape) StartsItem(i int) bool {
	return i == 0 || t.followsItem(i) && !t.continuesItem(i)
}

// continuesItem reports whether token i is an "else", or the "while" of a "do".
func (t *Tape) continuesItem(i int) bool {
	if t.Kind(i) == syntax.While {
		return t.linkOf(i-1).dos > 0 && t.Kind(i-1) != syntax.LeftBrace
	}
	return t.Kind(i) == syntax.Else
}

func (t *Tape) followsItem(i int) bool {
	return t.FollowsBoundary(i) && !t.InForHeader(i) && !t.linkOf(i-1).ofValues
}

// InValues reports whether token i is between the braces of an array's values.
func (t *Tape) InValues(i int) bool { return t.linkOf(i-1).values > 0 }

// InForHeader reports whether token i follows the '(' of a "for" that is not yet closed.
func (t *Tape) InForHeader(i int) bool { return t.linkOf(i-1).header > 0 }

// ItemStart returns the start of the item that token i is in, or would start.
func (t *Tape) ItemStart(i int) int {
	if i == 0 || t.followsItem(i) {
		return i
	}
	return int(t.linkOf(i - 1).item)
}

// ItemEnd returns the index after the ';' or brace that next parts items, from token i on.
func (t *Tape) ItemEnd(i int) int {
	for t.Kind(i) != syntax.EOT && !t.followsItem(i+1) {
		i++
	}
	return t.Clamp(i + 1)
}

// ContextUpTo returns the context of token i, unless that has more than so many tokens.
func (t *Tape) ContextUpTo(i, most int) (context []syntax.Token, ok bool) {
	for at := i - 1; at >= 0; at = int(t.linkOf(at).previous) {
		most--
		if most < 0 {
			return nil, false
		}
	}
	return t.AppendContext(nil, i), true
}

// AppendContext appends the context of token i.
func (t *Tape) AppendContext(out []syntax.Token, i int) []syntax.Token {
	start := len(out)
	for at := i - 1; at >= 0; at = int(t.linkOf(at).previous) {
		out = append(out, t.tokens[at])
	}
	slices.Reverse(out[start:])
	return out
}

// A Place is a set of the three levels of a program.
type Place uint8

// The places: between classes, between members, and within a method's body.
const (
	AtTop Place = 1 << iota
	InClass
	InCode
	Anywhere = AtTop | InClass | InCode
)

// PlaceOf returns the level of the program at token i.
func (t *Tape) PlaceOf(i int) Place {
	opener := t.linkOf(i - 1).brace
	switch {
	case opener < 0:
		return AtTop
	case t.linkOf(int(opener)-1).brace < 0:
		return InClass
	}
	return InCode
}

// OpenerBefore returns the innermost bracket that is open before token i, or -1.
func (t *Tape) OpenerBefore(i int) int {
	depth := 0
	for at := i - 1; at >= 0 && !t.followsItem(at+1); at-- {
		switch kind := t.Kind(at); { // Any brace here is one of values.
		case kind.IsCloser():
			depth++
		case kind.IsOpener():
			depth--
			if depth < 0 {
				return at
			}
		}
	}
	return t.BraceAround(i)
}

// BraceAround returns the innermost '{' of a class or a block that is open before token i, or -1.
func (t *Tape) BraceAround(i int) int { return int(t.linkOf(i - 1).brace) }

// LongestItem is how many tokens of one statement are looked at again.
const LongestItem = 80

// BaseFor returns where to start the trial of an edit at token i. The start of
// its item is best, because there a context still holds the item before.
func (t *Tape) BaseFor(i int) int { return max(t.ItemStart(i), i-LongestItem) }

// MayStartStatement reports whether token i follows an item, a condition, an "else" or a "do".
func (t *Tape) MayStartStatement(i int) bool {
	return i == 0 || t.FollowsBoundary(i) || t.Is(i-1, syntax.RightParen, syntax.Else, syntax.Do)
}
