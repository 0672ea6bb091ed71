package grammarfile

import (
	"fmt"
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

const (
	horizon     = 30 // how many tokens are tried after a repair
	convincing  = 3  // how many of them must fit
	mostListed  = 5  // of what was expected
	mostRepairs = 200
)

// explain words the error at the first token that cannot go on.
func (p *parse) explain(found token) reporter.Diagnostic {
	expected := p.parser.Expected()
	wanted := p.describe(expected)
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: found.Span, Expected: wanted}
	if found.pattern == endOfText {
		d.Code = reporter.MissingToken
		d.Span = p.afterPrevious()
		d.Message = "expected " + wanted + ", but the file ends"
	} else {
		d.Message = "expected " + wanted + ", but found " + p.shown(found)
	}
	if p.options.SkipRecovery {
		return d
	}
	if help := p.blameConflict(); help != "" {
		d.Help = help
		return d
	}
	ahead := p.peek(found)
	if keyword := p.meantKeyword(found, expected, ahead); keyword != "" {
		d.Code = reporter.MisspeltKeyword
		d.Fixes = []reporter.Fix{{Span: found.Span, Text: keyword}}
	} else if missing := p.missingWords(expected, ahead); len(missing) > 0 {
		return p.describeMissing(missing, wanted)
	} else if p.isKeywordAsName(found, ahead) {
		d.Code = reporter.KeywordAsName
		d.Message = quoted(found.kind) + " is a reserved word, so it cannot be a name"
	}
	return d
}

// blameConflict words a help if the rules themselves allow the text, so that no token is missing or misspelt.
func (p *parse) blameConflict() string {
	text := p.source.Text()
	if p.IsLostToConflict(text) {
		return "the rules allow this program, but the parser that is built from them takes the wrong way out of a conflict"
	}
	precedence := p.grammar.Precedence()
	if len(precedence.Levels) == 0 || precedence.Policy == grammar.Lenient {
		return ""
	}
	options := Options{MaxErrors: 1, SkipTree: true, SkipRecovery: true}
	if p.newParse(p.source, p.grammar.WithoutPrecedence(), options).run().Status == reporter.Valid {
		return "the precedence of the operators rules this out; put parentheses around one of them"
	}
	return ""
}

const endOfLine = "the end of the line"

func (p *parse) shown(t token) string {
	text := p.source.Spelling(t.Span)
	if strings.TrimSpace(text) == "" && strings.ContainsFunc(text, isLineEnd) {
		return endOfLine
	}
	return quoted(text)
}

func (p *parse) afterPrevious() syntax.Span {
	return syntax.Span{Start: p.previous.End, End: p.previous.End}
}

// peek returns the token that was found, and some after it. It reports nothing.
func (p *parse) peek(found token) []grammar.Token {
	next := p.scanner.open(p.source, nil, false) // A scanner may have a state, so it cannot start in the middle.
	for passed := next(); passed.Span != found.Span && passed.pattern != endOfText; {
		passed = next()
	}
	ahead := []grammar.Token{found.token}
	for len(ahead) < horizon && ahead[len(ahead)-1] != endOfText.token {
		ahead = append(ahead, next().token)
	}
	return ahead
}

// reach returns how many of the tokens can go on after another is put first, if that is convincing.
func (p *parse) reach(first grammar.Token, rest []grammar.Token) int {
	taken := p.parser.Try(slices.Concat([]grammar.Token{first}, rest)) - 1
	if taken < min(convincing, len(rest)) {
		return 0
	}
	return taken
}

func (p *parse) meantKeyword(found token, expected grammar.Expectation, ahead []grammar.Token) string {
	if found.class == nil || found.class.Role != Names {
		return ""
	}
	var keywords []string
	for _, t := range expected.Terminals {
		if word := p.grammar.Word(t); slices.Contains(p.vocabulary.Keywords, word) {
			keywords = append(keywords, word)
		}
	}
	name := p.source.Spelling(found.Span)
	keyword := spelling.Closest(name, keywords)
	if keyword == "" || len(name) == 1 || p.reach(grammar.Token{Word: p.grammar.Terminal(keyword)}, ahead[1:]) == 0 {
		return ""
	}
	return keyword
}

func (p *parse) isKeywordAsName(found token, ahead []grammar.Token) bool {
	names := p.classWith(Names)
	if names == nil || found.class != nil || !slices.Contains(p.vocabulary.Keywords, found.kind) {
		return false
	}
	return p.reach(grammar.Token{Class: p.grammar.Terminal(names.Name)}, ahead[1:]) > 0
}

// missingWords returns the terminals that let the parser go furthest when put before the
// token that it found. It returns none if deleting that token does as well.
func (p *parse) missingWords(expected grammar.Expectation, ahead []grammar.Token) (best []grammar.Terminal) {
	furthest := 0
	for _, t := range expected.Terminals[:min(len(expected.Terminals), mostRepairs)] {
		switch reach := p.reach(grammar.Token{Word: t}, ahead); {
		case reach > furthest:
			best = []grammar.Terminal{t}
			furthest = reach
		case reach == furthest && reach > 0:
			best = append(best, t)
		}
	}
	if len(ahead) > 1 && 1+p.parser.Try(ahead[1:]) >= furthest {
		return nil
	}
	return best
}

func (p *parse) describeMissing(missing []grammar.Terminal, wanted string) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.MissingToken, Span: p.afterPrevious()}
	// An operator may fit as well as the ';' at the end of a line, but is less often forgotten.
	if semicolon := p.grammar.Terminal(";"); slices.Contains(missing, semicolon) {
		missing = []grammar.Terminal{semicolon}
	}
	if len(missing) <= 2 {
		wanted = listed(p.namesOf(missing))
	}
	d.Message = "missing " + wanted
	if p.previous.pattern != nil {
		d.Message += " after " + p.shown(p.previous)
	}
	if word := p.grammar.Word(missing[0]); len(missing) == 1 && p.classNamed(word) == nil {
		d.Label = "insert " + quoted(word)
		if isWord(word) {
			word = " " + word + " "
		}
		d.Fixes = []reporter.Fix{{Span: d.Span, Text: word}}
	}
	return d
}

// describe lists what was expected. Where that is much, the names of rules stand for their first tokens.
func (p *parse) describe(expected grammar.Expectation) string {
	if len(expected.Terminals) <= mostListed {
		return listed(p.namesOf(expected.Terminals))
	}
	all := slices.Concat(expected.Rules, p.namesOf(expected.Others))
	if len(all) > mostListed {
		all = append(all[:mostListed-1], fmt.Sprintf("one of %d more", len(all)-mostListed+1))
	}
	return listed(all)
}

func (p *parse) namesOf(terminals []grammar.Terminal) (names []string) {
	for _, t := range terminals {
		word := p.grammar.Word(t)
		switch class := p.classNamed(word); {
		case t == grammar.End:
			names = append(names, "the end of the file")
		case class == nil:
			names = append(names, quoted(word))
		case p.HasLineEnds() && p.patternOf("\n").class == class:
			names = append(names, endOfLine)
		case class.Role == Names:
			names = append(names, "a name")
		case class.Role == Integers:
			names = append(names, "a number")
		case class.Role == Strings && p.spec != nil:
			names = append(names, "a string")
		default:
			names = append(names, class.Name)
		}
	}
	return names
}

func (l *Language) classNamed(name string) *Class {
	for i, class := range l.vocabulary.Classes {
		if class.Name == name {
			return &l.vocabulary.Classes[i]
		}
	}
	return nil
}
