package stages

import (
	"cmp"
	"fmt"
	"slices"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/course/topics"
	"minijava/cmd/internal/language"
	"minijava/parser"
)

// ruleStages gives each group of rules a stage, and each case to the first stage that is enough for it.
// So a parser that passes the stages passes all that a held-back suite tests.
func ruleStages(l language.Language, cases []suite.Test) (stages []Stage) {
	division := topics.Of(l)
	for i, group := range division.Groups {
		stages = append(stages, Stage{Number: OuterRules + i, Command: Check, Group: group})
	}
	for _, c := range simplestFirst(l, cases) {
		stage := &stages[division.GroupOf(c.Source)]
		stage.Tests = append(stage.Tests, Test{About: c.About[0], Source: c.Source, IsValid: c.Valid, Fault: faultIn(l, c.Source)})
	}
	return stages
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
