package scanner

import "minijava/syntax"

// A charClass says what kind of token a character starts.
type charClass uint8

const (
	illegal charClass = iota
	blank
	letter
	digit
	quote
	slash       // a division or a comment
	punctuation // a whole token by itself
	operator    // depends on the character before or after it
)

var symbolOf = [256]syntax.Kind{
	'(': syntax.LeftParen, ')': syntax.RightParen, '[': syntax.LeftBracket, ']': syntax.RightBracket,
	'{': syntax.LeftBrace, '}': syntax.RightBrace, ';': syntax.Semicolon, ',': syntax.Comma,
	'.': syntax.Dot, '+': syntax.Plus, '*': syntax.Times,
}

var classOf = func() (table [256]charClass) {
	for class, chars := range [...]string{
		blank:       " \t\r\n",
		letter:      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ",
		digit:       "0123456789",
		quote:       `"`,
		slash:       "/",
		punctuation: "()[]{};,.+*",
		operator:    "=!<>&|-",
	} {
		for _, c := range chars {
			table[c] = charClass(class)
		}
	}
	return table
}()

func isDigit(c byte) bool    { return classOf[c] == digit }
func isNameChar(c byte) bool { return classOf[c] == letter || isDigit(c) || c == '_' }
func isLineEnd(c byte) bool  { return c == '\n' || c == '\r' }
