package starter

import (
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// A technique gets a recursive descent past a rule that cannot be turned into code as it stands.
// Its value is the name of its lesson in texts/lessons.
type technique string

// The techniques, in the order in which a brief teaches them.
const (
	looping       technique = "left-recursion"
	climbing      technique = "precedence"
	factoring     technique = "left-factoring"
	peeking       technique = "lookahead"
	tryingAhead   technique = "no-fixed-lookahead"
	takingTheElse technique = "dangling-else"
)

var techniques = []technique{looping, climbing, factoring, peeking, tryingAhead, takingTheElse}

// An obstacle is a place in a rule that needs a technique.
type obstacle struct {
	technique technique
	rule      grammar.Rule
	circle    []string         // of a left recursion
	conflict  grammar.Conflict // of any other
	lookahead int              // for peeking
}

// obstaclesOf finds the left recursions, and the conflicts that are left once those have become loops.
func obstaclesOf(l *grammarfile.Language) (obstacles []obstacle) {
	rules := l.Grammar().Rules()
	named := map[string]grammar.Rule{}
	var looped []grammar.Rule
	for _, rule := range rules {
		named[rule.Name] = rule
		looped = append(looped, withLoop(rule))
		switch {
		case isRanked(rule, l.Grammar().Precedence()):
			obstacles = append(obstacles, obstacle{technique: climbing, rule: rule})
		case slices.ContainsFunc(grammar.Choices(rule.Body), startsWith(rule.Name)):
			obstacles = append(obstacles, obstacle{technique: looping, rule: rule, circle: []string{rule.Name}})
		}
	}
	analysis := grammar.New(looped).Analyse(l.ClassesOfUnreserved())
	isOnCircle := map[string]bool{}
	for _, circle := range analysis.LeftRecursion { // These go through several rules.
		obstacles = append(obstacles, obstacle{technique: looping, rule: named[circle[0]], circle: circle})
		for _, name := range circle {
			isOnCircle[name] = true
		}
	}
	for _, conflict := range analysis.Conflicts {
		if rule := named[conflict.Rule]; !isOnCircle[rule.Name] && !isAboutGrouping(conflict, rule) {
			obstacles = append(obstacles, obstacleAt(conflict, rule))
		}
	}
	return obstacles
}

func obstacleAt(conflict grammar.Conflict, rule grammar.Rule) obstacle {
	o := obstacle{rule: rule, conflict: conflict}
	switch {
	case isDanglingElse(conflict):
		o.technique = takingTheElse
	case len(sharedParts(conflict.Ways)) > 0:
		o.technique = factoring
	default:
		o.lookahead = conflict.Lookahead()
		o.technique = peeking
		if o.lookahead == 0 {
			o.technique = tryingAhead
		}
	}
	return o
}

// partsOf returns the symbols and brackets of one choice, from left to right.
func partsOf(choice ebnf.Expression) []ebnf.Expression {
	if parts, isSequence := choice.(ebnf.Sequence); isSequence || choice == nil {
		return parts
	}
	return []ebnf.Expression{choice}
}

func startsWith(rule string) func(ebnf.Expression) bool {
	return func(choice ebnf.Expression) bool {
		parts := partsOf(choice)
		return len(parts) > 0 && grammar.NameOf(parts[0]) == rule
	}
}

func endsWith(rule string) func(ebnf.Expression) bool {
	return func(choice ebnf.Expression) bool {
		parts := partsOf(choice)
		return len(parts) > 0 && grammar.NameOf(parts[len(parts)-1]) == rule
	}
}

// withLoop rewrites E = E "+" T | T as E = T { "+" T }.
func withLoop(rule grammar.Rule) grammar.Rule {
	var starts, suffixes []ebnf.Expression
	for _, choice := range grammar.Choices(rule.Body) {
		if startsWith(rule.Name)(choice) {
			suffixes = append(suffixes, ebnf.Sequence(partsOf(choice)[1:]))
		} else {
			starts = append(starts, choice)
		}
	}
	if len(suffixes) > 0 {
		rule.Body = append(asParts(starts), &ebnf.Repetition{Body: oneOf(suffixes)})
	}
	return rule
}

func oneOf(choices []ebnf.Expression) ebnf.Expression {
	if len(choices) == 1 {
		return choices[0]
	}
	return ebnf.Alternative(choices)
}

// asParts returns what stands for some choices within a sequence: the only one, a group or an option.
func asParts(choices []ebnf.Expression) ebnf.Sequence {
	isEmpty := func(choice ebnf.Expression) bool { return len(partsOf(choice)) == 0 }
	filled := slices.DeleteFunc(slices.Clone(choices), isEmpty)
	switch {
	case len(filled) == 0:
		return nil
	case len(filled) < len(choices):
		return ebnf.Sequence{&ebnf.Option{Body: oneOf(filled)}}
	case len(filled) == 1:
		return slices.Clone(partsOf(filled[0]))
	}
	return ebnf.Sequence{&ebnf.Group{Body: oneOf(filled)}}
}

// isAmbiguouslyNested reports whether a rule can both start and end with itself, as E = E "+" E | "-" E can.
func isAmbiguouslyNested(rule grammar.Rule) bool {
	choices := grammar.Choices(rule.Body)
	return slices.ContainsFunc(choices, startsWith(rule.Name)) && slices.ContainsFunc(choices, endsWith(rule.Name))
}

// isRanked reports whether declared levels say how a rule's operators group.
func isRanked(rule grammar.Rule, precedence grammar.Precedence) bool {
	return isAmbiguouslyNested(rule) && len(levelsOf(precedence, rule)) > 0
}

// isAboutGrouping reports whether a conflict only asks which of two loops, in E = T { "+" E }, takes an operator.
func isAboutGrouping(conflict grammar.Conflict, rule grammar.Rule) bool {
	return isAmbiguouslyNested(rule) && conflict.Ways[0].TakesOption
}

// sharedParts returns what all the ways start with.
func sharedParts(ways []grammar.Way) []ebnf.Expression {
	shared := partsOf(ways[0].Body)
	for _, way := range ways[1:] {
		parts := partsOf(way.Body)
		length := 0
		for length < min(len(shared), len(parts)) && grammar.Show(shared[length]) == grammar.Show(parts[length]) {
			length++
		}
		shared = shared[:length]
	}
	return shared
}

// isDanglingElse reports whether one way ends where another goes on with "else".
func isDanglingElse(conflict grammar.Conflict) bool {
	if len(conflict.Ways) != 2 {
		return false
	}
	first, second := conflict.Ways[0], conflict.Ways[1]
	shared := len(sharedParts(conflict.Ways))
	if len(partsOf(first.Body)) > shared && len(partsOf(second.Body)) > shared {
		return false
	}
	isElseAt := func(words []string, at int) bool { return at < len(words) && strings.EqualFold(words[at], "else") }
	if shared == 0 {
		return isElseAt(first.After, 0)
	}
	parting := sharedStart(first.After, second.After)
	return isElseAt(first.After, parting) || isElseAt(second.After, parting)
}

func sharedStart(a, b []string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}
