package automata

import (
	"fmt"
	"strings"
	"unicode"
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
	offset, entries := 0, 0
	for line := range strings.Lines(strings.ReplaceAll(text, "\r", "\n")) {
		isRule := strings.Trim(line, "-=+|:─━┼—_,; \t\n") == "" && (strings.Contains(line, "---") || strings.Contains(line, "===") || strings.ContainsAny(line, "─━"))
		var cells []word
		if separator == byBlanks {
			cells = wordsOf(line, offset)
		} else if !strings.HasPrefix(strings.TrimSpace(line), "#") && strings.Trim(line, " \t\n"+string(separator)) != "" {
			cells = cellsOf(line, offset, separator)
		}
		if len(cells) > 0 && !isRule && !strings.HasPrefix(line, "```") {
			rows, entries = append(rows, cells), entries+len(cells)
		}
		if offset += len(line); len(rows) > MaxStates+1 {
			return nil, ErrStates
		} else if entries > maxEntries {
			return nil, errEntries
		}
	}
	return rows, nil
}

// wordsOf splits a line at blanks, up to a word that starts with '#'. "{A, B}" and "A, B" are one word.
func wordsOf(line string, offset int) []word {
	var words []word
	at, isOpen := 0, false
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
		whole := words[len(words)-1].text
		isOpen = len(whole) > 1 && whole[0] != '[' && whole[0] != '\\' && (whole[0] == '{' && !strings.HasSuffix(whole, "}") || strings.HasSuffix(whole, ","))
	}
	return words
}

// cellsOf splits a line at a separator that is in no quotes or braces.
func cellsOf(line string, offset int, separator byte) (cells []word) {
	start, inQuotes, inBraces := 0, false, false
	for i := range len(line) + 1 {
		switch {
		case i == len(line) || line[i] == separator && !inQuotes && !inBraces:
			text := strings.TrimFunc(line[start:i], unicode.IsSpace)
			cell := word{text, offset + start + strings.Index(line[start:i], text)}
			if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
				cell.text = strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
			}
			cells, start = append(cells, cell), i+1
		default:
			c := line[i]
			inQuotes = inQuotes != (c == '"')
			inBraces = !inQuotes && (c == '{' && i+1 < len(line) && line[i+1] != separator || inBraces && c != '}')
		}
	}
	if trimmed := strings.TrimSpace(line); separator == '|' && len(cells) > 2 && trimmed[0] == '|' && trimmed[len(trimmed)-1] == '|' { // Markdown's frame
		return cells[1 : len(cells)-1]
	}
	return cells
}
