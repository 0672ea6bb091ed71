package gradebook

import (
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An Export is a course's own gradebook, as Canvas or Moodle writes it, with one column to fill.
type Export struct {
	table
	column int
}

// ReadExport finds a column by its name. Canvas puts a number after that, which may be left out.
func ReadExport(saved, column string) (*Export, error) {
	t, err := readTable(saved)
	if err != nil {
		return nil, err
	}
	if len(t.rows) < 2 {
		return nil, errors.New("it has no row below its header")
	}
	header := t.rows[0]
	e := &Export{table: t, column: slices.Index(header, column)}
	if e.column >= 0 {
		return e, nil
	}
	name := regexp.QuoteMeta(strings.ToValidUTF8(column, "?"))
	isNamed := regexp.MustCompile(`(?i)^\s*` + name + `\s*(\(\d+\))?$`).MatchString
	e.column = slices.IndexFunc(header, isNamed)
	switch {
	case e.column < 0:
		return nil, fmt.Errorf("it has no column '%s', but: %s", column, strings.Join(header, ", "))
	case slices.ContainsFunc(header[e.column+1:], isNamed):
		return nil, fmt.Errorf("several columns are called '%s': give the whole name, such as '%s'",
			column, header[e.column])
	}
	return e, nil
}

// A Filling says who got points, and who did not. Their cells stay as they were.
type Filling struct {
	Filled       int
	NoRow        []string // students whom no one row of the export fits
	NoScore      []string // students whose work could not be run
	NoSubmission []string // rows of the export
}

// Fill puts the share of some points that each student's score earns into the column.
func (e *Export) Fill(b *Book, points float64) (f Filling) {
	people := peopleOf(e.table)
	claims := map[int][]row{}
	for _, r := range b.rows {
		at := people.find(r)
		claims[at] = append(claims[at], r)
	}
	for _, r := range b.rows {
		at := people.find(r)
		score, err := strconv.ParseFloat(strings.Replace(r["score"], ",", ".", 1), 64)
		switch {
		case at == nobody || len(claims[at]) > 1:
			f.NoRow = append(f.NoRow, describe(r))
		case err != nil:
			f.NoScore = append(f.NoScore, describe(r))
		default:
			e.set(at, math.Round(points*score)/100)
			f.Filled++
		}
	}
	for _, p := range people.all {
		if len(claims[p.row]) == 0 {
			f.NoSubmission = append(f.NoSubmission, p.shown)
		}
	}
	return f
}

func describe(r row) string {
	if r["id"] == "" {
		return r["student"]
	}
	return r["student"] + " (" + r["id"] + ")"
}

func (e *Export) set(at int, points float64) {
	for len(e.rows[at]) <= e.column {
		e.rows[at] = append(e.rows[at], "")
	}
	cell := strconv.FormatFloat(points, 'f', -1, 64)
	if e.separator != ',' && e.hasDecimalCommas() {
		cell = strings.Replace(cell, ".", ",", 1)
	}
	e.rows[at][e.column] = cell
}

// hasDecimalCommas goes by the rows at the top, where the most points that can be had are.
func (e *Export) hasDecimalCommas() bool {
	top := slices.Concat(e.rows[:min(len(e.rows), 4)]...)
	return slices.ContainsFunc(top, func(cell string) bool {
		whole, fraction, hasComma := strings.Cut(cell, ",")
		return hasComma && whole != "" && strings.Trim(whole+fraction, "0123456789") == ""
	})
}

// Write writes the export as it was saved, but in UTF-8.
func (e *Export) Write(w io.Writer) error { return e.write(w) }
