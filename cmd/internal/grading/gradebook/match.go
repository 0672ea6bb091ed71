package gradebook

import (
	"slices"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
)

// A Work is a submission, with what its mark would come from today.
type Work struct {
	submissions.Submission
	Basis
}

// An entry is a submission of the class, with its rows.
type entry struct {
	Work
	rows []*row // one for each of its students
}

// A member is one of the students of an entry.
type member struct {
	*entry
	index int
}

func (m member) student() student.Student { return m.Students[m.index] }

func (m member) hasRow() bool { return m.rows[m.index] != nil }

// Match finds the row of each student of a class, or starts one. The other methods take places in that class.
func (b *Book) Match(class []Work) {
	var members []member
	for _, w := range class {
		e := &entry{Work: w, rows: make([]*row, len(w.Students))}
		b.entries = append(b.entries, e)
		for i := range w.Students {
			members = append(members, member{e, i})
		}
	}
	// The surest way comes first.
	for _, match := range []func([]member, []*row){matchWithinSubmissions, matchStudents, matchFolderNames} {
		match(members, b.others)
		members = slices.DeleteFunc(members, member.hasRow)
		b.others = slices.DeleteFunc(b.others, func(r *row) bool { return r.isMatched })
	}
	for _, m := range members {
		m.take(newRow())
	}
}

func (m member) take(r *row) {
	m.rows[m.index] = r
	r.isMatched = true
}

// matchWithinSubmissions comes first, since one student may have a row for each of two submissions.
func matchWithinSubmissions(members []member, rows []*row) {
	rowsOf := groupBy(rows, func(r *row) string { return sheet.Blurred(r.submission) })
	for name, partners := range groupBy(members, func(m member) string { return sheet.Blurred(m.Name) }) {
		matchStudents(partners, rowsOf[name])
	}
}

// matchStudents also finds a student who has handed in again under another file name, and a row that a person has added.
func matchStudents(members []member, rows []*row) {
	rows = withoutCopies(rows)
	var wanted, listed []student.Student
	for _, m := range members {
		wanted = append(wanted, m.student())
	}
	for _, r := range rows {
		listed = append(listed, r.student)
	}
	for i, place := range student.Pair(wanted, listed) {
		members[i].take(rows[place])
	}
}

// withoutCopies leaves out rows that a person has copied and given another student's name.
func withoutCopies(rows []*row) []*row {
	count := map[student.Student]int{}
	for _, r := range rows {
		count[r.student]++
	}
	isCopy := func(r *row) bool { return count[r.student] > 1 && r.isTyped("student") }
	return slices.DeleteFunc(slices.Clone(rows), isCopy)
}

// matchFolderNames is for a row that has no more than the name of a folder, such as pa1-octocat.
// A roster may now say whose that is, or a spreadsheet may have saved Zoë as Zo? before rows had records.
func matchFolderNames(members []member, rows []*row) {
	rows = slices.DeleteFunc(withoutCopies(rows), func(r *row) bool { return r.student.HasID() })
	rowsOf := groupBy(rows, func(r *row) string { return sheet.Blurred(r.student.Name) })
	fitting := map[*row][]member{}
	for _, m := range members {
		fits := slices.DeleteFunc(slices.Clone(rowsOf[sheet.Blurred(m.Submitter.Name)]), func(r *row) bool {
			return r.student.Name != m.Submitter.Name && !r.isUnchecked()
		})
		if len(fits) == 0 { // Releases that could not open ada.rar called its student so.
			fits = slices.DeleteFunc(slices.Clone(rowsOf[sheet.Blurred(m.Name)]), func(r *row) bool { return r.student.Name != m.Name })
		}
		if len(fits) == 1 {
			fitting[fits[0]] = append(fitting[fits[0]], m)
		}
	}
	for r, rivals := range fitting {
		if len(rivals) == 1 {
			rivals[0].take(r)
		}
	}
}

func groupBy[T member | *row](all []T, keyOf func(T) string) map[string][]T {
	groups := map[string][]T{}
	for _, one := range all {
		key := keyOf(one)
		groups[key] = append(groups[key], one)
	}
	return groups
}
