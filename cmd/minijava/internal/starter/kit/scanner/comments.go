package scanner

// skipLineComment moves from "//" to the end of the line.
func (s *Scanner) skipLineComment() {
	// gap 3: the text may end before the line does. See s.atLineEnd.
	for !s.atLineEnd() {
		s.nextChar()
	}
	// end
}

// skipBlockComment moves from "/*" past the next "*/". Comments do not nest.
func (s *Scanner) skipBlockComment() {
	// gap 3: "/**/" is a whole comment, and "/*/" is not. Stop at the end of the text too.
	s.nextChar()
	s.nextChar()
	for warned := false; s.currentChar != '*' || s.peekChar() != '/'; s.nextChar() {
		if s.currentChar == endOfText {
			s.reportRunawayComment()
			return
		}
		if !warned && s.currentChar == '/' && s.peekChar() == '*' && s.charAt(s.offset+2) != '/' {
			s.warnOfSecondOpener()
			warned = true
		}
	}
	s.nextChar()
	s.nextChar()
	// end
}
