package grade

import (
	"cmp"
	"context"
	"errors"
	"math"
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

func (s *session) findCauses(ctx context.Context, results []Result) []Cause {
	if neverEnds(results) {
		return []Cause{s.neverEnding(results)}
	}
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
			if outcome == Crash {
				causes = append(causes, q.explainCrashes(ctx, failed)...)
			} else {
				causes = append(causes, q.explain(ctx, outcome, failed)...)
			}
		}
		if len(late) > 0 {
			causes = append(causes, q.newCause(whyNotRun(ctx), late))
		}
	}
	slices.SortStableFunc(causes, func(a, b Cause) int { return b.Count - a.Count })
	if s.Examples == Shrink {
		s.shrinkAcross(ctx, causes, results)
	}
	return causes
}

func neverEnds(results []Result) bool {
	return !slices.ContainsFunc(results, func(r Result) bool { return r.Outcome != Timeout }) &&
		slices.ContainsFunc(results, func(r Result) bool { return r.answer.wasRun })
}

// neverEnding has the shortest test that was run as its example.
func (s *session) neverEnding(results []Result) Cause {
	all := make([]int, len(results))
	for i := range all {
		all[i] = i
	}
	length := func(i int) int {
		if !results[i].answer.wasRun {
			return math.MaxInt
		}
		return len(s.tests[i].source)
	}
	slices.SortStableFunc(all, func(a, b int) int { return cmp.Compare(length(a), length(b)) })
	q := inquiry{session: s, results: results}
	return q.newCause("never ends, whatever the program", all)
}

func whyNotRun(ctx context.Context) string {
	if errors.Is(context.Cause(ctx), errGivenUp) {
		return "was not run on these, after so many time-outs in a row"
	}
	return "had no answer for these when the deadline came"
}
