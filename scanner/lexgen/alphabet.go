package lexgen

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"minijava/scanner/automata"
)

// symbolTable says which symbol of the automaton each byte that the machine reads stands for.
type symbolTable [256]rune

// staysPut is the symbol of the filler.
const staysPut = -1

func bytesAsThemselves() (symbols symbolTable) {
	for c := range symbols {
		symbols[c] = rune(c)
	}
	return symbols
}

// The bytes beyond ASCII stand for classes of characters. The first is for those that no rule has.
const (
	unusedClass = utf8.RuneSelf
	firstClass  = unusedClass + 1
)

// A classRun is some characters in a row that are of one class.
type classRun struct{ low, high, class int }

// alphabetFor gives a byte to each class of characters beyond ASCII that nfa tells apart.
func alphabetFor(nfa *automata.NFA) (*alphabet, symbolTable, error) {
	symbols := bytesAsThemselves()
	symbols[unusedClass] = entrySymbol(-1)
	symbols[filler] = staysPut
	classes, err := nfa.Classes()
	var runs []classRun
	next := firstClass
	for _, class := range classes {
		own := runsBeyondASCII(class, next)
		if len(own) == 0 {
			continue
		}
		if next == filler {
			return nil, symbols, fmt.Errorf("the rules pass the %w of 126 kinds of character beyond ASCII",
				automata.ErrLimit)
		}
		symbols[next] = min(rune(own[len(own)-1].high), automata.EndOfText) // Any one of them will do.
		runs = append(runs, own...)
		next++
	}
	return alphabetOf(runs), symbols, err
}

func runsBeyondASCII(characters automata.Set, class int) (runs []classRun) {
	for low, high := range characters.Ranges() {
		if high >= utf8.RuneSelf && low <= automata.EndOfText {
			runs = append(runs, classRun{low: max(int(low), utf8.RuneSelf), high: int(high), class: class})
		}
	}
	return runs
}

// alphabetOf puts the runs in order, with the unused class between them.
func alphabetOf(runs []classRun) *alphabet {
	slices.SortFunc(runs, func(a, b classRun) int { return a.low - b.low })
	a := &alphabet{lows: []int{0}, classes: []int{unusedClass}}
	for _, r := range runs {
		if last := len(a.lows) - 1; a.lows[last] == r.low { // There is nothing between.
			a.lows = a.lows[:last]
			a.classes = a.classes[:last]
		}
		a.lows = append(a.lows, r.low, r.high+1)
		a.classes = append(a.classes, r.class, unusedClass)
	}
	return a
}
