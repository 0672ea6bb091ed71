package causes

import (
	"context"
	"maps"
	"slices"

	"minijava/cmd/internal/grading/grade"
)

const (
	mostCauses  = 12 // of one outcome; the rest are lumped together
	mostCutRuns = 20 // to find the construct behind one cause
	mostCut     = 60 // runs for that in all
)

var anything = trait{text: "anything", detail: -1}

// A search looks for the causes of the failures with one outcome.
type search struct {
	*session
	results []grade.Result
	traits  map[int]traits // of the tests that it concerns
	passed  map[trait]int  // in how many inputs that passed each one is
	runs    int
	refused []trait // for which valid programs are rejected
}

// gather finds the traits of the tests with the outcome, and of those that passed and can be set against them.
func (q *search) gather(outcome grade.Outcome) {
	q.traits = map[int]traits{}
	q.passed = map[trait]int{}
	for i, r := range q.results {
		switch {
		case r.Outcome == outcome:
			q.traits[i] = q.traitsOf(i, outcome)
		case r.Outcome == grade.OK && couldHave(q.Tests[i], outcome) && !q.passesByLuck(q.Tests[i]):
			q.traits[i] = q.traitsOf(i, outcome)
			q.countAsPassing(q.traits[i], 1)
		}
	}
}

// passesByLuck reports whether an invalid test holds something that the front end rejects even in a valid one.
func (q *search) passesByLuck(test grade.Test) bool {
	if test.Valid || len(q.refused) == 0 {
		return false
	}
	contents := contentsOf(test.Source, q.LanguageOf(test))
	return slices.ContainsFunc(q.refused, func(t trait) bool {
		_, has := contents[t]
		return has && t != anything
	})
}

// couldHave reports whether a test could have failed with that outcome.
func couldHave(test grade.Test, outcome grade.Outcome) bool {
	switch outcome {
	case grade.Crash, grade.Timeout, grade.WrongOutput:
		return true
	case grade.AcceptedInvalid:
		return !test.Valid
	}
	return test.Valid
}

// traitsOf returns the traits of a test that bear on an outcome.
func (q *search) traitsOf(i int, outcome grade.Outcome) traits {
	test := q.Tests[i]
	result := q.results[i]
	found := traits{}
	switch {
	case outcome == grade.AcceptedInvalid:
		found = contentsOf(test.Source, q.LanguageOf(test)).held()
	case test.Valid || result.Outcome != grade.OK:
		// An invalid test that passed may have been rejected before a trait was read.
		found = contentsOf(test.Source, q.LanguageOf(test))
	}
	if !test.Valid {
		maps.Copy(found, faultsOf(test.Source, q.LanguageOf(test)))
	}
	found[anything] = grade.Nowhere
	if result.Answer.Symptom != "" && outcome != grade.Crash {
		found.add(result.Answer.Symptom, symptomDetail, grade.Nowhere)
	}
	return found
}

// A symptom tells less than a trait of the input that explains as much.
const symptomDetail = 9

// countAsPassing counts the traits of an input that passed, which speaks for them.
func (q *search) countAsPassing(passed traits, weight int) {
	for t := range passed {
		q.passed[t] += weight
	}
}

// A candidate is a trait that may be the cause of some failures.
type candidate struct {
	trait
	worth float64 // the more failures and the fewer passes have it, the more
}

// beats prefers the plainer of two that are worth the same, and is never in doubt.
func (c candidate) beats(other candidate) bool {
	switch {
	case c.worth != other.worth:
		return c.worth > other.worth
	case c.detail != other.detail:
		return c.detail < other.detail
	}
	return c.text < other.text
}

// likeliest returns the trait that best tells the failures from what passed, if any is good enough.
func (q *search) likeliest(failed []int, allowed func(trait) bool) (trait, bool) {
	counts := map[trait]int{}
	for _, i := range failed {
		for t := range q.traits[i] {
			counts[t]++
		}
	}
	var best candidate
	for t, count := range counts {
		share := float64(count) / float64(count+q.passed[t])
		c := candidate{t, float64(count) * share * share}
		if c.beats(best) && isTelling(t, count, share) && allowed(t) {
			best = c
		}
	}
	return best.trait, best.worth > 0
}

// isTelling reports whether a trait goes with failure too often for chance. A false cause is worse than none.
func isTelling(t trait, failures int, share float64) bool {
	switch {
	case t.detail == heldDetail: // Few tests fail for what they merely hold.
		return failures >= 2*fewestUnproved && share >= 0.9
	case t.isFault: // A parser may find another fault in some.
		return share >= 0.6
	}
	return share >= 0.8
}

// fewestUnproved is how many tests must share a trait for that to be named without a run that proves it.
const fewestUnproved = 3

