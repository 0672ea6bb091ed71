package grade

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"minijava/syntax/escape"
)

// Scripts rely on the places of these columns, so new ones go at the end.
const columns = "student,passed,failed,total,percent,accepted-invalid,rejected-valid,wrong-tree,crash,timeout," +
	"note,score,wrong-output,id,email,submission,late"

// WriteGradebook writes one CSV row for each student. One whose work could not be run has no score, and a note.
func WriteGradebook(w io.Writer, class []Graded) error {
	header := strings.Split(columns, ",")
	rows := [][]string{header}
	for _, s := range class {
		cells := s.Report.cells()
		cells["submission"] = asText(s.Name)
		if s.IsLate {
			cells["late"] = "late"
		}
		for _, student := range s.Students {
			cells["student"] = asText(student.Name)
			cells["id"] = asText(student.ID)
			cells["email"] = asText(student.Email)
			row := make([]string, len(header))
			for i, column := range header {
				row[i] = cells[column]
			}
			rows = append(rows, row)
		}
	}
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(rows) // A buffer takes all.
	if bytes.ContainsFunc(text.Bytes(), func(r rune) bool { return r >= utf8.RuneSelf }) {
		_, _ = io.WriteString(w, "\uFEFF") // Without it, Excel does not read UTF-8.
	}
	_, err := text.WriteTo(w)
	return err
}

func (r Report) cells() map[string]string {
	const longestNote = 500
	note := strings.Join(strings.Fields(r.Note), " ")
	cells := map[string]string{"note": asText(escape.Shorten(note, longestNote))}
	if r.Score == nil {
		return cells
	}
	cells["passed"] = strconv.Itoa(r.Passed)
	cells["failed"] = strconv.Itoa(r.Failed)
	cells["total"] = strconv.Itoa(len(r.Tests))
	cells["percent"] = fmt.Sprint(percent(r.Passed, len(r.Tests)))
	cells["score"] = fmt.Sprint(*r.Score)
	for _, outcome := range failures {
		cells[string(outcome)] = strconv.Itoa(r.count(outcome))
	}
	return cells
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
