// Package chars has the kinds of character and of name that all the readers of a grammar agree on.
package chars

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsLineEnd is true of a line feed and of a carriage return.
func IsLineEnd(c rune) bool { return c == '\n' || c == '\r' }

// IsBlank is true of white space, and of the invisible characters that come along from a web page.
func IsBlank(c rune) bool { return unicode.IsSpace(c) || unicode.Is(unicode.Cf, c) }

// IsBlankInLine is true of a blank that ends no line.
func IsBlankInLine(c rune) bool { return IsBlank(c) && !IsLineEnd(c) }

// IsDigit is true of 0 to 9.
func IsDigit(c rune) bool { return '0' <= c && c <= '9' }

func isPrime(c rune) bool  { return c == '\'' || c == '’' || c == '′' }
func isLetter(c rune) bool { return unicode.IsLetter(c) || c == '_' }

// IsInWord is true of what a word can have after its first letter.
func IsInWord(c rune) bool { return isLetter(c) || unicode.IsNumber(c) || unicode.IsMark(c) }

// FirstOf returns the first character of a text.
func FirstOf(text string) rune {
	c, _ := utf8.DecodeRuneInString(text)
	return c
}

// IsWord reports whether a text starts with a letter or an underscore.
func IsWord(text string) bool { return isLetter(FirstOf(text)) }

// Run returns the longest start of text whose characters all pass the test.
func Run(text string, test func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, test))]
}

// FirstLine returns a text up to its first line end.
func FirstLine(text string) string { return Run(text, func(c rune) bool { return !IsLineEnd(c) }) }

// PrefixAmong returns the first of the candidates that text starts with, or "".
func PrefixAmong(text string, candidates ...string) string {
	for _, candidate := range candidates {
		if strings.HasPrefix(text, candidate) {
			return candidate
		}
	}
	return ""
}
