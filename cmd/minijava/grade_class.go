package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
	"minijava/cmd/minijava/internal/gradebook"
	"minijava/cmd/minijava/internal/submissions"
	"minijava/syntax/escape"
)

// A classRun grades some of a class into a gradebook, which is saved after each student.
type classRun struct {
	*gradeCommand
	console *console
	class   []submissions.Submission
	pending []submissions.Submission
	book    *gradebook.Book
	export  *gradebook.Export // nil without --gradebook

	done        int
	hints       map[string]int
	cannotStart error // while that is so for every submission
	hasStarted  bool
	hasSaved    bool
}

func (cmd *gradeCommand) gradeClass(ctx context.Context, grader grade.Grader, suite grade.Suite, c *console) exitCode {
	class, err := submissions.Open(cmd.Submissions, grader.ProjectFiles())
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	defer class.Close()
	if n := len(class.Ignored); n > 0 {
		c.warnf("skipped %d loose files among the submissions, such as %s", n, class.Ignored[0])
	}
	if class.IsOneOnly {
		c.warnf("%s is one student's project, and is graded as that; --project gives the full report", cmd.Submissions)
	}
	r := &classRun{gradeCommand: cmd, console: c, class: class.Submissions, hints: map[string]int{}}
	if err := r.prepare(len(suite.Tests)); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	err = grader.RunClass(ctx, suite, r.pending, r.enter)
	switch {
	case ctx.Err() != nil:
		return r.stopEarly("interrupted")
	case err != nil:
		return r.stopEarly(err.Error())
	case !r.hasStarted && r.cannotStart != nil:
		return c.failf(exitUnjudged, "in every submission: %v", r.cannotStart)
	}
	return r.finish()
}

// prepare finds out all that could be wrong before the long run, and who is to be graded.
func (r *classRun) prepare(tests int) (err error) {
	r.book = gradebook.New(r.class)
	r.pending = r.class
	if r.Only != "" {
		r.pending, err = findStudent(r.class, r.Only)
	}
	if err == nil && r.addsToBook() {
		err = r.readBook(tests)
	}
	if err == nil && r.Gradebook != "" {
		r.export, err = r.readExport()
	}
	if err == nil && r.Feedback != "" {
		err = os.MkdirAll(r.Feedback, 0o777)
	}
	if r.Resume && r.Only == "" {
		r.pending = slices.DeleteFunc(slices.Clone(r.class), r.book.HasScoreFor)
	}
	// If the others ran, the command is right.
	r.hasStarted = len(r.pending) < len(r.class)
	return err
}

func (r *classRun) addsToBook() bool { return r.Output != "" && (r.Resume || r.Only != "") }

func (r *classRun) readBook(tests int) error {
	if _, err := os.Stat(r.Output); errors.Is(err, os.ErrNotExist) {
		return nil
	}
	saved, err := files.Input{Path: r.Output}.Read(nil)
	if err == nil {
		err = r.book.Read(saved)
	}
	if err != nil {
		return fmt.Errorf("cannot go on from %s: %s", r.Output, reason(err))
	}
	if other := r.book.OtherTotal(tests); other != "" {
		return fmt.Errorf("%s is from a suite of %s tests, and this one has %d", r.Output, other, tests)
	}
	return nil
}

// findStudent takes a whole name, ID, email or file name, or else a part of a name that only one submission has.
func findStudent(class []submissions.Submission, wanted string) ([]submissions.Submission, error) {
	isPart := func(text, part string) bool { return strings.Contains(strings.ToLower(text), strings.ToLower(part)) }
	for _, fits := range []func(text, wanted string) bool{strings.EqualFold, isPart} {
		var found []submissions.Submission
		var names []string
		for _, s := range class {
			isThem := func(student submissions.Student) bool {
				isIdentified := strings.EqualFold(student.ID, wanted) || strings.EqualFold(student.Email, wanted)
				return isIdentified || fits(student.Name, wanted)
			}
			if strings.EqualFold(s.Name, wanted) || slices.ContainsFunc(s.Students, isThem) {
				found = append(found, s)
				names = append(names, s.Name)
			}
		}
		if len(found) == 1 {
			return found, nil
		} else if len(found) > 1 {
			return nil, fmt.Errorf("'%s' fits several submissions: %s", wanted, firstFew(names))
		}
	}
	return nil, fmt.Errorf("no submission is by '%s'; the first is by %s", wanted, class[0].Students[0].Name)
}

