// Package fixkind names the few kinds of edit that can be safe, in any language. Whatever proposed a
// fix, and however well the result parses, one that is of no such kind is a guess.
package fixkind

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/spelling"
)

// A Kind is a kind of edit.
type Kind string

// The kinds.
const (
	None       Kind = ""
	Terminator Kind = "a terminator at the end of a complete line"
	BlockEdge  Kind = "a block's bracket, where the indentation shows its place"
	Partner    Kind = "a round or square bracket that is missing, or an empty pair too many"
	Surplus    Kind = "the removal of a doubled mark, or of a closer with no partner"
	Typo       Kind = "a keyword's typo"
	Lookalike  Kind = "a character for its lookalike"
)

// A Text is a source, and as much of its language as the kinds depend on.
type Text struct {
	*syntax.Source
	Terminator string
	IsKeyword  func(word string) bool
	// These yield the tokens on each side of an offset, the nearest first. They may stop after some thousands.
	Before, After func(offset syntax.Offset) iter.Seq[syntax.Span]
}

// Of returns the kind of a diagnostic's fixes. Several are of a kind only as lookalikes, or as a pair of brackets.
func (t Text) Of(d reporter.Diagnostic) Kind {
	kind := t.ofOne(d.Fixes[0])
	for _, fix := range d.Fixes[1:] {
		if t.ofOne(fix) != kind || kind != Lookalike && kind != Partner {
			return None
		}
	}
	return kind
}

func (t Text) ofOne(fix reporter.Fix) Kind {
	if IsLookalike(t.Source, fix) {
		return Lookalike
	}
	old := strings.TrimSpace(t.Spelling(fix.Span))
	switch put := strings.TrimSpace(fix.Text); {
	case put == t.Terminator && slices.Contains([]string{"", ":", ","}, old) && t.endsCompleteLine(fix.Span):
		return Terminator
	case old == "" && put == "}" && t.closesIndentedBlock(fix.Span.Start):
		return BlockEdge
	case old == "" && put == "{" && t.opensIndentedBlock(fix.Span):
		return BlockEdge
	case old == "" && slices.Contains([]string{"(", ")", "[", "]", "()"}, put), old == "()" && put == "":
		return Partner
	case put == "" && t.isSurplus(old, fix.Span):
		return Surplus
	case t.IsKeyword(put) && spelling.Closest(old, []string{put}) != "":
		return Typo
	}
	return None
}

// IsLookalike is true if only characters beyond ASCII are changed, and none of those is lost that is a letter or a digit.
func IsLookalike(source *syntax.Source, fix reporter.Fix) bool {
	old := source.Spelling(fix.Span)
	kept := strings.Map(func(c rune) rune {
		if c > unicode.MaxASCII {
			return -1
		}
		return c
	}, old)
	rest := fix.Text
	for _, c := range kept {
		_, after, isKept := strings.Cut(rest, string(c))
		if !isKept {
			return false
		}
		rest = after
	}
	losesLetter := len(fix.Text) == len(kept) && strings.ContainsFunc(old, func(c rune) bool {
		return c > unicode.MaxASCII && (unicode.IsLetter(c) || unicode.IsDigit(c))
	})
	return kept != old && !losesLetter
}

// isSurplus is for ";;", for "f(x))", and for a '}' after which only others come.
func (t Text) isSurplus(mark string, place syntax.Span) bool {
	switch mark {
	case ")":
		return !t.hasPartner(place, "(", ")")
	case "]":
		return !t.hasPartner(place, "[", "]")
	case "}":
		for token := range t.After(place.End) {
			if t.Spelling(token) != "}" {
				return false
			}
		}
		return true
	case ";", ",", ".", "(":
		before, _ := first(t.Before(place.Start))
		return t.Spelling(before) == mark
	}
	return false
}

// hasPartner reports whether a closer closes something. In "f(x))" it is all one which ')' goes, so it looks at the last.
func (t Text) hasPartner(place syntax.Span, opener, closer string) bool {
	for next := range t.After(place.End) {
		if t.Spelling(next) != closer {
			break
		}
		place = next
	}
	_, isFound := t.openBefore(place.Start, opener, closer)
	return isFound
}

