package scanner

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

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

// A symbolTable gives the kind of each character that is always a whole token.
type symbolTable [256]syntax.Kind

// punctuation is for the dialects where '.', '+' and '*' may start longer tokens.
var punctuation = symbolTable{
	'(': syntax.LeftParen, ')': syntax.RightParen, '[': syntax.LeftBracket, ']': syntax.RightBracket,
	'{': syntax.LeftBrace, '}': syntax.RightBrace, ';': syntax.Semicolon, ',': syntax.Comma,
}

var classicSymbols = func() symbolTable {
	symbols := punctuation
	symbols['.'], symbols['+'], symbols['*'] = syntax.Dot, syntax.Plus, syntax.Times
	return symbols
}()

func symbolsOf(features feature.Set) *symbolTable {
	if features.HasAny(feature.Reals | feature.Increment | feature.CompoundAssignment) {
		return &punctuation
	}
	return &classicSymbols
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
