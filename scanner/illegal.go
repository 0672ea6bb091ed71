package scanner

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

// skipIllegal deletes a run of characters that start no token, with one error.
func (s *Scanner) skipIllegal() {
	start := s.offset
	if what := binaryFormat(s.text, start); what != "" {
		s.moveTo(len(s.text))
		s.errors.Report(describeBinary(what))
		return
	}
	s.nextChar()
	for !s.atEnd() && !s.atLegal() {
		s.nextChar()
	}
	if s.errors.Wants(reporter.Error) {
		s.errors.Report(describeIllegal(s.text[start:s.offset], syntax.SpanOf(start, s.offset)))
	}
}

// atLegal reports whether currentChar starts a token or a blank in this dialect.
func (s *Scanner) atLegal() bool {
	switch c := s.currentChar; c {
	case '_':
		return s.features.Has(feature.UnderscoreNames)
	case '\'':
		return s.atCharacter()
	default:
		return alwaysLegal[c] || s.startsSymbol(c)
	}
}

// DescribeIllegal words the error for a run of characters that start no token.
func DescribeIllegal(source *syntax.Source, run syntax.Span) reporter.Diagnostic {
	if what := binaryFormat(source.Text(), int(run.Start)); what != "" {
		return describeBinary(what)
	}
	return describeIllegal(source.Spelling(run), run)
}

func describeBinary(what string) reporter.Diagnostic {
	return reporter.Diagnostic{
		Code: reporter.BinaryFile, Message: "this is " + what + ", not source text",
		Help: "give the .java file, saved as plain text",
	}
}

func describeIllegal(run string, place syntax.Span) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.IllegalCharacter, Span: place, Label: "remove them"}
	first, size := utf8.DecodeRuneInString(run)
	switch {
	case size == len(run):
		d.Message = "illegal character " + nameOf(first)
		d.Label = "remove it"
	case strings.ContainsFunc(run, isBeyondPlainASCII):
		d.Message = fmt.Sprintf("%d illegal characters, starting with %s", utf8.RuneCountInString(run), nameOf(first))
	default:
		d.Message = fmt.Sprintf("illegal characters '%s'", escape.Shorten(run, 20))
	}

	ascii := strings.Map(func(r rune) rune { return lookAlikeOf(r).ascii }, run)
	switch {
	case strings.TrimSpace(ascii) != "":
		d.Label = fmt.Sprintf("write '%s' instead", escape.Shorten(ascii, 20))
	case ascii != "":
		d.Label = "write an ordinary space instead"
	case first == '_' || first == '$' || unicode.IsLetter(first):
		d.Help = "a name is an ASCII letter followed by ASCII letters, digits and '_'"
	}
	d.Fixes = []reporter.Fix{{Span: place, Text: ascii}}
	if !strings.ContainsFunc(run, hasUnsureMeaning) {
		d.Applicability = reporter.Safe
	}
	return d
}

func isBeyondPlainASCII(r rune) bool { return r < '!' || r > '~' }

// hasUnsureMeaning reports whether r may stand for something else than its lookalike.
func hasUnsureMeaning(r rune) bool {
	return lookAlikeOf(r).name == "" || strings.ContainsRune("‘’\x00", r)
}

// nameOf names a character so that it can be found even if it cannot be seen.
func nameOf(r rune) string {
	visible := unicode.IsGraphic(r) && !unicode.IsSpace(r) && !unicode.IsMark(r)
	switch name := lookAlikeOf(r).name; {
	case r == '\'':
		return `"'"`
	case visible && r < utf8.RuneSelf:
		return fmt.Sprintf("'%c'", r)
	case visible && name != "":
		return fmt.Sprintf("'%c' (%U, %s)", r, r, name)
	case visible:
		return fmt.Sprintf("'%c' (%U)", r, r)
	case name != "":
		return fmt.Sprintf("%U (%s)", r, name)
	case unicode.IsControl(r):
		return fmt.Sprintf("%U (a control character)", r)
	}
	return fmt.Sprintf("%U (an invisible character)", r)
}

// reportLoneHalf reports the '&' or '|' just before currentChar.
func (s *Scanner) reportLoneHalf(whole syntax.Kind) {
	if !s.errors.Wants(reporter.Error) {
		return
	}
	place := syntax.SpanOf(s.offset-1, s.offset)
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.IllegalCharacter, Span: place,
		Message: fmt.Sprintf("a single '%c' is not an operator in this language", whole.String()[0]),
		Label:   fmt.Sprintf("write '%s'", whole),
		Fixes:   []reporter.Fix{{Span: place, Text: whole.String()}},
	})
}
