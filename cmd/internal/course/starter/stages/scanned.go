package stages

import (
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/escape"
)

// optional follows a place that a front end may report, but need not. Ours does not.
const optional = "?"

// A scanned text is what the language's own scanner makes of it.
type scanned struct {
	source *syntax.Source
	tokens []language.Token // without the end of the text
	errors []string         // as in [Test.Places]
	warns  bool
}

func scan(l language.Language, text string) scanned {
	s := scanned{source: syntax.NewSource("", text), tokens: tokensOf(l, text)}
	var errors reporter.ErrorReporter
	for range l.Tokens(s.source, &errors, false) {
		continue // Only the errors are wanted.
	}
	report := errors.Finish(s.source)
	s.warns = len(report.Diagnostics) > len(report.Errors())
	for _, d := range report.Errors() {
		at := s.source.Position(d.Span.Start)
		s.errors = append(s.errors, fmt.Sprintf("%d:%d: error", at.Line, at.Column))
	}
	return s
}

func tokensOf(l language.Language, text string) []language.Token {
	tokens := language.TokensOf(l, syntax.NewSource("", text))
	return tokens[:len(tokens)-1]
}

// hasComment reports whether anything but blanks stands between the tokens.
func (s scanned) hasComment() bool {
	between := ""
	end := syntax.Offset(0)
	for _, token := range s.tokens {
		between += s.source.Text()[end:token.Start]
		end = token.End
	}
	return strings.TrimSpace(between+s.source.Text()[end:]) != ""
}

// add makes a test of a text, if the current stage is the first that can scan it.
func (p *lexicalPlanner) add(about, text string) {
	stage := &p.stages[len(p.stages)-1]
	s := scan(p.Language, text)
	if p.seen[text] || p.stageFor(s) != stage.Number {
		return
	}
	p.seen[text] = true
	test := Test{About: about, Source: text, IsValid: len(s.errors) == 0, Output: p.listOf(s), Places: s.errors}
	stage.Tests = append(stage.Tests, test)
}

// addErrors is for a text that may be repaired in any way.
func (p *lexicalPlanner) addErrors(about, text string, places []string) {
	stage := &p.stages[len(p.stages)-1]
	stage.Tests = append(stage.Tests, Test{About: about, Source: text, Places: places})
}

// addWarning is for a valid text with a warning on its first line.
func (p *lexicalPlanner) addWarning(about, text string, column int) {
	stage := &p.stages[len(p.stages)-1]
	if s := scan(p.Language, text); len(s.errors) == 0 && p.stageFor(s) == Comments {
		places := []string{fmt.Sprintf("1:%d: warning", column)}
		if !s.warns {
			places[0] += optional
		}
		test := Test{About: about, Source: text, IsValid: true, Output: p.listOf(s), Places: places}
		stage.Tests = append(stage.Tests, test)
	}
}

func (p *lexicalPlanner) listOf(s scanned) string {
	var list strings.Builder
	_ = dump.TokensText(&list, s.source, p.Tokens(s.source, nil, false)) // A Builder cannot fail.
	return list.String()
}

// stageFor returns the first stage that can scan a text, or 0 if a student's scanner need never list it as ours does.
func (p *lexicalPlanner) stageFor(s scanned) int {
	stage := SingleTokens
	for _, token := range s.tokens {
		spelling := s.source.Spelling(token.Span)
		needed := p.stageOfKind(token.Kind)
		if needed == 0 || escape.Terminal(spelling) != spelling {
			return 0
		}
		stage = max(stage, needed)
	}
	switch {
	case len(s.errors) > 0:
		return Recovery
	case s.hasComment():
		return max(stage, Comments)
	}
	return stage
}

func (p *lexicalPlanner) stageOfKind(kind string) int {
	at := slices.IndexFunc(p.Classes, func(c Class) bool { return c.Kind == kind })
	switch {
	case slices.Contains(p.Symbols, kind):
		return SingleTokens
	case at >= 0 && p.Classes[at].IsQuoted():
		return Recovery
	case at >= 0, slices.Contains(p.Operators, kind), slices.Contains(p.Keywords, kind):
		return LongestMatch
	}
	return 0
}
