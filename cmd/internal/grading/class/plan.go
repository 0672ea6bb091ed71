package class

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/cmd/internal/grading/submissions"
	"minijava/syntax/spelling"
)

// plan finds out all that could be wrong before the long run, and who is to be graded.
func (r *run) plan() (err error) {
	if err := r.checkMarksCanBeKept(); err != nil {
		return err
	}
	if r.OwnMethods != nil {
		if r.own, err = r.OwnMethods(r.class); err != nil {
			return err
		}
	}
	ofSuite := gradebook.Basis{Tests: r.Suite.Fingerprint(), Scoring: r.Suite.ScoringFingerprint()}
	works := r.works(ofSuite)
	r.store.apply(quietly(func(b *gradebook.Book) { b.Match(works) }))
	if r.Export.Path != "" {
		if r.export, err = r.Export.read(r.store.book, r.Console); err != nil {
			return err
		}
	}
	if r.reports, err = openReportFolder(r.Feedback, r.class); err != nil {
		return err
	}
	if r.Only != "" {
		return r.chooseOne()
	}
	if r.Resume {
		if err := r.rescore(); err != nil {
			return err
		}
	}
	r.chooseDue()
	r.store.apply(func(b *gradebook.Book) []string { return b.CheckOthers(r.Method.basis(ofSuite)) })
	return nil
}

// checkMarksCanBeKept is for a run that grades only some of the class.
func (r *run) checkMarksCanBeKept() error {
	if !r.Resume && r.Only == "" {
		return nil
	}
	if r.store.unfit != nil {
		return fmt.Errorf("cannot go on from %s: %w", r.Output, r.store.unfit)
	}
	// Only --resume can bring the other rows up to date, and only those that have a record.
	if other := r.store.book.OtherTotal(r.Suite, r.Only == ""); other != "" {
		return fmt.Errorf("%s is from a suite of %s tests, and this one has %d; grade everyone afresh, "+
			"without --resume or --only", r.Output, other, len(r.Suite.Tests))
	}
	return nil
}

// works returns each submission with what its mark would come from today.
func (r *run) works(ofSuite gradebook.Basis) (works []gradebook.Work) {
	for place, s := range r.class {
		method, isOwn := r.methodOf(place)
		basis := method.basis(ofSuite)
		basis.Files = s.Fingerprint()
		basis.HasOwnSettings = isOwn
		works = append(works, gradebook.Work{Submission: s, Basis: basis})
	}
	return works
}

func (r *run) applyRoster() error {
	if r.Roster == "" {
		return nil
	}
	gaps, err := readAndApplyRoster(r.Roster, r.class)
	if err != nil {
		return fmt.Errorf("cannot use the roster %s: %s", r.Roster, files.Reason(err))
	}
	for _, warning := range gaps.Warnings {
		r.Warn(warning)
	}
	if len(gaps.NotListed) > 0 {
		r.Warn("the roster does not say whose these submissions are: " + spelling.FirstFew(gaps.NotListed))
	}
	if len(gaps.NotSubmitted) > 0 {
		r.Warn("these are in the roster, but not among the submissions: " + spelling.FirstFew(gaps.NotSubmitted))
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

// rescore brings the marks and the reports up to date with the weights and excuses. That takes no build and no run.
func (r *run) rescore() error {
	var rescoring gradebook.Rescoring
	r.store.apply(func(b *gradebook.Book) (notices []string) {
		rescoring, notices = b.Rescore(r.Suite)
		return notices
	})
	if rescoring.Marks > 0 {
		marks := spelling.Counted(rescoring.Marks, "mark")
		r.Note("Rescored " + marks + " from the kept outcomes, since the weights or excuses changed")
	}
	for place, report := range rescoring.Reports {
		if err := r.reports.edit(place, report.WithNewScore); err != nil {
			return err
		}
	}
	return nil
}

// chooseOne leaves the other rows as they are.
func (r *run) chooseOne() error {
	chosen, err := submissions.Find(r.class, r.Only)
	if err != nil {
		return err
	}
	r.pending = []int{chosen}
	r.isCommandRight = len(r.class) > 1
	var outOfDate []string
	for place, s := range r.class {
		if place != chosen && len(r.store.book.StateOfMark(place, false).Changes) > 0 {
			outOfDate = append(outOfDate, nameOf(s))
		}
	}
	if len(outOfDate) > 0 {
		r.Warn("these marks are out of date, and --resume brings them up to date: " + spelling.FirstFew(outOfDate))
	}
	return nil
}

// chooseDue takes everyone, or with --resume those whose marks are missing or out of date.
func (r *run) chooseDue() {
	whoChanged := map[string][]string{}
	var unchecked, exceptions []string
	for place, s := range r.class {
		mark := r.store.book.StateOfMark(place, true)
		why := r.whyAgain(place, mark)
		if r.Resume && why != "" {
			whoChanged[why] = append(whoChanged[why], nameOf(s))
		}
		if !r.Resume || mark.IsDue || why != "" {
			r.pending = append(r.pending, place)
			r.store.apply(quietly(func(b *gradebook.Book) { b.Withdraw(place) }))
			continue
		}
		r.store.apply(func(b *gradebook.Book) []string { return b.Keep(place) })
		switch {
		case mark.IsUnchecked:
			unchecked = append(unchecked, nameOf(s))
		case mark.IsException:
			exceptions = append(exceptions, nameOf(s))
		}
		if _, isOwn := r.methodOf(place); !isOwn { // This mark was made with the class's command.
			r.isCommandRight = true
		}
	}
	if !r.Resume {
		r.store.apply(quietly((*gradebook.Book).DropOthers))
	}
	for _, why := range slices.Sorted(maps.Keys(whoChanged)) {
		r.Note(fmt.Sprintf("Grading again, since %s: %s", why, spelling.FirstFew(whoChanged[why])))
	}
	if len(unchecked) > 0 {
		r.Warn("these scores are from an earlier release, and are kept although they could not be checked: " +
			spelling.FirstFew(unchecked))
	}
	if len(exceptions) > 0 {
		r.Note("Keeping the marks that --only made with other settings: " + spelling.FirstFew(exceptions))
	}
}

// whyAgain says why a submission that has been graded needs that again, or returns "".
func (r *run) whyAgain(place int, mark gradebook.MarkState) string {
	canBeRepeated := !mark.IsUnchecked && !mark.IsException
	if !mark.IsDue && canBeRepeated && r.reports.lacks(place) {
		return "there is no report in " + r.Feedback
	}
	return strings.Join(mark.Changes, " and ")
}
