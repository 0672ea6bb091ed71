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
func (j *joint) findLevels() {
	f := levelFinder{joint: j, levelOf: map[string]int{}, starts: startsOf(j.Rules)}
	for number := range j.Rules {
		f.addLevelsOf(number)
	}
	slices.Reverse(j.Levels)
}

type levelFinder struct {
	*joint
	latestOperand int            // the level of the latest choice that ends with its rule
	levelOf       map[string]int // each token's, from 1 for the tightest
	starts        starts
}

func (f *levelFinder) addLevelsOf(number int) {
	rule := f.Rules[number]
	startsWithRule := func(c foreign.Choice) bool { return isOperation(c, rule) }
	endsWithRule := func(c foreign.Choice) bool {
		body := symbolsOf(c)
		return len(body) > 1 && grammar.NameOf(body[len(body)-1]) == rule.Name.Text
	}
	if !slices.ContainsFunc(rule.Choices, startsWithRule) || !slices.ContainsFunc(rule.Choices, endsWithRule) {
		return
	}
	for i, choice := range rule.Choices {
		level := grammar.Level{Grouping: grammar.Left}
		if f.groupsRight[choiceAt{number, i}] {
			level.Grouping = grammar.Right
		}
		if startsWithRule(choice) {
			level.Operators = f.newOperators(&rule.Choices[i], rule.Name)
		}
		if endsWithRule(choice) {
			rule.Choices[i].Mark = fmt.Sprintf("%s_%d", rule.Name.Text, i+1)
			level.Operators = append(level.Operators, rule.Choices[i].Mark)
			f.latestOperand = len(f.Levels) + 1
		}
		if len(level.Operators) > 0 {
			f.Levels = append(f.Levels, level)
		}
	}
}

// newOperators returns the tokens that can follow a choice's first symbol, and that have no level yet. A token can have
// only one. That is a gap if an operand lies between the two, as with e '<' '<' e | e '+' e | e '<' e.
func (f *levelFinder) newOperators(choice *foreign.Choice, rule foreign.Word) (operators []string) {
	first, _ := f.starts.of(symbolsOf(*choice)[1:])
	for _, name := range first {
		switch token := f.TokenFor(name); {
		case f.levelOf[token] == 0:
			f.levelOf[token] = len(f.Levels) + 1
			operators = append(operators, token)
		case f.levelOf[token] <= f.latestOperand:
			choice.AddNote(f.NoteGap(rule.Span, name+" starts an operator of another level too, so ANTLR's tree may differ from ours"))
		}
	}
	return operators
}

func symbolsOf(choice foreign.Choice) ebnf.Sequence {
	return slices.DeleteFunc(slices.Clone(choice.Body), func(e ebnf.Expression) bool { return grammar.KindOfNote(e) != "" })
}
