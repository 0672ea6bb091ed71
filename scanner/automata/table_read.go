package automata

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// ParseTable reads a transition table:
//
//	   state  a    b  ε
//	>  1      1,2  -  -   # the start
//	 * 2      -    2  1   # accepting
//
// With no ">" (or "->") the first row is the start.
func ParseTable(text string) (*NFA, error) {
	t := tableParser{NFA: &NFA{}, numbers: map[string]State{}}
	var rows [][]word
	offset, entries := 0, 0
	for line := range strings.Lines(strings.ReplaceAll(text, "\r", "\n")) {
		if words := wordsOf(line, offset); len(words) > 0 {
			rows, entries = append(rows, words), entries+len(words)
		}
		if offset += len(line); len(rows) > MaxStates+1 {
			return nil, ErrStates
		} else if entries > maxEntries {
			return nil, errEntries
		}
	}
	if len(rows) < 2 {
		return nil, word{}.errorf("a table needs a header of symbols, and a row for each state")
	}
	if err := t.header(rows[0]); err != nil {
		return nil, err
	}
	cells := rows[1:]
	for s, row := range cells {
		var err error
		if cells[s], err = t.declare(row); err != nil {
			return nil, err
		}
	}
	for s, row := range cells {
		for column, cell := range row {
			if err := t.cell(State(s), t.columnLabels[column], cell); err != nil {
				return nil, err
			}
		}
	}
	return t.NFA, nil
}

type tableParser struct {
	*NFA
	columnLabels []int32
	numbers      map[string]State
	hasStart     bool
}

type word struct {
	text   string
	offset int
}

func (w word) errorf(format string, args ...any) error {
	return &SyntaxError{Start: w.offset, End: w.offset + len(w.text), Message: fmt.Sprintf(format, args...)}
}

// wordsOf splits a line at blanks, up to a word that starts with '#'.
func wordsOf(line string, offset int) []word {
	var words []word
	at := 0
	for text := range strings.FieldsSeq(line) {
		if text[0] == '#' {
			break
		}
		at += strings.Index(line[at:], text)
		words = append(words, word{text, offset + at})
		at += len(text)
	}
	return words
}

func (t *tableParser) header(words []word) error {
	if first := strings.ToLower(words[0].text); first == "state" || first == "states" {
		words = words[1:]
	}
	for _, w := range words {
		if slices.Contains([]string{"ε", "λ", "eps", "epsilon"}, w.text) {
			t.columnLabels = append(t.columnLabels, epsilon)
			continue
		}
		symbols, err := parseLabel(w.text)
		if err != nil {
			return w.errorf("the header should be 'state' and then the symbols: %v", err)
		}
		t.columnLabels = append(t.columnLabels, t.labelFor(symbols))
	}
	return nil
}

// declare reads a row's marks and name, and returns its cells.
func (t *tableParser) declare(row []word) ([]word, error) {
	const marks = "->→*"
	s := t.NewState()
	for i, w := range row {
		name := strings.TrimLeft(w.text, marks)
		given := w.text[:len(w.text)-len(name)]
		if strings.Contains(given, "*") {
			t.Accept(s, 1)
		}
		if strings.ContainsAny(given, ">→") {
			if t.hasStart {
				return nil, w.errorf("only one state can be the start")
			}
			t.Start, t.hasStart = s, true
		}
		switch _, taken := t.numbers[name]; {
		case name == "":
			continue
		case strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) || strings.ContainsRune(",{}*#∅", r) }):
			return nil, w.errorf("a state's name cannot hold a comma, a brace, '*', '#' or a control character")
		case taken:
			return nil, w.errorf("state %s already has a row", shorten(name))
		case len(row)-i-1 != len(t.columnLabels):
			return nil, w.errorf("this row has %d cells for %d symbols; write - for no move, and 1,2 with no space for several", len(row)-i-1, len(t.columnLabels))
		}
		t.states[s].name, t.numbers[name] = name, s
		return row[i+1:], nil
	}
	return nil, row[0].errorf("this row names no state")
}

func (t *tableParser) cell(from State, label int32, cell word) error {
	names := strings.TrimSuffix(strings.TrimPrefix(cell.text, "{"), "}")
	if names == "-" || names == "∅" || names == "" {
		return nil
	}
	for name := range strings.SplitSeq(names, ",") {
		to, known := t.numbers[name]
		if !known {
			return cell.errorf("state '%s' has no row", shorten(name))
		}
		t.addEdge(from, label, to)
	}
	return nil
}
