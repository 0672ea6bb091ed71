package advice

import (
	"strings"

	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
)

func (a Adviser) fix(span syntax.Span, text string) reporter.Fix {
	return layout.Fix(a.Source, span, text)
}

// spaced lays out text, which starts with a token of the given kind, to go before token i.
func (a Adviser) spaced(i int, kind syntax.Kind, text string) string {
	switch {
	case kind == syntax.RightBrace && (a.StartsLine(i) || a.Kind(i) == syntax.EOT):
		return a.lineBreakBeforeCloser(i) + text
	case i == 0 || a.Is(i-1, syntax.LeftParen, syntax.LeftBracket, syntax.Dot, syntax.Not):
		return text
	case kind == syntax.LeftParen && a.Is(i-1, syntax.If, syntax.While), takesSpace(kind):
		return " " + text
	}
	return text
}

// lineBreakBeforeCloser starts a line that is indented like the header of the
// block around token i, in the file's own line ends.
func (a Adviser) lineBreakBeforeCloser(i int) string {
	return layout.LineEndNear(a.Source.Text(), a.Token(i).Start) + a.MarginOfLine(max(0, a.BraceAround(i)))
}

// takesSpace reports whether a token is usually written with a space before it.
func takesSpace(kind syntax.Kind) bool {
	return !kind.IsPunctuation() || kind == syntax.LeftBrace || kind == syntax.RightBrace
}

// placeholder returns the text for a made-up token.
func placeholder(kind syntax.Kind) string {
	switch kind {
	case syntax.Identifier:
		return "name"
	case syntax.Integer:
		return "0"
	}
	return kind.String()
}

func spellAll(tokens []syntax.Token) string {
	var text strings.Builder
	for i, token := range tokens {
		if i > 0 && takesSpace(token.Kind) {
			text.WriteByte(' ')
		}
		text.WriteString(placeholder(token.Kind))
	}
	return text.String()
}
