// Package gradebook keeps a class's marks as a CSV file, and fills them into a course's own export.
//
//	gradebook.go              the file
//	row.go, typed.go          one student's cells, and which of them a person typed
//	record.go, outcomes.go    what a mark came from, and how each test went
//	rescore.go                new scores from those outcomes
//	match.go                  which row is whose, when a class is graded again
//	mark.go, update.go        what is kept of a report; which marks are out of date, and entering new ones
//	adjust.go, export.go      points, and a course's gradebook
//	fill.go, worksheet.go     the points that go into each row of that; what is special to Moodle
//	overview.go               the class as a whole
package gradebook

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/sheet"
)

// Scripts rely on the places of these columns, so new ones go at the end.
var columns = []string{
	"student", "passed", "failed", "total", "percent", "accepted-invalid", "rejected-valid", "wrong-tree", "crash",
	"timeout", "note", "score", "wrong-output", "id", "email", "submission", "late", "submitted", "adjust", "record",
}

// replacedColumn keeps typed entries that a new mark has replaced. A book has it only once it needs it.
const replacedColumn = "replaced"

func isTopicColumn(key string) bool { return strings.HasPrefix(key, grade.TopicColumnPrefix) }

// A Book has a row for each student. One whose work could not be run has no score, and a note.
type Book struct {
	// Unread are the texts that were put back as we wrote them, since the file's encoding hid whether they had been corrected.
	Unread []string

	header []string
	keys   []string // under which rows hold the cells of each column

	entries []*entry // one for each submission of the class
	others  []*row   // of students who are not in the class, or who were added by hand
}

// New returns a book with no rows.
func New() *Book { return &Book{header: slices.Clone(columns), keys: slices.Clone(columns)} }

// Read opens the book of an earlier run, with all that has been added to it since.
func Read(saved string) (*Book, error) {
	s, err := sheet.Read(saved)
	if err != nil {
		return nil, err
	}
	b := &Book{}
	for _, title := range s.Header {
		b.addColumn(title)
	}
	if !slices.Contains(b.keys, "student") || !slices.Contains(b.keys, "passed") {
		return nil, fmt.Errorf("it is not a gradebook that minijava wrote: its first row should start with %s",
			strings.Join(columns[:4], ","))
	}
	for _, cells := range s.Rows {
		for len(b.keys) < len(cells) {
			b.addColumn("")
		}
		if strings.TrimSpace(strings.Join(cells, "")) != "" {
			r := readRow(b.keys, cells)
			b.Unread = append(b.Unread, r.restoreLetters(s.IsInCodePage)...)
			b.others = append(b.others, r)
		}
	}
	for _, column := range columns {
		if !slices.Contains(b.keys, column) {
			b.addColumn(column)
		}
	}
	return b, nil
}

// addColumn knows a person's columns by their places, since they may have no title, or the same one.
func (b *Book) addColumn(title string) {
	key := strings.ToLower(strings.TrimSpace(title))
	isOurs := slices.Contains(columns, key) || key == replacedColumn || isTopicColumn(key)
	if !isOurs || slices.Contains(b.keys, key) {
		key = fmt.Sprint("column ", len(b.keys))
	}
	b.header = append(b.header, title)
	b.keys = append(b.keys, key)
}

// rows returns the rows in the order of the class, without those that have nothing to show yet.
func (b *Book) rows() (rows []*row) {
	for _, s := range b.entries {
		for _, r := range s.rows {
			if !r.isNew {
				rows = append(rows, r)
			}
		}
	}
	return append(rows, b.others...)
}

// addColumnsFor adds those of our columns that a book has only once it needs them.
func (b *Book) addColumnsFor(rows []*row) {
	isNeeded := map[string]bool{}
	for _, r := range rows {
		for key, cell := range r.cells {
			isNeeded[key] = isNeeded[key] || cell != ""
		}
	}
	for _, key := range slices.Sorted(maps.Keys(isNeeded)) {
		if isNeeded[key] && !slices.Contains(b.keys, key) && (key == replacedColumn || isTopicColumn(key)) {
			b.addColumn(key)
		}
	}
}

// Write writes the book as CSV.
func (b *Book) Write(w io.Writer) error {
	rows := b.rows()
	b.addColumnsFor(rows)
	s := sheet.Sheet{Header: b.header, HasMark: !sheet.IsASCII(strings.Join(b.header, ""))}
	for _, r := range rows {
		cells := r.cellsIn(b.keys)
		s.HasMark = s.HasMark || !sheet.IsASCII(strings.Join(cells, ""))
		s.Rows = append(s.Rows, cells)
	}
	return s.Write(w)
}
