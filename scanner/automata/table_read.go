package automata

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ParseTable reads a transition table:
//
//	   state  a    b  ε
//	>  1      1,2  -  -   # the start
//	 * 2      -    2  1   # accepting
//
// With no ">" (or another arrow) the first row is the start. It also reads the table
// as CSV, with tabs or with bars, and below a title.
func ParseTable(text string) (*NFA, error) {
	const mostTitleLines = 2
	// The mistake is in the layout that gets furthest.
	mistake := word{}.errorf("a table needs a header of symbols, and a row for each state")
	furthest := -1
	for _, separator := range separators {
		rows, err := rowsOf(text, separator)
		if err != nil {
			return nil, err
		}
		for title := 0; title <= mostTitleLines && title+1 < len(rows); title++ {
			if title > 0 && !isTitle(rows[title-1], separator) {
				break
			}
			if separator != byBlanks && len(rows[title]) < 2 {
				continue
			}
			t := tableParser{NFA: &NFA{}, numbers: map[string]State{}, hasSeparators: separator != byBlanks}
			err := t.read(rows[title], rows[title+1:])
			if err == nil || errors.Is(err, ErrLimit) {
				return t.NFA, err
			}
			if t.progress > furthest {
				mistake = err
				furthest = t.progress
			}
		}
	}
	return nil, mistake
}

// isTitle reports whether a row has words, and so is no header.
func isTitle(row []word, separator byte) bool {
	isWord := func(w word) bool {
		_, err := parseLabel(w.text)
		return w.text != "" && err != nil && !isEpsilon(w.text)
	}
	if separator != byBlanks {
		return !slices.ContainsFunc(row[1:], func(w word) bool { return w.text != "" })
	}
	return isWord(row[0]) && !isCorner(row[0].text) || len(row) > 1 && isWord(row[1])
}

// cornerWords start the cell of a header that is above the states' names.
var cornerWords = []string{"state", "states", "δ", "𝛿", "∂", "delta", "q", "present", "current"}

func isCorner(text string) bool {
	firstWord := text[:strings.IndexAny(text+" ", ` /\(`)]
	return text == "" || slices.Contains(cornerWords, strings.ToLower(firstWord))
}

func isEpsilon(text string) bool {
	isSpeltOut := text == "eps" || text == "epsilon" || text == "lambda"
	return isSpeltOut || slices.Contains(strings.Split(emptySigns, ""), text)
}

type tableParser struct {
	*NFA
	hasSeparators bool
	columnLabels  []int32
	lead          int // with separators, the cells of a row before its moves
	numbers       map[string]State
	hasStart      bool
	progress      int
}

