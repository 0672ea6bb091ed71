package scanner

// if lone-halves|strings|characters

import (
	// if strings|characters
	"strings"

	// fi
	"minijava/cmd/internal/course/starter/kit/syntax"
)

// fi

// A scanner never stops at an error, and never gives the parser an error token.
// It reports to s.errors, repairs or deletes the text, and goes on.

// skipIllegal deletes a character that starts no token.
func (s *Scanner) skipIllegal() {
	// gap 4: report an error at s.start, and move past the character.
	s.errors.Error(s.start, "illegal character")
	s.nextChar()
	// end
}

// if lone-halves

// repairLoneHalf goes on as if the character at currentChar had been doubled.
func (s *Scanner) repairLoneHalf() syntax.Token {
	// gap 4: report an error, move past the character, and return the whole operator.
	whole := string(s.currentChar) + string(s.currentChar)
	s.errors.Error(s.start, "did you mean '"+whole+"'?")
	s.nextChar()
	return s.token(syntax.Kind(whole))
	// end
}

// fi

// if refuses-strings

// skipString deletes "...". The language has no strings, but their text must not be read as code.
func (s *Scanner) skipString() {
	// gap 4: report one error at s.start. A string that has no closing quote ends with its line.
	s.errors.Error(s.start, "this language has no strings")
	s.nextChar()
	for s.currentChar != '"' && !s.atLineEnd() {
		s.nextChar()
	}
	if s.currentChar == '"' {
		s.nextChar()
	}
	// end
}

// fi

// if strings

// scanString scans "...", which must end on the line where it starts.
func (s *Scanner) scanString() syntax.Token {
	// gap 4: use skipQuotedChar. If the line ends first, report an error at s.start and return the token all the same.
	s.nextChar()
	for s.currentChar != '"' {
		if s.atLineEnd() {
			s.errors.Error(s.start, "this string has no closing quote")
			return s.token(syntax.String)
		}
		s.skipQuotedChar()
	}
	s.nextChar()
	return s.token(syntax.String)
	// end
}

// fi

// if characters

// scanCharacter scans one character or escape between single quotes.
func (s *Scanner) scanCharacter() syntax.Token {
	// gap 4: use skipQuotedChar. For anything else, report an error at s.start and return the token all the same.
	s.nextChar()
	isEmpty := s.currentChar == '\'' || s.atLineEnd()
	if !isEmpty {
		s.skipQuotedChar()
	}
	if isEmpty || s.currentChar != '\'' {
		s.errors.Error(s.start, "there must be one character between single quotes")
	}
	if s.currentChar == '\'' {
		s.nextChar()
	}
	return s.token(syntax.Character)
	// end
}

// fi

// if strings|characters

func isEscapeLetter(c rune) bool { return strings.ContainsRune(`btnfr"'\`, c) }

// skipQuotedChar moves past one character between quotes, or a backslash and its letter.
func (s *Scanner) skipQuotedChar() {
	// gap 4: for any but isEscapeLetter after a backslash, report an error at the backslash. Stay on the line.
	backslash := s.position
	isEscape := s.currentChar == '\\'
	s.nextChar()
	if !isEscape || s.atLineEnd() {
		return
	}
	if !isEscapeLetter(s.currentChar) {
		s.errors.Error(backslash, "unknown escape")
	}
	s.nextChar()
	// end
}

// fi

// if block-comments|nested-comments

// reportRunawayComment is for a text that ends inside a comment.
func (s *Scanner) reportRunawayComment() {
	// gap 4: report an error where the comment starts. Call this from comments.go.
	s.errors.Error(s.start, "this comment is never closed")
	// end
}

// fi

// if block-comments

// warnOfSecondOpener is for an opener at currentChar, inside a comment.
func (s *Scanner) warnOfSecondOpener() {
	// gap 4: give a warning at s.position. Call this from skipBlockComment, once a comment.
	s.errors.Warning(s.position, "possible unclosed comment")
	// end
}

// fi
