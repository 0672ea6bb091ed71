package scanner

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// atComment reports whether the '/' at currentChar starts a comment.
func (s *Scanner) atComment() bool { return s.peekChar() == '/' || s.peekChar() == '*' }

// SkipComment moves past the comment that starts at an offset, and returns where it ends.
func (s *Scanner) SkipComment(start syntax.Offset) syntax.Offset {
	s.Seek(start)
	s.skipComment()
	return syntax.Offset(s.offset)
}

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

func (s *Scanner) skipBlockComment() {
	opener := s.offset
	body := opener + len("/*") // The closer comes after the opener, so "/*/" is not whole.
	secondOpener := -1
	for slash := s.slashFrom(body); slash >= 0; slash = s.slashFrom(slash + 1) {
		if slash > body && s.text[slash-1] == '*' {
			s.moveTo(slash + 1)
			if secondOpener >= 0 {
				s.reportSecondOpener(opener, secondOpener)
			}
			return
		}
		if secondOpener < 0 && s.charAt(slash+1) == '*' && s.charAt(slash+2) != '/' {
			secondOpener = slash
		}
	}
	s.moveTo(len(s.text))
	s.reportRunawayComment(opener, 1)
}

func (s *Scanner) skipNestedComments() {
	opener := s.offset
	s.moveTo(opener + len("/*"))
	for depth := 1; depth > 0; {
		switch {
		case s.atEnd():
			s.reportRunawayComment(opener, depth)
			return
		case s.currentChar == '/' && s.peekChar() == '*':
			s.moveTo(s.offset + len("/*"))
			depth++
		case s.currentChar == '*' && s.peekChar() == '/':
			s.moveTo(s.offset + len("*/"))
			depth--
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
		if next > opener && looksLikeCode(words) {
			break
		}
		if words != "" {
			end = next + len(words)
		}
		next += len(line)
	}
	return end
}

func looksLikeCode(line string) bool {
	return !strings.HasPrefix(strings.TrimSpace(line), "*") && strings.ContainsAny(line, ";{}(=")
}

func (s *Scanner) reportSecondOpener(first, second int) {
	s.errors.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.UnclosedComment, Span: syntax.SpanOf(second, second+len("/*")),
		Message: "possible unclosed comment: this '/*' is inside another comment",
		Help:    "comments do not nest; the first '*/' ends them both",
		Related: []reporter.Related{{Span: syntax.SpanOf(first, first+len("/*")), Message: "that comment starts here"}},
	})
}