func first(tokens iter.Seq[syntax.Span]) (token syntax.Span, isFound bool) {
	for token := range tokens {
		return token, true
	}
	return token, false
}

func (t Text) startsLine(token syntax.Span) bool {
	_, isFirst := layout.MarginOf(t.Text(), token)
	return isFirst
}

func (t Text) marginAt(token syntax.Span) string { return layout.MarginOfLine(t.Text(), token.Start) }

func (t Text) isBoundary(token syntax.Span) bool {
	return slices.Contains([]string{t.Terminator, "{", "}"}, t.Spelling(token))
}

// endsCompleteLine is false where the next line is indented as a body or as the rest of the
// statement, and where the line is only one word, which may be anything.
func (t Text) endsCompleteLine(place syntax.Span) bool {
	last, hasLast := first(t.Before(place.Start))
	isOneWord := t.startsLine(last) && !t.IsKeyword(t.Spelling(last)) && unicode.IsLetter(rune(t.Text()[last.Start]))
	if !hasLast || isOneWord {
		return false
	}
	next, hasNext := first(t.After(place.End))
	if !hasNext || t.Spelling(next) == "}" {
		return true
	}
	return t.startsLine(next) && !layout.IsDeeper(t.marginAt(next), t.marginAt(last))
}

// openBefore returns the innermost opener that is still open at an offset.
func (t Text) openBefore(offset syntax.Offset, opener, closer string) (token syntax.Span, isFound bool) {
	depth := 0
	for token := range t.Before(offset) {
		switch t.Spelling(token) {
		case closer:
			depth++
		case opener:
			if depth == 0 {
				return token, true
			}
			depth--
		}
	}
	return token, false
}

// headerOf returns the first token of the line on which the statement starts that a block belongs to.
func (t Text) headerOf(opener syntax.Span) syntax.Span {
	if t.startsLine(opener) {
		return opener
	}
	header := opener
	depth := 0
	for token := range t.Before(opener.Start) {
		depth += strings.Count(t.Spelling(token), ")") - strings.Count(t.Spelling(token), "(")
		header = token
		if t.startsLine(token) && depth <= 0 {
			break
		}
	}
	return header
}

// closesIndentedBlock reports whether a block has something in it, all that on its opener's line or indented, and
// whether what follows comes back out.
func (t Text) closesIndentedBlock(offset syntax.Offset) bool {
	opener, isFound := t.openBefore(offset, "{", "}")
	last, _ := first(t.Before(offset))
	if !isFound || last == opener {
		return false
	}
	margin := t.marginAt(t.headerOf(opener))
	isOneLine := t.Position(last.Start).Line == t.Position(opener.Start).Line
	if !isOneLine && !layout.IsDeeper(t.marginAt(last), margin) {
		return false
	}
	next, hasNext := first(t.After(offset))
	if !hasNext || t.Spelling(next) == "else" {
		return true
	}
	comesBackOut := t.startsLine(next) && !layout.IsDeeper(t.marginAt(next), margin)
	return comesBackOut && (t.Spelling(next) == "}" || t.indentsItsLines(opener, next))
}

// indentsItsLines reports whether a line is further in than the header of the block around
// another. Where it is not, the author does not show blocks by their margins.
func (t Text) indentsItsLines(inner, line syntax.Span) bool {
	outer, hasOuter := t.openBefore(inner.Start, "{", "}")
	return !hasOuter || layout.IsDeeper(t.marginAt(line), t.marginAt(t.headerOf(outer)))
}

// opensIndentedBlock reports whether a header ends its line, and the next line is indented from it.
func (t Text) opensIndentedBlock(place syntax.Span) bool {
	last, hasLast := first(t.Before(place.Start))
	next, hasNext := first(t.After(place.End))
	endsHeader := hasLast && hasNext && !t.isBoundary(last) && t.startsLine(next)
	return endsHeader && layout.IsDeeper(t.marginAt(next), t.marginAt(last))
}
