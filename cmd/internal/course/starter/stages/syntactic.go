package stages

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax/grammar"
)

// addRuleTests gives each case to the first stage after which a parser gets as far in it as it ever will.
// So a parser that passes the stages passes all that a held-back suite tests.
func addRuleTests(l language.Language, stages []Stage, cases []suite.Test) {
	file := l.Grammar()
	whole := file.Grammar().WithoutPrecedence()
	grammars := make([]*grammar.Grammar, len(stages))
	for i := range stages {
		grammars[i] = grammarBefore(stages[i+1:], file.Grammar().Rules())
	}
	for _, c := range simplestFirst(l, cases) {
		inTheEnd := file.Reach(whole, c.Source)
		i := slices.IndexFunc(grammars, func(g *grammar.Grammar) bool { return file.Reach(g, c.Source) == inTheEnd })
		test := Test{About: c.About[0], Source: c.Source, IsValid: c.Valid, Fault: faultIn(l, c.Source)}
		stages[i].Tests = append(stages[i].Tests, test)
	}
}

// faultIn returns the first error of a text with its place, or "" if it has none.
func faultIn(l language.Language, text string) string {
	result := l.Parse("", text, parser.Options{SkipTree: true, SkipRecovery: l.Facts().Dialect == nil, MaxErrors: 1})
	for _, d := range result.Errors() {
		at := result.Source.Position(d.Span.Start)
		return fmt.Sprintf("%d:%d: %s", at.Line, at.Column, d.Message)
	}
	return ""
}

// grammarBefore returns the grammar of a parser for which some stages are still to do.
func grammarBefore(later []Stage, rules []grammar.Rule) *grammar.Grammar {
	isClass := grammar.Used(rules) // A placeholder holds no rule's name.
	for _, stage := range later {
		for _, entry := range stage.Entries {
			var body ebnf.Sequence
			for _, word := range entry.Placeholder {
				body = append(body, terminal(word, isClass[word] && !isRule(rules, word)))
			}
			at := slices.IndexFunc(rules, func(rule grammar.Rule) bool { return rule.Name == entry.Rule })
			rules[at].Body = body
		}
	}
	return grammar.New(rules)
}

func isRule(rules []grammar.Rule, name string) bool {
	return slices.ContainsFunc(rules, func(rule grammar.Rule) bool { return rule.Name == name })
}

func terminal(word string, isClass bool) ebnf.Expression {
	if isClass {
		return &ebnf.Name{String: word}
	}
	return &ebnf.Token{String: word}
}

// simplestFirst puts the valid cases first, since they show what to write, and the short before the long.
func simplestFirst(l language.Language, cases []suite.Test) []suite.Test {
	lengths := map[string]int{}
	var valid, invalid []suite.Test
	for _, c := range cases {
		lengths[c.Source] = len(tokensOf(l, c.Source))
		if c.Valid {
			valid = append(valid, c)
		} else {
			invalid = append(invalid, c)
		}
	}
	byLength := func(a, b suite.Test) int {
		return cmp.Or(lengths[a.Source]-lengths[b.Source], len(a.Source)-len(b.Source))
	}
	slices.SortStableFunc(valid, byLength)
	slices.SortStableFunc(invalid, byLength)
	return append(valid, invalid...)
}
