package scanner

import (
	"slices"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// symbols holds, for each character, the symbols that start with it, the longest first.
var symbols = func() (table [256][]syntax.Kind) {
	for kind := range syntax.Kinds() {
		if kind.IsSymbol() {
			first := kind.String()[0]
			table[first] = append(table[first], kind)
			slices.SortFunc(table[first], longerFirst)
		}
	}
	return table
}()

func longerFirst(a, b syntax.Kind) int { return len(b.String()) - len(a.String()) }

// loneSymbols holds the characters that are a whole token whatever follows, such as ';'.
var loneSymbols = func() (table [256]syntax.Kind) {
	for c, kinds := range symbols {
		startsReal := c == '.' // as in ".5"
		if len(kinds) != 1 || startsReal {
			continue
		}
		if kind := kinds[0]; len(kind.String()) == 1 && kind.IsScannedWith(feature.None) {
			table[c] = kind
		}
	}
	return table
}()

// symbolStarts returns the first character of each symbol that is scanned with the given features.
func symbolStarts(features feature.Set) (chars string) {
	for kind := range syntax.Kinds() {
		if kind.IsSymbol() && kind.IsScannedWith(features) {
			chars += kind.String()[:1]
		}
	}
	return chars
}

// startsSymbol reports whether a symbol of this dialect starts with c. If any does, the shortest does.
func (s *Scanner) startsSymbol(c byte) bool {
	kinds := symbols[c]
	return len(kinds) > 0 && kinds[len(kinds)-1].IsScannedWith(s.features)
}

// scanSymbol takes the longest symbol at currentChar: "<=" is one token, not "<" and "=".
func (s *Scanner) scanSymbol() syntax.Kind {
	if s.currentChar == '-' {
		s.minusIsUnary = !s.previous.EndsOperand()
	}
	candidates := symbols[s.currentChar]
	for _, kind := range candidates {
		spelling := kind.String()
		if kind.IsScannedWith(s.features) && strings.HasPrefix(s.text[s.offset:], spelling) {
			s.moveTo(s.offset + len(spelling))
			return kind
		}
	}
	// This is half of "&&" or "||". The repair is to carry on as if it were whole.
	whole := candidates[0]
	s.nextChar()
	s.reportLoneHalf(whole)
	return whole
}
