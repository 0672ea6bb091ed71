package automata

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// A Set is a set of symbols: sorted ranges that neither overlap nor touch.
type Set []symbolRange

type symbolRange struct{ low, high rune }

// SetOf returns the set of the given symbols.
func SetOf(symbols ...rune) Set {
	var ranges Set
	for _, symbol := range symbols {
		ranges = append(ranges, symbolRange{symbol, symbol})
	}
	return union(ranges)
}

// union also puts in order ranges that are not yet a proper Set.
func union(sets ...Set) Set {
	ranges := slices.Concat(sets...)
	slices.SortFunc(ranges, func(a, b symbolRange) int { return int(a.low - b.low) })
	merged := ranges[:0]
	for _, r := range ranges {
		if last := len(merged) - 1; last >= 0 && r.low <= merged[last].high+1 {
			merged[last].high = max(merged[last].high, r.high)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

// allBut returns the symbols up to highest that are not in s.
func (s Set) allBut(highest rune) Set {
	var others Set
	low := rune(0)
	for _, r := range append(slices.Clip(s), symbolRange{highest + 1, highest + 1}) {
		if low < r.low && low <= highest {
			others = append(others, symbolRange{low, min(r.low-1, highest)})
		}
		low = r.high + 1
	}
	return others
}

// Ranges yields the lowest and the highest symbol of each run in s.
func (s Set) Ranges() iter.Seq2[rune, rune] {
	return func(yield func(low, high rune) bool) {
		for _, r := range s {
			if !yield(r.low, r.high) {
				return
			}
		}
	}
}

func (s Set) minus(other Set) Set {
	return union(s.allBut(unicode.MaxRune), other).allBut(unicode.MaxRune)
}

func (s Set) contains(symbol rune) bool {
	i, _ := slices.BinarySearchFunc(s, symbol, func(r symbolRange, symbol rune) int { return int(r.high - symbol) })
	return i < len(s) && s[i].low <= symbol
}

func (s Set) size() (n int) {
	for _, r := range s {
		n += int(r.high-r.low) + 1
	}
	return n
}

// example returns a member, one that is easy to read if there is any.
func (s Set) example() rune {
	for _, r := range s {
		for _, nice := range []symbolRange{{'a', 'z'}, {'0', '9'}, {'!', '~'}} {
			if r.low <= nice.high && nice.low <= r.high {
				return max(r.low, nice.low)
			}
		}
	}
	return s[0].low
}

// String writes s as one word that a table's header reads back: a symbol or a class.
func (s Set) String() string {
	if s.size() == 1 {
		return spellSymbol(s[0].low, `\[#`+emptySigns+likeEmptySigns)
	}
	class := "["
	if others := s.allBut(unicode.MaxRune); len(s) == 0 || s.contains(unicode.MaxRune) && len(others) > 0 {
		class = "[^"
		s = others
	}
	const special = `\[]^-`
	var text strings.Builder
	for _, r := range s {
		text.WriteString(spellSymbol(r.low, special))
		if r.high > r.low+1 {
			text.WriteByte('-')
		}
		if r.high > r.low {
			text.WriteString(spellSymbol(r.high, special))
		}
	}
	return class + text.String() + "]"
}

func spellSymbol(symbol rune, special string) string {
	switch i := strings.IndexRune("\t\n\r", symbol); {
	case i >= 0:
		return `\` + "tnr"[i:i+1]
	case symbol <= ' ' || symbol == 0x7F:
		return fmt.Sprintf(`\x%02x`, symbol)
	case !unicode.IsGraphic(symbol) || unicode.IsSpace(symbol) || unicode.IsMark(symbol):
		return fmt.Sprintf(`\u{%x}`, symbol)
	case strings.ContainsRune(special, symbol):
		return `\` + string(symbol)
	}
	return string(symbol)
}
