package scanner

// The fast part of the scanner is all in this file. A loop over nextChar would
// store to the Scanner at every character; these take a whole run in registers,
// and are small enough for the compiler to put inside Scan.

// endOfRun returns the offset of the first character from offset on that is not in set.
func (s *Scanner) endOfRun(offset int, set *charSet) int {
	text := s.text
	for uint(offset) < uint(len(text)) && set[text[offset]] {
		offset++
	}
	return offset
}

// takeName moves past the name that starts at currentChar, and packs it on the way.
func (s *Scanner) takeName() (name packedName) {
	text := s.text
	end := s.offset
	for uint(end) < uint(len(text)) && nameChars[text[end]] {
		name = name<<8 | packedName(text[end])
		end++
	}
	s.moveTo(end)
	return name
}
