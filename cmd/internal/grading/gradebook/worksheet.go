package gradebook

import (
	"cmp"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/grading/student"
	"minijava/syntax/escape"
)

// Moodle's worksheet has its headers in the site's language, so its columns are known by their order and their cells:
//
//	Identifier, Full name, Email address, Status, Group, Grade, Maximum grade, Grade can be changed,
//	Last modified (submission), Last modified (grade), Feedback comments
//
// A site may leave some out, or add others.
var worksheetCells = sync.OnceValue(func() (p struct{ time, duration, comment *regexp.Regexp }) {
	p.time = regexp.MustCompile(`\d[:h] ?\d\d`)
	p.duration = regexp.MustCompile(`\d\s*\pL`) // as in "3 mins 31 secs late"
	p.comment = regexp.MustCompile(commentStart + `[^»]*»`)
	return p
})

// A worksheet is what Moodle's export says besides who the students are. Its zero value says nothing.
type worksheet struct {
	groups    map[string][]group // by their squeezed names
	status    int                // 0 if nobody was late
	drafts    int                // the same column; 0 if there is no draft
	submitted int                // 0 if there is no such column
}

type group struct {
	name    string
	members []int
}

func (e *Export) isWorksheet() bool { return e.columns.Participant != "" }

func (e *Export) worksheetFor(b *Book) (w worksheet) {
	if !e.isWorksheet() {
		return w
	}
	groupColumn := e.groupColumnFor(b)
	if groupColumn != noColumn {
		w.groups = e.groupsIn(groupColumn)
	}
	for column := e.points - 1; column > 0; column-- {
		mayBeStatus := column != groupColumn && !e.columns.HasName(column)
		if mayBeStatus && slices.ContainsFunc(e.sheet.Column(column), saysLate) {
			w.status = column
		}
		if mayBeStatus && slices.ContainsFunc(e.sheet.Column(column), saysDraft) {
			w.drafts = column
		}
	}
	for column := len(e.sheet.Header) - 1; column > e.points; column-- {
		if e.holdsTimes(column) {
			w.submitted = column
		}
	}
	return w
}

// groupColumnFor returns the column that has the names of most downloads, if more than go by participant.
func (e *Export) groupColumnFor(b *Book) int {
	if column, err := e.columnCalled("Group"); err == nil {
		return column
	}
	downloads := slices.DeleteFunc(b.rows(), func(r *row) bool { return !r.isFromMoodle() })
	best := noColumn
	most := e.countParticipants(downloads)
	for column := 1; column < e.points; column++ {
		groups := e.groupsIn(column)
		count := 0
		for _, r := range downloads {
			count += min(1, len(groups[student.Squeezed(r.who().Name)]))
		}
		if count > most && !e.columns.HasName(column) {
			best = column
			most = count
		}
	}
	return best
}

// countParticipants counts the downloads that have both the number and the name of a row.
func (e *Export) countParticipants(downloads []*row) (count int) {
	for _, r := range downloads {
		place, err := e.directory.Find(r.who())
		if err == nil && student.Squeezed(e.students[place].Name) == student.Squeezed(r.who().Name) {
			count++
		}
	}
	return count
}

func (e *Export) groupsIn(column int) map[string][]group {
	groups := map[string][]group{}
	for place, row := range e.rows {
		name := strings.TrimSpace(row[column])
		key := student.Squeezed(name) // Moodle takes signs out of the name of a folder.
		if key == "" {
			continue
		}
		i := slices.IndexFunc(groups[key], func(g group) bool { return g.name == name })
		if i < 0 {
			i = len(groups[key])
			groups[key] = append(groups[key], group{name: name})
		}
		groups[key][i].members = append(groups[key][i].members, place)
	}
	return groups
}

