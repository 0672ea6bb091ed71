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
	case "AGAIN": // the word that the file starts with
		return endIf(i > 0 && m.Text(i) == m.Text(0), i)
	case "CLOSERS": // two or more '}'
		end := m.until(i, func(i int) bool { return m.Kind(i) != syntax.RightBrace })
		return endIf(end > i+1, end)
	case "ESCAPED": // from one \' to the last on its line
		return m.matchEscapedQuotes(i)
	case "LINE": // the rest of it
		return m.until(i, m.StartsLine)
	case "WORDS": // the rest of the line, if that reads as English
		return m.matchProse(i, 2)
	case "PROSE": // the same, more surely
		return m.matchProse(i, 3)
	case "TEXT": // words within a line that should be a string
		return m.matchUnquoted(i)
	case "INDENTED": // the lines that are further in than the one before
		margin := len(m.MarginOfLine(i - 1))
		comesBackOut := func(i int) bool { return m.StartsLine(i) && len(m.MarginOfLine(i)) <= margin }
		return endIf(m.StartsLine(i), m.until(i, comesBackOut))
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
		m.Spend(1)
		if i == start+longestPassage {
			return noMatch
		}
	}
	return endIf(i > start, i)
}

func (m matcher) matchEscapedQuotes(start int) int {
	end := noMatch
	startsEscaped := m.Kind(start) == syntax.Stray && strings.HasPrefix(m.Text(start), `\`)
	for i := start + 1; startsEscaped && i < start+tape.LongestItem && !m.StartsLine(i) && m.Kind(i) != syntax.EOT; i++ {
		if m.Text(i) == `\'` {
			end = i + 1
		}
	}
	return end
}

// matchProse matches the rest of a line with that many names in a row, that does not end as code does.
func (m matcher) matchProse(start, inARow int) int {
	startsDeclaration := m.isModifier(start) || m.isPrimitive(start) || m.Kind(start) == syntax.Class
	if !isWord(m.Kind(start)) || startsDeclaration {
		return noMatch
	}
	end := max(start+1, m.until(start+1, m.StartsLine))
	var run, longest int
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
	return endIf(longest >= inARow && !m.FollowsBoundary(end), end)
}

// matchUnquoted matches several tokens that start with a word, and hold no variable and no bracket.
func (m matcher) matchUnquoted(start int) int {
	isSelection := m.Kind(start+1) == syntax.Dot && m.Abuts(start+2) && isWord(m.Kind(start+2)) // "a.b", not "Hi. Bye"
	if m.matchClass("FRESH", start) == noMatch || isSelection {
		return noMatch
	}
	end := m.until(start, func(i int) bool { return i > start && m.StartsLine(i) || m.isSurelyCode(i) })
	return endIf(end > start+1 || m.Kind(start-1) == syntax.String, end)
}

// isSurelyCode reports whether token i cannot be part of text that lacks its quotes.
func (m matcher) isSurelyCode(i int) bool {
	if m.Kind(i).IsOpener() || m.Kind(i).IsCloser() {
		return true
	}
	isVariable := len(m.Text(i)) > 1 && m.names.MayBe(m.Text(i), evidence.Variable) // "a" and "I" are words too.
	return isVariable || m.Is(i, syntax.Semicolon, syntax.Plus, syntax.String, syntax.Runaway)
}

// isInSequence reports whether the line before or after that of integer i starts with its neighbour.
func (m matcher) isInSequence(i int) bool {
	number, _ := strconv.Atoi(m.Text(i))
	at := m.Token(i).Start
	around := m.Source.Text()[max(0, at-tape.LongestLine):min(m.SourceEnd(), at+tape.LongestLine)]
	for line := range strings.Lines(around) {
		first, _, _ := strings.Cut(strings.Join(strings.Fields(line), " "), " ")
		other, err := strconv.Atoi(strings.TrimRight(first, ".:"))
		if err == nil && (other == number-1 || other == number+1) {
			return true
		}
	}
	return false
}
