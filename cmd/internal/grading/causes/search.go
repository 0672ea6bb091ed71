package causes

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax"
)

// A search looks for the causes in one heap of failures.
//
// Say that a front end rejects three long tests. The search cuts the shortest down to "x = a < b < c;", which still fails.
// On the way it has seen "x = a < b;" pass. So the small program has a trait that nothing which passes has: one comparison
// within another. The second test has that trait too, and joins the cause. The third lacks it, and is cut down in its turn.
type search struct {
	*session
	heap
	unexplained []int // the shortest first
	found       []finding
	passing     []traits // of the programs that could have failed so, and did not
	cleared     traits   // all that those have; nil until they have been gathered
}

// A finding is a cause, and the traits by which its failures are known.
type finding struct {
	grade.Cause
	signs []string
	own   traits // of its small program
}

// explainOne finds the cause of the shortest failure that has none yet, if it still can.
func (q *search) explainOne(ctx context.Context) {
	first := slices.IndexFunc(q.unexplained, q.canExplain)
	isValidOne := func(i int) bool { return q.Tests[i].Valid && q.canExplain(i) }
	if valid := slices.IndexFunc(q.unexplained, isValidOne); valid >= 0 { // It shows a crash better than an invalid one does.
		first = valid
	}
	if first < 0 || !q.wasRun || q.outcome == grade.WrongOutput {
		return
	}
	example := q.unexplained[first]
	q.gatherPassing()
	small, isSmallest := q.results[example], true
	if q.topic == "" { // A check is small already.
		small, isSmallest = q.smallProgramFor(ctx, example)
	}
	own := q.traitsOf(example, small.Answer.Source)
	signs := q.signsOf(own.sharedWith(q.traitsOfTest(example)))
	members := []int{example}
	var rest []int
	for _, i := range slices.Delete(q.unexplained, first, first+1) {
		// One bug is reached by many kinds of program, and a crash says which bug.
		if q.outcome == grade.Crash || q.traitsOfTest(i).hasAll(signs) {
			members = append(members, i)
		} else {
			rest = append(rest, i)
		}
	}
	q.unexplained = rest
	q.nameCases(members, signs)
	summary := q.summariseUncut(members)
	if isSmallest {
		summary = q.summarise(members, small, own, signs)
	}
	q.addFinding(summary, small, own, signs, members)
}

// canExplain needs our parser to judge the pieces of a test, and a run to try one of them.
func (q *search) canExplain(i int) bool {
	return q.topic != "" || q.runsLeft > 0 && (q.CanCut || q.effort == Shrink) && q.canShrink(q.testOf(i))
}

// testOf returns the program that gave a result. A check has several.
func (s *session) testOf(i int) grade.Test {
	test := s.Tests[i]
	test.Source = s.results[i].Answer.Source
	return test
}

func (q *search) gatherPassing() {
	if q.cleared != nil {
		return
	}
	q.cleared = traits{}
	for i, result := range q.results {
		test := q.Tests[i]
		isComparable := test.Valid == q.isValid || q.outcome == grade.Crash
		if q.outcome == grade.WrongTree {
			isComparable = test.Expected != nil || test.Check != nil && test.Topic == q.topic
		}
		if result.Outcome == grade.OK && isComparable {
			q.addPassing(q.traitsOfTest(i))
		}
	}
}

// addPassing leaves out a program with several faults, since it may have been rejected for any of them.
func (q *search) addPassing(passed traits) {
	if !passed.hasAll([]string{severalFaults}) {
		q.passing = append(q.passing, passed)
		maps.Copy(q.cleared, passed)
	}
}

func (q *search) traitsOfTest(i int) traits {
	source := q.results[i].Answer.Source
	return q.traits.get(q.Tests[i].Name+q.topic+source, func() traits { return q.traitsOf(i, source) })
}

// traitsOf returns the traits of a test, or of what is left of it.
func (q *search) traitsOf(i int, source string) traits {
	test := q.Tests[i]
	switch {
	case !test.Valid:
		return faultsOf(source, q.LanguageOf(test))
	case q.topic != "":
		return contentsOf(source, q.LanguageOf(test), test.Check.Names)
	}
	return contentsOf(source, q.LanguageOf(test), nil)
}

