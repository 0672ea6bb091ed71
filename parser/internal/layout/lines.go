// Package layout is what error recovery knows of lines and indentation. It knows no language.
//
//	lines.go    margins, and the lines around a place
//	misfit.go   how far the indentation contradicts the brackets
//	edits.go    fixes that leave the text tidy
//	typing.go   a doubled line, a lost space, and a string over several lines
package layout

import (
	"strings"

	"minijava/syntax"
)

// longestLine bounds each search for the end of a line, so that a file of one line takes linear time.
const longestLine = 1000

// MarginOf returns the blanks before a token, and whether only they are before it on its line.
// A token with no text has been made up, and has neither.
func MarginOf(text string, token syntax.Span) (margin string, first bool) {
	const widest = 200
	start := int(token.Start)
	if token.End == token.Start {
		return "", false
	}
	i := start
	for i > 0 && start-i < widest && (text[i-1] == ' ' || text[i-1] == '\t') {
		i--
	}
	return text[i:start], i == 0 || text[i-1] == '\n' || text[i-1] == '\r'
}

// Width returns the columns that a margin takes.
func Width(margin string, tabWidth int) (columns int) {
	for i := range len(margin) {
		if margin[i] == '\t' {
			columns += tabWidth - columns%tabWidth
		} else {
			columns++
		}
	}
	return columns
}

// IsDeeper reports whether one margin is wider than another. Files mix tabs and spaces,
// so that must hold for both of the usual tab widths.
func IsDeeper(margin, other string) bool {
	return Width(margin, 4) > Width(other, 4) && Width(margin, 8) > Width(other, 8)
}

// MarginOfLine returns the indentation of the line that an offset is on.
func MarginOfLine(text string, offset syntax.Offset) string {
	line := text[max(0, offset-longestLine):offset]
	line = text[int(offset)-len(line)+strings.LastIndexAny(line, "\r\n")+1:]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// LineEndNear returns the line end that a text has last before an offset.
func LineEndNear(text string, offset syntax.Offset) string {
	before := text[max(0, offset-longestLine):offset]
	switch last := strings.LastIndexAny(before, "\r\n"); {
	case last > 0 && before[last-1:last+1] == "\r\n":
		return "\r\n"
	case last >= 0:
		return before[last : last+1]
	}
	return "\n"
}
