package gradebook

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
)

// A Filling says who got points, and who did not. Their cells stay as they were.
type Filling struct {
	Filled       int
	Changed      []string // cells that had another number
	Adjusted     []string
	Late         []string // students who were late, and have no adjustment
	Drafts       []string // students who never handed their work in, and their status
	Locked       []string // rows whose grade the course system would not take
	Warnings     []string // students whose match is unsure, and why
	NoRow        []string // students whom no row of the export fits
	NoScore      []string // students whose work could not be run
	NoNumber     []string // cells that hold something else, such as EX
	NoSubmission []string // rows of the export
	// HasNewTimes says that the book has learnt from the export when work was handed in.
	HasNewTimes bool
}

// A filler fills one export.
type filler struct {
	*Export
	Filling
	worksheet        worksheet
	full             float64
	hasDecimalCommas bool
}

// Fill puts into the column the share of some points that each student's score earns.
func (e *Export) Fill(b *Book, full float64) Filling {
	f := filler{Export: e, worksheet: e.worksheetFor(b), full: full, hasDecimalCommas: e.hasDecimalCommas()}
	marks := make([][]*row, len(e.rows))
	for _, r := range b.rows() {
		places, err := f.placesOf(r)
		_, hasScore := r.score()
		switch {
		case r.who() == student.Student{}: // A person has added a row of sums.
		case errors.Is(err, student.ErrNotFound):
			f.NoRow = append(f.NoRow, r.who().String())
		case err != nil:
			f.Warnings = append(f.Warnings, fmt.Sprintf("%s: %v", r.who(), err))
		case !hasScore:
			f.NoScore = append(f.NoScore, r.who().String())
		}
		for _, place := range places {
			marks[place] = append(marks[place], r)
			f.HasNewTimes = f.worksheet.copyTimes(e.rows[place], r) || f.HasNewTimes
		}
	}
	for place := range e.rows {
		f.fillRow(place, marks[place])
	}
	return f.Filling
}

// placesOf returns the one row of a student, or all those of a group.
func (f *filler) placesOf(r *row) ([]int, error) {
	who := r.who()
	if r.isFromMoodle() && f.isWorksheet() {
		if members, err := f.worksheet.membersOf(who.Name); len(members) > 0 || err != nil {
			return members, err
		}
		if student.Squeezed(who.Name) == student.Squeezed(f.columns.Participant) { // The marking was blind.
			who.Name = ""
		}
	}
	place, err := f.directory.Find(who)
	if err != nil {
		return nil, err
	}
	return []int{place}, nil
}

func (f *filler) fillRow(place int, marks []*row) {
	name := f.students[place].Name
	if name == "" {
		name = strings.TrimSpace(f.rows[place][0])
	}
	if len(marks) == 0 {
		f.NoSubmission = append(f.NoSubmission, name)
		return
	}
	scored := slices.DeleteFunc(slices.Clone(marks), func(r *row) bool {
		_, hasScore := r.score()
		return !hasScore
	})
	if len(scored) == 0 {
		f.comment(place, marks[0])
		return
	}
	if rival := slices.IndexFunc(scored, func(r *row) bool { return !f.isSameMark(r, scored[0]) }); rival >= 0 {
		f.Warnings = append(f.Warnings, fmt.Sprintf("%s: both %s and %s fit that row",
			name, scored[0].origin(), scored[rival].origin()))
		return
	}
	f.setPoints(place, name, scored[0])
}

// isSameMark is for a student who is named twice for one submission, as by a roster and by a group.
func (f *filler) isSameMark(a, b *row) bool {
	return a.submission == b.submission && a.submission != "" && a.pointsOf(f.full) == b.pointsOf(f.full)
}

// origin names a row of ours for a message.
func (r *row) origin() string {
	if r.submission == "" {
		return r.who().String()
	}
	return r.submission
}

func (f *filler) setPoints(place int, name string, mark *row) {
	cell := &f.rows[place][f.points]
	old := strings.TrimSpace(*cell)
	oldPoints, wasNumber := sheet.Number(old)
	wasEmpty := old == "" || old == "-" // as Moodle shows no grade
	if !wasEmpty && !wasNumber {
		f.NoNumber = append(f.NoNumber, fmt.Sprintf("%s (%s)", name, old))
		return
	}
	if f.isLocked(f.rows[place], f.worksheet) {
		f.Locked = append(f.Locked, name)
		return
	}
	if status := f.worksheet.draftStatus(f.rows[place]); status != "" {
		f.Drafts = append(f.Drafts, fmt.Sprintf("%s: %s", name, status))
	}
	points := mark.pointsOf(f.full)
	*cell = sheet.FormatNumber(points)
	if f.hasDecimalCommas {
		*cell = strings.Replace(*cell, ".", ",", 1)
	}
	if wasNumber && oldPoints != points {
		f.Changed = append(f.Changed, fmt.Sprintf("%s from %s to %s", name, old, *cell))
	}
	if adjust := mark.text("adjust"); adjust != "" {
		f.Adjusted = append(f.Adjusted, fmt.Sprintf("%s by %s", name, adjust))
	} else if mark.text("late") == lateWord(true) {
		f.Late = append(f.Late, name)
	}
	f.comment(place, mark)
	f.Filled++
}

func (f *filler) comment(place int, mark *row) {
	isGraded := !mark.isDue && !mark.isByHand
	if f.comments != noColumn && isGraded {
		f.rows[place][f.comments] = withComment(f.rows[place][f.comments], mark.comment())
	}
}
