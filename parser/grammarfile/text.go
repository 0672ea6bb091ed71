package grammarfile

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isLineEnd(c rune) bool { return c == '\n' || c == '\r' }

// isBlank also takes the invisible characters that come along from a web page.
func isBlank(c rune) bool { return unicode.IsSpace(c) || unicode.Is(unicode.Cf, c) }

func isBlankInLine(c rune) bool { return isBlank(c) && !isLineEnd(c) }
func isDigit(c rune) bool       { return '0' <= c && c <= '9' }
func isPrime(c rune) bool       { return c == '\'' || c == '’' || c == '′' }
func isLetter(c rune) bool      { return unicode.IsLetter(c) || c == '_' }
func isInWord(c rune) bool      { return isLetter(c) || unicode.IsNumber(c) || unicode.IsMark(c) }

func firstOf(text string) rune {
	c, _ := utf8.DecodeRuneInString(text)
	return c
}

func isWord(text string) bool { return isLetter(firstOf(text)) }

// run returns the longest start of text whose characters all pass the test.
func run(text string, test func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, test))]
}

func firstLine(text string) string { return run(text, func(c rune) bool { return !isLineEnd(c) }) }

// prefixAmong returns the first of the candidates that text starts with, or "".
func prefixAmong(text string, candidates ...string) string {
	for _, candidate := range candidates {
		if strings.HasPrefix(text, candidate) {
			return candidate
		}
	}
	return ""
}
