package gradebook

import (
	"math/big"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax/escape"
)

// A Mark is as much of a report as a gradebook keeps.
type Mark struct {
	figures map[string]string // by their columns
	note    string
	causes  []string
	failed  *big.Int // a bit for each test
}

// MarkOf sums up a report.
func MarkOf(report grade.Report) Mark {
	const mostCauses = 5
	mark := Mark{figures: report.Figures(), note: noteOf(report), failed: new(big.Int)}
	for _, cause := range report.Causes[:min(len(report.Causes), mostCauses)] {
		mark.causes = append(mark.causes, cause.Summary)
	}
	for i, result := range report.Tests {
		if result.Outcome != grade.OK {
			mark.failed.SetBit(mark.failed, i, 1)
		}
	}
	return mark
}

// noteOf leaves no zero unexplained: where there is no hint for one, it gives the main cause.
func noteOf(report grade.Report) string {
	const longestNote = 500
	note := escape.Shorten(strings.Join(strings.Fields(report.Note), " "), longestNote)
	isZero := report.Score != nil && *report.Score == 0
	switch {
	case report.Hint != "":
		note += "; hint: " + report.Hint
	case isZero && len(report.Causes) > 0:
		note += "; it " + report.Causes[0].Summary
	}
	return strings.TrimPrefix(note, "; ")
}
