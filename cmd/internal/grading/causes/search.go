package causes

import (
	"context"
	"maps"

	"minijava/cmd/internal/grading/grade"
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

// explainOne finds the cause of one more failure, if it still can.
func (q *search) explainOne(ctx context.Context) {
	example, isFound := q.nextExample()
	if !isFound {
		return
	}
	q.gatherPassing(q.Tests[example].Valid)
	small, isSmallest := q.results[example], true
	if q.topic == "" { // A check is small already.
		small, isSmallest = q.smallProgramFor(ctx, example)
	}
	own := q.traitsOf(example, small.Answer.Source)
	signs := q.signsOf(own.sharedWith(q.traitsOfTest(example)))
	members := q.takeThoseLike(example, signs)
	q.nameCases(members, signs)
	summary := q.summariseUncut(members)
	if isSmallest {
		summary = q.summarise(members, small, own, signs)
	}
	q.addFinding(summary, small, own, signs, members)
}

// nextExample returns the shortest failure that can be cut down. A valid test shows a crash better than an invalid one does.
func (q *search) nextExample() (example int, isFound bool) {
	if !q.wasRun || q.outcome == grade.WrongOutput {
		return 0, false
	}
	for _, isValid := range []bool{true, false} {
		for _, i := range q.unexplained {
			if q.Tests[i].Valid == isValid && q.canExplain(i) {
				return i, true
			}
		}
	}
	return 0, false
}

// takeThoseLike takes an example, and the other failures with its signs, out of those that are unexplained.
func (q *search) takeThoseLike(example int, signs []string) []int {
	members := []int{example}
	var rest []int
	for _, i := range q.unexplained {
		switch {
		case i == example:
		case q.outcome == grade.Crash, q.traitsOfTest(i).hasAll(signs): // Many kinds of program reach one crash.
			members = append(members, i)
		default:
			rest = append(rest, i)
		}
	}
	q.unexplained = rest
	return members
}

// canExplain needs our parser to judge the pieces of a test, and a run to try one of them.
func (q *search) canExplain(i int) bool {
	if isACheck := q.topic != ""; isACheck { // It is small already.
		return true
	}
	mayCut := q.CanCut || q.effort == Shrink
	return q.runsLeft > 0 && mayCut && q.canShrink(q.testOf(i))
}

// testOf returns the program that gave a result. A check has several.
func (s *session) testOf(i int) grade.Test {
	test := s.Tests[i]
	test.Source = s.results[i].Answer.Source
	return test
}

// gatherPassing takes the tests with the label of the first example.
func (q *search) gatherPassing(isValid bool) {
	if q.cleared != nil {
		return
	}
	q.cleared = traits{}
	for i, result := range q.results {
		test := q.Tests[i]
		isComparable := test.Valid == isValid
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
	if !passed.has(severalFaults) {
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
	cause.IsCutDown = len(small.Answer.Source) <= longestShown
	if cause.IsCutDown {
		cause.Input = small.Answer.Source // exactly, since its line ends may be the trouble
	}
	cause.Shown = small
	cause.Shown.About = q.results[cause.Example].About
	if signs == nil && q.Tests[cause.Example].IsPacked() { // Nothing says which of its cases is left.
		cause.Shown.About = ""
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