// membersOf returns nothing if no group has that name.
func (w worksheet) membersOf(name string) ([]int, error) {
	alike := w.groups[student.Squeezed(name)]
	for _, g := range alike {
		if g.name == name || len(alike) == 1 {
			return g.members, nil
		}
	}
	if len(alike) > 1 {
		return nil, fmt.Errorf("it could be the group %s or %s", alike[0].name, alike[1].name)
	}
	return nil, nil
}

// saysLate takes a status such as "Submitted for grading - 3 mins 31 secs late - Graded". An extension has a time of day.
func saysLate(status string) bool {
	return slices.ContainsFunc(strings.Split(status, " - ")[1:], func(part string) bool {
		return worksheetCells().duration.MatchString(part) && !worksheetCells().time.MatchString(part)
	})
}

// saysDraft takes a status such as "Draft (not submitted) - Graded". Of the statuses, only this one has brackets.
func saysDraft(status string) bool {
	first, _, _ := strings.Cut(status, " - ")
	first = strings.TrimSpace(first)
	return strings.HasSuffix(first, ")") || strings.HasSuffix(first, "）")
}

// draftStatus returns the status of a row whose work was never handed in, and "" for any other.
func (w worksheet) draftStatus(row []string) string {
	if w.drafts == 0 || !saysDraft(row[w.drafts]) {
		return ""
	}
	return row[w.drafts]
}

// wordsForNo are in the languages that most sites have.
var wordsForNo = strings.Fields(`no nein non não nee nej nei nie ne nem nu ei hayır tidak không
	нет ні не όχι لا לא いいえ 否 아니오 아니요`)

// isLocked reports whether a row says no to "Grade can be changed". That stands between the grade and the times.
func (e *Export) isLocked(row []string, w worksheet) bool {
	if !e.isWorksheet() {
		return false
	}
	end := cmp.Or(w.submitted, len(row))
	return slices.ContainsFunc(row[e.points+1:end], func(cell string) bool {
		return slices.Contains(wordsForNo, strings.ToLower(strings.TrimSpace(cell)))
	})
}

// holdsTimes allows for the dash that stands for none.
func (e *Export) holdsTimes(column int) bool {
	return !slices.ContainsFunc(e.rows, func(row []string) bool {
		return row[column] != "-" && !worksheetCells().time.MatchString(row[column])
	})
}

// copyTimes reports whether it told a row of ours anything new.
func (w worksheet) copyTimes(from []string, to *row) bool {
	if w.submitted == 0 || from[w.submitted] == "-" || !to.isFromMoodle() {
		return false
	}
	before := to.cells["submitted"] + to.cells["late"]
	to.set("submitted", from[w.submitted])
	to.set("late", lateWord(w.status != 0 && saysLate(from[w.status])))
	return before != to.cells["submitted"]+to.cells["late"]
}

// AskForComments has a worksheet's column of feedback comments filled too, if it has one.
func (e *Export) AskForComments() {
	last := len(e.sheet.Header) - 1
	const columnsOfTheGrade = 3 // itself, its maximum, and whether it can be changed
	if e.isWorksheet() && last >= e.points+columnsOfTheGrade && !e.holdsTimes(last) {
		e.comments = last
	}
}

const commentStart = "Automatic tests: «"

// comment says in a few sentences how the tests went.
func (r *row) comment() string {
	const mostCauses = 3
	if r.text("total") == "" {
		return "Your work could not be run."
	}
	comment := fmt.Sprintf("%s of %s tests passed.", r.text("passed"), r.text("total"))
	for _, cause := range r.causes[:min(len(r.causes), mostCauses)] {
		comment += " It " + cause.summary + "."
	}
	return comment
}

// withComment puts ours after what a person typed, in place of any that we put there before. Moodle shows it as HTML.
func withComment(cell, comment string) string {
	ours := commentStart + html.EscapeString(strings.ReplaceAll(escape.Terminal(comment), "»", ">>")) + "»"
	if worksheetCells().comment.MatchString(cell) {
		return worksheetCells().comment.ReplaceAllLiteralString(cell, ours)
	}
	return strings.TrimSpace(cell + " " + ours)
}
