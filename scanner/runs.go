package scanner

import "strings"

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

// slashFrom returns the offset of the first '/' from offset on, or -1. Slashes are
// rare in a comment, and IndexByte looks at many bytes at a time.
func (s *Scanner) slashFrom(offset int) int {
	skipped := strings.IndexByte(s.text[offset:], '/')
	if skipped < 0 {
		return -1
	}
	return offset + skipped
}

// scanWord takes the name or keyword that starts at currentChar, and packs it on the way.
func (s *Scanner) scanWord() packedName {
	text := s.text
	word := packedName(s.currentChar)
	end := s.offset + 1
	for uint(end) < uint(len(text)) && nameChars[text[end]] {
		word = word<<8 | packedName(text[end])
		end++
	}
	s.moveTo(end)
	return word
}
