// if line-comments|block-comments|nested-comments

package scanner

// if line-comments

// skipLineComment moves from the start of a comment to the end of its line.
func (s *Scanner) skipLineComment() {
	// gap 3: the text may end before the line does. See s.atLineEnd.
	for !s.atLineEnd() {
		s.nextChar()
	}
	// end
}

// fi

// if block-comments

// skipBlockComment moves from an opener past the next closer.
func (s *Scanner) skipBlockComment(opener, closer string) {
	// gap 3: no character belongs to both the opener and the closer. Stop at the end of the text too.
	s.skip(opener)
	hasWarned := false
	for !s.isAt(closer) {
		if s.currentChar == endOfText {
			s.reportRunawayComment()
			return
		}
		if s.isAt(opener) && !hasWarned {
			s.warnOfSecondOpener()
			hasWarned = true
		}
		s.nextChar()
	}
	s.skip(closer)
	// end
}

// fi

// if nested-comments

// skipNestedComment moves from an opener past the closer that belongs to it.
func (s *Scanner) skipNestedComment(opener, closer string) {
	// gap 3: count how many comments are open. Stop at the end of the text too.
	s.skip(opener)
	for depth := 1; depth > 0; {
		switch {
		case s.currentChar == endOfText:
			s.reportRunawayComment()
			return
		case s.isAt(closer):
			s.skip(closer)
			depth--
		case s.isAt(opener):
			s.skip(opener)
			depth++
		default:
			s.nextChar()
		}
	}
	// end
}

// fi

// fi
