package grade

import (
	"cmp"
	"context"
	"maps"
	"slices"
)

const (
	mostCauses  = 12 // of one outcome; the rest are lumped together
	mostCutRuns = 20 // to find the construct behind one cause
	mostCut     = 60 // runs for that in all
)

var anything = trait{text: "anything", detail: -1}

// An inquiry looks for the causes of the failures with one outcome.
type inquiry struct {
	*session
	results []Result
	traits  map[int]traits // of the tests that it concerns
	passed  map[trait]int  // in how many inputs that passed each one is
	runs    *int
}

// gather finds the traits of the tests with the outcome, and of those that passed and can be set against them.
func (q *inquiry) gather(outcome Outcome) {
	q.traits = map[int]traits{}
	q.passed = map[trait]int{}
	for i, r := range q.results {
		switch {
		case r.Outcome == outcome:
			q.traits[i] = q.traitsOf(i, outcome)
		case r.Outcome == OK && couldHave(q.tests[i], outcome):
			q.traits[i] = q.traitsOf(i, outcome)
			q.clear(q.traits[i], 1)
		}
	}
}

// couldHave reports whether a test could have failed with that outcome.
func couldHave(test Test, outcome Outcome) bool {
	switch outcome {
	case Crash, Timeout, WrongOutput:
		return true
	case AcceptedInvalid:
		return !test.valid
	}
	return test.valid
}

// traitsOf returns the traits of a test that bear on an outcome.
func (q *inquiry) traitsOf(i int, outcome Outcome) traits {
	test := q.tests[i]
	result := q.results[i]
	found := traits{}
	switch {
	case outcome == AcceptedInvalid:
		found = contentsOf(test.source, q.languageOf(test)).held()
	case test.valid || result.Outcome != OK:
		// An invalid test that passed may have been rejected before a trait was read.
		found = contentsOf(test.source, q.languageOf(test))
	}
	if !test.valid {
		maps.Copy(found, faultsOf(test.source, q.languageOf(test)))
	}
	found[anything] = nowhere
	if result.answer.symptom != "" && outcome != Crash {
		found.add(result.answer.symptom, symptomDetail, nowhere)
	}
	return found
}

// A symptom tells less than a trait of the input that explains as much.
const symptomDetail = 9

// clear counts the traits of an input that passed, which speaks for them.
func (q *inquiry) clear(passed traits, weight int) {
	for t := range passed {
		q.passed[t] += weight
	}
}

// likeliest returns the trait that best tells the failures from what passed, if any is good enough.
func (q *inquiry) likeliest(failed []int, allowed func(trait) bool) (best trait, ok bool) {
	counts := map[trait]int{}
	bestWorth := 0.0
	for _, i := range failed {
		for t := range q.traits[i] {
			counts[t]++
		}
	}
	for t, count := range counts {
		share := float64(count) / float64(count+q.passed[t])
		worth := float64(count) * share * share
		order := cmp.Or(cmp.Compare(worth, bestWorth), best.detail-t.detail, cmp.Compare(best.text, t.text))
		if order > 0 && isTelling(t, count, share) && allowed(t) {
			best = t
			bestWorth = worth
		}
	}
	return best, bestWorth > 0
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

func (q *inquiry) having(t trait, tests []int) (with, without []int) {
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
func (q *inquiry) explain(ctx context.Context, outcome Outcome, failed []int) (causes []Cause) {
	var unexplained []int
	refuted := 0 // since the last cause
	for len(failed) > 0 && len(causes) < mostCauses {
		t, ok := q.likeliest(failed, func(trait) bool { return true })
		if !ok {
			break
		}
		if outcome == AcceptedInvalid && t.isFault {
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
		cause.shown.About = q.results[cause.example].About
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
func (q *inquiry) widenedToLexical(t trait, failed []int) trait {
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
func (q *inquiry) placeOf(t trait, cause Cause) (trait, bool) {
	example := q.traits[cause.example]
	if example[t] != nowhere {
		return t, true
	}
	return q.likeliest(cause.members, func(t trait) bool { return example[t] > 0 })
}

// nameCases says, of each test, which of its cases holds the trait.
func (q *inquiry) nameCases(tests []int, place trait) {
	for _, i := range tests {
		if offset, has := q.traits[i][place]; has {
			q.results[i].About = q.tests[i].about(offset)
		}
	}
}

// tryAlone runs the cause's example, cut down to little but the trait. If that still
// fails it becomes the input, and if it passes the trait was there by chance.
func (q *inquiry) tryAlone(ctx context.Context, cause *Cause, t trait) evidence {
	shortestValid := slices.IndexFunc(cause.members, func(i int) bool { return q.tests[i].valid })
	canRun := q.Examples != NoExamples && *q.runs < mostCut && q.Stage != Outputs
	if !canRun || shortestValid < 0 || !q.canCut {
		return untried
	}
	test := q.tests[cause.members[shortestValid]]
	cut, ok := q.cutDown(ctx, test, func(text string) bool {
		_, has := contentsOf(text, q.languageOf(test))[t]
		return has
	})
	if !ok {
		return untried
	}
	*q.runs++
	if cause.Outcome == Timeout {
		*q.runs += mostCut / 4 // These are slow.
	}
	result, err := q.try(ctx, cut, q.run)
	switch {
	case err != nil || !result.answer.wasRun:
	case result.Outcome == cause.Outcome:
		cause.example = cause.members[shortestValid]
		cause.Input = result.Input
		cause.shown = result
		return proved
	case result.Outcome == OK:
		// One such run outweighs any number of tests.
		q.clear(contentsOf(cut.source, q.languageOf(test)), len(q.results))
		return disproved
	}
	return untried
}

func (q *inquiry) newCause(summary string, members []int) Cause {
	example := q.results[members[0]]
	cause := Cause{
		Summary: summary,
		Outcome: example.Outcome,
		Count:   len(members),
		Input:   example.Input,
		members: members,
		example: members[0],
		shown:   example,
	}
	for _, i := range slices.Sorted(slices.Values(members)) {
		cause.Tests = append(cause.Tests, q.results[i].Name)
	}
	return cause
}
