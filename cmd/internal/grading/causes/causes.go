// Package causes guesses why a front end fails its tests, and which flags would read its answers rightly.
// Nothing in it bears on a score.
//
//	causes.go, search.go    what some failures have in common
//	crashes.go, words.go    the same for crashes; how a cause is worded
//	traits.go, faults.go    what a test holds, and what is wrong with an invalid one
//	shrink.go               small inputs that fail too
//	hints*.go               the flags to try
package causes

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"minijava/cmd/internal/grading/grade"
)

// An Effort is how hard to look for small inputs that fail. It is a [grade.Explainer].
type Effort int

// The efforts.
const (
	NoExamples  Effort = iota // take the shortest test
	CutExamples               // cut a valid test down to the construct at fault, in a few runs
	Shrink                    // try hundreds of cuts
)

// A session is the front end whose failures are being explained.
type session struct {
	*grade.Session
	effort Effort
}

// Explain is a part of [grade.Explainer].
func (e Effort) Explain(ctx context.Context, graded *grade.Session, results []grade.Result) ([]grade.Cause, string) {
	s := &session{graded, e}
	hint := s.hintFor(ctx, results)
	return s.findCauses(ctx, results), hint
}

func (s *session) findCauses(ctx context.Context, results []grade.Result) []grade.Cause {
	if neverEnds(results) {
		return []grade.Cause{s.neverEnding(results)}
	}
	q := search{session: s, results: results}
	wrongRejections := q.causesOf(ctx, grade.RejectedValid) // These come first, since they bear on the others.
	causes := []grade.Cause{}
	for _, outcome := range grade.Failures {
		if outcome == grade.RejectedValid {
			causes = append(causes, wrongRejections...)
		} else {
			causes = append(causes, q.causesOf(ctx, outcome)...)
		}
	}
	slices.SortStableFunc(causes, func(a, b grade.Cause) int { return b.Count - a.Count })
	if s.effort == Shrink {
		s.shrinkAcross(ctx, causes, results)
	}
	return causes
}

// causesOf returns those of the failures with one outcome.
func (q *search) causesOf(ctx context.Context, outcome grade.Outcome) (causes []grade.Cause) {
	var failed, late []int
	for i, r := range q.results {
		if r.Outcome == outcome && r.Answer.WasRun {
			failed = append(failed, i)
		} else if r.Outcome == outcome {
			late = append(late, i)
		}
	}
	if len(failed) > 0 {
		shorterFirst := func(a, b int) int { return len(q.Tests[a].Source) - len(q.Tests[b].Source) }
		slices.SortStableFunc(failed, shorterFirst)
		q.gather(outcome)
		if outcome == grade.Crash {
			causes = q.explainCrashes(ctx, failed)
		} else {
			causes = q.explain(ctx, outcome, failed)
		}
	}
	if len(late) > 0 {
		causes = append(causes, q.newCause(whyNotRun(ctx), late))
	}
	return causes
}

func neverEnds(results []grade.Result) bool {
	return !slices.ContainsFunc(results, func(r grade.Result) bool { return r.Outcome != grade.Timeout }) &&
		slices.ContainsFunc(results, func(r grade.Result) bool { return r.Answer.WasRun })
}

// neverEnding has the shortest test that was run as its example.
func (s *session) neverEnding(results []grade.Result) grade.Cause {
	all := make([]int, len(results))
	for i := range all {
		all[i] = i
	}
	length := func(i int) int {
		if !results[i].Answer.WasRun {
			return math.MaxInt
		}
		return len(s.Tests[i].Source)
	}
	slices.SortStableFunc(all, func(a, b int) int { return cmp.Compare(length(a), length(b)) })
	q := search{session: s, results: results}
	return q.newCause("never ends, whatever the program", all)
}

func whyNotRun(ctx context.Context) string {
	if errors.Is(context.Cause(ctx), grade.ErrGivenUp) {
		return "was not run on these, after so many time-outs in a row"
	}
	return "had no answer for these when the deadline came"
}
