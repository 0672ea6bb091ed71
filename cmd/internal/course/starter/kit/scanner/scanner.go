// Package scanner turns text into tokens.
//
// Each function below starts with the first character of its token in currentChar,
// and must leave the first character after it there.
package scanner

import (
	// if symbols|operators
	"slices"
	// fi
	"strconv"

	"minijava/cmd/internal/course/starter/kit/reporter"
	"minijava/cmd/internal/course/starter/kit/syntax"
)

// endOfText is currentChar once the text is used up.
const endOfText = -1

// A Scanner reads the tokens of one text in order.
type Scanner struct {
	text        []rune
	offset      int // of currentChar
	currentChar rune
	position    syntax.Position // of currentChar
	// if patterns

	rest string // the text from currentChar on
	// fi

	startOffset int // of the token or comment that is being read
	start       syntax.Position

	errors *reporter.ErrorReporter
}

// New returns a scanner at the start of text.
func New(text string, errors *reporter.ErrorReporter) *Scanner {
	s := &Scanner{text: []rune(text), position: syntax.Position{Line: 1, Column: 1}, startOffset: -1, errors: errors}
	s.currentChar = s.charAt(0)
	// if patterns
	s.rest = string(s.text)
	// fi
	return s
}

// Scan returns the next token. At the end of the text it returns EOT, each time.
func (s *Scanner) Scan() syntax.Token {
	for {
		s.skipBlanks()
		s.markStart()
		switch c := s.currentChar; {
		case c == endOfText:
			return s.token(syntax.EOT)
		// insert cases
		case s.isAt("//"):
			s.skipLineComment()
		case s.isAt("/*"):
			s.skipBlockComment("/*", "*/")
		case s.isAt("(*"):
			s.skipNestedComment("(*", "*)")
		case s.atPattern():
			return s.scanPattern()
		case isLetter(c):
			return s.scanName()
		case isDigit(c):
			return s.scanNumber()
		case c == '"':
			return s.scanString()
		case c == '`':
			s.skipString()
		case c == '\'':
			return s.scanCharacter()
		case s.isAtAny(syntax.Operators):
			return s.scanOperator()
		case s.isAtAny(syntax.Symbols):
			return s.scanSymbol()
		case c == '&':
			return s.repairLoneHalf()
		// inserted
		default:
			s.skipIllegal()
		}
	}
}

// markStart notes where a token or a comment starts. It also stops at two slips that would be hard to find later.
func (s *Scanner) markStart() {
	if isBlank(s.currentChar) {
		panic("skipBlanks has stopped at a blank")
	}
	if s.offset == s.startOffset && s.currentChar != endOfText {
		panic("the function that skips " + strconv.QuoteRune(s.currentChar) + " has not moved. Is s.nextChar() missing?")
	}
	s.startOffset = s.offset
	s.start = s.position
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
	// if patterns
	s.rest = s.rest[len(string(s.currentChar)):]
	// fi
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

// isAt reports whether the text goes on with these characters, from currentChar.
func (s *Scanner) isAt(characters string) bool {
	for i, c := range []rune(characters) {
		if s.charAt(s.offset+i) != c {
			return false
		}
	}
	return true
}

// if symbols|operators

func (s *Scanner) isAtAny(kinds []syntax.Kind) bool {
	return slices.ContainsFunc(kinds, func(kind syntax.Kind) bool { return s.isAt(string(kind)) })
}

// fi

// if operators|patterns|block-comments|nested-comments

// skip moves past characters that the scanner is at.
func (s *Scanner) skip(characters string) {
	for range characters {
		s.nextChar()
	}
}

// fi

// spelling returns the characters passed since the start of the token.
func (s *Scanner) spelling() string { return string(s.text[s.startOffset:s.offset]) }

// token makes a token of those characters.
func (s *Scanner) token(kind syntax.Kind) syntax.Token {
	if s.offset == s.startOffset && kind != syntax.EOT {
		panic("this token has no characters. Is s.nextChar() missing?")
	}
	return syntax.Token{Kind: kind, Spelling: s.spelling(), Position: s.start}
}

// if line-comments|strings|refuses-strings|characters

// atLineEnd reports whether the line, or the whole text, ends at currentChar.
func (s *Scanner) atLineEnd() bool {
	return s.currentChar == '\n' || s.currentChar == '\r' || s.currentChar == endOfText
}

// fi

// toDo is what a gap panics with, until you have filled it.
func toDo(function string, stage int) reporter.ToDo {
	return reporter.ToDo{Function: function, Stage: stage}
}

// insert blanks
func isBlank(c rune) bool { return c == ' ' || c == '\t' || c == '\r' || c == '\n' }

// inserted

// if names

func isLetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c rune) bool  { return '0' <= c && c <= '9' }

// fi
