package scanner

import "minijava/syntax/feature"

// A charSet answers with one load.
type charSet [256]bool

const (
	blankChars  = " \t\r\n"
	letterChars = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digitChars  = "0123456789"
)

var (
	blanks    = setOf(blankChars)
	letters   = setOf(letterChars)
	digits    = setOf(digitChars)
	nameChars = setOf(letterChars + digitChars + "_")
	inLine    = allBut(setOf("\r\n"))

	// alwaysLegal holds what starts a token or a blank in every dialect.
	alwaysLegal = setOf(blankChars + letterChars + digitChars + `"` + symbolStarts(feature.None))
)

func setOf(chars string) (set charSet) {
	for _, c := range chars {
		set[c] = true
	}
	return set
}

func allBut(set charSet) charSet {
	for c := range set {
		set[c] = !set[c]
	}
	return set
}
