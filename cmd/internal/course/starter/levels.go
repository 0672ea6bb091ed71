package starter

import (
	"fmt"
	"slices"
	"strings"

	"minijava/syntax/grammar"
)

// levelsOf returns the declared levels that bear on some rules, the loosest first. Their operators are as the
// rules write them. A name that only %prec uses means nothing to a student, so its choice stands in its place.
func levelsOf(precedence grammar.Precedence, rules ...grammar.Rule) (levels []grammar.Level) {
	isUsed := map[string]bool{}
	marked := map[string][]string{} // the choices with each mark
	for _, rule := range rules {
		for e := range grammar.Walk(rule.Body) {
			isUsed[grammar.Show(e)] = true
		}
		for _, choice := range grammar.Choices(rule.Body) {
			mark := precedence.Marks[grammar.Choice{Rule: rule.Name, Body: grammar.Show(choice)}]
			if !startsWith(rule.Name)(choice) { // Otherwise its operator is in the table.
				marked[mark] = append(marked[mark], "the choice "+grammar.Show(choice))
			}
		}
	}
	for _, level := range precedence.Levels {
		var shown []string
		for _, operator := range level.Operators {
			spellings := []string{grammar.Quote(operator), grammar.ShowName(operator)}
			if at := slices.IndexFunc(spellings, func(s string) bool { return isUsed[s] }); at >= 0 {
				shown = append(shown, spellings[at])
			}
			shown = append(shown, marked[operator]...)
		}
		if len(shown) > 0 {
			levels = append(levels, grammar.Level{Grouping: level.Grouping, Operators: shown})
		}
	}
	return levels
}

var groupingWords = map[grammar.Grouping]string{
	grammar.Left:    "groups to the left",
	grammar.Right:   "groups to the right",
	grammar.NoChain: "does not chain",
}

// describeLevels returns a line for each level.
func describeLevels(levels []grammar.Level) (lines []string) {
	for i, level := range levels {
		line := fmt.Sprintf("level %-2d  %-19s  %s", i+1, groupingWords[level.Grouping], strings.Join(level.Operators, "  "))
		lines = append(lines, wrap(line, strings.Repeat(" ", 31))...)
	}
	return lines
}
