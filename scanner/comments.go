package scanner

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (s *Scanner) skipComment() {
	switch {
	case s.peekChar() == '/':
		s.skipLineComment()
	case s.features.Has(feature.NestedComments):
		s.skipNestedComments()
	default:
		s.skipBlockComment()
	}
}

func (s *Scanner) skipLineComment() {
	s.moveTo(s.endOfRun(s.offset, &inLine))
	if s.pedantic && s.atEnd() {
		end := syntax.SpanOf(s.offset, s.offset)
		s.errors.Report(reporter.Diagnostic{
			Severity: reporter.Warning, Code: reporter.MissingNewline, Span: end,
			Message: "the file ends inside this '//' comment", Label: "add a line end",
			Fixes: []reporter.Fix{{Span: end, Text: "\n"}}, Applicability: reporter.Safe,
		})
	}
}

// The body starts after the opener, so "/*/" is not whole.
func (s *Scanner) skipBlockComment() {
	opener, body := s.offset, s.offset+len("/*")
	secondOpener := 0
	// Slashes are rare in comments, and IndexByte finds one many bytes at a time.
	for slash := body; ; slash++ {
		skipped := strings.IndexByte(s.text[slash:], '/')
		if skipped < 0 {
			s.moveTo(len(s.text))
			s.reportRunawayComment(opener, 1)
			return
		}
		if slash += skipped; slash > body && s.text[slash-1] == '*' {
			s.moveTo(slash + 1)
			break
		}
		if secondOpener == 0 && s.charAt(slash+1) == '*' && s.charAt(slash+2) != '/' {
			secondOpener = slash
		}
	}
	if secondOpener > 0 {
		s.reportSecondOpener(opener, secondOpener)
	}
}

func (s *Scanner) skipNestedComments() {
	opener := s.offset
	for depth := 0; ; {
		switch c, next := s.currentChar, s.peekChar(); {
		case s.atEnd():
			s.reportRunawayComment(opener, depth)
			return
		case c == '/' && next == '*':
			s.moveTo(s.offset + len("/*"))
			depth++
		case c == '*' && next == '/':
			s.moveTo(s.offset + len("*/"))
			if depth--; depth == 0 {
				return
			}
		default:
			s.nextChar()
		}
	}
}

func (s *Scanner) reportRunawayComment(opener, depth int) {
	help := ""
	if s.features.Has(feature.NestedComments) {
		help = "comments nest in this dialect, so each '/*' needs a '*/' of its own"
	}
	end := s.offset
	if depth == 1 {
		end = endOfProse(s.text, opener)
	}
	s.errors.Report(reporter.Diagnostic{
		Code: reporter.RunawayComment, Span: syntax.SpanOf(opener, opener+len("/*")),
		Message: "this comment is never closed", Help: help, Label: "add '*/' after its text",
		Fixes: []reporter.Fix{{Span: syntax.SpanOf(end, end), Text: strings.Repeat(" */", depth)}},
	})
}

// endOfProse returns where the comment at opener most likely ends: before the next line that looks like code.
func endOfProse(text string, opener int) (end int) {
	next := opener
	for line := range strings.Lines(text[opener:]) {
		words := strings.TrimRight(line, " \t\r\n")
		if next > opener && !strings.HasPrefix(strings.TrimSpace(line), "*") && strings.ContainsAny(words, ";{}(=") {
			break
		} else if words != "" {
			end = next + len(words)
		}
		next += len(line)
	}
	return end
}

func (s *Scanner) reportSecondOpener(first, second int) {
	s.errors.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.UnclosedComment, Span: syntax.SpanOf(second, second+len("/*")),
		Message: "possible unclosed comment: this '/*' is inside another comment",
		Help:    "comments do not nest; the first '*/' ends them both",
		Related: []reporter.Related{{Span: syntax.SpanOf(first, first+len("/*")), Message: "that comment starts here"}},
	})
}
