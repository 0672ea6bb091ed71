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
	causes, runs := []Cause{}, 0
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
			slices.SortStableFunc(failed, func(a, b int) int { return len(s.tests[a].source) - len(s.tests[b].source) })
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
	q.traits, q.passed = map[int]traits{}, map[trait]int{}
	for i, r := range q.results {
		test, isPassed := q.tests[i], r.Outcome == OK
		// An invalid test that passed may have been rejected before the trait was read.
		if r.Outcome != outcome && (!isPassed || test.valid == (outcome == AcceptedInvalid) && outcome != Crash && outcome != Timeout) {
			continue
		}
		found := traits{}
		if test.valid || !isPassed && outcome != AcceptedInvalid {
			found = contentsOf(test.source, q.dialectOf(test))
		}
		if !test.valid {
			maps.Copy(found, faultsOf(test.source, q.dialectOf(test)))
		}
		if found[anything] = -1; r.answer.symptom != "" {
			found.add(r.answer.symptom, symptomDetail, -1)
		}
		if q.traits[i] = found; isPassed {
			q.clear(found, 1)
		}
	}
}

// A symptom tells less than a trait of the input that explains as much.
const symptomDetail = 9

func (q *inquiry) clear(passed traits, weight int) {
	for t := range passed {
		q.passed[t] += weight
	}
}

// likeliest returns the trait that best tells the failures from what passed, if any is good enough.
func (q *inquiry) likeliest(failed []int, allowed func(trait) bool) (best trait, ok bool) {
	counts, bestWorth := map[trait]int{}, 0.0
	for _, i := range failed {
		for t := range q.traits[i] {
			counts[t]++
		}
	}
	for t, count := range counts {
		share := float64(count) / float64(count+q.passed[t])
		worth := float64(count) * share * share
		if share >= 0.5 && allowed(t) && cmp.Or(cmp.Compare(worth, bestWorth), best.detail-t.detail, cmp.Compare(best.text, t.text)) > 0 {
			best, bestWorth = t, worth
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

func (q *inquiry) explain(ctx context.Context, outcome Outcome, failed []int) (causes []Cause) {
	for attempts := 0; len(failed) > 0 && len(causes) < mostCauses; {
		t, ok := q.likeliest(failed, func(trait) bool { return true })
		if !ok {
			break
		}
		members, rest := q.having(t, failed)
		// A scanner that passes over one bad character passes over others, although the parser may then object.
		for kind := range q.traits[members[0]] {
			if kind.detail == lexicalDetail && t != anything && outcome == AcceptedInvalid {
				if with, without := q.having(kind, failed); len(with) > len(members) {
					t, members, rest = kind, with, without
				}
			}
		}
		cause := q.newCause(summarise(outcome, t), members)
		place := t
		if q.traits[cause.example][t] < 0 { // A symptom has no place, but some trait of these tests does.
			place, ok = q.likeliest(members, func(t trait) bool { return q.traits[cause.example][t] > 0 })
		}
		if ok && attempts < mostCutRuns && q.isRefuted(ctx, &cause, place) {
			attempts++
			continue
		}
		for _, i := range members {
			if offset, has := q.traits[i][place]; has && ok && (attempts < mostCutRuns || len(members) > 1) {
				q.results[i].About = q.tests[i].about(offset)
			}
		}
		cause.shown.About = q.results[cause.example].About
		causes, failed, attempts = append(causes, cause), rest, 0
	}
	if len(failed) > 0 {
		causes = append(causes, q.newCause(summarise(outcome, trait{text: "no one thing in common"}), failed))
	}
	return causes
}

// isRefuted runs the cause's example, cut down to little but the trait. If that still
// fails it becomes the input, and if it passes the trait was there by chance.
func (q *inquiry) isRefuted(ctx context.Context, cause *Cause, t trait) bool {
	test := q.tests[cause.example]
	if q.Examples == NoExamples || !test.valid || *q.runs >= mostCut || q.Stage == Outputs {
		return false
	}
	cut, ok := q.cutDown(ctx, test, func(text string) bool {
		_, has := contentsOf(text, q.dialectOf(test))[t]
		return has
	})
	if !ok {
		return false
	}
	if *q.runs++; cause.Outcome == Timeout {
		*q.runs += mostCut / 4 // These are slow.
	}
	result, err := q.try(ctx, cut, q.run)
	if err == nil && result.Outcome == cause.Outcome && result.answer.wasRun {
		cause.Input, cause.shown = result.Input, result
	} else if err == nil && result.Outcome == OK {
		q.clear(contentsOf(cut.source, q.dialectOf(test)), len(q.results)) // One such run outweighs any number of tests.
		return true
	}
	return false
}

func (q *inquiry) newCause(summary string, members []int) Cause {
	example := q.results[members[0]]
	cause := Cause{Summary: summary, Outcome: example.Outcome, Count: len(members), Input: example.Input, members: members, example: members[0], shown: example}
	for _, i := range slices.Sorted(slices.Values(members)) {
		cause.Tests = append(cause.Tests, q.results[i].Name)
	}
	return cause
}

func summarise(outcome Outcome, t trait) string {
	does := map[Outcome]string{
		AcceptedInvalid: "accepts invalid programs", RejectedValid: "rejects valid programs", WrongTree: "prints a wrong tree for programs",
		WrongOutput: "prints the wrong output for programs", Crash: "crashes on programs", Timeout: "does not end on programs",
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
