package class

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/cmd/internal/grading/submissions"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// A run grades some of a class into a gradebook.
type run struct {
	Options
	Console
	class   []submissions.Submission
	own     map[int]Method // by their places in the class, as are the pending
	pending []int
	store   *store
	export  *gradebook.Export // nil if there is none to fill
	reports reportFolder

	done           int
	hints          map[string]int
	cannotStart    error // of the last submission whose command could not start
	isCommandRight bool  // It has given someone a score. Until then, a good gradebook must not be replaced.
}

// Grade grades a class, and returns how it did. After an error, the marks so far are saved if they can be trusted.
func Grade(ctx context.Context, options Options, console Console) (gradebook.Overview, error) {
	class, err := submissions.Open(options.Submissions, options.Method.Grader.ProjectFiles())
	if err != nil {
		return gradebook.Overview{}, err
	}
	defer class.Close()
	r := &run{Options: options, Console: console, class: class.Submissions, hints: map[string]int{}}
	r.warnOfLayout(class)
	if err := r.applyRoster(); err != nil {
		return gradebook.Overview{}, err
	}
	r.store, err = openStore(r.Output, console)
	if err != nil {
		return gradebook.Overview{}, err
	}
	defer r.store.unlock()
	if err := r.plan(); err != nil {
		return gradebook.Overview{}, err
	}
	if err := r.gradePending(ctx); err != nil {
		return gradebook.Overview{}, err
	}
	return r.finish()
}

func (r *run) warnOfLayout(class submissions.Class) {
	if n := len(class.Ignored); n > 0 {
		r.Warn(fmt.Sprintf("skipped %s among the submissions, such as %s", spelling.Counted(n, "loose file"), class.Ignored[0]))
	}
	if class.IsOneOnly {
		r.Warn(r.Submissions + " is one student's project, so it is graded as a class of one; --project gives the full report")
	}
}

func (r *run) methodOf(place int) (method Method, isOwn bool) {
	if own, has := r.own[place]; has {
		return own, true
	}
	return r.Method, false
}

func (r *run) gradePending(ctx context.Context) error {
	if len(r.pending) > 0 && r.Method.Grader.Sandbox == nil {
		r.Note("Students' code runs with your rights. To keep it from your files and from the suite, add --sandbox.")
	}
	var jobs []grade.Job
	for _, place := range r.pending {
		method, _ := r.methodOf(place)
		jobs = append(jobs, grade.Job{Grader: method.Grader, Submission: &r.class[place]})
	}
	err := grade.RunClass(ctx, r.Suite, jobs, func(i int, graded grade.Graded) error {
		return r.enter(r.pending[i], graded)
	})
	switch {
	case ctx.Err() != nil:
		return r.stopEarly("interrupted")
	case err != nil:
		return r.stopEarly(err.Error())
	case !r.isCommandRight && r.cannotStart != nil:
		return fmt.Errorf("in every submission: %w", r.cannotStart)
	}
	return nil
}

// enter takes one student's results.
func (r *run) enter(place int, graded grade.Graded) error {
	const longestName, longestSummary = 40, 100
	report := graded.Report
	r.done++
	r.hints[report.Hint]++
	name := escape.Shorten(nameOf(r.class[place]), longestName)
	r.Note(fmt.Sprintf("[%d/%d] %s: %s", r.done, len(r.pending), name, escape.Shorten(report.Headline(), longestSummary)))

	_, hasOwnMethod := r.methodOf(place)
	speaksForClass := !hasOwnMethod || len(r.own) == len(r.class)
	if graded.CannotStart != nil {
		r.cannotStart = graded.CannotStart
	} else if report.Score != nil && speaksForClass {
		r.isCommandRight = true
	}
	// The feedback comes first, since --resume passes over whoever is in the book.
	err := r.reports.write(place, func(w io.Writer) error { return report.WriteText(w, r.ListsAllFailures) })
	if err != nil {
		return err
	}
	mark := gradebook.MarkOf(report)
	r.store.apply(func(b *gradebook.Book) []string { return b.Put(place, mark, r.Only != "") })
	if r.canSave() && r.done%studentsPerSave(len(r.pending)) == 0 {
		return r.store.save()
	}
	return nil
}

func (r *run) canSave() bool { return r.isCommandRight && r.store.isFile() }

// studentsPerSave is 1 for up to 150 students, and 10 for 1,500. Each save writes every row,
// so with one for each student the time would grow with the square of the class.
func studentsPerSave(students int) int {
	const mostSaves = 150
	return (students + mostSaves - 1) / mostSaves
}

func nameOf(s submissions.Submission) string { return cmp.Or(s.Students[0].Name, s.Name) }

// stopEarly returns an error that also says where the marks so far are.
func (r *run) stopEarly(why string) error {
	if r.done > 0 && r.canSave() {
		if err := r.store.save(); err != nil && err.Error() != why {
			why += ", and " + err.Error()
		}
	}
	progress := fmt.Sprintf("%s after %d of %d submissions", why, r.done, len(r.pending))
	switch {
	case r.store.hasSaved:
		message := fmt.Sprintf("%s, which are in %s; --resume goes on from there", progress, r.Output)
		if r.store.hasPrevious() {
			message += ". The gradebook from before is in " + r.store.previousPath()
		}
		return errors.New(message)
	case r.done > 0 && !r.store.isFile():
		_ = r.store.book.Write(r.Stdout)
		return errors.New(progress + "; with --output, a run can be resumed")
	}
	return errors.New(why + "; nothing was written")
}

func (r *run) finish() (gradebook.Overview, error) {
	r.warnOfCommonHints()
	if err := r.store.takeInEdits(); err != nil {
		return gradebook.Overview{}, err
	}
	var filling gradebook.Filling
	if r.export != nil { // before the book is saved, since it may learn who was late
		filling = r.export.Fill(r.store.book, r.Export.Points)
	}
	overview := r.store.book.Overview(r.Suite)
	messages, err := r.writeBook(overview)
	if err == nil && r.Overview != "" {
		err = r.writeOverview(overview)
	}
	if err == nil {
		err = r.reports.writeUpload(messages)
	}
	if err == nil && r.export != nil { // An adjustment may have been typed during the run.
		err = r.Export.cannotFill(r.store.book.CheckAdjustments())
	}
	if err == nil && r.export != nil {
		err = r.Export.write(r.export, filling, messages)
	}
	return overview, err
}

// warnOfCommonHints gives a hint that most submissions got, since the settings are then more likely at fault.
func (r *run) warnOfCommonHints() {
	for hint, count := range r.hints {
		if hint != "" && 2*count > r.done {
			r.Warn(fmt.Sprintf("for %d of the submissions, %s", count, hint))
		}
	}
}

// writeBook returns the stream that is left for messages.
func (r *run) writeBook(overview gradebook.Overview) (messages io.Writer, err error) {
	if r.Output == "" {
		_ = r.store.book.Write(r.Stdout)
		return r.Stderr, nil
	}
	if err := r.store.save(); err != nil {
		return nil, err
	}
	if r.isCommandRight && !r.store.book.AwaitsMarks() {
		r.store.dropPrevious()
	}
	if r.Only != "" {
		overview.Scores = nil
	}
	overview.WriteText(r.Stdout)
	return r.Stdout, nil
}

func (r *run) writeOverview(overview gradebook.Overview) error {
	if files.Is(r.Overview, r.StdoutFile) {
		return overview.WriteJSON(r.Stdout)
	}
	return files.Save(r.Overview, overview.WriteJSON)
}
