package gradebook

import (
	"regexp"
	"testing"

	"minijava/cmd/internal/grading/grade"
)

func TestRescoring(t *testing.T) {
	suite := grade.Suite{Tests: []grade.Test{{Name: "a", Valid: true}, {Name: "b", Valid: true}, {Name: "c", Valid: true}}}
	work := workOf("ada", "ada", "")
	work.Tests = suite.Fingerprint()
	b := New()
	b.Match([]Work{work})
	b.Put(0, MarkOf(suite.Rescore([]grade.Outcome{grade.OK, grade.Crash, grade.RejectedValid})), false)
	suite.Tests[2].IsExcused = true
	work.Scoring = suite.ScoringFingerprint()

	for name, c := range map[string]struct {
		saved, want string
		isDue       bool
	}{
		"as it was saved": {textOf(t, b), "50,2,1,0,no such column", false},
		"a typed score":   {typed(t, b, "score", "70"), "50,2,1,0,score was 70", false},
		"a typed EX":      {typed(t, b, "score", "EX"), "EX,2,1,0,no such column", false},
		"an empty score":  {typed(t, b, "score", ""), ",3,1,1,no such column", true},
		"from a release that kept no kinds of failure": {
			regexp.MustCompile(`crash=\w+&`).ReplaceAllString(textOf(t, b), ""), "33.3,3,1,1,no such column", true,
		},
	} {
		t.Run(name, func(t *testing.T) {
			book := mustRead(t, c.saved)
			book.Match([]Work{work})
			book.Rescore(suite)
			wantCells(t, book, "score,total,crash,rejected-valid,replaced", c.want)
			if isDue := book.StateOfMark(0, true).IsDue; isDue != c.isDue {
				t.Errorf("it is due: %v", isDue)
			}
		})
	}
}
