package lexgen

import (
	"fmt"
	"slices"
	"unicode"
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

// alphabetFor gives a byte to each class of characters beyond ASCII that nfa tells apart.
func alphabetFor(nfa *automata.NFA) (*alphabet, symbolTable, error) {
	symbols, a := bytesAsThemselves(), &alphabet{}
	classes, err := nfa.Classes()
	type run struct{ low, high, class int }
	runs, next := []run{}, utf8.RuneSelf+1 // The first is for what no rule has.
	symbols[utf8.RuneSelf], symbols[filler] = entrySymbol(-1), staysPut
	for _, class := range classes {
		before := len(runs)
		for low, high := range class.Ranges() {
			if high >= utf8.RuneSelf && low <= unicode.MaxRune && next < filler {
				runs, symbols[next] = append(runs, run{max(int(low), utf8.RuneSelf), int(high), next}), min(high, unicode.MaxRune)
			} else if high >= utf8.RuneSelf && low <= unicode.MaxRune {
				return nil, symbols, fmt.Errorf("the rules pass the %w of 126 kinds of character beyond ASCII", automata.ErrLimit)
			}
		}
		if len(runs) > before {
			next++
		}
	}
	slices.SortFunc(runs, func(a, b run) int { return a.low - b.low })
	a.lows, a.classes = []int{0}, []int{utf8.RuneSelf}
	for _, r := range runs {
		if last := len(a.lows) - 1; a.lows[last] == r.low {
			a.lows, a.classes = a.lows[:last], a.classes[:last]
		}
		a.lows, a.classes = append(a.lows, r.low, r.high+1), append(a.classes, r.class, utf8.RuneSelf)
	}
	return a, symbols, err
}
