package automata

import (
	"fmt"
	"strings"
)

// A word is the text of a cell, and where it is.
type word struct {
	text   string
	offset int
}

func (w word) errorf(format string, args ...any) error {
	return &SyntaxError{Start: w.offset, End: w.offset + len(w.text), Message: fmt.Sprintf(format, args...)}
}

// byBlanks is the separator of the tables that we write. The others come from spreadsheets and Markdown.
const byBlanks = ' '

var separators = []byte{byBlanks, '\t', '|', ';', ','}

// rowsOf cuts text into cells. It leaves out comments, empty lines, rules of dashes and Markdown's fences.
func rowsOf(text string, separator byte) (rows [][]word, err error) {
	var offset, entries int
	for line := range strings.Lines(strings.ReplaceAll(text, "\r", "\n")) {
		if cells := rowOf(line, offset, separator); len(cells) > 0 {
			rows = append(rows, cells)
			entries += len(cells)
		}
		offset += len(line)
		if len(rows) > MaxStates+1 {
			return nil, ErrStates
		}
		if entries > maxEntries {
			return nil, errEntries
		}
	}
	return rows, nil
}

func rowOf(line string, offset int, separator byte) []word {
	isComment := strings.HasPrefix(strings.TrimSpace(line), "#")
	switch {
	case isComment || isRule(line) || strings.HasPrefix(line, "```"):
		return nil
	case separator == byBlanks:
		return wordsOf(line, offset)
	case strings.Trim(line, " \t\n"+string(separator)) == "":
		return nil
	}
	return cellsOf(line, offset, separator)
}

// isRule tells "---+---" from a row of "-".
func isRule(line string) bool {
	hasLongDash := strings.Contains(line, "---") || strings.Contains(line, "===") || strings.ContainsAny(line, "─━")
	return hasLongDash && strings.Trim(line, "-=+|:─━┼—_,; \t\n") == ""
}

// wordsOf splits a line at blanks, up to a word that starts with '#'. "{A, B}" and "A, B" are one word.
func wordsOf(line string, offset int) []word {
	var words []word
	at := 0
	isOpen := false
	for text := range strings.FieldsSeq(line) {
		if text[0] == '#' {
			break
		}
		at += strings.Index(line[at:], text)
		if last := len(words) - 1; isOpen {
			words[last].text = line[words[last].offset-offset : at+len(text)]
		} else {
			words = append(words, word{text, offset + at})
		}
		at += len(text)
		isOpen = isOpenList(words[len(words)-1].text, line[at:])
	}
	return words
}

// isOpenList reports whether text is like "{A", "→[q," or "A,". In a header, "{", "," and "\," are symbols.
func isOpenList(text, following string) bool {
	if text == "{" || text == "[" { // "{ A, B }"
		closer := map[string]string{"{": "}", "[": "]"}[text]
		inside, _, isClosed := strings.Cut(following[:min(len(following), mostShown)], closer)
		return isClosed && strings.Contains(inside, ", ")
	}
	if len(text) < 2 || text[0] == '\\' {
		return false
	}
	bare := strings.TrimLeftFunc(text, isMark)
	hasOpenBrace := strings.HasPrefix(bare, "{") && !strings.HasSuffix(strings.TrimRight(bare, acceptingMarks), "}")
	hasOpenBracket := strings.HasPrefix(text, "[ ") && !strings.HasSuffix(text, "]")
	return hasOpenBrace || hasOpenBracket || strings.HasSuffix(text, ",")
}

// cellsOf splits a line at a separator that is in no quotes or braces.
func cellsOf(line string, offset int, separator byte) (cells []word) {
	var inQuotes, inBraces bool
	start := 0
	for i := range len(line) {
		switch c := line[i]; {
		case c == '"':
			inQuotes = !inQuotes
			inBraces = false
		case inQuotes:
		case nestingOf(rune(c)) > 0 && opensList(line[i:], separator):
			inBraces = true
		case nestingOf(rune(c)) < 0:
			inBraces = false
		case c == separator && !inBraces:
			cells = append(cells, cellOf(line[start:i], offset+start))
			start = i + 1
		}
	}
	cells = append(cells, cellOf(line[start:], offset+start))
	if separator == '|' && len(cells) > 2 && isBetween(strings.TrimSpace(line), '|') { // Markdown's frame
		return cells[1 : len(cells)-1]
	}
	return cells
}

// opensList is false for a bracket that is a symbol, or a part of a name.
func opensList(text string, separator byte) bool {
	if len(text) < 2 || text[1] == separator {
		return false
	}
	next := strings.IndexAny(text[1:], "{}[]()") + 1
	return text[0] == '{' || separator == ',' && nestingOf(rune(text[next])) < 0
}

// cellOf drops the blanks around a cell, and CSV's quotes.
func cellOf(written string, offset int) word {
	text := strings.TrimSpace(written)
	offset += strings.Index(written, text)
	if isBetween(text, '"') {
		text = strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
	}
	return word{text, offset}
}

func isBetween(text string, mark byte) bool {
	return len(text) > 1 && text[0] == mark && text[len(text)-1] == mark
}
