package gradebook

import (
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
)

// A Work is a submission, with what its mark would come from today.
type Work struct {
	submissions.Submission
	Basis
}

// A seat is the place of a submission in a book.
type seat struct {
	Work
	rows []*row // one for each of its students
}

// A claim is one student of the class, in want of a row.
type claim struct {
	who  student.Student
	of   submissions.Submission
	slot **row
}

// A pairing is one way to tell that a row is a student's: both give the same key, and nobody else does.
type pairing struct {
	ofRow   func(*row) string
	ofClaim func(claim) string
}

// pairings returns the ways, the surest first.
func pairings() []pairing {
	all := []pairing{byBoth(func(who student.Student, submission string) string {
		return submission + "\n" + who.Name + "\n" + who.ID()
	})}
	// A student has handed in again, under another file name.
	for _, kind := range student.Kinds() {
		all = append(all, byBoth(func(who student.Student, _ string) string { return strings.ToLower(who.IDs[kind]) }))
	}
	return append(all,
		// The folder ada has become ada.zip, or a person has added the row.
		pairing{labelOf, func(c claim) string { return c.who.Name }},
		// A roster now says who pa1-octocat is.
		pairing{labelOf, func(c claim) string { return c.of.Submitter.Name }},
		// A spreadsheet has saved a row of an earlier release.
		pairing{blurredKeyOf, func(c claim) string { return blurredKey(c.who, c.of.Name) }},
	)
}

func byBoth(key func(who student.Student, submission string) string) pairing {
	return pairing{
		ofRow:   func(r *row) string { return key(r.student, r.submission) },
		ofClaim: func(c claim) string { return key(c.who, c.of.Name) },
	}
}

func labelOf(r *row) string {
	if r.student.HasID() {
		return ""
	}
	return r.student.Name
}

func blurredKeyOf(r *row) string {
	if !r.isUnchecked() {
		return ""
	}
	return blurredKey(r.student, r.submission)
}

func blurredKey(who student.Student, submission string) string {
	return sheet.Blurred(submission) + "\n" + sheet.Blurred(who.Name)
}

// Seat finds the row of each student of a class, or starts one. The other methods take places in that class.
func (b *Book) Seat(class []Work) {
	var claims []claim
	for _, w := range class {
		s := seat{Work: w, rows: make([]*row, len(w.Students))}
		for i, who := range w.Students {
			claims = append(claims, claim{who, w.Submission, &s.rows[i]})
		}
		b.seats = append(b.seats, s)
	}
	for _, way := range pairings() {
		b.pair(claims, way)
		claims = slices.DeleteFunc(claims, func(c claim) bool { return *c.slot != nil })
	}
	for _, c := range claims {
		*c.slot = newRow()
	}
}

func (b *Book) pair(claims []claim, way pairing) {
	rowsByKey := map[string][]*row{}
	for _, r := range b.others {
		rowsByKey[way.ofRow(r)] = append(rowsByKey[way.ofRow(r)], r)
	}
	rivals := map[string]int{}
	for _, c := range claims {
		rivals[way.ofClaim(c)]++
	}
	isTaken := map[*row]bool{}
	for _, c := range claims {
		key := way.ofClaim(c)
		if key == "" || rivals[key] > 1 {
			continue
		}
		if rows := withoutCopies(rowsByKey[key]); len(rows) == 1 && mayBeRowOf(rows[0], c.who) {
			*c.slot = rows[0]
			isTaken[rows[0]] = true
		}
	}
	b.others = slices.DeleteFunc(b.others, func(r *row) bool { return isTaken[r] })
}

// withoutCopies leaves out rows that a person has copied and given another student's name.
func withoutCopies(rows []*row) []*row {
	if len(rows) < 2 {
		return rows
	}
	return slices.DeleteFunc(slices.Clone(rows), func(r *row) bool { return r.isTyped("student") })
}

// mayBeRowOf keeps a row from one who has the same ID and another name, as in last term's gradebook.
func mayBeRowOf(r *row, who student.Student) bool {
	return !r.student.HasID() || student.MayBeOne(r.student, who)
}
