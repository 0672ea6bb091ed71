package fixkind

import (
	"fmt"
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
)

// IsOfLookalikes reports whether a diagnostic only asks for some characters to be typed again.
func IsOfLookalikes(source *syntax.Source, d reporter.Diagnostic) bool {
	isOther := func(fix reporter.Fix) bool { return !IsLookalike(source, fix) }
	return d.Code == reporter.IllegalCharacter && len(d.Fixes) > 0 && !slices.ContainsFunc(d.Fixes, isOther)
}

// JoinLookalikes makes one diagnostic of all that ask for the same character, since one paste brings them all.
func JoinLookalikes(source *syntax.Source, diagnostics []reporter.Diagnostic) (joined []reporter.Diagnostic) {
	slices.SortStableFunc(diagnostics, func(a, b reporter.Diagnostic) int { return int(a.Span.Start - b.Span.Start) })
	firstOf := map[string]int{}
	for _, d := range diagnostics {
		if !IsOfLookalikes(source, d) {
			joined = append(joined, d)
			continue
		}
		meant := strings.TrimSpace(d.Fixes[0].Text)
		key := meant[:min(1, len(meant))]
		i, isRepeated := firstOf[key]
		if !isRepeated {
			firstOf[key] = len(joined)
			d.Fixes = slices.Clip(d.Fixes)
			joined = append(joined, d)
			continue
		}
		first := &joined[i]
		first.Fixes = append(first.Fixes, d.Fixes...)
		if d.Applicability != reporter.Safe {
			first.Applicability = reporter.Guess
		}
		if line := source.Position(d.Span.Start).Line; line > source.Position(first.Span.Start).Line {
			first.Help = fmt.Sprintf("there are more like it, down to line %d; the fix is for them all", line)
		}
	}
	return joined
}

// MostLexical returns how many lexical errors recovery must keep in order to report some number
// of mistakes, where 0 stands for all. One paste or one passage of prose may bring hundreds.
func MostLexical(maxErrors int) int {
	const spare = 500
	if maxErrors == 0 {
		return 0
	}
	return maxErrors + spare
}
