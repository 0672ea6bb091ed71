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
	if column := e.maximumColumn(); column != noColumn {
		return sheet.Number(e.rows[0][column])
	}
	if row := e.pointsPossible(); row != nil {
		return sheet.Number(row[e.points])
	}
	return 0, false
}

// maximumColumn returns Moodle's column of the most points, or noColumn.
func (e *Export) maximumColumn() int {
	if e.isWorksheet() && e.points+1 < len(e.sheet.Header) {
		return e.points + 1
	}
	return noColumn
}

// pointsPossible returns Canvas's row of the most points in each column, or nil.
func (e *Export) pointsPossible() []string {
	for _, row := range e.sheet.Rows {
		if student.Squeezed(row[0]) == "pointspossible" {
			return row
		}
	}
	return nil
}

// hasDecimalCommas goes by the cells that are known to hold points. A section may well be called "1,2".
func (e *Export) hasDecimalCommas() bool {
	points := slices.Concat(e.sheet.Column(e.points), e.pointsPossible())
	if column := e.maximumColumn(); column != noColumn {
		points = append(points, e.sheet.Column(column)...)
	}
	hasComma := regexp.MustCompile(`^\d+,\d\d?$`).MatchString
	hasPoint := regexp.MustCompile(`^\d+\.\d+$`).MatchString
	switch {
	case slices.ContainsFunc(points, hasComma):
		return true
	case slices.ContainsFunc(points, hasPoint):
		return false
	}
	// A spreadsheet puts semicolons between the cells where it has decimal commas, but so do other programs.
	return e.sheet.HasSemicolons() && slices.ContainsFunc(slices.Concat(e.rows...), hasComma)
}

// Write writes the export as it was saved, but in UTF-8.
func (e *Export) Write(w io.Writer) error { return e.sheet.Write(w) }
