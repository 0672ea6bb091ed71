package advice

import (
	"strconv"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// longestPassage is how many tokens of lines that are no code are looked through.
const longestPassage = 2000

// matchLineClass matches the classes that go by lines and indentation.
func (m matcher) matchLineClass(class string, i int) int {
	switch class {
	case "BOL":
		return endIf(m.StartsLine(i) || m.Kind(i) == syntax.EOT, i)
	case "UNOPENED": // after a comment that leaves a brace open
		return endIf(m.commentsOutOpener(i), i)
	case "LINE": // the rest of it
		return m.until(i, m.StartsLine)
	case "WORDS": // the rest of the line, if that reads as English
		return m.matchProse(i, 2)
	case "PROSE": // the same, more surely
		return m.matchProse(i, 3)
	case "TEXT": // words within a line that should be a string
		return m.matchUnquoted(i)
	case "INDENTED": // the lines that are further in than the one before
		margin := len(m.marginOfLine(i - 1))
		return endIf(m.StartsLine(i), m.until(i, func(i int) bool { return m.StartsLine(i) && len(m.marginOfLine(i)) <= margin }))
	case "SIDE": // of a merge conflict
		return m.until(i, func(i int) bool {
			return m.StartsLine(i) && (m.matchText("=======", i) != noMatch || m.matchText(">>>>>>>", i) != noMatch)
		})
	case "COMMENTED": // up to and with a "*/"
		end := m.until(i, func(i int) bool { return m.matchText("*/", i) != noMatch || tape.IsBoundary(m.Kind(i)) })
		return m.matchText("*/", max(i, end))
	case "NUMBERED": // a line's number
		return endIf(m.Kind(i) == syntax.Integer && m.StartsLine(i) && m.isInSequence(i), i+1)
	}
	panic("no such class in a pattern: " + class)
}

// until matches one or more tokens of any kind, up to a stop or the end.
func (m matcher) until(start int, stops func(int) bool) int {
	i := start
	for ; m.Kind(i) != syntax.EOT && !stops(i); i++ {
		if m.Work++; i == start+longestPassage {
			return noMatch
		}
	}
	return endIf(i > start, i)
}

// matchProse matches the rest of a line with that many names in a row, that does not end as code does.
func (m matcher) matchProse(start, inARow int) int {
	if !isWord(m.Kind(start)) || m.matchClass("MOD", start) != noMatch || m.isPrimitive(start) || m.Kind(start) == syntax.Class {
		return noMatch
	}
	end, run, longest := max(start+1, m.until(start+1, m.StartsLine)), 0, 0
	for i := start; i < end; i++ {
		switch kind := m.Kind(i); {
		case kind == syntax.Identifier:
			run++
		case kind == syntax.Assign, kind == syntax.LeftParen && m.Abuts(i):
			return noMatch
		case !isWord(kind):
			run = 0
		}
		longest = max(longest, run)
	}
	return endIf(longest >= inARow && !tape.IsBoundary(m.Kind(end-1)), end)
}

// matchUnquoted matches several tokens that start with a word, and hold no variable and no bracket.
func (m matcher) matchUnquoted(start int) int {
	if m.matchClass("FRESH", start) == noMatch || m.Kind(start+1) == syntax.Dot && m.Abuts(start+2) && isWord(m.Kind(start+2)) {
		return noMatch
	}
	end := m.until(start, func(i int) bool {
		kind := m.Kind(i)
		return i > start && m.StartsLine(i) || tape.IsBoundary(kind) || kind.IsOpener() || kind.IsCloser() || kind == syntax.Plus ||
			kind == syntax.String || kind == syntax.Runaway || len(m.Text(i)) > 1 && m.names.RolesOf(m.Text(i))&evidence.Variable != 0
	})
	return endIf(end > start+1 || m.Kind(start-1) == syntax.String, end)
}

// isInSequence reports whether the line before or after that of integer i starts with its neighbour.
func (m matcher) isInSequence(i int) bool {
	number, _ := strconv.Atoi(m.Text(i))
	text, at := m.Source.Text(), m.Token(i).Start
	for line := range strings.Lines(text[max(0, at-tape.LongestLine):min(m.SourceEnd(), at+tape.LongestLine)]) {
		first, _, _ := strings.Cut(strings.Join(strings.Fields(line), " "), " ")
		if other, err := strconv.Atoi(strings.TrimRight(first, ".:")); err == nil && (other == number-1 || other == number+1) {
			return true
		}
	}
	return false
}
