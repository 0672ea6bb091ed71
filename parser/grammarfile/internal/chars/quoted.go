package chars

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Unquote returns the text that stands between two quotes, with its escapes undone.
func Unquote(quoted string) []rune {
	if len(quoted) < len(`""`) { // The cursor has stopped.
		return nil
	}
	var text []rune
	for rest := quoted[1 : len(quoted)-1]; rest != ""; {
		var c rune
		c, rest = FirstCharacter(rest)
		text = append(text, c)
	}
	return text
}

// FirstCharacter reads a character, or an escape of C, Java or ANTLR.
func FirstCharacter(text string) (c rune, rest string) {
	const letters, meanings = "abfnrtv", "\a\b\f\n\r\t\v"
	escaped, isEscape := strings.CutPrefix(text, `\`)
	if !isEscape || escaped == "" {
		escaped = text
	}
	c, size := utf8.DecodeRuneInString(escaped)
	rest = escaped[size:]
	switch {
	case !isEscape:
	case strings.ContainsRune(letters, c):
		c = rune(meanings[strings.IndexRune(letters, c)])
	case c == 'u' && strings.HasPrefix(rest, "{"):
		c, rest = number(rest[1:], 16, 6)
		rest = strings.TrimPrefix(rest, "}")
	case c == 'u':
		c, rest = number(rest, 16, 4)
	case c == 'x':
		c, rest = number(rest, 16, 2)
	case '0' <= c && c <= '7':
		c, rest = number(escaped, 8, 3)
	}
	return c, rest
}

func number(text string, base, mostDigits int) (value rune, rest string) {
	for length := min(mostDigits, len(text)); length > 0; length-- {
		if n, err := strconv.ParseUint(text[:length], base, 32); err == nil {
			return min(rune(n), unicode.MaxRune), text[length:]
		}
	}
	return 0, text
}
