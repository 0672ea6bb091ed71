package scanner

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The longest match wins: "<=" is one token, not "<" and "=".
func (s *Scanner) scanOperator() syntax.Kind {
	first := s.currentChar
	if first == '.' && digits[s.peekChar()] && s.features.Has(feature.Reals) {
		return s.scanNumber()
	}
	s.nextChar()
	switch first {
	case '=':
		return s.orEqual(syntax.Equal, syntax.Assign)
	case '!':
		return s.orEqual(syntax.NotEqual, syntax.Not)
	case '<':
		return s.orEqual(syntax.LessEqual, syntax.Less)
	case '>':
		return s.orEqual(syntax.GreaterEqual, syntax.Greater)
	case '.':
		return syntax.Dot
	case '*':
		return s.orCompound(syntax.TimesAssign, syntax.Times)
	case '/':
		return s.orCompound(syntax.DivideAssign, syntax.Divide)
	case '%':
		return s.orCompound(syntax.RemainderAssign, syntax.Remainder)
	case '+':
		return s.orStep('+', syntax.Increment, syntax.PlusAssign, syntax.Plus)
	case '&':
		return s.doubled('&', syntax.And)
	case '|':
		return s.doubled('|', syntax.Or)
	default:
		s.minusIsUnary = !s.previous.EndsOperand()
		return s.orStep('-', syntax.Decrement, syntax.MinusAssign, syntax.Minus)
	}
}

func (s *Scanner) orEqual(long, short syntax.Kind) syntax.Kind {
	if s.currentChar != '=' {
		return short
	}
	s.nextChar()
	return long
}

func (s *Scanner) orCompound(long, short syntax.Kind) syntax.Kind {
	if !s.features.Has(feature.CompoundAssignment) {
		return short
	}
	return s.orEqual(long, short)
}

func (s *Scanner) orStep(c byte, step, compound, short syntax.Kind) syntax.Kind {
	if s.currentChar != c || !s.features.Has(feature.Increment) {
		return s.orCompound(compound, short)
	}
	s.nextChar()
	return step
}

// doubled finishes "&&" or "||", and carries on as if a lone half were whole.
func (s *Scanner) doubled(c byte, kind syntax.Kind) syntax.Kind {
	if s.currentChar == c {
		s.nextChar()
	} else {
		s.reportLoneHalf(kind)
	}
	return kind
}
