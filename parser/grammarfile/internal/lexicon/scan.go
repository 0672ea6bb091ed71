package lexicon

import (
	"fmt"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/parser/internal/fixkind"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/scanner/lexgen"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A tokenTable is the scanner that a file's words, classes and comments make.
type tokenTable struct {
	matcher       *lexgen.Matcher
	patterns      []Pattern       // what each of the matcher's stands for
	classMatcher  *lexgen.Matcher // without the words
	hasUsualNames bool
}

func (t *tokenTable) first(text string) (*Pattern, int) {
	number, end := t.matcher.In(text)(0)
	if number == lexgen.NoMatch {
		return nil, 0
	}
	return &t.patterns[number], end
}

func (t *tokenTable) isOfAClass(word string) bool {
	_, end := t.classMatcher.In(word)(0)
	return end == len(word)
}

// A scan finds tokens with the language's automaton. What is as in the dialects, it
// hands to their scanner to be checked, so that the diagnostics are the same.
type scan struct {
	*tokenTable
	source  *syntax.Source
	text    string
	offset  int
	longest func(start int) (pattern, end int)
	errors  *reporter.ErrorReporter
	checker *scanner.Scanner
	lastTwo [2]Token // the latest first
}

func (t *tokenTable) open(source *syntax.Source, errors *reporter.ErrorReporter, pedantic bool) func() Token {
	options := scanner.Options{Dialect: syntax.MiniJava.With(feature.Characters), Pedantic: pedantic}
	s := &scan{
		tokenTable: t,
		source:     source,
		text:       source.Text(),
		longest:    t.matcher.In(source.Text()),
		errors:     errors,
		checker:    scanner.New(source, errors, options),
	}
	return s.next
}

func (s *scan) next() Token {
	for s.offset < len(s.text) {
		if found := s.match(); found.Pattern != nil && found.Kind != "" {
			s.lastTwo = [2]Token{found, s.lastTwo[0]}
			return found
		}
	}
	return Token{endOfText, syntax.SpanOf(s.offset, s.offset)}
}

// match moves past one token, blank, comment or run of illegal characters.
func (s *scan) match() Token {
	start := s.offset
	number, end := s.longest(start)
	if number == lexgen.NoMatch {
		return s.recover()
	}
	s.offset = end
	found := Token{&s.patterns[number], syntax.SpanOf(start, end)}
	if found.comment != nil {
		s.skipComment(found)
	} else if found.class != nil && s.needsCheck(found) {
		s.check(start)
	}
	return found
}

func (s *scan) check(start int) {
	s.checker.Seek(syntax.Offset(start))
	s.checker.Scan()
}

func (s *scan) needsCheck(found Token) bool {
	text := s.source.Spelling(found.Span)
	isBuiltIn := found.class.Pattern == ""
	switch {
	case found.class.Role != Integers:
		return isBuiltIn && (found.class.Role == Strings || found.class.Role == Characters)
	case text[0] == '0': // In a file's own integers, that may mean octal.
		return isBuiltIn && len(text) > 1
	case text == "2147483648":
		return !s.isAfterPrefixMinus()
	}
	return len(text) >= len("2147483647") && chars.Run(text, chars.IsDigit) == text
}

func (s *scan) isAfterPrefixMinus() bool {
	last := s.lastTwo[0]
	before := s.lastTwo[1]
	endsOperand := before.Pattern != nil && (before.class != nil || before.Kind == ")" || before.Kind == "]")
	return last.Pattern != nil && last.Kind == "-" && !endsOperand
}

// recover takes a lone & or | for a doubled one, and deletes other text that starts no token.
func (s *scan) recover() Token {
	start := s.offset
	if half := s.text[start : start+1]; half == "&" || half == "|" {
		if whole, length := s.first(half + half); length == 2 && !strings.HasPrefix(s.text[start:], half+half) {
			s.check(start)
			s.offset++
			return Token{whole, syntax.SpanOf(start, s.offset)}
		}
	}
	for number := lexgen.NoMatch; number == lexgen.NoMatch && s.offset < len(s.text); {
		s.offset += len(string(chars.FirstOf(s.text[s.offset:])))
		number, _ = s.longest(s.offset)
	}
	if s.errors.Wants(reporter.Error) {
		s.reportIllegal(syntax.SpanOf(start, s.offset))
	}
	return Token{}
}

func (s *scan) reportIllegal(place syntax.Span) {
	d := describeIllegal(s.source, place, s.first)
	if d.Code == reporter.IllegalCharacter && !s.hasUsualNames {
		d.Help = "" // It is about the dialects' names.
	}
	if d.Code == reporter.BinaryFile {
		s.offset = len(s.text)
	}
	s.errors.Report(d)
}

// DescribeIllegal returns the error for some characters that start no token.
func (l *Lexicon) DescribeIllegal(source *syntax.Source, place syntax.Span) reporter.Diagnostic {
	return describeIllegal(source, place, l.scanner.first)
}

// describeIllegal keeps a fix safe only if it puts a blank or a symbol of the language in place of a lookalike.
func describeIllegal(source *syntax.Source, place syntax.Span, first func(string) (*Pattern, int)) reporter.Diagnostic {
	d := scanner.DescribeIllegal(source, place)
	if len(d.Fixes) != 1 {
		return d
	}
	meant := d.Fixes[0].Text
	_, length := first(meant)
	if length != len(meant) || chars.IsWord(meant) || !fixkind.IsLookalike(source, d.Fixes[0]) {
		d.Applicability = reporter.Guess
	}
	return d
}

func (s *scan) skipComment(opener Token) {
	comment := opener.comment
	isJavas := comment.Opener+comment.Closer == "//" || comment.Opener+comment.Closer == "/**/" && !comment.Nests
	switch {
	case isJavas:
		s.offset = int(s.checker.SkipComment(opener.Start))
	case comment.Closer == "":
		s.offset += len(chars.FirstLine(s.text[s.offset:]))
	default:
		s.skipToCloser(opener)
	}
}

func (s *scan) skipToCloser(opener Token) {
	comment := opener.comment
	for depth := 1; depth > 0; {
		switch rest := s.text[s.offset:]; {
		case rest == "":
			s.errors.Report(RunawayComment(*comment, opener.Span))
			return
		case strings.HasPrefix(rest, comment.Closer):
			s.offset += len(comment.Closer)
			depth--
		case comment.Nests && strings.HasPrefix(rest, comment.Opener):
			s.offset += len(comment.Opener)
			depth++
		default:
			s.offset++
		}
	}
}

// RunawayComment returns the error for a comment that is never closed.
func RunawayComment(comment Comment, opener syntax.Span) reporter.Diagnostic {
	return reporter.Diagnostic{
		Code: reporter.RunawayComment, Span: opener, Message: "this comment is never closed",
		Label: fmt.Sprintf("add %s after its text", problems.Quoted(comment.Closer)),
	}
}
