package scanner

import "minijava/cmd/minijava/internal/starter/kit/syntax"

// A scanner never stops at an error, and never gives the parser an error token.
// It reports to s.errors, repairs or deletes the text, and goes on.

// skipIllegal deletes a character that starts no token.
func (s *Scanner) skipIllegal() {
	// gap 4: report an error at s.start, and move past the character.
	s.errors.Error(s.start, "illegal character")
	s.nextChar()
	// end
}

// repairLoneHalf goes on as if the '&' or '|' that was just passed had been doubled.
func (s *Scanner) repairLoneHalf(half rune) syntax.Token {
	// gap 4: report an error, and return the whole operator. Call this from scanOperator.
	whole := string(half) + string(half)
	s.errors.Error(s.start, "did you mean '"+whole+"'?")
	return s.token(syntax.Kind(whole))
	// end
}

// scanString scans "...", in which a backslash takes the next character with it.
// The parser will reject it; scanning it whole keeps its text from being read as code.
func (s *Scanner) scanString() syntax.Token {
	// gap 4: if the line ends first, report an error at s.start and return a String all the same.
	for s.nextChar(); s.currentChar != '"'; s.nextChar() {
		if s.currentChar == '\\' {
			s.nextChar()
		}
		if s.atLineEnd() {
			s.errors.Error(s.start, "this string has no closing quote")
			return s.token(syntax.String)
		}
	}
	s.nextChar()
	return s.token(syntax.String)
	// end
}

// reportRunawayComment is for a text that ends inside "/*".
func (s *Scanner) reportRunawayComment() {
	// gap 4: report an error at the "/*". Call this from skipBlockComment.
	s.errors.Error(s.start, "this comment is never closed")
	// end
}

// warnOfSecondOpener is for a "/*" at currentChar, inside a comment.
func (s *Scanner) warnOfSecondOpener() {
	// gap 4: give a warning at s.position. Call this from skipBlockComment, once a comment.
	s.errors.Warning(s.position, "possible unclosed comment")
	// end
}
