package scanner

import "minijava/syntax"

// 2147483648 fits an int only after a prefix '-'. That number is so rare that the
// scanner keeps no record of its tokens, and scans them again when it meets it.

// lastKinds holds the kinds of the last few tokens, the latest first.
type lastKinds [5]syntax.Kind

// isNegated reports whether a prefix '-' comes just before the token at offset.
func (s *Scanner) isNegated(offset int) bool {
	last := s.kindsBefore(offset)
	return last[0] == syntax.Minus && !last[1].EndsOperand()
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
