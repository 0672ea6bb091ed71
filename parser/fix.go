package parser

import (
	"minijava/parser/internal/fixkind"
	"minijava/reporter"
	"minijava/syntax"
)

// Fix applies the safe fixes to the contents of a file, until none is left. It returns
// the new contents, saved as the old ones were, and the report on them.
func Fix(name, contents string, dialect syntax.Dialect) (string, reporter.Report) {
	return fixkind.ApplySafe(contents, func(contents string) reporter.Report {
		return Parse(name, contents, Options{Dialect: dialect, SkipTree: true}).Report
	})
}
