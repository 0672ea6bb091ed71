package lexgen

import (
	"slices"

	"minijava/scanner/automata"
)

// tables is a DFA's transition table, compressed in three ways:
//
//  1. Bytes that every state treats alike share a column: class.
//  2. A row that is much like another keeps only its differences, and names the
//     other as its fallback. The states within a keyword are like that of a name.
//  3. What is left of the rows is slid together into one array, each starting at its
//     base, so that its cells fall into the others' gaps. A cell names its owner.
//
// State 0 is dead; the DFA's state s is s+1.
type tables struct {
	class          [256]int
	classes        int
	starts         []int // by entry
	accepts        []int // by state, like base and fallback
	base, fallback []int
	owner, target  []int // by cell
}

func (t *tables) next(s int, c byte) int {
	for ; s != 0; s = t.fallback[s] {
		if cell := t.base[s] + t.class[c]; t.owner[cell] == s {
			return t.target[cell]
		}
	}
	return 0
}

func compress(dfa *automata.DFA, entries int, symbols *symbolTable) *tables {
	t := &tables{accepts: []int{0}, base: []int{0}, fallback: []int{0}}
	columns := t.findClasses(dfa, symbols)
	for entry := range entries {
		t.starts = append(t.starts, int(dfa.Next(0, dfa.ClassOf(entrySymbol(entry))))+1)
	}
	t.grow(t.classes)

	const mostModels = 32
	models := []model{{0, make([]int, t.classes)}}
	firstGap := 0
	for s := range automata.State(dfa.Len()) {
		row := make([]int, t.classes)
		for class, column := range columns {
			next := s
			if column != fillerColumn {
				next = dfa.Next(s, column)
			}
			row[class] = int(next) + 1
		}
		like, own := closestModel(models, row)
		if like.state == 0 && len(own) > t.classes/4 && len(models) < mostModels {
			models = append(models, model{int(s) + 1, row})
		}
		t.accepts = append(t.accepts, dfa.Accepts(s))
		t.fallback = append(t.fallback, like.state)
		firstGap = t.place(int(s)+1, row, own, firstGap)
	}
	return t
}

const fillerColumn = -2

// findClasses numbers the DFA's columns that bytes belong to, and returns them.
func (t *tables) findClasses(dfa *automata.DFA, symbols *symbolTable) (columns []int) {
	classOf := map[int]int{}
	for c := range t.class {
		column := dfa.ClassOf(symbols[c])
		if symbols[c] == staysPut {
			column = fillerColumn
		}
		if _, known := classOf[column]; !known {
			classOf[column] = len(columns)
			columns = append(columns, column)
		}
		t.class[c] = classOf[column]
	}
	t.classes = len(columns)
	return columns
}

// A model is a row that others may fall back on. Its own fallback is the dead state,
// so a lookup takes two steps at the most.
type model struct {
	state int
	row   []int
}

// closestModel returns the model most like row, and the classes in which they differ.
func closestModel(models []model, row []int) (closest model, differences []int) {
	for i, m := range models {
		var own []int
		for class := range row {
			if row[class] != m.row[class] {
				own = append(own, class)
			}
		}
		isCloser := len(own) < len(differences)
		if closest.state == 0 { // Any other model costs a second step, so it must save half.
			isCloser = 2*len(own) < len(differences)
		}
		if i == 0 || isCloser {
			closest = m
			differences = own
		}
	}
	return closest, differences
}

// place stores the given cells of a row at the first base where they all fit. It
// returns where the next search should start.
func (t *tables) place(s int, row, cells []int, from int) int {
	base := from
	for !t.areFree(base, cells) {
		base++
	}
	t.base = append(t.base, base)
	for _, class := range cells {
		t.owner[base+class] = s
		t.target[base+class] = row[class]
	}
	return max(from, base-8*t.classes) // Giving up on older gaps keeps this linear.
}

func (t *tables) areFree(base int, cells []int) bool {
	t.grow(base + t.classes)
	return !slices.ContainsFunc(cells, func(class int) bool { return t.owner[base+class] != 0 })
}

func (t *tables) grow(cells int) {
	for len(t.owner) < cells {
		t.owner = append(t.owner, 0)
		t.target = append(t.target, 0)
	}
}

// TableSize returns how many numbers the DFA's transitions take: as a plain table
// with a column for each byte, and compressed. Both are 0 for the NFA engine.
func (l *Lexer) TableSize() (plain, compressed int) {
	t := l.tables
	if t == nil {
		return 0, 0
	}
	return len(t.base) * len(t.class), len(t.class) + len(t.base) + len(t.fallback) + len(t.owner) + len(t.target)
}