// enter takes one student's results.
func (r *classRun) enter(s grade.Graded) error {
	r.done++
	r.hints[s.Report.Hint]++
	summary, _, _ := strings.Cut(s.Report.Summary(), ", for ")
	fmt.Fprintf(r.console.stderr, "[%d/%d] %s: %s\n",
		r.done, len(r.pending), escape.Terminal(escape.Shorten(s.Students[0].Name, 40)), escape.Shorten(summary, 100))
	_ = r.console.stderr.Flush()
	if s.CannotStart != nil {
		r.cannotStart = s.CannotStart
	} else if s.Report.Score != nil {
		r.hasStarted = true
	}
	// The feedback comes first, since --resume passes over whoever is in the book.
	if err := r.writeFeedback(s, r.class); err != nil {
		return err
	}
	r.book.Put(s)
	if !r.hasStarted || !r.savesAsItGoes() { // A mistyped command must not replace a good gradebook.
		return nil
	}
	return r.save()
}

func (r *classRun) savesAsItGoes() bool { return r.Output != "" && !files.IsStream(r.Output) }

// previous is where the gradebook of an earlier run stays, until the new one is whole.
func (r *classRun) previous() string { return r.Output + ".previous" }

func (r *classRun) save() error {
	if !r.hasSaved && !r.addsToBook() && r.savesAsItGoes() {
		if err := files.KeepCopy(r.Output, r.previous()); err != nil {
			return fmt.Errorf("cannot write %s: %s", r.previous(), reason(err))
		}
	}
	r.hasSaved = true
	if err := files.WriteAtomically(r.Output, r.book.Write); err != nil {
		return fmt.Errorf("cannot write %s: %s", r.Output, reason(err))
	}
	return nil
}

func (r *classRun) stopEarly(why string) exitCode {
	c := r.console
	switch {
	case r.hasSaved:
		why += fmt.Sprintf(" after %d of %d submissions, which are in %s; --resume goes on from there",
			r.done, len(r.pending), r.Output)
		if _, err := os.Stat(r.previous()); err == nil {
			why += ". The gradebook from before is in " + r.previous()
		}
	case r.done > 0 && !r.savesAsItGoes():
		_ = r.book.Write(c.stdout)
		why += fmt.Sprintf(" after %d of %d submissions; with --output, a run can be resumed", r.done, len(r.pending))
	default:
		why += "; nothing was written"
	}
	return c.failf(exitUnjudged, "%s", why)
}

func (r *classRun) finish() exitCode {
	c := r.console
	for hint, count := range r.hints {
		if hint != "" && 2*count > r.done {
			c.warnf("for %d of the submissions, %s", count, hint)
		}
	}
	all, perfect, broken := r.book.Tally()
	var messages io.Writer = c.stderr
	if r.Output == "" {
		_ = r.book.Write(c.stdout)
	} else {
		if err := r.save(); err != nil {
			return c.failf(exitUnjudged, "%v", err)
		}
		if r.savesAsItGoes() && all >= len(r.class) {
			_ = os.Remove(r.previous()) // There may be none.
		}
		messages = c.stdout
		fmt.Fprintf(messages, "%d submissions: %d passed every test, %d could not be run\n", all, perfect, broken)
	}
	if r.export != nil {
		if err := r.fillExport(messages); err != nil {
			return c.failf(exitUnjudged, "%v", err)
		}
	}
	if perfect < all {
		return exitWrong
	}
	return exitOK
}
