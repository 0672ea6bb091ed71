package scanner

// if symbols|operators|patterns|names
import "minijava/cmd/internal/course/starter/kit/syntax"

// fi

// skipBlanks moves past the characters that only separate tokens.
func (s *Scanner) skipBlanks() {
	// gap 1: call s.nextChar() for as long as isBlank(s.currentChar).
	for isBlank(s.currentChar) {
		s.nextChar()
	}
	// end: nothing
}

// if symbols

// scanSymbol scans a token of one character.
func (s *Scanner) scanSymbol() syntax.Token {
	// gap 1: move past it. s.token makes the token, and a symbol's kind is its spelling.
	symbol := syntax.Kind(s.currentChar)
	s.nextChar()
	return s.token(symbol)
	// end
}

// fi

// if operators

// scanOperator scans one of syntax.Operators, which have several characters.
func (s *Scanner) scanOperator() syntax.Token {
	// gap 2: the longest match wins. See s.isAt and s.skip.
	var longest syntax.Kind
	for _, operator := range syntax.Operators {
		if s.isAt(string(operator)) && len(operator) > len(longest) {
			longest = operator
		}
	}
	s.skip(string(longest))
	return s.token(longest)
	// end
}

// fi

// if patterns

// scanPattern scans a token that has many spellings, such as a name or a number.
func (s *Scanner) scanPattern() syntax.Token {
	// gap 2: s.longestMatch finds it. Take it whole, and then ask each of syntax.Keywords whether it IsSpelt so.
	kind, text := s.longestMatch()
	s.skip(text)
	for _, keyword := range syntax.Keywords {
		if keyword.IsSpelt(text) {
			return s.token(keyword)
		}
	}
	return s.token(kind)
	// end
}

// fi

// if names

// if !underscore-names
// identifier = letter { letter | digit | "_" } .
// fi
// if underscore-names
// identifier = ( letter | "_" ) { letter | digit | "_" } .
// fi
func (s *Scanner) scanName() syntax.Token {
	// gap 2: take the whole name first, and then ask each of syntax.Keywords whether it IsSpelt so.
	for isLetter(s.currentChar) || isDigit(s.currentChar) || s.currentChar == '_' {
		s.nextChar()
	}
	name := s.spelling()
	for _, keyword := range syntax.Keywords {
		if keyword.IsSpelt(name) {
			return s.token(keyword)
		}
	}
	return s.token(syntax.Identifier)
	// end
}

// integer = digit { digit } .
// if no-leading-zeros
// It is an error if one of several digits starts with 0.
// fi
// if reals
// Digits and then the rest of a real, or a dot and digits, are a real.
// fi
func (s *Scanner) scanNumber() syntax.Token {
	// gap 2: any number of digits will do, so do not work out the value.
	for isDigit(s.currentChar) {
		s.nextChar()
	}
	// if reals
	if s.skipRestOfReal() {
		return s.token(syntax.Real)
	}
	// fi
	// if no-leading-zeros
	if digits := s.spelling(); len(digits) > 1 && digits[0] == '0' {
		s.errors.Error(s.start, "only 0 itself may start with 0")
	}
	// fi
	return s.token(syntax.Integer)
	// end
}

// if reals

// skipRestOfReal moves past what a real has after its first digits, and reports whether there was any:
//
//	[ "." { digit } ] [ ( "e" | "E" ) [ "+" | "-" ] digit { digit } ] [ "d" | "D" | "f" | "F" ] .
func (s *Scanner) skipRestOfReal() bool {
	// gap 2: in "1e+" the number ends before the "e", so look ahead with s.charAt.
	before := s.offset
	if s.currentChar == '.' {
		s.nextChar()
		for isDigit(s.currentChar) {
			s.nextChar()
		}
	}
	if s.currentChar == 'e' || s.currentChar == 'E' {
		digit := s.offset + 1
		if s.peekChar() == '+' || s.peekChar() == '-' {
			digit++
		}
		hasExponent := isDigit(s.charAt(digit))
		for hasExponent && (s.offset < digit || isDigit(s.currentChar)) {
			s.nextChar()
		}
	}
	switch s.currentChar {
	case 'd', 'D', 'f', 'F':
		s.nextChar()
	}
	return s.offset > before
	// end
}

// fi
// fi