func (q *search) having(t trait, tests []int) (with, without []int) {
	for _, i := range tests {
		if _, has := q.traits[i][t]; has {
			with = append(with, i)
		} else {
			without = append(without, i)
		}
	}
	return with, without
}

// explain takes the likeliest cause of the failures, then that of the rest, and so on.
func (q *search) explain(ctx context.Context, outcome grade.Outcome, failed []int) (causes []grade.Cause) {
	var unexplained []int
	refuted := 0 // since the last cause
	for len(failed) > 0 && len(causes) < mostCauses {
		t, ok := q.likeliest(failed, func(trait) bool { return true })
		if !ok {
			break
		}
		if outcome == grade.AcceptedInvalid && t.isFault {
			t = q.widenedToLexical(t, failed)
		}
		members, rest := q.having(t, failed)
		cause := q.newCause(summarise(outcome, t), members)
		place, hasPlace := q.placeOf(t, cause)
		evidence := untried
		if hasPlace && refuted < mostCutRuns {
			evidence = q.tryAlone(ctx, &cause, place)
		}
		if evidence == disproved {
			refuted++
			continue
		}
		failed = rest
		refuted = 0
		if evidence == untried && len(members) < fewestUnproved && t.isOfContents() {
			unexplained = append(unexplained, members...)
			continue
		}
		if hasPlace {
			q.nameCases(members, place)
		}
		if outcome == grade.RejectedValid {
			q.refused = append(q.refused, t)
		}
		cause.Shown.About = q.results[cause.Example].About
		causes = append(causes, cause)
	}
	unexplained = append(unexplained, failed...)
	if len(unexplained) > 0 {
		causes = append(causes, q.newCause(fails(outcome)+", for no cause that could be found", unexplained))
	}
	return causes
}

// evidence is what a run with little but one trait has shown.
type evidence int

const (
	untried evidence = iota
	proved
	disproved
)

// widenedToLexical prefers the kind of a lexical error to t, if more failures have it. A scanner
// that passes over one bad character passes over others, although the parser may then object.
func (q *search) widenedToLexical(t trait, failed []int) trait {
	members, _ := q.having(t, failed)
	for kind := range q.traits[members[0]] {
		if !kind.isFault || kind.detail != lexicalDetail {
			continue
		}
		if with, _ := q.having(kind, failed); len(with) > len(members) {
			return kind
		}
	}
	return t
}

// placeOf returns a trait that says where in the tests a cause is. A symptom has no
// place, but some other trait of these tests may.
func (q *search) placeOf(t trait, cause grade.Cause) (trait, bool) {
	example := q.traits[cause.Example]
	if example[t] != grade.Nowhere {
		return t, true
	}
	return q.likeliest(cause.Members, func(t trait) bool { return example[t] > 0 })
}

// nameCases says, of each test, which of its cases holds the trait.
func (q *search) nameCases(tests []int, place trait) {
	for _, i := range tests {
		if offset, has := q.traits[i][place]; has {
			q.results[i].About = q.Tests[i].About(offset)
		}
	}
}

// tryAlone runs the cause's example, cut down to little but the trait. If that still
// fails it becomes the input, and if it passes the trait was there by chance.
func (q *search) tryAlone(ctx context.Context, cause *grade.Cause, t trait) evidence {
	shortestValid := slices.IndexFunc(cause.Members, func(i int) bool { return q.Tests[i].Valid })
	canRun := q.effort != NoExamples && q.runs < mostCut && q.Stage != grade.Outputs
	if !canRun || shortestValid < 0 || !q.CanCut {
		return untried
	}
	test := q.Tests[cause.Members[shortestValid]]
	cut, ok := q.cutDown(ctx, test, func(text string) bool {
		_, has := contentsOf(text, q.LanguageOf(test))[t]
		return has
	})
	if !ok {
		return untried
	}
	q.runs++
	if cause.Outcome == grade.Timeout {
		q.runs += mostCut / 4 // These are slow.
	}
	result, err := q.Try(ctx, cut)
	switch {
	case err != nil || !result.Answer.WasRun:
	case result.Outcome == cause.Outcome:
		cause.Example = cause.Members[shortestValid]
		cause.Input = result.Input
		cause.Shown = result
		return proved
	case result.Outcome == grade.OK:
		// One such run outweighs any number of tests.
		q.countAsPassing(contentsOf(cut.Source, q.LanguageOf(test)), len(q.results))
		return disproved
	}
	return untried
}

func (q *search) newCause(summary string, members []int) grade.Cause {
	example := q.results[members[0]]
	cause := grade.Cause{
		Summary: summary,
		Outcome: example.Outcome,
		Count:   len(members),
		Input:   example.Input,
		Members: members,
		Example: members[0],
		Shown:   example,
	}
	for _, i := range slices.Sorted(slices.Values(members)) {
		cause.Tests = append(cause.Tests, q.results[i].Name)
	}
	return cause
}
