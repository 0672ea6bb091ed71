package automata

import (
	"slices"
	"unicode"
)

// Spellings returns the texts that e matches, or nil if they are more than most. It counts as a person
// would: letter case makes no difference, nor does the number of blanks, and of a large set only
// the symbols on a keyboard count. So [iI][fF][ \t]* has the one spelling "if".
func (e *Expr) Spellings(most int) [][]rune {
	if e.isBlank() {
		return [][]rune{e.fewestBlanks()}
	}
	switch e.op {
	case leaf:
		return e.symbols.spellings(most)
	case sequence:
		return spellingsInRow(e.parts, most)
	case choice:
		return spellingsOfAny(e.parts, nil, most)
	case optional:
		return spellingsOfAny(e.parts, [][]rune{{}}, most)
	}
	return nil
}

func spellingsInRow(parts []*Expr, most int) [][]rune {
	texts := [][]rune{{}}
	for _, part := range parts {
		ends := part.Spellings(most / len(texts))
		if ends == nil {
			return nil
		}
		var longer [][]rune
		for _, start := range texts {
			if len(ends) > 1 {
				start = slices.Clip(start) // so that each end gets a copy
			}
			for _, end := range ends {
				longer = append(longer, append(start, end...))
			}
		}
		texts = longer
	}
	return texts
}

func spellingsOfAny(parts []*Expr, texts [][]rune, most int) [][]rune {
	for _, part := range parts {
		more := part.Spellings(most)
		for _, text := range more {
			isSame := func(other []rune) bool { return slices.EqualFunc(text, other, isSameLetter) }
			if !slices.ContainsFunc(texts, isSame) {
				texts = append(texts, text)
			}
		}
		if more == nil || len(texts) > most {
			return nil
		}
	}
	return texts
}

func isSameLetter(a, b rune) bool {
	return a == b || max(a, b) <= 'z' && unicode.ToLower(a) == unicode.ToLower(b)
}

func (s Set) spellings(most int) (texts [][]rune) {
	const large = 128
	if s.size() > large {
		s = s.minus(Set{{0, ' '}, {unicode.MaxASCII, unicode.MaxRune}})
	}
	for _, r := range s {
		for symbol := r.low; symbol <= r.high; symbol++ {
			lower := unicode.ToLower(symbol)
			if isOtherCase := lower != symbol && s.contains(lower); !isOtherCase {
				texts = append(texts, []rune{symbol})
			}
		}
	}
	if len(texts) > most {
		return nil
	}
	return texts
}

// isBlank reports whether e matches nothing but blanks and line ends.
func (e *Expr) isBlank() bool {
	if e.op == leaf {
		return len(e.symbols) > 0 && len(e.symbols.minus(Set{{'\t', '\r'}, {' ', ' '}})) == 0
	}
	return e.op != ofDFA && !slices.ContainsFunc(e.parts, func(part *Expr) bool { return !part.isBlank() })
}

func (e *Expr) fewestBlanks() []rune {
	blanks := []rune{}
	switch e.op {
	case leaf:
		for _, usual := range " \n" {
			if e.symbols.contains(usual) {
				return []rune{usual}
			}
		}
		return []rune{e.symbols[0].low}
	case choice, plus:
		return e.parts[0].fewestBlanks()
	case sequence:
		for _, part := range e.parts {
			blanks = append(blanks, part.fewestBlanks()...)
		}
	}
	return blanks
}
