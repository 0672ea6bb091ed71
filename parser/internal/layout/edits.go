package layout

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
)

// Fix returns the edit that puts text in place of span, with a space wherever the
// result would otherwise run together into one token.
func Fix(source *syntax.Source, span syntax.Span, text string) reporter.Fix {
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

// Removal returns the edit that deletes span and the blanks that would be left over:
// its whole line, if it is alone on that.
func Removal(source *syntax.Source, span syntax.Span) reporter.Fix {
	after := source.Text()[span.End:]
	rest := strings.TrimLeft(after, " \t")
	margin, isFirst := MarginOf(source.Text(), span)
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
	return Fix(source, span, "")
}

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
