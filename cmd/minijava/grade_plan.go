package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/cmd/internal/grading/submissions"
)

// prepare finds out all that could be wrong before the long run, and who is to be graded.
func (r *classRun) prepare(grader grade.Grader) (err error) {
	if err := r.applyRoster(); err != nil {
		return err
	}
	if err := r.openBook(); err != nil {
		return err
	}
	works, err := r.planJobs(grader)
	if err != nil {
		return err
	}
	r.book.Seat(works)
	if r.Gradebook != "" {
		if r.export, err = r.readExport(r.book, r.console); err != nil {
			return err
		}
	}
	if r.reports, err = openReportFolder(r.Feedback, r.class); err != nil {
		return err
	}
	if r.Only != "" {
		return r.chooseOne()
	}
	r.chooseDue(works)
	r.warnOf(r.book.CheckOthers(r.basis(r.materials)))
	return nil
}

// planJobs settles how each submission is to be graded, and so what its mark comes from.
func (r *classRun) planJobs(grader grade.Grader) (works []gradebook.Work, err error) {
	r.own, err = r.studentsSettings(r.class, r.console)
	if err != nil {
		return nil, err
	}
	r.materials = materials{r.suite.Fingerprint(), grader.ClassPath.Fingerprint()}
	for place, s := range r.class {
		job := grade.Job{Grader: grader, Submission: s}
		flags := r.gradeCommand
		if r.own[place] != nil {
			flags = r.own[place]
			if job.Grader, err = flags.grader(); err != nil {
				return nil, err
			}
		}
		work := gradebook.Work{Submission: s, Basis: flags.basis(r.materials)}
		work.Files = s.Fingerprint()
		work.HasOwnSettings = r.own[place] != nil
		works = append(works, work)
		r.jobs = append(r.jobs, job)
	}
	return works, nil
}

// materials are the fingerprints of the course's files.
type materials struct{ tests, classPath string }

// basis returns what a mark comes from, but for the student's files.
func (cmd *gradeCommand) basis(course materials) gradebook.Basis {
	values := cmd.values(cmd.Command)
	values.Put("deadline", cmd.Deadline.String(), "0s")
	if len(cmd.Classpath) > 0 {
		values.Put("classpath", course.classPath, "")
	}
	basis := gradebook.Basis{Tests: course.tests, Settings: map[string]string{}}
	for flag, texts := range values {
		basis.Settings[flag] = files.NewFingerprint(texts...).String()
	}
	return basis
}

func (r *classRun) applyRoster() error {
	if r.Roster == "" {
		return nil
	}
	gaps, err := readAndApplyRoster(r.Roster, r.class)
	if err != nil {
		return fmt.Errorf("cannot use the roster %s: %s", r.Roster, reason(err))
	}
	r.warnOf(gaps.Doubts)
	if len(gaps.NotListed) > 0 {
		r.console.warnf("the roster does not say whose these submissions are: %s", firstFew(gaps.NotListed))
	}
	if len(gaps.NotSubmitted) > 0 {
		r.console.warnf("these are in the roster, but not among the submissions: %s", firstFew(gaps.NotSubmitted))
	}
	return nil
}

func readAndApplyRoster(path string, class []submissions.Submission) (gaps submissions.RosterGaps, err error) {
	saved, err := files.Input{Path: path}.Read(os.Stdin)
	if err != nil {
		return gaps, err
	}
	roster, err := submissions.ReadRoster(saved)
	if err != nil {
		return gaps, err
	}
	return roster.Apply(class)
}

// openBook reads any gradebook that is there, even to grade everyone afresh: a person may have typed in it.
func (r *classRun) openBook() error {
	r.book = gradebook.New()
	if info, err := os.Stat(r.Output); !r.savesAsItGoes() || errors.Is(err, os.ErrNotExist) || err == nil && info.Size() == 0 {
		return nil
	}
	book, err := readBook(r.Output)
	keepsMarks := r.Resume || r.Only != ""
	switch {
	case err != nil && keepsMarks:
		return fmt.Errorf("cannot go on from %s: %s", r.Output, reason(err))
	case err != nil:
		r.isForeign = true
		return nil
	}
	r.book = book
	// Only --resume can bring the other rows up to date, and only those that have a record.
	if other := book.OtherTotal(len(r.suite.Tests), r.Only == ""); other != "" && keepsMarks {
		return fmt.Errorf("%s is from a suite of %s tests, and this one has %d; grade everyone afresh, "+
			"without --resume or --only", r.Output, other, len(r.suite.Tests))
	}
	return nil
}

func readBook(path string) (*gradebook.Book, error) {
	saved, err := files.Input{Path: path}.Read(nil)
	if err != nil {
		return nil, err
	}
	return gradebook.Read(saved)
}

// chooseOne leaves the other rows as they are.
func (r *classRun) chooseOne() error {
	chosen, err := submissions.Find(r.class, r.Only)
	if err != nil {
		return err
	}
	r.pending = []int{chosen}
	r.hasStarted = len(r.class) > 1
	var outOfDate []string
	for place, s := range r.class {
		if place != chosen && len(r.book.StandingOf(place, false).Changes) > 0 {
			outOfDate = append(outOfDate, nameOf(s))
		}
	}
	if len(outOfDate) > 0 {
		r.console.warnf("these marks are out of date, and --resume grades them again: %s", firstFew(outOfDate))
	}
	return nil
}

// chooseDue takes everyone, or with --resume those whose marks are missing or out of date.
func (r *classRun) chooseDue(works []gradebook.Work) {
	whoChanged := map[string][]string{}
	var unchecked, exceptions []string
	for place, work := range works {
		name := nameOf(work.Submission)
		standing := r.book.StandingOf(place, true)
		why := strings.Join(standing.Changes, " and ")
		if !standing.IsDue && r.reports.lacks(place) && !standing.IsUnchecked && !standing.IsException {
			why = "there is no report in " + r.Feedback
		}
		if r.Resume && why != "" {
			whoChanged[why] = append(whoChanged[why], name)
		}
		if !r.Resume || standing.IsDue || why != "" {
			r.pending = append(r.pending, place)
			r.book.Withdraw(place)
			continue
		}
		r.warnOf(r.book.Keep(place))
		switch {
		case standing.IsUnchecked:
			unchecked = append(unchecked, name)
		case standing.IsException:
			exceptions = append(exceptions, name)
		}
		// If others ran with these settings, the command is right.
		r.hasStarted = r.hasStarted || !work.HasOwnSettings
	}
	if !r.Resume {
		r.book.DropOthers()
	}
	for _, why := range slices.Sorted(maps.Keys(whoChanged)) {
		r.console.notef("Grading again, since %s: %s", why, firstFew(whoChanged[why]))
	}
	if len(unchecked) > 0 {
		r.console.warnf("these scores are from an earlier release, and are kept although they could not be checked: %s",
			firstFew(unchecked))
	}
	if len(exceptions) > 0 {
		r.console.notef("Keeping the marks that --only made with other settings: %s", firstFew(exceptions))
	}
}