func (q *search) failing() (all []traits) {
	for _, i := range q.unexplained {
		all = append(all, q.traitsOfTest(i))
	}
	return all
}

// evidence counts the programs that have a trait.
type evidence struct {
	trait            string
	failing, passing int
}

// weigh returns the evidence on each trait of a program. The traits that most failures have come first, and of those the narrowest.
func weigh(own traits, failing, passing []traits) (all []evidence) {
	for _, trait := range slices.Sorted(maps.Keys(own)) {
		if trait != severalFaults {
			all = append(all, evidence{trait, len(having(trait, failing)), len(having(trait, passing))})
		}
	}
	width := func(span syntax.Span) syntax.Offset { return span.End - span.Start }
	slices.SortStableFunc(all, func(a, b evidence) int {
		return cmp.Or(b.failing-a.failing, cmp.Compare(width(own[a.trait]), width(own[b.trait])))
	})
	return all
}

func having(trait string, all []traits) (some []traits) {
	for _, t := range all {
		if _, has := t[trait]; has {
			some = append(some, t)
		}
	}
	return some
}

// signsOf returns the fewest of some traits that set a program apart from those that pass. That is usually one.
func (q *search) signsOf(own traits) (signs []string) {
	failing := q.failing()
	for passing := q.passing; len(passing) > 0; {
		all := weigh(own, failing, passing)
		if telling := slices.IndexFunc(all, q.isTelling); telling >= 0 {
			return append(signs, all[telling].trait)
		}
		if len(all) == 0 {
			break
		}
		rarest := slices.MinFunc(all, func(a, b evidence) int { return a.passing*b.failing - b.passing*a.failing })
		if rarest.passing == len(passing) && signs != nil {
			break
		}
		signs = append(signs, rarest.trait)
		failing = having(rarest.trait, failing)
		passing = having(rarest.trait, passing)
	}
	return signs
}

// isTelling allows some invalid programs to pass in spite of a trait, since a parser may trip over something else in them.
func (q *search) isTelling(e evidence) bool {
	return e.passing == 0 || !q.isValid && 2*e.passing < e.failing
}

// nameCases says, of each test, which of its cases has the sign of its cause.
func (q *search) nameCases(members []int, signs []string) {
	for _, i := range members {
		if span, isKnown := q.traitsOfTest(i).placeOf(signs); isKnown && q.Tests[i].Check == nil {
			q.results[i].About = q.Tests[i].About(int(span.Start))
		}
	}
}

// addFinding adds to an earlier cause if their small programs are alike, although the whole tests were not.
func (q *search) addFinding(summary string, small grade.Result, own traits, signs []string, members []int) {
	const longestShown = 2000
	for i, earlier := range q.found {
		if earlier.Summary == summary || own.hasAll(earlier.signs) || own.hasMistakeOf(earlier.own) {
			q.addMembers(&q.found[i].Cause, members)
			return
		}
	}
	cause := q.newCause(summary, members)
	if cause.IsCutDown = len(small.Answer.Source) <= longestShown; cause.IsCutDown {
		cause.Input = small.Answer.Source // exactly, since its line ends may be the trouble
	}
	cause.Shown = small
	cause.Shown.About = ""
	if example := q.Tests[cause.Example]; q.results[cause.Example].About != example.About(grade.Nowhere) || !example.IsPacked() {
		cause.Shown.About = q.results[cause.Example].About
	}
	q.found = append(q.found, finding{cause, signs, own})
}

// causes returns those that were found, and one for all the failures that are left.
func (q *search) causes(ctx context.Context) (causes []grade.Cause) {
	for _, f := range q.found {
		causes = append(causes, f.Cause)
	}
	switch {
	case len(q.unexplained) == 0:
		return causes
	case !q.wasRun:
		return append(causes, q.newCause(whyNotRun(ctx), q.unexplained))
	}
	return append(causes, q.newCause(q.summariseUncut(q.unexplained), q.unexplained))
}
