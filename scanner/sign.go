package scanner

import "minijava/syntax"

// 2147483648 fits an int only after a prefix '-'. That number is so rare that the
// scanner keeps no record of its tokens, and scans them again when it meets it.

// lastKinds holds the kinds of the last few tokens, the latest first.
type lastKinds [4]syntax.Kind

// isNegated reports whether a prefix '-' comes just before the token at offset.
func (s *Scanner) isNegated(offset int) bool {
	last := s.kindsBefore(offset)
	switch {
	case last[0] != syntax.Minus:
		return false
	case last[1].IsStep(): // "i++ -1": no number can follow a prefix "++".
		return false
	case last[1] == syntax.RightParen:
		return endsType(last[2], last[3]) // "(int) -1" is a cast, and "(a) -1" is not.
	}
	return !last[1].EndsOperand()
}

// endsType reports whether a token, after the one before it, ends what can only be the type of a cast.
func endsType(last, before syntax.Kind) bool {
	if last == syntax.RightBracket {
		return before == syntax.LeftBracket
	}
	return before == syntax.LeftParen && (last == syntax.Int || last == syntax.Boolean)
}

// kindsBefore goes on from where its last call stopped, so no text is scanned more than twice.
func (s *Scanner) kindsBefore(offset int) (last lastKinds) {
	again := *s
	again.errors = nil
	again.moveTo(s.rescanFrom)
	for token := again.Scan(); int(token.Start) < offset; token = again.Scan() {
		copy(last[1:], last[:])
		last[0] = token.Kind
	}
	s.rescanFrom = offset
	return last
}
