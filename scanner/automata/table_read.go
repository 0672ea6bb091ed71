package automata

import (
	"slices"
	"strings"

	"minijava/syntax/spelling"
)

// ParseTable reads a transition table:
//
//	   state  a    b  ε
//	>  1      1,2  -  -   # the start
//	 * 2      -    2  1   # accepting
//
// With no ">" (or another arrow) the first row is the start. It also reads the table
// as CSV, with tabs or with bars, below a title, and beside lines such as "F = {2}".
func ParseTable(text string) (*NFA, error) {
	reading, err := readTable(text)
	return reading.NFA, err
}

func readTable(text string) (Reading, error) {
	text = withoutMarkdown(text)
	rest, statements := cutStatements(text)
	t, err := readAnyLayout(rest)
	if err == nil {
		err = t.apply(statements)
	}
	if err != nil && len(statements) > 0 { // The header "F = x" has three symbols.
		if plain, plainErr := readAnyLayout(text); plainErr == nil && (t == nil || len(plain.warnings) > 0) {
			t = plain
			err = nil
		}
	}
	if err != nil {
		return Reading{}, err
	}
	t.warnOfMarks()
	return Reading{NFA: t.NFA, Doubts: t.warnings}, nil
}

func readAnyLayout(text string) (*tableParser, error) {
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
			t := &tableParser{NFA: &NFA{}, numbers: map[string]State{}, hasSeparators: separator != byBlanks}
			t.warnOfTitle(slices.Concat(rows[:title]...))
			err := t.read(rows[title], rows[title+1:])
			if err == nil {
				return t, nil
			}
			if t.progress > furthest {
				mistake = err
				furthest = t.progress
			}
		}
	}
	return nil, mistake
}

func (t *tableParser) warnOfTitle(words []word) {
	for _, w := range words {
		lower := strings.ToLower(w.text)
		terms := []string{"start state", "initial", "final", "accepting state"}
		isAboutMarks := slices.ContainsFunc(terms, func(term string) bool {
			return strings.Contains(lower, term)
		})
		if isAboutMarks || lower == "start" {
			t.warnings = append(t.warnings, w.warningf(
				"this line is passed over as a title; mark the rows with > and *, or write start = A and F = {B, C}"))
			return
		}
	}
}

func (t *tableParser) warnOfMarks() {
	if !t.hasAcceptingState() {
		t.warnings = append(t.warnings, Warning{Message: "no state is accepting, so the language is empty; " +
			"put * before a state's name, or add a line such as F = {" + shorten(t.name(State(t.Len()-1))) + "}"})
	}
	if s := t.numbers["q0"]; !t.hasStart && s != t.Start {
		t.warnings = append(t.warnings, Warning{Message: "the start is " + shorten(t.name(t.Start)) +
			", which has the first row; if it is q0, put > before that"})
	}
}

type tableParser struct {
	*NFA
	hasSeparators bool
	columnLabels  []int32
	lead          int // with separators, the cells of a row before its moves
	numbers       map[string]State
	hasStart      bool
	hasSetNames   bool
	warnings      []Warning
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

// withoutEmptyEnd drops the empty cells that a spreadsheet leaves at the end, but keeps the least number.
func withoutEmptyEnd(cells []word, least int) []word {
	for len(cells) > least && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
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
		name = tidyName(name)
		if err := t.checkRow(w, name, cells); err != nil {
			return nil, err
		}
		t.states[s].name = name
		t.numbers[keyOf(name)] = s
		t.hasSetNames = t.hasSetNames || keyOf(name)[0] == '{' && strings.Contains(name, ",")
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
	switch _, taken := t.numbers[keyOf(name)]; {
	case name == "":
		return first.errorf("this row names no state")
	case !isFitName(name):
		return first.errorf("a state's name is one word or a set such as {0,1}, " +
			"without '*', '#' or a control character")
	case taken:
		return first.errorf("state %s already has a row", shorten(name))
	case len(cells) != len(t.columnLabels):
		return first.errorf("this row has %s, but the header has %s; write - for no move, and {1,2} for several",
			spelling.Counted(len(cells), "cell"), spelling.Counted(len(t.columnLabels), "symbol"))
	}
	return nil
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
	if t.hasSetNames && t.isUnknownSet(cell.text) {
		return cell.errorf("state '%s' has no row", shorten(cell.text))
	}
	targets, err := t.statesIn(cell)
	for _, to := range targets {
		t.addEdge(from, label, to)
	}
	return err
}

// isUnknownSet is for a subset construction, where {0,2} is one state, even if {0} and {2} have rows.
func (t *tableParser) isUnknownSet(text string) bool {
	members, isList := membersOf(tidyName(text))
	_, hasRow := t.stateNamed(text)
	return isList && len(members) > 1 && !hasRow
}

// statesIn reads the name of one state, or a list of them.
func (t *tableParser) statesIn(list word) (states []State, err error) {
	if s, hasRow := t.stateNamed(list.text); hasRow {
		return []State{s}, nil
	}
	inside := list.text
	if strings.HasPrefix(inside, "{") && len(namesIn(inside)) == 1 {
		inside = strings.TrimSuffix(inside[1:], "}")
	} else if members, isList := membersOf(inside); isList && inside[0] == '[' {
		inside = strings.Join(members, ",")
	}
	names := namesIn(inside)
	if len(names) == 1 { // A bracket may be a part of a name, as in "a(,b".
		if _, hasRow := t.stateNamed(names[0]); !hasRow && !t.hasSetNames {
			names = strings.FieldsFunc(inside, isListSeparator)
		}
	}
	for _, name := range names {
		if s, hasRow := t.stateNamed(name); hasRow {
			states = append(states, s)
		} else if !isNoMove(name) {
			return nil, list.errorf("state '%s' has no row", shorten(name))
		}
	}
	return states, nil
}

func (t *tableParser) stateNamed(name string) (State, bool) {
	if s, hasRow := t.numbers[keyOf(name)]; hasRow {
		return s, true
	}
	if bare := strings.Trim(name, "*∗"); bare != name { // A cell may repeat the mark of an accepting state.
		s, hasRow := t.numbers[keyOf(bare)]
		return s, hasRow && t.states[s].accepts != 0
	}
	s, hasRow := t.numbers["{"+name+"}"] // "q" for "{q}"
	return s, hasRow && name != ""
}
