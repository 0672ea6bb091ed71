package fixkind

import (
	"minijava/reporter"
	"minijava/syntax"
)

// ApplySafe applies the safe fixes that a judge finds in the contents of a file, until none is left. It returns
// the new contents, saved as the old ones were, and the report on them.
func ApplySafe(contents string, judge func(contents string) reporter.Report) (string, reporter.Report) {
	// One fix may bring the next to light, but only contrived input needs more rounds than this.
	const mostRounds = 20
	for round := 0; ; round++ {
		report := judge(contents)
		edits := report.SafeEdits()
		if len(edits) == 0 || round == mostRounds {
			return contents, report
		}
		contents = syntax.Rewrite(contents, edits)
	}
}
