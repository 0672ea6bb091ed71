package parser

import (
	"minijava/reporter"
	"minijava/syntax"
)

// Fix applies the safe fixes to the contents of a file, until none is left. It returns
// the new contents, saved as the old ones were, and the report on them.
func Fix(name, contents string, dialect syntax.Dialect) (string, reporter.Report) {
	// One fix may bring the next to light, but only contrived input needs more rounds than this.
	const mostRounds = 20
	for round := 0; ; round++ {
		report := Parse(name, contents, Options{Dialect: dialect, SkipTree: true}).Report
		edits := report.SafeEdits()
		if len(edits) == 0 || round == mostRounds {
			return contents, report
		}
		contents = syntax.Rewrite(contents, edits)
	}
}
