package scanner

import (
	"cmp"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

const (
	largestInt        = "2147483647"
	largestNegatedInt = "2147483648"
	longestShown      = 30 // digits of a number in a message
)

// atReal reports whether the '.' at currentChar starts a number, as in ".5".
func (s *Scanner) atReal() bool { return s.features.Has(feature.Reals) && digits[s.peekChar()] }

// integer = digit { digit } .
// real    = integer "." integer .
func (s *Scanner) scanNumber() syntax.Kind {
	start := s.offset
	s.skipDigits()
	if s.features.Has(feature.Reals) && s.skipRestOfReal() {
		return syntax.Real
	}
	// Two characters of lookahead: in "10..50" the dot is not part of the number.
	if s.currentChar == '.' && digits[s.peekChar()] {
		s.nextChar()
		s.skipDigits()
		return syntax.Real
	}
	length := s.offset - start
	if length > 1 && s.text[start] == '0' {
		s.reportLeadingZero(start)
	}
	if length >= len(largestInt) {
		s.checkSize(start)
	}
	return syntax.Integer
}

// skipRestOfReal takes what Java's decimal forms have after their first digits, and
// reports whether there was any:
//
//	[ "." { digit } ] [ ( "e" | "E" ) [ "+" | "-" ] integer ] [ "d" | "D" | "f" | "F" ] .
func (s *Scanner) skipRestOfReal() bool {
	start := s.offset
	if s.currentChar == '.' {
		s.nextChar()
		s.skipDigits()
	}
	if s.currentChar == 'e' || s.currentChar == 'E' {
		exponent := s.offset + 1
		if sign := s.peekChar(); sign == '+' || sign == '-' {
			exponent++
		}
		if digits[s.charAt(exponent)] {
			s.moveTo(s.endOfRun(exponent, &digits))
		}
	}
	if strings.IndexByte("dDfF", s.currentChar) >= 0 {
		s.nextChar()
	}
	return s.offset > start
}

func (s *Scanner) skipDigits() { s.moveTo(s.endOfRun(s.offset, &digits)) }

// withoutLeadingZeros gives "7" for "007", and "0" for "00".
func withoutLeadingZeros(integer string) string {
	return cmp.Or(strings.TrimLeft(integer, "0"), "0")
}

// reportLeadingZero reports the integer from start up to currentChar.
func (s *Scanner) reportLeadingZero(start int) {
	severity := reporter.Error
	if s.features.Has(feature.LeadingZeros) {
		severity = reporter.Warning
	}
	if !s.errors.Wants(severity) {
		return
	}
	spelling := s.text[start:s.offset]
	value := withoutLeadingZeros(spelling)
	place := syntax.SpanOf(start, s.offset)
	d := reporter.Diagnostic{
		Severity: severity, Code: reporter.LeadingZero, Span: place,
		Message: escape.Shorten(spelling, longestShown) + " starts with a zero, so Java would read it as octal",
		Label:   "write " + escape.Shorten(value, longestShown),
		Fixes:   []reporter.Fix{{Span: place, Text: value}},
	}
	if severity == reporter.Error {
		d.Code = reporter.Unsupported
		d.Message = "this dialect has no integers that start with a zero"
		d = d.Needing(feature.LeadingZeros)
	}
	s.errors.Report(d)
}

// checkSize warns if the integer from start up to currentChar does not fit an int.
func (s *Scanner) checkSize(start int) {
	spelling := s.text[start:s.offset]
	value := withoutLeadingZeros(spelling)
	fits := len(value) < len(largestInt) || len(value) == len(largestInt) && value <= largestInt
	if fits || !s.errors.Wants(reporter.Warning) {
		return
	}
	if value == largestNegatedInt && s.isNegated(start) {
		return
	}
	s.errors.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.IntegerOverflow, Span: syntax.SpanOf(start, s.offset),
		Message: escape.Shorten(spelling, longestShown) + " is too large for an int",
		Help:    "an int goes from -" + largestNegatedInt + " to " + largestInt,
	})
}
