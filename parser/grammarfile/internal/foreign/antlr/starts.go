package antlr

import (
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/foreign"
	"minijava/syntax/grammar"
)

// starts finds the tokens that a part of a rule can start with.
type starts struct {
	bodies  map[string]ebnf.Expression
	known   map[string]start
	path    []string          // the rules that are being worked out
	circles map[string]string // for a rule that can start with itself, the next rule on the way
}

type start struct {
	tokens     []string
	isNullable bool
}

func startsOf(rules []foreign.Rule) starts {
	s := starts{bodies: map[string]ebnf.Expression{}, known: map[string]start{}, circles: map[string]string{}}
	for _, rule := range rules {
		var choices ebnf.Alternative
		for _, choice := range rule.Choices {
			if !isOperation(choice, rule) {
				choices = append(choices, choice.Body)
			}
		}
		s.bodies[rule.Name.Text] = choices
	}
	return s
}

// isOperation is true of the one kind of left recursion that ANTLR allows: a choice that starts with its own rule.
func isOperation(choice foreign.Choice, rule foreign.Rule) bool {
	body := symbolsOf(choice)
	return len(body) > 1 && grammar.NameOf(body[0]) == rule.Name.Text
}

func (s starts) of(e ebnf.Expression) (tokens []string, isNullable bool) {
	switch e := e.(type) {
	case *ebnf.Name:
		return s.ofName(e.String)
	case ebnf.Sequence:
		for _, part := range e {
			more, mayBeEmpty := s.of(part)
			if tokens = append(tokens, more...); !mayBeEmpty {
				return tokens, false
			}
		}
		return distinct(tokens), true
	case *foreign.AnyToken:
		return nil, false
	case *ebnf.Option, *ebnf.Repetition, *grammar.Note:
		isNullable = true
	}
	for _, part := range grammar.Parts(e) {
		more, mayBeEmpty := s.of(part)
		tokens = append(tokens, more...)
		isNullable = isNullable || mayBeEmpty
	}
	return distinct(tokens), isNullable
}

func (s starts) ofName(name string) (tokens []string, isNullable bool) {
	if s.bodies[name] == nil {
		return []string{name}, false
	}
	if i := slices.Index(s.path, name); i >= 0 {
		s.circles[name] = s.path[min(i+1, len(s.path)-1)]
	}
	if _, isKnown := s.known[name]; !isKnown {
		s.path = append(s.path, name)
		s.known[name] = start{}
		tokens, isNullable = s.of(s.bodies[name])
		s.known[name] = start{distinct(tokens), isNullable}
	}
	return s.known[name].tokens, s.known[name].isNullable
}

func distinct(tokens []string) []string { return slices.Compact(slices.Sorted(slices.Values(tokens))) }

// checkRecursion warns of left recursion through another rule, and of a loop that need take no token.
func (j *joint) checkRecursion() {
	const refusal = "ANTLR would refuse this grammar, since "
	s := startsOf(j.Rules)
	for _, rule := range j.Rules {
		s.ofName(rule.Name.Text)
		switch other := s.circles[rule.Name.Text]; {
		case other == rule.Name.Text:
			j.Warn(rule.Name.Span, refusal+"this rule can start with itself within brackets, or after something empty", "")
		case other != "":
			j.Warn(rule.Name.Span, refusal+"this rule can start with itself through '"+other+"'", "write those alternatives into this rule")
		case s.hasEmptyLoop(rule):
			j.Warn(rule.Name.Span, refusal+"a loop in this rule can be empty", "")
		}
	}
}

// hasEmptyLoop counts each operation as a loop, since ANTLR makes one of it.
func (s starts) hasEmptyLoop(rule foreign.Rule) bool {
	for _, choice := range rule.Choices {
		if isOperation(choice, rule) && s.mayBeEmpty(symbolsOf(choice)[1:]) {
			return true
		}
	}
	const mostLookedAt = 30_000 // Nested '+' doubles a part each time. A rule with more is refused later.
	count := 0
	for e := range grammar.Walk(foreign.Group(rule.Choices)) {
		if count++; count > mostLookedAt {
			return false
		}
		if loop, isLoop := e.(*ebnf.Repetition); isLoop && s.mayBeEmpty(loop.Body) {
			return true
		}
	}
	return false
}

func (s starts) mayBeEmpty(e ebnf.Expression) bool {
	_, isNullable := s.of(e)
	return isNullable
}
