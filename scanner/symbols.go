package scanner

import (
	"slices"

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

// A loneTable holds the characters that are a whole token whatever follows, such as ';'.
// It spares most symbols the search in scanSymbol.
type loneTable [256]syntax.Kind

// With these features, more symbols can go on: "+" to "++" or "+=", and "." to ".5".
const longerSymbols = feature.Increment | feature.CompoundAssignment | feature.Reals

var (
	loneInMost = loneSymbols(feature.None)
	loneInAll  = loneSymbols(longerSymbols)
)

func loneTableFor(features feature.Set) *loneTable {
	if features.HasAny(longerSymbols) {
		return &loneInAll
	}
	return &loneInMost
}

func loneSymbols(features feature.Set) (table loneTable) {
	for c, kinds := range symbols {
		longest := slices.IndexFunc(kinds, func(kind syntax.Kind) bool { return kind.IsScannedWith(features) })
		if longest >= 0 && len(kinds[longest].String()) == 1 {
			table[c] = kinds[longest]
		}
	}
	table['/'] = syntax.EOT // It may start a comment.
	if features.Has(feature.Reals) {
		table['.'] = syntax.EOT
	}
	return table
}

// isLoneSymbol reports whether c is a whole token, whatever follows it.
func (s *Scanner) isLoneSymbol(c byte) bool { return s.lone[c] != syntax.EOT }

func (s *Scanner) scanLoneSymbol(c byte) syntax.Kind {
	s.nextChar()
	return s.lone[c]
}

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
	candidates := symbols[s.currentChar]
	for _, kind := range candidates {
		spelling := kind.String() // of one character or two
		isNext := len(spelling) == 1 || spelling[1] == s.peekChar()
		if isNext && kind.IsScannedWith(s.features) {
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
