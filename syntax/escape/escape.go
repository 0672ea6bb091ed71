// Package escape keeps a user's text inert in a terminal, in JSON and in DOT.
package escape

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isControl reports whether a terminal would act on r rather than show it:
// moving the cursor, breaking the line or reversing the text.
func isControl(r rune) bool {
	return unicode.IsControl(r) || r >= 0x61C && (unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029')
}

// Terminal returns text as one line, with each control character other than tab,
// and each byte that is not UTF-8, written as a visible escape.
func Terminal(text string) string {
	var safe strings.Builder
	copied := 0
	for i := 0; i < len(text); {
		if ' ' <= text[i] && text[i] <= '~' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		if r != '\t' && isControl(r) || r == utf8.RuneError && size == 1 {
			safe.WriteString(text[copied:i])
			if size == 1 {
				fmt.Fprintf(&safe, `\x%02x`, text[i])
			} else {
				fmt.Fprintf(&safe, `\u%04x`, r)
			}
			copied = i + size
		}
		i += size
	}
	if copied == 0 {
		return text
	}
	return safe.String() + text[copied:]
}

// AppendJSON appends text to out as a JSON string. Unlike encoding/json it
// escapes every control character, since JSON is often read in a terminal.
func AppendJSON(out []byte, text string) []byte {
	out = append(out, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r == '\n':
			out = append(out, `\n`...)
		case isControl(r):
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}

// WithinJSON escapes the control characters that encoding/json leaves as they are.
func WithinJSON(encoded string) string {
	return Terminal(strings.ReplaceAll(encoded, "\x7f", `\u007f`))
}

// DOT returns a quoted Graphviz label that shows the given lines. A line is cut
// short where it would no longer fit a picture; Graphviz rejects very long strings.
func DOT(lines ...string) string {
	const longestLine = 200
	label := []byte{'"'}
	for i, line := range lines {
		if i > 0 {
			label = append(label, `\n`...)
		}
		for _, r := range Terminal(Shorten(line, longestLine)) {
			switch r {
			case '"', '\\':
				label = append(label, '\\', byte(r))
			case '&': // Graphviz expands entities even in plain labels.
				label = append(label, "&amp;"...)
			default:
				label = utf8.AppendRune(label, r)
			}
		}
	}
	return string(append(label, '"'))
}

// Shorten returns text, or its first limit code points and an ellipsis.
func Shorten(text string, limit int) string {
	for i := range text {
		limit--
		if limit < 0 {
			return text[:i] + "…"
		}
	}
	return text
}
