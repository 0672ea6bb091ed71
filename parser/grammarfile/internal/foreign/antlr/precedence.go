package antlr

import (
	"fmt"
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/foreign"
	"minijava/syntax/grammar"
)

// findLevels turns the order of choices in a left-recursive rule into levels. A choice that starts with the
// rule gives its level to the tokens that can come next. One that ends with the rule is marked with its level:
//
//	e : '-' e | e '*' e | e ( '+' | '-' ) e | ID ;      %left '+' '-'
//	                                                    %left '*'
//	                                                    %left e_1       and '-' e has %prec e_1
func (j *joint) findLevels(c *foreign.Cursor) {
	f := levelFinder{joint: j, cursor: c, levelOf: map[string]int{}, starts: startsOf(j.Rules)}
	for number := range j.Rules {
		f.addLevelsOf(number)
	}
	slices.Reverse(j.Levels)
	if len(j.Levels) > 0 {
		j.Policy = grammar.Lenient
	}
}

type levelFinder struct {
	*joint
	cursor  *foreign.Cursor
	levelOf map[string]int // each token's, from 1 for the tightest
	starts  starts
}

func (f levelFinder) addLevelsOf(number int) {
	rule := f.Rules[number]
	startsWithRule := func(c foreign.Choice) bool { return len(c.Body) > 1 && grammar.NameOf(c.Body[0]) == rule.Name.Text }
	endsWithRule := func(c foreign.Choice) bool {
		return len(c.Body) > 1 && grammar.NameOf(c.Body[len(c.Body)-1]) == rule.Name.Text
	}
	if !slices.ContainsFunc(rule.Choices, startsWithRule) || !slices.ContainsFunc(rule.Choices, endsWithRule) {
		return
	}
	before := len(f.Levels)
	for i, choice := range rule.Choices {
		level := grammar.Level{Grouping: grammar.Left}
		if f.groupsRight[choiceAt{number, i}] {
			level.Grouping = grammar.Right
		}
		if startsWithRule(choice) {
			level.Operators = f.newOperators(choice, rule.Name, before)
		}
		if endsWithRule(choice) {
			rule.Choices[i].Mark = fmt.Sprintf("%s_%d", rule.Name.Text, i+1)
			level.Operators = append(level.Operators, rule.Choices[i].Mark)
		}
		if len(level.Operators) > 0 {
			f.Levels = append(f.Levels, level)
		}
	}
}

// newOperators returns the tokens that can follow a choice's first symbol, and that have no level yet.
func (f levelFinder) newOperators(choice foreign.Choice, rule foreign.Word, levelsOfOthers int) (operators []string) {
	first, _ := f.starts.of(choice.Body[1:])
	for _, name := range first {
		switch token := f.TokenFor(name); {
		case f.levelOf[token] == 0:
			f.levelOf[token] = len(f.Levels) + 1
			operators = append(operators, token)
		case f.levelOf[token] <= levelsOfOthers:
			f.cursor.Warn(rule.Span, name+" is an operator of an earlier rule too, and can have only one level",
				"trees of this rule may differ from ANTLR's, but verdicts do not")
		}
	}
	return operators
}

// starts finds the tokens that a part of a rule can start with.
type starts struct {
	bodies map[string]ebnf.Expression
	known  map[string]start
}

type start struct {
	tokens     []string
	isNullable bool
}

func startsOf(rules []foreign.Rule) starts {
	s := starts{bodies: map[string]ebnf.Expression{}, known: map[string]start{}}
	for _, rule := range rules {
		s.bodies[rule.Name.Text] = foreign.Group(rule.Choices)
	}
	return s
}

// of may ignore left recursion, since ANTLR allows only the direct kind, and that adds no token.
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
	case *ebnf.Option, *ebnf.Repetition:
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
	if _, isKnown := s.known[name]; !isKnown {
		s.known[name] = start{}
		tokens, isNullable = s.of(s.bodies[name])
		s.known[name] = start{distinct(tokens), isNullable}
	}
	return s.known[name].tokens, s.known[name].isNullable
}

func distinct(tokens []string) []string { return slices.Compact(slices.Sorted(slices.Values(tokens))) }
