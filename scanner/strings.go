package scanner

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"minijava/reporter"
	"minijava/syntax"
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
			s.nextChar()
			if strings.IndexByte(escapeLetters, s.currentChar) < 0 {
				s.reportBadEscape()
			}
		}
		s.nextChar()
	}
	s.nextChar()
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
func (s *Scanner) reportBadEscape() {
	if !s.errors.Wants(reporter.Error) {
		return
	}
	backslash := s.offset - 1
	_, size := utf8.DecodeRuneInString(s.text[s.offset:])
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.BadEscape, Span: syntax.SpanOf(backslash, s.offset+size),
		Message: fmt.Sprintf("unknown escape '%s' in a string", s.text[backslash:s.offset+size]),
		Label:   `for a backslash, write '\\'`,
		Help:    `the escapes are \b \t \n \f \r \" \' and \\`,
		Fixes:   []reporter.Fix{{Span: syntax.SpanOf(backslash, s.offset), Text: `\\`}},
	})
}
