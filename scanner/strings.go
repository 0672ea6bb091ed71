package scanner

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

const escapeLetters = `btnfr"'\`

// string = `"` { character | `\` escapeLetter } `"` .
func (s *Scanner) skipString() {
	start := s.offset
	s.nextChar()
	for s.currentChar != '"' {
		if s.endsLine(s.offset) {
			// The repair: it is a string all the same, so its text is not scanned as code.
			s.reportRunawayString(start)
			return
		}
		if s.currentChar == '\\' && !s.endsLine(s.offset+1) {
			s.checkEscape("a string")
		}
		s.nextChar()
	}
	s.nextChar()
}

// checkEscape moves from a backslash to the letter after it.
func (s *Scanner) checkEscape(within string) {
	s.nextChar()
	if strings.IndexByte(escapeLetters, s.currentChar) < 0 {
		s.reportBadEscape(within)
	}
}

// atCharacter reports whether a whole character literal starts at currentChar. Any
// other single quote is an illegal character.
func (s *Scanner) atCharacter() bool {
	return s.features.Has(feature.Characters) && s.endOfCharacter() > 0
}

// character = "'" ( any but "'" and `\` | `\` escapeLetter ) "'" .
func (s *Scanner) skipCharacter() {
	end := s.endOfCharacter()
	s.nextChar()
	if s.currentChar == '\\' {
		s.checkEscape("a character literal")
	}
	s.moveTo(end)
}

// endOfCharacter returns the offset after the literal at currentChar, or 0 if there is none.
func (s *Scanner) endOfCharacter() int {
	inside := s.offset + 1
	switch s.charAt(inside) {
	case '\'':
		return 0
	case '\\':
		inside++
	}
	if s.endsLine(inside) {
		return 0
	}
	_, size := utf8.DecodeRuneInString(s.text[inside:])
	if s.charAt(inside+size) != '\'' {
		return 0
	}
	return inside + size + 1
}

func (s *Scanner) endsLine(offset int) bool {
	return offset >= len(s.text) || !inLine[s.text[offset]]
}

func (s *Scanner) reportRunawayString(start int) {
	closer := `"`
	// After an odd number of backslashes, a quote alone would be an escape.
	if text := s.text[start:s.offset]; (len(text)-len(strings.TrimRight(text, `\`)))%2 == 1 {
		closer = `\"`
	}
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.RunawayString, Span: syntax.SpanOf(start, s.offset),
		Message: "this string has no closing quote",
		Label:   `add a '"'`, Help: "a string must end on the line where it starts",
		Fixes: []reporter.Fix{{Span: syntax.SpanOf(s.offset, s.offset), Text: closer}},
	})
}

// reportBadEscape reports currentChar and the backslash before it.
func (s *Scanner) reportBadEscape(within string) {
	if !s.errors.Wants(reporter.Error) {
		return
	}
	backslash := s.offset - 1
	_, size := utf8.DecodeRuneInString(s.text[s.offset:])
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.BadEscape, Span: syntax.SpanOf(backslash, s.offset+size),
		Message: fmt.Sprintf("unknown escape '%s' in %s", s.text[backslash:s.offset+size], within),
		Label:   `for a backslash, write '\\'`,
		Help:    `the escapes are \b \t \n \f \r \" \' and \\`,
		Fixes:   []reporter.Fix{{Span: syntax.SpanOf(backslash, s.offset), Text: `\\`}},
	})
}
