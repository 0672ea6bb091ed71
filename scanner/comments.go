package scanner

import (
	"strings"

	"minijava/reporter"
)

// skipComment skips a comment, if the slash in currentChar opens one.
func (s *Scanner) skipComment() bool {
	switch s.peekChar() {
	case '/':
		s.skipLineComment()
	case '*':
		s.skipBlockComment()
	default:
		return false
	}
	return true
}

func (s *Scanner) skipLineComment() {
	for !s.endsLine(s.offset) {
		s.nextChar()
	}
	if s.pedantic && s.atEnd() {
		end := span(s.offset, s.offset)
		s.errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.MissingNewline, Span: end,
			Message: "the file ends inside this '//' comment", Label: "add a line end",
			Fixes: []reporter.Fix{{Span: end, Text: "\n"}},
		})
	}
}

// Comments never nest. The body starts after the opener, so "/*/" is not whole.
func (s *Scanner) skipBlockComment() {
	opener, body := s.offset, s.offset+len("/*")
	length := strings.Index(s.text[body:], "*/")
	if length < 0 {
		s.moveTo(len(s.text))
		s.reportRunawayComment(opener)
		return
	}
	if inner := strings.Index(s.text[body:body+length], "/*"); inner >= 0 {
		s.reportSecondOpener(opener, body+inner)
	}
	s.moveTo(body + length + len("*/"))
}

func (s *Scanner) reportRunawayComment(opener int) {
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.RunawayComment, Span: span(opener, opener+len("/*")),
		Message: "this comment is never closed", Label: "no '*/' follows",
		Fixes: []reporter.Fix{{Span: span(s.offset, s.offset), Text: " */"}},
	})
}

func (s *Scanner) reportSecondOpener(first, second int) {
	s.errors.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.UnclosedComment, Span: span(second, second+len("/*")),
		Message: "possible unclosed comment: this '/*' is inside another comment",
		Help:    "comments do not nest; the first '*/' ends them both",
		Related: []reporter.Related{{Span: span(first, first+len("/*")), Message: "that comment starts here"}},
	})
}