func (t *tableParser) read(header []word, rows [][]word) (err error) {
	t.progress = min(1, len(header)-1)
	if err := t.header(header, rows[0]); err != nil {
		return err
	}
	t.progress = 1
	cells := make([][]word, len(rows))
	for s, row := range rows {
		t.progress++
		cells[s], err = t.declare(row)
		if err != nil {
			return err
		}
	}
	t.progress++
	for s, row := range cells {
		for column, cell := range row {
			if err := t.cell(State(s), t.columnLabels[column], cell); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *tableParser) header(words, firstRow []word) (err error) {
	if t.hasSeparators {
		words, err = t.symbolCells(words)
	} else if startsWithCorner(words, firstRow) {
		words = words[1:]
	}
	if err != nil {
		return err
	}
	for _, w := range words {
		label, err := t.labelOfColumn(w)
		if err != nil {
			return err
		}
		t.columnLabels = append(t.columnLabels, label)
	}
	return nil
}

// startsWithCorner counts the moves of the first row, since "Q" and "δ" could also be symbols.
func startsWithCorner(header, firstRow []word) bool {
	isLoneMark := func(w word) bool { return strings.TrimFunc(w.text, isMark) == "" && !isNoMove(w.text) }
	nameAndMoves := slices.DeleteFunc(slices.Clone(firstRow), isLoneMark)
	first := header[0].text
	return isCorner(first) && (utf8.RuneCountInString(first) > 1 || len(header) == len(nameAndMoves))
}

// symbolCells returns the cells of a header that are above moves, and notes how many come before.
func (t *tableParser) symbolCells(header []word) ([]word, error) {
	mayLead := func(text string) bool { return text == "" || len(text) > 2 && isCorner(text) }
	t.lead = 1
	for t.lead < len(header)-1 && header[t.lead-1].text == "" && mayLead(header[t.lead].text) {
		t.lead++ // The marks have a column of their own.
	}
	if corner := header[t.lead-1]; !isCorner(corner.text) && utf8.RuneCountInString(corner.text) == 1 {
		const message = "the header needs a cell above the states' names, such as 'state', before its symbols"
		return nil, corner.errorf(message)
	}
	return withoutEmptyEnd(header[t.lead:], 0), nil
}

// withoutEmptyEnd drops the empty cells that a spreadsheet leaves at the end, but keeps the least number.
func withoutEmptyEnd(cells []word, least int) []word {
	for len(cells) > least && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (t *tableParser) labelOfColumn(w word) (int32, error) {
	switch {
	case isEpsilon(w.text):
		return epsilon, nil
	case w.text == "":
		return 0, w.errorf("this column has no symbol")
	}
	symbols, err := parseLabel(w.text)
	if err != nil {
		return 0, w.errorf("the header should be 'state' and then the symbols: %v", err)
	}
	return t.labelFor(symbols), nil
}

// declare reads a row's marks and name, and returns its cells.
func (t *tableParser) declare(row []word) ([]word, error) {
	if t.hasSeparators {
		row = withoutEmptyEnd(t.withLeadJoined(row), len(t.columnLabels)+1)
	}
	s := t.NewState()
	for i, w := range row {
		name, marks, endsInStar := cutMarks(w.text)
		cells := row[i+1:]
		starFollows := name != "" && len(cells) == len(t.columnLabels)+1 && cells[0].text == "*"
		if starFollows && !endsInStar {
			cells = cells[1:]
			marks += "*"
		}
		if err := t.mark(s, word{marks, w.offset}); err != nil {
			return nil, err
		}
		if name == "" && !t.hasSeparators {
			continue // The marks were a word of their own.
		}
		if err := t.checkRow(w, name, cells); err != nil {
			return nil, err
		}
		t.states[s].name = name
		t.numbers[name] = s
		return cells, nil
	}
	return nil, row[0].errorf("this row names no state")
}

// withLeadJoined makes one cell of those that hold a row's marks and name.
func (t *tableParser) withLeadJoined(row []word) []word {
	count := min(t.lead, len(row))
	lead := word{offset: row[0].offset}
	for _, w := range row[:count] {
		lead.text += w.text
	}
	return append([]word{lead}, row[count:]...)
}

func (t *tableParser) checkRow(first word, name string, cells []word) error {
	switch _, taken := t.numbers[name]; {
	case name == "":
		return first.errorf("this row names no state")
	case strings.ContainsFunc(name, spoilsName):
		return first.errorf("a state's name cannot hold a blank, a comma, a brace, '*', '#' or a control character")
	case taken:
		return first.errorf("state %s already has a row", shorten(name))
	case len(cells) != len(t.columnLabels):
		return first.errorf("this row has %d cells for %d symbols; write - for no move, and {1,2} for several",
			len(cells), len(t.columnLabels))
	}
	return nil
}

func spoilsName(r rune) bool {
	return !unicode.IsGraphic(r) || unicode.IsSpace(r) || strings.ContainsRune(",{}*#∅", r)
}

func (t *tableParser) mark(s State, marks word) error {
	if marksAccepting(marks.text) {
		t.Accept(s, 1)
	}
	if marksStart(marks.text) {
		if t.hasStart {
			return marks.errorf("only one state can be the start")
		}
		t.Start = s
		t.hasStart = true
	}
	return nil
}

func (t *tableParser) cell(from State, label int32, cell word) error {
	isSeparator := func(r rune) bool { return r == ',' || unicode.IsSpace(r) || r == ';' && t.hasSeparators }
	names := strings.TrimSuffix(strings.TrimPrefix(cell.text, "{"), "}")
	for name := range strings.FieldsFuncSeq(names, isSeparator) {
		to, known := t.numbers[name]
		if bare := strings.Trim(name, "*∗"); !known { // A cell may repeat the mark of an accepting state.
			to, known = t.numbers[bare]
			known = known && t.states[to].accepts != 0
		}
		if known {
			t.addEdge(from, label, to)
		} else if !isNoMove(name) {
			return cell.errorf("state '%s' has no row", shorten(name))
		}
	}
	return nil
}
