package main

import (
	"cmp"
	"fmt"
	"io"
	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
	"minijava/cmd/minijava/internal/submissions"
	"minijava/syntax/escape"
	"path/filepath"
	"strings"
	"unicode"
)

func (cmd *gradeCommand) writeFeedback(s grade.Graded, class []submissions.Submission) error {
	for _, student := range s.Students {
		if cmd.Feedback == "" {
			break
		}
		path := filepath.Join(cmd.Feedback, feedbackName(student, s.Submission, class))
		write := func(w io.Writer) error { return s.Report.WriteText(w, cmd.All) }
		if err := files.WriteAtomically(path, write); err != nil {
			return fmt.Errorf("cannot write %s: %s", path, reason(err))
		}
	}
	return nil
}

// feedbackName names a file after a student, and numbers it if another's would be the same.
func feedbackName(student submissions.Student, of submissions.Submission, class []submissions.Submission) string {
	stem := func(s submissions.Student) string {
		words := strings.FieldsFunc(escape.Shorten(s.Name, 50)+" "+escape.Shorten(s.ID, 20), func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_'
		})
		return cmp.Or(strings.Join(words, "-"), "student")
	}
	earlier := 0
	wanted := stem(student)
	for _, other := range class {
		for _, s := range other.Students {
			if other.Name == of.Name && s == student {
				return strings.TrimSuffix(fmt.Sprintf("%s.%d", wanted, earlier+1), ".1") + ".txt"
			} else if strings.EqualFold(stem(s), wanted) {
				earlier++
			}
		}
	}
	return wanted + ".txt"
}
