package parser

import (
	"slices"

	"minijava/syntax"
)

// A recursive-descent parser cannot be resumed, and parsing again from the top
// for each trial would take quadratic time. So a trial starts from a context: the
// tokens so far, less the finished items (statements, members and classes).
//
//	class A { int n; void f() { g(); while (x) { y = 1; z =
//	class A {        void f() {      while (x) {        z =
//
// Both lines leave the parser in the same state.

// A link places one token of the valid prefix. All its fields are token indexes.
type link struct {
	previous int32 // the token before it in its context, or -1
	item     int32 // the start of the item that it is in
	brace    int32 // the innermost '{' that is open after it, or -1
}

func isBoundary(kind syntax.Kind) bool {
	return kind == syntax.Semicolon || kind == syntax.LeftBrace || kind == syntax.RightBrace
}

// linkOf returns the link of token i. The tokens up to it must be valid.
func (t *tape) linkOf(i int) link {
	if i < 0 {
		return link{previous: -1, brace: -1}
	}
	for len(t.links) <= i {
		t.links = append(t.links, t.newLink(len(t.links)))
	}
	return t.links[i]
}

func (t *tape) newLink(i int) link {
	l := t.linkOf(i - 1)
	kind, opener := t.kind(i), l.brace
	l.previous = int32(i - 1)
	switch {
	case kind == syntax.RightBrace && opener >= 0:
		l.item, l.brace = t.links[opener].item, t.linkOf(int(opener)-1).brace
		if t.dialect != syntax.Appel { // There a body needs its last item: main's statement, or the return.
			l.previous = opener
		}
		return l
	case t.startsItem(i) && opener < 0 && t.dialect == syntax.Appel:
		if l.item > 0 { // The main class stays.
			l.previous = t.links[l.item].previous
		}
		l.item = int32(i)
	case t.startsItem(i):
		l.previous, l.item = opener, int32(i)
	}
	if kind == syntax.LeftBrace {
		l.brace = int32(i)
	}
	return l
}

func (t *tape) forgetLinks(from int) { t.links = t.links[:min(from, len(t.links))] }

func (t *tape) startsItem(i int) bool {
	return i == 0 || isBoundary(t.kind(i-1)) && t.kind(i) != syntax.Else
}

// itemStart returns the start of the item that token i is in, or would start.
func (t *tape) itemStart(i int) int {
	if i == 0 || isBoundary(t.kind(i-1)) {
		return i
	}
	return int(t.linkOf(i - 1).item)
}

// appendContext appends the context of token i.
func (t *tape) appendContext(out []syntax.Token, i int) []syntax.Token {
	start := len(out)
	for at := i - 1; at >= 0; at = int(t.linkOf(at).previous) {
		out = append(out, t.tokens[at])
	}
	slices.Reverse(out[start:])
	return out
}

// A place is a set of the three levels of a program.
type place uint8

const (
	atTop place = 1 << iota
	inClass
	inCode
	anywhere = atTop | inClass | inCode
)

func (t *tape) placeOf(i int) place {
	opener := t.linkOf(i - 1).brace
	switch {
	case opener < 0:
		return atTop
	case t.linkOf(int(opener)-1).brace < 0:
		return inClass
	}
	return inCode
}

// openerBefore returns the innermost bracket that is open before token i, or -1.
func (t *tape) openerBefore(i int) int {
	depth := 0
	for at := i - 1; at >= 0 && !isBoundary(t.kind(at)); at-- {
		switch t.kind(at) {
		case syntax.RightParen, syntax.RightBracket:
			depth++
		case syntax.LeftParen, syntax.LeftBracket:
			if depth--; depth < 0 {
				return at
			}
		}
	}
	return int(t.linkOf(i - 1).brace)
}
