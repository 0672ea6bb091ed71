// Package causes finds small programs that show why a front end fails its tests, and the
// flags that would read its answers rightly. Nothing in it bears on a score.
//
//	causes.go               the failures, sorted into heaps that are searched one by one
//	search.go               the small program for one failure, and the other failures that it accounts for
//	small.go                which smaller programs are worth a run
//	signs.go                which traits of a small program set it apart from those that pass
//	shrink.go               cutting a program down, and in disputed.go not to one that a reference has disputed
//	traits*.go, faults.go   what a program has, and what is wrong with an invalid one
//	crashes.go, words.go    the kinds of crash; how a cause is worded
//	memo.go                 what is worked out once for a whole class
//	hints*.go               the flags to try
package causes

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync"

	"minijava/cmd/internal/grading/grade"
)

// An Effort is how many more runs of a front end an explanation may take.
type Effort int

// The efforts.
const (
	ForAClass     Effort = iota // a sixth as many as there are tests
	ForOne                      // a few hundred
	ForAReference               // thousands, since every kind of dispute is to be shown
	Shrink                      // as many, and more tests are cut down than one for each cause
)

// An Explainer is a [grade.Explainer]. It serves any number of front ends, and works out only once what is the same for all.
type Explainer struct {
	effort Effort
	traits memo[traits]
	cuts   memo[grade.Test]
}

// NewExplainer returns one that knows no suite yet.
func NewExplainer(effort Effort) *Explainer { return &Explainer{effort: effort} }

// A session is the front end whose failures are being explained.
type session struct {
	*grade.Session
	*Explainer
	results  []grade.Result
	budget   int // of runs
	runsLeft int
	disputed func() []string // see [session.disputedTraits]
}

// Explain is a part of [grade.Explainer].
func (e *Explainer) Explain(ctx context.Context, graded *grade.Session, results []grade.Result) ([]grade.Cause, string) {
	const fewestRuns = 10
	budgets := map[Effort]int{ForAClass: max(fewestRuns, len(results)/6), ForOne: 300, ForAReference: 3000, Shrink: 3000}
	s := &session{Session: graded, Explainer: e, results: results, budget: budgets[e.effort], runsLeft: budgets[e.effort]}
	s.disputed = sync.OnceValue(s.disputedTraits)
	hint := s.hintFor(ctx, results)
	return s.findCauses(ctx), hint
}

func (s *session) findCauses(ctx context.Context) (causes []grade.Cause) {
	const mostRounds = 40
	if failed := s.failures(); len(failed) > 0 && neverEnds(s.results) { // They may all be excused.
		return []grade.Cause{s.newCause("never ends, whatever the program", failed)}
	}
	// The heaps take turns, so that none uses up the runs of all.
	searches := s.searches()
	for range mostRounds {
		for _, q := range searches {
			if ctx.Err() != nil {
				s.runsLeft = 0
			}
			q.explainOne(ctx)
		}
	}
	for _, q := range searches {
		causes = append(causes, q.causes(ctx)...)
	}
	slices.SortStableFunc(causes, func(a, b grade.Cause) int { return b.Count - a.Count })
	if s.effort == Shrink {
		s.shrinkAcross(ctx, causes)
	}
	return causes
}

// failures returns the indexes of the failed tests that count, the shortest first. Those that were never run come last.
func (s *session) failures() (failed []int) {
	for i, result := range s.results {
		if result.Outcome != grade.OK && !s.Tests[i].IsExcused {
			failed = append(failed, i)
		}
	}
	length := func(i int) int {
		if !s.results[i].Answer.WasRun {
			return math.MaxInt
		}
		return len(s.results[i].Answer.Source)
	}
	slices.SortStableFunc(failed, func(a, b int) int { return cmp.Compare(length(a), length(b)) })
	return failed
}

// A heap is what some failures have in common before anything is cut down. Those of two heaps never share a cause.
type heap struct {
	outcome grade.Outcome
	isValid bool
	wasRun  bool
	crash   string // its signal or exception
	topic   string // of the checks of structure that found a wrong tree
}

func (s *session) heapOf(i int) heap {
	result := s.results[i]
	switch {
	case !result.Answer.WasRun:
		return heap{outcome: result.Outcome}
	case result.Outcome == grade.Crash:
		kind, _ := crashOf(result.Answer)
		return heap{outcome: grade.Crash, wasRun: true, crash: kind}
	case result.Outcome == grade.WrongOutput:
		return heap{outcome: grade.WrongOutput, wasRun: true}
	}
	h := heap{outcome: result.Outcome, isValid: result.Answer.IsValid, wasRun: true}
	if s.Tests[i].Check != nil && result.Outcome == grade.WrongTree {
		h.topic = s.Tests[i].Topic
	}
	return h
}

func (s *session) searches() (searches []*search) {
	byHeap := map[heap]*search{}
	for _, i := range s.failures() {
		h := s.heapOf(i)
		if byHeap[h] == nil {
			byHeap[h] = &search{session: s, heap: h}
			searches = append(searches, byHeap[h])
		}
		byHeap[h].unexplained = append(byHeap[h].unexplained, i)
	}
	return searches
}

func neverEnds(results []grade.Result) bool {
	return !slices.ContainsFunc(results, func(r grade.Result) bool { return r.Outcome != grade.Timeout }) &&
		slices.ContainsFunc(results, func(r grade.Result) bool { return r.Answer.WasRun })
}

func whyNotRun(ctx context.Context) string {
	if errors.Is(context.Cause(ctx), grade.ErrGivenUp) {
		return "was not run on these, after so many time-outs in a row"
	}
	return "had no answer for these when the deadline came"
}

// newCause has the first of its members as its example.
func (s *session) newCause(summary string, members []int) grade.Cause {
	example := s.results[members[0]]
	cause := grade.Cause{Summary: summary, Outcome: example.Outcome, Input: example.Input, Example: members[0], Shown: example}
	s.addMembers(&cause, members)
	return cause
}

func (s *session) addMembers(cause *grade.Cause, members []int) {
	cause.Members = append(cause.Members, members...)
	cause.Count = len(cause.Members)
	cause.Tests = nil
	for _, i := range slices.Sorted(slices.Values(cause.Members)) {
		cause.Tests = append(cause.Tests, s.results[i].Name)
	}
}
