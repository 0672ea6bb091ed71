package reporter

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"minijava/syntax"
	"minijava/syntax/escape"
)

const (
	tabWidth = 4
	// A long line is cut to this many bytes on each side of the caret.
	excerptBefore, excerptAfter = 90, 60
	ellipsis                    = "..."
)

// An excerpt is a source line made safe to print, with the screen cells that a
// span covers in it.
type excerpt struct {
	line          string
	indent, width int
}

func cutExcerpt(text string, span syntax.Span) excerpt {
	start := int(span.Start)
	from := max(0, start-excerptBefore)
	to := min(len(text), start+excerptAfter)
	for from < start && !utf8.RuneStart(text[from]) {
		from++
	}
	for to < len(text) && !utf8.RuneStart(text[to]) {
		to++
	}
	from += strings.LastIndexAny(text[from:start], "\r\n") + 1
	if i := strings.IndexAny(text[start:to], "\r\n"); i >= 0 {
		to = start + i
	}
	end := min(int(span.End), to)

	var line screenLine
	if from > 0 && !isLineEnd(text[from-1]) {
		line.write(ellipsis)
	}
	line.write(text[from:start])
	e := excerpt{indent: line.cells}
	line.write(text[start:end])
	e.width = line.cells - e.indent
	line.write(text[end:to])
	if to < len(text) && !isLineEnd(text[to]) {
		line.write(ellipsis)
	}
	e.line = line.text.String()
	return e
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// A screenLine counts the terminal cells of what is written to it.
type screenLine struct {
	text  strings.Builder
	cells int
}

func (l *screenLine) write(text string) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		l.text.WriteString(text)
		l.cells += len(text)
		return
	}
	for _, r := range escape.Terminal(text) {
		if r == '\t' {
			l.write(strings.Repeat(" ", tabWidth-l.cells%tabWidth))
			continue
		}
		l.text.WriteRune(r)
		l.cells += cellsOf(r)
	}
}

func cellsOf(r rune) int {
	const softHyphen = '\u00AD' // a format character that terminals do show
	if r < utf8.RuneSelf || r == softHyphen {
		return 1
	}
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}
