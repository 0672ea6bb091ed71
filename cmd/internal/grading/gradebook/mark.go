package gradebook

import (
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax/escape"
)

// A Mark is as much of a report as a gradebook keeps.
type Mark struct {
	figures  map[string]string // by their columns
	note     string
	causes   []cause
	outcomes outcomes
}

// MarkOf sums up a report.
func MarkOf(report grade.Report) Mark {
	const mostCauses, longestProgram = 5, 300
	mark := Mark{figures: report.Figures(), note: noteOf(report), outcomes: outcomesOf(report.Outcomes())}
	for _, found := range report.Causes[:min(len(report.Causes), mostCauses)] {
		kept := cause{summary: found.Summary, tests: testSetOf(found.Members)}
		if program := found.ShortInput(); found.IsCutDown && len(program) <= longestProgram {
			kept.program = program
		}
		mark.causes = append(mark.causes, kept)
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
