package gradebook

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/sheet"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
)

// A MarkState says whether the mark of a submission is still right.
type MarkState struct {
	IsDue       bool     // It has no mark, or one that is out of date.
	Changes     []string // since it was graded, in words
	IsUnchecked bool     // The mark is from an earlier release.
	IsException bool     // The mark stands, although it was made with other settings.
}

// StateOfMark holds the marks of a submission against its files, the tests and perhaps the settings.
func (b *Book) StateOfMark(place int, withSettings bool) (mark MarkState) {
	s := b.entries[place]
	for _, r := range s.rows {
		isException := r.standsFor == s.settingsFingerprint()
		changes := r.changesIn(s.Work, withSettings && !isException)
		if len(changes) > 0 && !r.isNew {
			mark.Changes = changes
		}
		awaitsScore := r.text("score") == "" && !r.isSpared
		lacksMark := awaitsScore || r.isDue || r.isByHand
		mark.IsDue = mark.IsDue || lacksMark || len(changes) > 0
		mark.IsUnchecked = mark.IsUnchecked || r.isUnchecked()
		mark.IsException = mark.IsException || isException
	}
	return mark
}

func (r *row) changesIn(w Work, withSettings bool) []string {
	if !r.isUnchecked() {
		return r.changesTo(w.Basis, withSettings)
	}
	// All that an earlier release kept is the name, which at Canvas and Gradescope is new each time.
	if r.submission != "" && !sheet.MayBeSavedAs(w.Name, r.submission) {
		return []string{"it was handed in again"}
	}
	if w.Scoring != "" {
		return []string{scoringChanged}
	}
	return nil
}

// OtherTotal returns the number of tests in some row that is from a suite of another size, or "".
// It can leave out the rows that have a record, and so can be graded again.
func (b *Book) OtherTotal(suite grade.Suite, onlyUnchecked bool) string {
	tests := suite.Fingerprint()
	for _, r := range b.rows() {
		isAsked := !r.isByHand && r.Tests != tests && (r.isUnchecked() || !onlyUnchecked)
		if isAsked && r.text("total") != "" && r.text("total") != fmt.Sprint(len(suite.Tests)) {
			return r.text("total")
		}
	}
	return ""
}

// AwaitsMarks reports whether some of the class have not been graded, or have been withdrawn to be graded again.
func (b *Book) AwaitsMarks() bool {
	return slices.ContainsFunc(b.entries, func(s *entry) bool {
		return slices.ContainsFunc(s.rows, func(r *row) bool { return r.isNew || r.isDue })
	})
}

// Keep brings the names in the rows of a submission up to date, and leaves its mark. It returns notices, as Put does.
func (b *Book) Keep(place int) (notices []string) {
	s := b.entries[place]
	for i, r := range s.rows {
		notices = append(notices, r.noticesOf(r.identify(s.Students[i], s.Submission))...)
	}
	return notices
}

// Withdraw takes out the mark of a submission that is about to be graded, so that a run
// that is cut short leaves no mark that is out of date.
func (b *Book) Withdraw(place int) {
	for _, r := range b.entries[place].rows {
		r.withdraw("not graded yet")
	}
}

func (r *row) withdraw(note string) {
	r.isDue = true
	if r.isTyped("score") && r.text("score") != "" {
		return
	}
	r.setFigures(nil)
	if !r.isTyped("note") {
		r.set("note", note)
	}
}

// Put enters the results of a submission. It returns a notice for each typed entry that this bears on.
// An exception is a mark that was asked for alone: it stands while the class's settings stay as they were.
func (b *Book) Put(place int, mark Mark, isException bool) (notices []string) {
	s := b.entries[place]
	for i, r := range s.rows {
		replaced := r.identify(s.Students[i], s.Submission)
		if r.isByHand {
			replaced = append(replaced, r.keepAside("record"))
		}
		replaced = append(replaced, r.setFigures(mark.figures), r.set("note", mark.note))
		notices = append(notices, r.noticesOf(replaced)...)
		if r.isTyped("score") {
			notices = append(notices, fmt.Sprintf("%s keeps the typed score %s", r.who(), r.text("score")))
		}
		r.recordRun(s.Basis, mark, isException)
	}
	return notices
}

func (r *row) noticesOf(replaced []string) (notices []string) {
	for _, entry := range replaced {
		if entry != "" {
			notices = append(notices, fmt.Sprintf("%s: the %s; that is now in the column '%s'", r.who(), entry, replacedColumn))
		}
	}
	return notices
}

// setFigures returns a typed score that it replaces. One that is no number, such as EX, is never replaced.
func (r *row) setFigures(figures map[string]string) (replaced string) {
	for _, column := range columns {
		isCount := !slices.Contains(watchedColumns, column) && column != "adjust" && column != "record"
		if isCount {
			r.cells[column] = figures[column]
		}
	}
	maps.DeleteFunc(r.cells, func(key, _ string) bool { return isTopicColumn(key) })
	for key, figure := range figures {
		if isTopicColumn(key) {
			r.cells[key] = figure
		}
	}
	if r.text("score") == "" { // A person empties it to have the work graded again.
		delete(r.written, "score")
	} else if _, isNumber := sheet.Number(r.text("score")); !isNumber {
		return ""
	}
	return r.set("score", figures["score"])
}

func (r *row) recordRun(basis Basis, mark Mark, isException bool) {
	classSettings := cmp.Or(r.standsFor, r.settingsFingerprint())
	r.standsFor = ""
	if isException && !r.isUnchecked() && classSettings != basis.settingsFingerprint() {
		r.standsFor = classSettings
	}
	r.Basis = basis
	r.isNew = false
	r.isByHand = false
	r.isDue = false
	r.causes = mark.causes
	r.outcomes = mark.outcomes
}

// DropOthers removes the rows of students who are not in the class, unless a person typed in them.
func (b *Book) DropOthers() {
	b.others = slices.DeleteFunc(b.others, func(r *row) bool { return !r.hasTypedCells() })
}

// CheckOthers withdraws the marks of students who are not in the class, where those are
// out of date by the class's tests and settings. It returns a notice for each.
func (b *Book) CheckOthers(class Basis) (notices []string) {
	filesOf := map[string]string{}
	for _, s := range b.entries {
		filesOf[s.Name] = s.Files
	}
	for _, r := range b.others {
		if _, hasScore := r.score(); !hasScore || r.isByHand || r.isDue {
			continue
		}
		if why := r.whyOutOfDate(class, filesOf); why != "" {
			note := fmt.Sprintf("the score of %s is out of date: %s", r.text("score"), why)
			notices = append(notices, fmt.Sprintf("%s is not among the submissions, and %s", r.who(), note))
			r.withdraw(note)
		}
	}
	return notices
}

func (r *row) whyOutOfDate(class Basis, filesOf map[string]string) string {
	files, isInClass := filesOf[r.submission]
	if isInClass && !r.isTyped("student") {
		return r.submission + " belongs to others now"
	}
	if r.isUnchecked() {
		return ""
	}
	class.Files = cmp.Or(files, r.Files)
	return strings.Join(r.changesTo(class, !r.HasOwnSettings && r.standsFor == ""), " and ")
}

// isFromMoodle reports whether a row's work came in Moodle's download, which may name a group in place of a student.
func (r *row) isFromMoodle() bool { return submissions.KindOfIDIn(r.submission) == student.Moodle }
