package scanner

import "minijava/cmd/minijava/internal/starter/kit/syntax"

// skipBlanks moves past spaces, tabs, CRs and LFs.
func (s *Scanner) skipBlanks() {
	// gap 1: call s.nextChar() for as long as s.currentChar is one of those.
	for s.currentChar == ' ' || s.currentChar == '\t' || s.currentChar == '\r' || s.currentChar == '\n' {
		s.nextChar()
	}
	// end: nothing
}

// scanSymbol scans a token of one character, such as '(' or '+'.
func (s *Scanner) scanSymbol() syntax.Token {
	// gap 1: move past it. s.token makes the token, and a symbol's kind is its spelling.
	symbol := syntax.Kind(s.currentChar)
	s.nextChar()
	return s.token(symbol)
	// end
}

// scanOperator scans < <= > >= = == ! != && or ||.
func (s *Scanner) scanOperator() syntax.Token {
	// gap 2: the longest match wins. Leave a lone & or | for stage 4.
	first := s.currentChar
	s.nextChar()
	if first != '&' && first != '|' {
		if s.currentChar == '=' {
			s.nextChar()
		}
		return s.token(syntax.Kind(s.spelling()))
	}
	if s.currentChar != first {
		return s.repairLoneHalf(first)
	}
	s.nextChar()
	return s.token(syntax.Kind(s.spelling()))
	// end
}

// identifier = letter { letter | digit | "_" } .
func (s *Scanner) scanName() syntax.Token {
	// gap 2: take the whole name first, and then see whether it is among syntax.Keywords.
	for isLetter(s.currentChar) || isDigit(s.currentChar) || s.currentChar == '_' {
		s.nextChar()
	}
	name := s.spelling()
	for _, keyword := range syntax.Keywords {
		if name == string(keyword) {
			return s.token(keyword)
		}
	}
	return s.token(syntax.Identifier)
	// end
}

// integer = digit { digit } .
func (s *Scanner) scanInteger() syntax.Token {
	// gap 2: any number of digits will do, so do not work out the value.
	for isDigit(s.currentChar) {
		s.nextChar()
	}
	return s.token(syntax.Integer)
	// end
}
