package gradebook

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
)

const noColumn = -1

// An Export is a course's own gradebook, as Canvas or Moodle writes it, with one column to fill.
type Export struct {
	sheet    sheet.Sheet
	columns  student.Columns
	points   int
	comments int // or noColumn

	rows      [][]string // those that are a student's
	students  []student.Student
	directory *student.Directory
}

// ReadExport takes the name of the column for the points.
func ReadExport(saved, column string) (*Export, error) {
	s, err := sheet.Read(saved)
	if err != nil {
		return nil, err
	}
	if len(s.Rows) == 0 {
		return nil, errors.New("it has no row below its header")
	}
	e := &Export{sheet: s, columns: student.ColumnsOf(s), comments: noColumn}
	if e.points, err = e.columnCalled(column); err != nil {
		return nil, err
	}
	for _, row := range s.Rows {
		who := e.columns.StudentIn(row)
		isHeading := e.columns.Has(student.Canvas) && !who.HasID() // such as "Points Possible"
		if who != (student.Student{}) && !isHeading {
			e.rows = append(e.rows, row)
			e.students = append(e.students, who)
		}
	}
	if len(e.students) == 0 {
		return nil, errors.New("no column says who the students are, such as Student, ID or Email")
	}
	e.directory = student.NewDirectory(e.students)
	return e, nil
}

// columnCalled allows for the number that Canvas puts after a name.
func (e *Export) columnCalled(name string) (int, error) {
	header := e.sheet.Header
	if column := slices.Index(header, name); column >= 0 {
		return column, nil
	}
	isNamed := regexp.MustCompile(`(?i)^\s*` + regexp.QuoteMeta(strings.ToValidUTF8(name, "?")) + `\s*(\(\d+\))?\s*$`)
	column := slices.IndexFunc(header, isNamed.MatchString)
	switch {
	case column < 0:
		return 0, fmt.Errorf("it has no column '%s', but: %s", name, strings.Join(header, ", "))
	case slices.ContainsFunc(header[column+1:], isNamed.MatchString):
		return 0, fmt.Errorf("several columns are called '%s': give the whole name, such as '%s'", name, header[column])
	}
	return column, nil
}

// Maximum returns the most points that the column allows, if the export says.
func (e *Export) Maximum() (float64, bool) {
	if e.isWorksheet() && e.points+1 < len(e.sheet.Header) {
		return sheet.Number(e.rows[0][e.points+1])
	}
	for _, row := range e.sheet.Rows {
		if student.Squeezed(row[0]) == "pointspossible" {
			return sheet.Number(row[e.points])
		}
	}
	return 0, false
}

// hasDecimalCommas goes by the rows at the top, where the most points that can be had are.
func (e *Export) hasDecimalCommas() bool {
	top := slices.Concat(e.sheet.Rows[:min(len(e.sheet.Rows), 3)]...)
	return slices.ContainsFunc(slices.Concat(top, e.sheet.Column(e.points)), regexp.MustCompile(`^\d+,\d\d?$`).MatchString)
}

// Write writes the export as it was saved, but in UTF-8.
func (e *Export) Write(w io.Writer) error { return e.sheet.Write(w) }
