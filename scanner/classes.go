package scanner

import "minijava/syntax"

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
	legal     = setOf(blankChars + letterChars + digitChars + `()[]{};,.+*-/=!<>&|"`)
	illegal   = allBut(legal)
	inLine    = allBut(setOf("\r\n"))
)

// symbolOf gives the kind of each character that is always a whole token.
var symbolOf = [256]syntax.Kind{
	'(': syntax.LeftParen, ')': syntax.RightParen, '[': syntax.LeftBracket, ']': syntax.RightBracket,
	'{': syntax.LeftBrace, '}': syntax.RightBrace, ';': syntax.Semicolon, ',': syntax.Comma,
	'.': syntax.Dot, '+': syntax.Plus, '*': syntax.Times,
}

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
