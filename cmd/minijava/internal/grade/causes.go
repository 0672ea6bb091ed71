package grade

import (
	"cmp"
	"context"
	"maps"
	"slices"
)

// A Cause is what some failures have in common, and the tests that passed lack.
type Cause struct {
	Summary string   `json:"summary"`
	Outcome Outcome  `json:"kind"`
	Count   int      `json:"count"`
	Tests   []string `json:"tests"`
	Input   string   `json:"input"` // a small one that fails in this way

	members []int  // indexes of the tests, the shortest first
	example int    // the one that Input comes from
	shown   Result // what came of Input
}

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

func (s *session) findCauses(ctx context.Context, results []Result) []Cause {
	causes := []Cause{}
	runs := 0
	for _, outcome := range failures {
		var failed, late []int
		for i, r := range results {
			if r.Outcome == outcome && r.answer.wasRun {
				failed = append(failed, i)
			} else if r.Outcome == outcome {
				late = append(late, i)
			}
		}
		q := inquiry{session: s, results: results, runs: &runs}
		if len(failed) > 0 {
			shorterFirst := func(a, b int) int { return len(s.tests[a].source) - len(s.tests[b].source) }
			slices.SortStableFunc(failed, shorterFirst)
			q.gather(outcome)
			causes = append(causes, q.explain(ctx, outcome, failed)...)
		}
		if len(late) > 0 {
			causes = append(causes, q.newCause("the deadline came before these had an answer", late))
		}
	}
	slices.SortStableFunc(causes, func(a, b Cause) int { return b.Count - a.Count })
	if s.Examples == Shrink {
		s.shrinkAcross(ctx, causes, results)
	}
	return causes
}

// gather finds the traits of the tests with the outcome, and of those that passed and can be set against them.
func (q *inquiry) gather(outcome Outcome) {
	q.traits = map[int]traits{}
	q.passed = map[trait]int{}
	for i, r := range q.results {
		switch {
		case r.Outcome == outcome:
			q.traits[i] = q.traitsOf(i)
		case r.Outcome == OK && couldHave(q.tests[i], outcome):
			q.traits[i] = q.traitsOf(i)
			q.clear(q.traits[i], 1)
		}
	}
}

// couldHave reports whether a test could have failed with that outcome.
func couldHave(test Test, outcome Outcome) bool {
	switch outcome {
	case Crash, Timeout:
		return true
	case AcceptedInvalid:
		return !test.valid
	}
	return test.valid
}

func (q *inquiry) traitsOf(i int) traits {
	test := q.tests[i]
	result := q.results[i]
	found := traits{}
	// An invalid test that passed may have been rejected before a trait was read.
	if test.valid || result.Outcome != OK && result.Outcome != AcceptedInvalid {
		found = contentsOf(test.source, q.languageOf(test))
	}
	if !test.valid {
		maps.Copy(found, faultsOf(test.source, q.languageOf(test)))
	}
	found[anything] = nowhere
	if result.answer.symptom != "" {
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
		if share >= 0.5 && allowed(t) && order > 0 {
			best = t
			bestWorth = worth
		}
	}
	return best, bestWorth > 0
}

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
	refuted := 0 // since the last cause
	for len(failed) > 0 && len(causes) < mostCauses {
		t, ok := q.likeliest(failed, func(trait) bool { return true })
		if !ok {
			break
		}
		if outcome == AcceptedInvalid && t != anything {
			t = q.widenedToLexical(t, failed)
		}
		members, rest := q.having(t, failed)
		cause := q.newCause(summarise(outcome, t), members)
		place, hasPlace := q.placeOf(t, cause)
		if hasPlace && refuted < mostCutRuns && q.isRefuted(ctx, &cause, place) {
			refuted++
			continue
		}
		if hasPlace && (refuted < mostCutRuns || len(members) > 1) {
			q.nameCases(members, place)
		}
		cause.shown.About = q.results[cause.example].About
		causes = append(causes, cause)
		failed = rest
		refuted = 0
	}
	if len(failed) > 0 {
		causes = append(causes, q.newCause(summarise(outcome, trait{text: "no one thing in common"}), failed))
	}
	return causes
}

// widenedToLexical prefers the kind of a lexical error to t, if more failures have it. A scanner
// that passes over one bad character passes over others, although the parser may then object.
func (q *inquiry) widenedToLexical(t trait, failed []int) trait {
	members, _ := q.having(t, failed)
	for kind := range q.traits[members[0]] {
		if kind.detail != lexicalDetail {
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

// isRefuted runs the cause's example, cut down to little but the trait. If that still
// fails it becomes the input, and if it passes the trait was there by chance.
func (q *inquiry) isRefuted(ctx context.Context, cause *Cause, t trait) bool {
	test := q.tests[cause.example]
	if q.Examples == NoExamples || !test.valid || *q.runs >= mostCut || q.Stage == Outputs {
		return false
	}
	cut, ok := q.cutDown(ctx, test, func(text string) bool {
		_, has := contentsOf(text, q.languageOf(test))[t]
		return has
	})
	if !ok {
		return false
	}
	*q.runs++
	if cause.Outcome == Timeout {
		*q.runs += mostCut / 4 // These are slow.
	}
	result, err := q.try(ctx, cut, q.run)
	if err == nil && result.Outcome == cause.Outcome && result.answer.wasRun {
		cause.Input = result.Input
		cause.shown = result
	} else if err == nil && result.Outcome == OK {
		// One such run outweighs any number of tests.
		q.clear(contentsOf(cut.source, q.languageOf(test)), len(q.results))
		return true
	}
	return false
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

func summarise(outcome Outcome, t trait) string {
	does := map[Outcome]string{
		AcceptedInvalid: "accepts invalid programs",
		RejectedValid:   "rejects valid programs",
		WrongTree:       "prints a wrong tree for programs",
		WrongOutput:     "prints the wrong output for programs",
		Crash:           "crashes on programs",
		Timeout:         "does not end on programs",
	}[outcome]
	switch {
	case t == anything:
		return does + " of all kinds"
	case t.detail == symptomDetail && outcome == Crash:
		return "crashes with " + t.text
	case t.detail == symptomDetail:
		return "prints " + t.text
	}
	return does + " with " + t.text
}
