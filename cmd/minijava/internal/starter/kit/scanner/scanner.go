// Package scanner turns text into tokens.
//
// Each function below starts with the first character of its token in currentChar,
// and must leave the first character after it there.
package scanner

import (
	"strings"

	"minijava/cmd/minijava/internal/starter/kit/reporter"
	"minijava/cmd/minijava/internal/starter/kit/syntax"
)

// endOfText is currentChar once the text is used up.
const endOfText = -1

// A Scanner reads the tokens of one text in order.
type Scanner struct {
	text        []rune
	offset      int // of currentChar
	currentChar rune
	position    syntax.Position // of currentChar

	startOffset int // of the token or comment that is being read
	start       syntax.Position

	errors *reporter.ErrorReporter
}

// New returns a scanner at the start of text.
func New(text string, errors *reporter.ErrorReporter) *Scanner {
	s := &Scanner{text: []rune(text), position: syntax.Position{Line: 1, Column: 1}, errors: errors}
	s.currentChar = s.charAt(0)
	return s
}

// Scan returns the next token. At the end of the text it returns EOT, each time.
func (s *Scanner) Scan() syntax.Token {
	for {
		s.skipBlanks()
		s.startOffset, s.start = s.offset, s.position
		switch c := s.currentChar; {
		case c == endOfText:
			return s.token(syntax.EOT)
		case c == '/' && s.peekChar() == '/':
			s.skipLineComment()
		case c == '/' && s.peekChar() == '*':
			s.skipBlockComment()
		case strings.ContainsRune("()[]{};,.+-*/", c):
			return s.scanSymbol()
		case strings.ContainsRune("<>=!&|", c):
			return s.scanOperator()
		case isLetter(c):
			return s.scanName()
		case isDigit(c):
			return s.scanInteger()
		case c == '"':
			return s.scanString()
		default:
			s.skipIllegal()
		}
	}
}

// nextChar moves on by one character.
func (s *Scanner) nextChar() {
	switch {
	case s.currentChar == endOfText:
		return
	case s.currentChar == '\n' || s.currentChar == '\r' && s.peekChar() != '\n':
		s.position = syntax.Position{Line: s.position.Line + 1, Column: 1}
	default:
		s.position.Column++
	}
	s.offset++
	s.currentChar = s.charAt(s.offset)
}

// peekChar returns the character after currentChar.
func (s *Scanner) peekChar() rune { return s.charAt(s.offset + 1) }

func (s *Scanner) charAt(offset int) rune {
	if offset >= len(s.text) {
		return endOfText
	}
	return s.text[offset]
}

// spelling returns the characters passed since the start of the token.
func (s *Scanner) spelling() string { return string(s.text[s.startOffset:s.offset]) }

// token makes a token of those characters.
func (s *Scanner) token(kind syntax.Kind) syntax.Token {
	return syntax.Token{Kind: kind, Spelling: s.spelling(), Position: s.start}
}

// atLineEnd reports whether the line, or the whole text, ends at currentChar.
func (s *Scanner) atLineEnd() bool {
	return s.currentChar == '\n' || s.currentChar == '\r' || s.currentChar == endOfText
}

func isLetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c rune) bool  { return '0' <= c && c <= '9' }
