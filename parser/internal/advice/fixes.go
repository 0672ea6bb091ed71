package advice

import (
	"strings"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// fixIn returns the edit that puts text in place of span, with a space wherever the
// result would otherwise run together into one token.
func fixIn(source *syntax.Source, span syntax.Span, text string) reporter.Fix {
	before := source.Text()[:span.Start]
	after := source.Text()[span.End:]
	if text == "" && fuses(before, after) {
		text = " "
	}
	if fuses(before, text) {
		text = " " + text
	}
	if fuses(text, after) {
		text += " "
	}
	return reporter.Fix{Span: span, Text: text}
}

// removal returns the edit that deletes span and the blanks that would be left over:
// its whole line, if it is alone on that.
func removal(source *syntax.Source, span syntax.Span) reporter.Fix {
	after := source.Text()[span.End:]
	rest := strings.TrimLeft(after, " \t")
	margin, isFirst := tape.MarginOf(source.Text(), syntax.Token{Span: span})
	endsLine := rest == "" || rest[0] == '\r' || rest[0] == '\n'
	switch {
	case isFirst && endsLine:
		rest = strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n")
		span = syntax.SpanOf(int(span.Start)-len(margin), len(source.Text())-len(rest))
	case endsLine || !isFirst && strings.IndexByte(");,]", rest[0]) >= 0:
		span.Start -= syntax.Offset(len(margin))
	case isFirst || margin != "" || strings.IndexByte("([", source.Text()[max(0, span.Start-1)]) >= 0:
		span.End += syntax.Offset(len(after) - len(rest))
	}
	return fixIn(source, span, "")
}

func (a Adviser) fix(span syntax.Span, text string) reporter.Fix { return fixIn(a.Source, span, text) }

// fuses reports whether the end of left and the start of right would be scanned as one.
func fuses(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	x := left[len(left)-1]
	y := right[0]
	switch string([]byte{x, y}) {
	case "==", "!=", "<=", ">=", "//", "/*":
		return true
	}
	return isNameChar(x) && isNameChar(y)
}

func isNameChar(c byte) bool {
	isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	return isLetter || c == '_' || '0' <= c && c <= '9'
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
	return lineEndNear(a.Source, a.Token(i).Start) + a.MarginOfLine(max(0, a.BraceAround(i)))
}

// lineEndNear returns the line end that the file has last before offset.
func lineEndNear(source *syntax.Source, offset syntax.Offset) string {
	before := source.Text()[max(0, offset-tape.LongestLine):offset]
	switch last := strings.LastIndexAny(before, "\r\n"); {
	case last > 0 && before[last-1:last+1] == "\r\n":
		return "\r\n"
	case last >= 0:
		return before[last : last+1]
	}
	return "\n"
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
