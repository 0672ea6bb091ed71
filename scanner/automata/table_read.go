package automata

import (
	"errors"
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
// With no ">" (or another arrow) the first row is the start. It also reads the table
// as CSV, with tabs or with bars, and below a title.
func ParseTable(text string) (*NFA, error) {
	const mostTitleLines = 2
	closest, progress := word{}.errorf("a table needs a header of symbols, and a row for each state"), -1
	for _, separator := range separators {
		rows, err := rowsOf(text, separator)
		if err != nil {
			return nil, err
		}
		for title := 0; title <= mostTitleLines && title+1 < len(rows) && (title == 0 || isTitle(rows[title-1], separator)); title++ {
			if separator != byBlanks && len(rows[title]) < 2 {
				continue
			}
			t := tableParser{NFA: &NFA{}, numbers: map[string]State{}, hasSeparators: separator != byBlanks}
			if err := t.read(rows[title], rows[title+1:]); err == nil || errors.Is(err, ErrLimit) {
				return t.NFA, err
			} else if t.progress > progress { // The mistake is in the layout that got furthest.
				closest, progress = err, t.progress
			}
		}
	}
	return nil, closest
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

func isCorner(text string) bool {
	first, _, _ := strings.Cut(strings.NewReplacer("/", " ", `\`, " ", "(", " ").Replace(strings.ToLower(text)), " ")
	return text == "" || slices.Contains([]string{"state", "states", "δ", "𝛿", "∂", "delta", "q", "present", "current"}, first)
}

func isEpsilon(text string) bool {
	return slices.Contains([]string{"eps", "epsilon", "lambda"}, text) || slices.Contains(strings.Split(emptySigns, ""), text)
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
		if cells[s], err = t.declare(row); err != nil {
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

func (t *tableParser) header(words, firstRow []word) error {
	isLoneMark := func(w word) bool { return strings.TrimFunc(w.text, isMark) == "" && !isNoMove(w.text) }
	switch moves := len(slices.DeleteFunc(slices.Clone(firstRow), isLoneMark)) - 1; {
	case t.hasSeparators:
		for t.lead = 1; t.lead < len(words)-1 && words[t.lead-1].text == "" && (words[t.lead].text == "" || len(words[t.lead].text) > 2 && isCorner(words[t.lead].text)); {
			t.lead++
		}
		if corner := words[t.lead-1]; !isCorner(corner.text) && len([]rune(corner.text)) == 1 {
			return corner.errorf("the header needs a cell above the states' names, such as 'state', before its symbols")
		}
		for words = words[t.lead:]; len(words) > 0 && words[len(words)-1].text == ""; {
			words = words[:len(words)-1]
		}
	case isCorner(words[0].text) && (len([]rune(words[0].text)) > 1 || len(words) == moves+1): // 'Q' and 'δ' could also be symbols.
		words = words[1:]
	}
	for _, w := range words {
		if isEpsilon(w.text) {
			t.columnLabels = append(t.columnLabels, epsilon)
			continue
		} else if w.text == "" {
			return w.errorf("this column has no symbol")
		}
		symbols, err := parseLabel(w.text)
		if err != nil {
			return w.errorf("the header should be 'state' and then the symbols: %v", err)
		}
		t.columnLabels = append(t.columnLabels, t.labelFor(symbols))
	}
	return nil
}

const (
	acceptingMarks = "*∗⋆★←↔"
	shafts         = "-=–—<"
)

func isArrow(r rune) bool {
	return strings.ContainsRune(">▶►▸▷", r) || r != '←' && (0x2190 <= r && r <= 0x21FF || 0x2794 <= r && r <= 0x27BF || 0x27F0 <= r && r <= 0x27FF || 0x2900 <= r && r <= 0x297F)
}

func isMark(r rune) bool {
	return isArrow(r) || unicode.IsSpace(r) || strings.ContainsRune(acceptingMarks+shafts, r)
}

func isNoMove(text string) bool {
	return slices.Contains([]string{"", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "⌀", "Φ", "φ", "ϕ"}, text)
}

// declare reads a row's marks and name, and returns its cells.
func (t *tableParser) declare(row []word) ([]word, error) {
	if t.hasSeparators {
		lead := word{offset: row[0].offset}
		for _, w := range row[:min(t.lead, len(row))] {
			lead.text += w.text
		}
		for row = append([]word{lead}, row[min(t.lead, len(row)):]...); len(row) > len(t.columnLabels)+1 && row[len(row)-1].text == ""; {
			row = row[:len(row)-1]
		}
	}
	s := t.NewState()
	for i, w := range row {
		name, cells := strings.TrimLeftFunc(w.text, isMark), row[i+1:]
		marks := w.text[:len(w.text)-len(name)]
		if !strings.ContainsFunc(marks, isArrow) && !strings.ContainsAny(marks, acceptingMarks) && !strings.Contains(marks, "<-") && name != "" {
			name, marks = strings.TrimLeft(w.text, "-"), "" // A shaft alone is part of the name.
		}
		if trimmed := strings.TrimRight(name, "*∗ \u00a0"); trimmed != name {
			name, marks = trimmed, marks+"*"
		} else if len(cells) == len(t.columnLabels)+1 && cells[0].text == "*" && name != "" {
			cells, marks = cells[1:], marks+"*"
		}
		if err := t.mark(s, word{marks, w.offset}); err != nil {
			return nil, err
		}
		switch _, taken := t.numbers[name]; {
		case name == "" && !t.hasSeparators:
			continue
		case name == "":
			return nil, w.errorf("this row names no state")
		case strings.ContainsFunc(name, func(r rune) bool {
			return !unicode.IsGraphic(r) || unicode.IsSpace(r) || strings.ContainsRune(",{}*#∅", r)
		}):
			return nil, w.errorf("a state's name cannot hold a blank, a comma, a brace, '*', '#' or a control character")
		case taken:
			return nil, w.errorf("state %s already has a row", shorten(name))
		case len(cells) != len(t.columnLabels):
			return nil, w.errorf("this row has %d cells for %d symbols; write - for no move, and {1,2} for several", len(cells), len(t.columnLabels))
		}
		t.states[s].name, t.numbers[name] = name, s
		return cells, nil
	}
	return nil, row[0].errorf("this row names no state")
}

func (t *tableParser) mark(s State, marks word) error {
	if strings.ContainsAny(marks.text, acceptingMarks) || strings.Contains(marks.text, "<-") {
		t.Accept(s, 1)
	}
	if strings.ContainsFunc(marks.text, isArrow) {
		if t.hasStart {
			return marks.errorf("only one state can be the start")
		}
		t.Start, t.hasStart = s, true
	}
	return nil
}

func (t *tableParser) cell(from State, label int32, cell word) error {
	isSeparator := func(r rune) bool { return r == ',' || unicode.IsSpace(r) || r == ';' && t.hasSeparators }
	for name := range strings.FieldsFuncSeq(strings.TrimSuffix(strings.TrimPrefix(cell.text, "{"), "}"), isSeparator) {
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
