package scanner

import (
	"fmt"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

const (
	largestInt        = "2147483647"
	largestNegatedInt = "2147483648"
)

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
	if length := s.offset - start; length >= len(largestInt) || length > 1 && s.text[start] == '0' {
		s.checkInteger(start)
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

// checkInteger warns where Java would not give the integer its plain value.
func (s *Scanner) checkInteger(start int) {
	allowsZeros := s.features.Has(feature.LeadingZeros)
	if !s.errors.Wants(reporter.Warning) && (allowsZeros || !s.errors.Wants(reporter.Error)) {
		return
	}
	place, spelling := syntax.SpanOf(start, s.offset), s.text[start:s.offset]
	shown := escape.Shorten(spelling, 30)
	value := strings.TrimLeft(spelling[:len(spelling)-1], "0") + spelling[len(spelling)-1:]
	if value != spelling {
		d := reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.LeadingZero, Span: place,
			Message: fmt.Sprintf("%s starts with a zero, so Java would read it as octal", shown),
			Label:   "write " + escape.Shorten(value, 30),
			Fixes:   []reporter.Fix{{Span: place, Text: value}},
		}
		if !allowsZeros {
			d.Severity, d.Code, d.Message = reporter.Error, reporter.Unsupported, "this dialect has no integers that start with a zero"
			d = d.Needing(feature.LeadingZeros)
		}
		s.errors.Report(d)
	}
	limit := largestInt
	if s.previous == syntax.Minus && s.minusIsUnary {
		limit = largestNegatedInt
	}
	if len(value) > len(limit) || len(value) == len(limit) && value > limit {
		s.errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.IntegerOverflow, Span: place,
			Message: fmt.Sprintf("%s is too large for an int", shown),
			Help:    fmt.Sprintf("an int goes from -%s to %s", largestNegatedInt, largestInt),
		})
	}
}
