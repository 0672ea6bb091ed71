package gradebook

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/internal/grading/student"
)

func withStudents(work Work, students ...student.Student) Work {
	work.Students = students
	return work
}

func TestMatch(t *testing.T) {
	jo, al := student.Student{Name: "Jo Doe"}, student.Student{Name: "Al Roe"}
	wei := student.Student{Name: "Wei Zhang"}
	folder := func(name string) Work { return workOf(name, name, "") }
	for name, c := range map[string]struct {
		before, now []Work
		want        string // for each student of now, the submission in the row that the student gets
	}{
		"another file name": {
			[]Work{workOf("doejo_12_1_a.zip", "doejo", "12")}, []Work{workOf("doejo_12_2_b.zip", "doejo", "12")}, "doejo_12_1_a.zip",
		},
		"a folder that has become a zip":        {[]Work{folder("ada")}, []Work{workOf("ada.zip", "ada", "")}, "ada"},
		"a row that is called after an archive": {[]Work{folder("ada.rar")}, []Work{workOf("ada.rar", "ada", "")}, "ada.rar"},
		"a download from another system": {
			[]Work{workOf("submission_1", "Jo Doe", "007")}, []Work{workOf("doejo_12_2_b.zip", "doejo", "12")}, "submission_1",
		},
		"one ID with another name": {
			[]Work{workOf("doejo_12_1_a.zip", "doejo", "12")}, []Work{workOf("roeal_12_2_a.zip", "roeal", "12")}, "new",
		},
		"one name with another ID": {
			[]Work{workOf("doejo_12_1_a.zip", "doejo", "12")}, []Work{workOf("doejo_13_2_a.zip", "doejo", "13")}, "new",
		},
		"two students with one key": {
			[]Work{folder("Jo Doe")}, []Work{workOf("submission_1", "Jo Doe", "1"), workOf("submission_2", "Jo Doe", "2")}, "new new",
		},
		"partners, and one row for their folder": {[]Work{folder("team")}, []Work{withStudents(folder("team"), jo, al)}, "new new"},
		"one student with two submissions": {
			[]Work{withStudents(folder("a"), jo), withStudents(folder("b"), jo)},
			[]Work{withStudents(folder("b"), jo), withStudents(folder("a"), jo)}, "b a",
		},
		"folders with the same words":       {[]Work{folder("li-wei")}, []Work{folder("wei-li")}, "new"},
		"folders that a spreadsheet blurs":  {[]Work{folder("张伟")}, []Work{folder("张薇")}, "new"},
		"a folder whose name has no letter": {[]Work{folder("___")}, []Work{folder("___")}, "___"},
		"namesakes with other emails": {
			[]Work{withStudents(folder("submission_1"), wei.With(student.Email, "w1@example.edu"))},
			[]Work{withStudents(folder("submission_2"), wei.With(student.Email, "w2@example.edu"))}, "new",
		},
	} {
		b := mustRead(t, textOf(t, graded(50, c.before...)), c.now...)
		var got []string
		for _, e := range b.entries {
			for _, r := range e.rows {
				if r.isNew {
					got = append(got, "new")
				} else {
					got = append(got, r.submission)
				}
			}
		}
		if diff := cmp.Diff(c.want, strings.Join(got, " ")); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestACopiedRowIsNotTheStudents(t *testing.T) {
	ada := workOf("ada", "ada", "")
	saved := textOf(t, graded(50, ada))
	_, row, _ := strings.Cut(saved, "\n")
	b := mustRead(t, saved+strings.Replace(row, "ada", "partner", 1), ada)
	b.Put(0, MarkOf(scoring(80)), false)
	wantCells(t, b, "student,score", "ada,80", "partner,50")
}
