package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
	"minijava/cmd/minijava/internal/submissions"
	"minijava/syntax/escape"
)

func (cmd *gradeCommand) gradeClass(ctx context.Context, suite grade.Suite, c *console) (graded, error) {
	class, err := submissions.Open(cmd.Submissions)
	if err != nil {
		return graded{}, err
	}
	defer class.Close()
	if n := len(class.Ignored); n > 0 {
		c.warnf("skipped %d loose files among the submissions, such as %s", n, class.Ignored[0])
	}
	if cmd.Feedback != "" {
		if err := os.MkdirAll(cmd.Feedback, 0o777); err != nil {
			return graded{}, err
		}
	}
	total := len(class.Submissions)
	var done, perfect, broken int
	hints := map[string]int{}
	all, err := cmd.grader().RunClass(ctx, suite, class.Submissions, func(s grade.Graded) error {
		done++
		hints[s.Report.Hint]++
		if s.Report.Score == nil {
			broken++
		} else if s.Report.Failed == 0 {
			perfect++
		}
		summary, _, _ := strings.Cut(s.Report.Summary(), ", for ")
		fmt.Fprintf(c.stderr, "[%d/%d] %s: %s\n",
			done, total, escape.Terminal(escape.Shorten(s.Students[0].Name, 40)), escape.Shorten(summary, 100))
		_ = c.stderr.Flush()
		return cmd.writeFeedback(s, class.Submissions)
	})
	for hint, count := range hints {
		if hint != "" && 2*count > total {
			c.warnf("for %d of the submissions, %s", count, hint)
		}
	}
	result := graded{
		write:   func(w io.Writer) error { return grade.WriteGradebook(w, all) },
		summary: fmt.Sprintf("%d submissions: %d passed every test, %d could not be run", total, perfect, broken),
	}
	if perfect < total {
		result.code = exitWrong
	}
	return result, err
}

func (cmd *gradeCommand) writeFeedback(s grade.Graded, class []submissions.Submission) error {
	for _, student := range s.Students {
		if cmd.Feedback == "" {
			break
		}
		path := filepath.Join(cmd.Feedback, feedbackName(student, s.Submission, class))
		if err := files.WriteAtomically(path, func(w io.Writer) error { return s.Report.WriteText(w, cmd.All) }); err != nil {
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
