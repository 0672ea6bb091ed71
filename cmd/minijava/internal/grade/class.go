package grade

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"minijava/syntax/escape"
)

// A Submission is one student's folder, with its report or the reason for having none.
type Submission struct {
	Student string
	Report  Report
	Problem error
}

// Students returns the names of the folders in folder, sorted.
func Students(folder string) (names []string, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if info, err := os.Stat(filepath.Join(folder, entry.Name())); err == nil && info.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, entry.Name())
		}
	}
	if err == nil && len(names) == 0 {
		err = fmt.Errorf("%s has no student's folder in it", folder)
	}
	return names, err
}

// RunSubmission grades one student. That the command cannot start there is the
// submission's problem; an error is ours.
func (g Grader) RunSubmission(ctx context.Context, folder, student string, tests []Test) (Submission, error) {
	g.Folder = filepath.Join(folder, student)
	report, err := g.Run(ctx, tests)
	if errors.Is(err, ErrCannotStart) {
		return Submission{Student: student, Problem: err}, nil
	}
	for i, result := range report.Tests { // A gradebook needs only the outcomes.
		report.Tests[i] = Result{Outcome: result.Outcome}
	}
	return Submission{Student: student, Report: report}, err
}

// WriteGradebook writes one CSV row for each submission. One that could not be run
// has no score, and a note.
func WriteGradebook(w io.Writer, submissions []Submission) error {
	header := []string{"student", "passed", "failed", "total", "percent"}
	for _, outcome := range failures {
		header = append(header, string(outcome))
	}
	rows := [][]string{append(header, "note")}
	for _, s := range submissions {
		row := make([]string, len(header)+1)
		if row[0] = asText(s.Student); s.Problem != nil {
			row[len(header)] = asText(s.Problem.Error())
		} else {
			row = append(row[:1], strconv.Itoa(s.Report.Passed), strconv.Itoa(s.Report.Failed), strconv.Itoa(len(s.Report.Tests)), fmt.Sprint(s.Report.percent()))
			for _, outcome := range failures {
				row = append(row, strconv.Itoa(s.Report.count(outcome)))
			}
			row = append(row, "")
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// asText keeps a spreadsheet from running a cell as a formula, also one that splits
// cells at semicolons or tabs.
func asText(cell string) string {
	var safe strings.Builder
	atStart := true
	for _, r := range strings.ReplaceAll(escape.Terminal(cell), "\t", `\x09`) {
		if atStart && strings.ContainsRune("=+-@", r) {
			safe.WriteByte('\'')
		}
		safe.WriteRune(r)
		atStart = r == ';' || atStart && (r == ' ' || r == '"')
	}
	return safe.String()
}
