// Package gradebook keeps a class's results as a CSV file, and fills them into a course's own export.
package gradebook

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"minijava/cmd/minijava/internal/grade"
	"minijava/cmd/minijava/internal/submissions"
	"minijava/syntax/escape"
)

// Scripts rely on the places of these columns, so new ones go at the end.
const columns = "student,passed,failed,total,percent,accepted-invalid,rejected-valid,wrong-tree,crash,timeout," +
	"note,score,wrong-output,id,email,submission,late"

// A Book has a row for each student. One whose work could not be run has no score, and a note.
type Book struct {
	header []string
	rows   []row
	places map[string]int // of each submission in the class
}

// A row holds its cells by their columns.
type row map[string]string

// New returns a book with no rows, which keeps those that it gets in the order of a class.
func New(class []submissions.Submission) *Book {
	b := &Book{header: strings.Split(columns, ","), places: map[string]int{}}
	for i, s := range class {
		b.places[asText(s.Name)] = i
	}
	return b
}

// Read takes in the rows of an earlier run, with any columns that have been added to them since.
func (b *Book) Read(saved string) error {
	t, err := readTable(saved)
	if err != nil {
		return err
	}
	if len(t.rows) == 0 || !slices.Contains(t.rows[0], "student") || !slices.Contains(t.rows[0], "passed") {
		return fmt.Errorf("it is no gradebook of ours: its first row should start with %.26s", columns)
	}
	for _, column := range t.rows[0] {
		if !slices.Contains(b.header, column) {
			b.header = append(b.header, column)
		}
	}
	for _, cells := range t.rows[1:] {
		r := row{}
		for i, column := range t.rows[0][:min(len(cells), len(t.rows[0]))] {
			r[column] = cells[i]
		}
		b.rows = append(b.rows, r)
	}
	return nil
}

func (r row) isOf(s submissions.Submission) bool {
	if r["submission"] == "" { // The first release had no such column.
		return r["student"] == asText(s.Students[0].Name)
	}
	return r["submission"] == asText(s.Name)
}

// HasScoreFor reports whether a submission has been graded.
func (b *Book) HasScoreFor(s submissions.Submission) bool {
	return slices.ContainsFunc(b.rows, func(r row) bool { return r.isOf(s) && r["score"] != "" })
}

// OtherTotal returns the number of tests in some row that has not the given one, or "".
func (b *Book) OtherTotal(total int) string {
	for _, r := range b.rows {
		if r["total"] != "" && r["total"] != fmt.Sprint(total) {
			return r["total"]
		}
	}
	return ""
}

// Put enters a submission's results, in place of any earlier ones.
func (b *Book) Put(s grade.Graded) {
	var earlier []row
	b.rows = slices.DeleteFunc(b.rows, func(r row) bool {
		if r.isOf(s.Submission) {
			earlier = append(earlier, r)
		}
		return r.isOf(s.Submission)
	})
	for _, student := range s.Students {
		r := row{}
		if i := slices.IndexFunc(earlier, func(r row) bool { return r["student"] == asText(student.Name) }); i >= 0 {
			r = earlier[i]
		}
		for column := range strings.SplitSeq(columns, ",") {
			delete(r, column)
		}
		maps.Copy(r, cellsOf(s, student))
		b.rows = append(b.rows, r)
	}
	slices.SortStableFunc(b.rows, func(x, y row) int { return b.places[x["submission"]] - b.places[y["submission"]] })
}

// noteOf leaves no zero unexplained: where there is nothing else to say of one, it gives the main cause.
func noteOf(report grade.Report) string {
	const longestNote = 500
	note := escape.Shorten(strings.Join(strings.Fields(report.Note), " "), longestNote)
	isZero := report.Score != nil && *report.Score == 0
	switch {
	case report.Hint != "":
		return strings.TrimPrefix(note+"; hint: "+report.Hint, "; ")
	case note == "" && isZero && len(report.Causes) > 0:
		return "it " + report.Causes[0].Summary
	}
	return note
}

func cellsOf(s grade.Graded, student submissions.Student) row {
	r := row{
		"student": asText(student.Name), "id": asText(student.ID), "email": asText(student.Email),
		"submission": asText(s.Name), "note": asText(noteOf(s.Report)),
	}
	if s.IsLate {
		r["late"] = "late"
	}
	maps.Copy(r, s.Report.Figures())
	return r
}

// Tally counts the submissions: all, those that passed every test, and those that could not be run.
func (b *Book) Tally() (all, perfect, broken int) {
	seen := map[string]bool{}
	for _, r := range b.rows {
		if r["submission"] != "" && seen[r["submission"]] {
			continue
		}
		seen[r["submission"]] = true
		all++
		switch r["failed"] {
		case "":
			broken++
		case "0":
			perfect++
		}
	}
	return all, perfect, broken
}

// Write writes the book as CSV.
func (b *Book) Write(w io.Writer) error {
	t := table{rows: [][]string{b.header}, separator: ','}
	for _, r := range b.rows {
		cells := make([]string, len(b.header))
		for i, column := range b.header {
			cells[i] = r[column]
			t.hasMark = t.hasMark || !isASCII(cells[i]) // Without it, Excel does not read UTF-8.
		}
		t.rows = append(t.rows, cells)
	}
	return t.write(w)
}
