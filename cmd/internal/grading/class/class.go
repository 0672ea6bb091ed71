// Package class grades a whole class into a gradebook. It decides who is graded, and when the gradebook is saved.
//
//	class.go      the options
//	plan.go       what is checked before a run, and who is due
//	run.go        the run itself
//	store.go      the gradebook's file
//	feedback.go   the students' reports
//	fill.go       the course's own gradebook
package class

import (
	"io"
	"os"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/cmd/internal/grading/settings"
	"minijava/cmd/internal/grading/submissions"
)

// Options say which class to grade and how, and where the results go.
type Options struct {
	Suite  grade.Suite
	Method Method
	// OwnMethods gives the methods of those who have settings of their own, by their places in the class. It may be nil.
	OwnMethods func([]submissions.Submission) (map[int]Method, error)

	Submissions string
	Roster      string // "" for none
	Resume      bool   // Grade only those whose mark is missing or out of date.
	Only        string // the one student to grade; "" for all

	Output           string // our gradebook; "" for standard output
	Overview         string // "" for none
	Feedback         string // a folder for the reports; "" for none
	ListsAllFailures bool   // in each report
	Export           Export
}

// A Method is how a submission is graded.
type Method struct {
	Grader   grade.Grader
	Settings settings.Values // the flags that bear on a score and are not at their defaults
}

// basis returns what a mark comes from, but for the student's files.
func (m Method) basis(ofSuite gradebook.Basis) gradebook.Basis {
	basis := gradebook.Basis{Tests: ofSuite.Tests, Scoring: ofSuite.Scoring, Settings: map[string]string{}}
	for flag, texts := range m.Settings {
		basis.Settings[flag] = files.NewFingerprint(texts...).String()
	}
	return basis
}

// A Console is where a run speaks to the instructor.
type Console struct {
	Stdout, Stderr io.Writer
	StdoutFile     *os.File // that Stdout writes to; may be nil
	Warn, Note     func(message string)
}
