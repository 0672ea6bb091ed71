package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/cmd/internal/grading/submissions"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// A classRun grades some of a class into a gradebook, which is saved after each student.
type classRun struct {
	*gradeCommand
	console   *console
	materials materials
	suite     grade.Suite
	class     []submissions.Submission
	jobs      []grade.Job           // one for each of the class
	own       map[int]*gradeCommand // the flags for those who have settings of their own
	pending   []int                 // places in the class
	book      *gradebook.Book
	export    *gradebook.Export // nil without --gradebook
	reports   reportFolder

	done        int
	hints       map[string]int
	cannotStart error // while that is so for every submission
	hasStarted  bool  // The command is known to be right.
	hasSaved    bool
	isForeign   bool // --output holds something other than a gradebook of ours.
}

func (cmd *gradeCommand) gradeClass(ctx context.Context, grader grade.Grader, suite grade.Suite, c *console) exitCode {
	class, err := submissions.Open(cmd.Submissions, grader.ProjectFiles())
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	defer class.Close()
	if n := len(class.Ignored); n > 0 {
		c.warnf("skipped %s among the submissions, such as %s", spelling.Counted(n, "loose file"), class.Ignored[0])
	}
	if class.IsOneOnly {
		c.warnf("%s is one student's project, so it is graded as a class of one; --project gives the full report", cmd.Submissions)
	}
	r := &classRun{gradeCommand: cmd, console: c, suite: suite, class: class.Submissions, hints: map[string]int{}}
	if err := r.prepare(grader); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	var jobs []grade.Job
	for _, place := range r.pending {
		jobs = append(jobs, r.jobs[place])
	}
	err = grade.RunClass(ctx, suite, jobs, func(i int, graded grade.Graded) error { return r.enter(r.pending[i], graded) })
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

// enter takes one student's results.
func (r *classRun) enter(place int, graded grade.Graded) error {
	const longestName, longestSummary = 40, 100
	r.done++
	r.hints[graded.Report.Hint]++
	r.console.notef("[%d/%d] %s: %s", r.done, len(r.pending), escape.Shorten(nameOf(r.class[place]), longestName),
		escape.Shorten(graded.Report.Headline(), longestSummary))
	if graded.CannotStart != nil {
		r.cannotStart = graded.CannotStart
	} else if graded.Report.Score != nil && (r.own[place] == nil || len(r.own) == len(r.class)) {
		r.hasStarted = true
	}
	// The feedback comes first, since --resume passes over whoever is in the book.
	if err := r.reports.write(place, func(w io.Writer) error { return graded.Report.WriteText(w, r.All) }); err != nil {
		return err
	}
	r.warnOf(r.book.Put(place, graded.Report, r.Only != ""))
	if !r.hasStarted || !r.savesAsItGoes() { // A mistyped command must not replace a good gradebook.
		return nil
	}
	return r.save()
}

func nameOf(s submissions.Submission) string { return cmp.Or(s.Students[0].Name, s.Name) }

func (r *classRun) warnOf(notices []string) {
	for _, notice := range notices {
		r.console.warnf("%s", notice)
	}
}

func (r *classRun) savesAsItGoes() bool { return r.Output != "" && !files.IsStream(r.Output) }

// previous is where the gradebook of an earlier run stays, until the new one is whole.
func (r *classRun) previous() string { return r.Output + ".previous" }

func (r *classRun) save() error {
	if !r.hasSaved && r.savesAsItGoes() {
		if err := r.keepWhatWasThere(); err != nil {
			return err
		}
	}
	r.hasSaved = true
	return writeFile(r.Output, r.book.Write)
}

func (r *classRun) keepWhatWasThere() error {
	copyPath := r.previous()
	if r.isForeign {
		copyPath = files.FreeName(r.Output + ".kept")
		r.console.warnf("%s was not a gradebook that minijava wrote; what it held is now in %s", r.Output, copyPath)
	}
	if err := files.KeepCopy(r.Output, copyPath); err != nil {
		return cannotWrite(copyPath, err)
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
	var filling gradebook.Filling
	if r.export != nil { // before the book is saved, since it may learn who was late
		filling = r.export.Fill(r.book, r.Points)
	}
	overview := r.book.Overview(r.suite)
	messages, err := r.writeBook(overview)
	if err == nil && r.Overview != "" {
		err = r.writeOverview(overview)
	}
	if err == nil {
		err = r.reports.writeUpload(messages)
	}
	if err == nil && r.export != nil {
		err = r.writeExport(r.export, filling, messages)
	}
	switch {
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	case overview.Perfect < overview.Submissions:
		return exitWrong
	}
	return exitOK
}

// writeBook returns the stream that is left for messages.
func (r *classRun) writeBook(overview gradebook.Overview) (messages io.Writer, err error) {
	c := r.console
	if r.Output == "" {
		_ = r.book.Write(c.stdout)
		return c.stderr, nil
	}
	if err := r.save(); err != nil {
		return nil, err
	}
	isWhole := r.hasStarted && !r.book.AwaitsMarks()
	if r.savesAsItGoes() && isWhole {
		_ = os.Remove(r.previous()) // There may be none.
	}
	if r.Only != "" {
		overview.Scores = nil
	}
	overview.WriteText(c.stdout)
	return c.stdout, nil
}

func (r *classRun) writeOverview(overview gradebook.Overview) error {
	if files.Is(r.Overview, r.console.outputFile) {
		return overview.WriteJSON(r.console.stdout)
	}
	return writeFile(r.Overview, overview.WriteJSON)
}
