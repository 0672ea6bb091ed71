package automata

import (
	"regexp"
	"strings"
	"unicode"
)

// The signs that print has for each operator, outside a spec.
const (
	choiceSigns, joinSigns = "∪∣⏐│", "·⋅∘•"
	starSigns, plusSigns   = "∗⋆＊", "⁺"
	emptySigns, noneSigns  = "ελϵΛ𝜀𝜖", "∅Ø⌀"
)

// atPrinted reports whether one of the signs is next. In a spec they are plain symbols.
func (p *exprParser) atPrinted(signs string) bool {
	return p.rules == nil && p.at < len(p.text) && strings.ContainsRune(signs, p.peek())
}

func (p *exprParser) gotPrinted(signs string) bool { return p.atPrinted(signs) && p.got(p.peek()) }

// gotSign takes an operator, as it is typed or as it is printed.
func (p *exprParser) gotSign(typed rune, printed string) bool {
	return p.got(typed) || p.gotPrinted(printed)
}

// upright returns the plain letter or digit for one that is set as mathematics, as slides have them.
func upright(r rune) rune {
	const letters, digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", "0123456789"
	switch { // Unicode repeats each of those in one typeface after another.
	case '𝐀' <= r && r <= '𝚣':
		return rune(letters[int(r-'𝐀')%len(letters)])
	case '𝟎' <= r && r <= '𝟿':
		return rune(digits[int(r-'𝟎')%len(digits)])
	case r == 'ℎ': // the one gap among the italics
		return 'h'
	}
	return r
}

func isUnknownSign(r rune) bool {
	isSign := r == 'Σ' || unicode.In(r, unicode.Sm, unicode.No, unicode.Lm, unicode.Pd, unicode.Pi)
	return isSign && !strings.ContainsRune(choiceSigns+joinSigns+starSigns+plusSigns+noneSigns, r)
}

// NoteStraySign words a note on the first sign of mathematics or of LaTeX, outside
// quotes, that [Parse] takes for input symbols. It returns "" if there is none.
func NoteStraySign(text string) string {
	pieces := regexp.MustCompile(`\\(?:(?:var)?epsilon|lambda|emptyset|cup|cdot|Sigma)|\\.|"[^"]*"|[^\x00-\x7f]`)
	for _, piece := range pieces.FindAllString(text, -1) {
		r := []rune(piece)
		isLaTeX := r[0] == '\\' && len(r) > len(`\n`)
		if isLaTeX || len(r) == 1 && isUnknownSign(r[0]) {
			return noOperator(piece)
		}
	}
	return ""
}

func noOperator(sign string) string {
	return "'" + shorten(sign) + "' is not an operator here, and is read as input; " +
		"if that is meant, put it in double quotes"
}
