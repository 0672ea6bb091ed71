package gradebook

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
)

// watchedColumns are ours, but a person may correct them. The counts are not among them.
var watchedColumns = []string{"student", "id", "email", "submission", "late", "submitted", "score", "note"}

// unknownChecksum is for a score of an earlier release, which may have been typed over.
const unknownChecksum = "unknown"

// A row is one student's cells, by the keys of their columns.
type row struct {
	cells map[string]string
	*record
	isNew     bool // It has not been graded, and is not in the file.
	isByHand  bool // A person added it.
	isSpared  bool // It has no score, and is not tried again in a run that only rescores the class.
	isMatched bool // It is the row of a student in the class.
}

func newRow() *row {
	return &row{cells: map[string]string{}, record: newRecord(), isNew: true}
}

func readRow(keys, cells []string) *row {
	r := &row{cells: map[string]string{}}
	for i, cell := range cells {
		r.cells[keys[i]] = cell
	}
	r.record = parseRecord(r.cells["record"])
	if r.record == nil {
		r.makeUpRecord(slices.Contains(keys, "submission"))
	}
	for _, column := range watchedColumns {
		if !slices.Contains(keys, column) { // A column that was deleted is written afresh.
			delete(r.written, column)
		}
	}
	return r
}

// makeUpRecord is for a row of an earlier release, or one that a person added. The first release named no submissions.
func (r *row) makeUpRecord(namesSubmissions bool) {
	name := r.text("submission")
	who := student.Student{Name: r.text("student")}
	who = who.With(submissions.KindOfIDIn(name), r.text("id")).With(student.Email, r.text("email"))
	r.record = newRecord()
	r.student = who
	r.submission = name
	r.isByHand = name == "" && (namesSubmissions || r.text("total") == "")
	for _, column := range []string{"student", "id", "email", "submission", "late"} {
		r.written[column] = checksum(r.cells[column])
	}
	if r.text("score") != "" {
		r.written["score"] = unknownChecksum
	}
	if r.hasNoteOfOurs() {
		r.written["note"] = checksum(r.cells["note"])
	}
	if !r.isByHand {
		r.keepAside("record")
	}
}

// hasNoteOfOurs knows the notes that earlier releases wrote.
func (r *row) hasNoteOfOurs() bool {
	startsNote := func(words string) bool { return strings.HasPrefix(r.text("note"), words) }
	return slices.ContainsFunc([]string{"hint: ", "it ", "refused ", "given up ", "the build failed", "cannot start ",
		"only a link", "only text"}, startsNote)
}

func (r *row) text(column string) string { return plainText(r.cells[column]) }

// plainText returns a cell without the quote that keeps it from being a formula.
func plainText(cell string) string { return strings.TrimPrefix(strings.TrimSpace(cell), "'") }

func (r *row) cellsIn(keys []string) []string {
	cells := make([]string, len(keys))
	for i, key := range keys {
		cells[i] = r.cells[key]
		if key == "record" && !r.isByHand {
			cells[i] = r.encoded()
		}
	}
	return cells
}

// keepAside copies a cell to the column of replaced entries, and returns what it put there.
func (r *row) keepAside(column string) string {
	if r.text(column) == "" {
		return ""
	}
	entry := fmt.Sprintf("%s was %s", column, r.text(column))
	r.cells[replacedColumn] = strings.TrimPrefix(r.cells[replacedColumn]+" | "+entry, " | ")
	return entry
}

// hasTypedCells reports whether dropping the row would lose something that a person typed.
func (r *row) hasTypedCells() bool {
	for key := range r.cells {
		isPersons := key == "adjust" || !slices.Contains(columns, key) && !isTopicColumn(key)
		isCorrected := slices.Contains(watchedColumns, key) && r.isTyped(key) && r.written[key] != unknownChecksum
		if r.text(key) != "" && (isPersons || isCorrected) {
			return true
		}
	}
	return r.isByHand
}

// who returns the student, with any correction that was typed.
func (r *row) who() student.Student {
	s := r.student
	if r.isTyped("student") {
		s.Name = r.text("student")
	}
	if r.isTyped("id") {
		s = s.With(s.MainKind(), r.text("id"))
	}
	if r.isTyped("email") {
		s = s.With(student.Email, r.text("email"))
	}
	return s
}

// identify writes whose row it is, and returns any typed entries that this replaces.
func (r *row) identify(who student.Student, s submissions.Submission) (replaced []string) {
	values := map[string]string{
		"student":    cmp.Or(who.Name, who.String()),
		"id":         who.ID(),
		"email":      who.IDs[student.Email],
		"submission": s.Name,
	}
	// Moodle tells of these only in its worksheet, so what was taken from that stays.
	if submissions.KindOfIDIn(s.Name) != student.Moodle || s.Submitted != "" {
		values["submitted"] = s.Submitted
		values["late"] = lateWord(s.IsLate)
	}
	for _, column := range watchedColumns {
		if value, isKnown := values[column]; isKnown {
			replaced = append(replaced, r.set(column, value))
		}
	}
	r.student = who
	r.submission = s.Name
	return replaced
}

func lateWord(isLate bool) string {
	if isLate {
		return "late"
	}
	return ""
}

// score returns the score that counts, which may have been typed.
func (r *row) score() (score float64, hasScore bool) {
	if r.isDue && r.isUnchecked() { // That one was left in its cell only in case it was typed.
		return 0, false
	}
	return sheet.Number(strings.TrimSuffix(r.text("score"), "%"))
}
