package sheet

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"minijava/syntax/escape"
)

// Number reads a cell such as 12, 12.5 or 12,5.
func Number(cell string) (float64, bool) {
	cell = strings.TrimSpace(cell)
	if strings.Trim(cell, "+-.,0123456789") != "" { // ParseFloat would take "inf" and "NaN".
		return 0, false
	}
	if strings.Contains(cell, ".") { // as in 1,000.00
		cell = strings.ReplaceAll(cell, ",", "")
	}
	number, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return number, err == nil
}

// FormatNumber writes a number with no exponent, and no zeros after its last digit.
func FormatNumber(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// IsDigits reports whether a text is a whole number with no sign.
func IsDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// IsASCII reports whether a text is the same in every encoding that a spreadsheet may assume.
func IsASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// AsText keeps a spreadsheet from running a cell as a formula, also one that splits
// cells at semicolons or tabs.
func AsText(cell string) string {
	var safe strings.Builder
	atStart := true
	for _, r := range strings.ReplaceAll(escape.Terminal(cell), "\t", `\x09`) {
		if atStart && strings.ContainsRune("=+-@", r) {
			safe.WriteByte('\'')
		}
		safe.WriteRune(r)
		atStart = r == ';' || atStart && (r == ' ' || r == '"')
	}
	return safe.String()
}

// Blurred returns as much of a cell as is sure to survive a spreadsheet: "007" gives "7", and "Zoë" gives "Zo?".
func Blurred(cell string) string {
	cell = strings.TrimPrefix(strings.TrimSpace(cell), "'")
	if IsDigits(cell) {
		return strings.TrimLeft(cell[:len(cell)-1], "0") + cell[len(cell)-1:]
	}
	var blurred strings.Builder
	wasLost := false
	for _, r := range cell {
		isLost := r >= utf8.RuneSelf || r == '?'
		if !isLost {
			blurred.WriteRune(r)
		} else if !wasLost {
			blurred.WriteByte('?')
		}
		wasLost = isLost
	}
	return blurred.String()
}

// MayBeSavedAs reports whether a spreadsheet could have turned a text into this cell, with nobody typing.
func MayBeSavedAs(text, cell string) bool {
	if IsDigits(text) && strings.Contains(cell, "E+") { // A long ID is saved as 2.02401E+11.
		whole, _ := strconv.ParseFloat(text, 64)
		rounded, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		return math.Abs(whole-rounded) < whole/100
	}
	return Blurred(text) == Blurred(cell)
}

// Garbled reports whether a cell is a text with its letters beyond ASCII spoilt, and not corrected.
// "Zo?" and "ZoÃ«" are garbled from "Zoë", but "Zoé" is a correction.
func Garbled(text, cell string) bool {
	if text == cell || Blurred(text) != Blurred(cell) {
		return false
	}
	lostLetters := func(s string) int { return strings.Count(s, "?") + strings.Count(s, string(utf8.RuneError)) }
	return lostLetters(cell) > lostLetters(text) || hasLetterForEachByte(text, []rune(cell))
}

// hasLetterForEachByte knows UTF-8 that was opened as Windows-1252. There, each byte that starts a letter stands for itself.
func hasLetterForEachByte(text string, cell []rune) bool {
	if len(cell) != len(text) {
		return false
	}
	for i := range text {
		if cell[i] != rune(text[i]) {
			return false
		}
	}
	return true
}

// IsWestern reports whether all the letters of a text are those of Western Europe, which we can read without Unicode.
func IsWestern(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && (r < 'À' || r > 'ÿ') })
}
