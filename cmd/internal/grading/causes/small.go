package causes

import (
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"minijava/cmd/internal/grading/grade"
)

// smallProgramFor returns the result of a small program that fails as a test does. It is not the smallest if the runs gave out.
//
// Runs are dear, and our own parser is cheap. So it first cuts the test down to its mistake, or to one suspect trait,
// without asking the front end, and runs only what is left. After that, the front end judges each further cut.
func (q *search) smallProgramFor(ctx context.Context, i int) (small grade.Result, isSmallest bool) {
	const mostSuspects = 3
	test := q.testOf(i)
	small = q.results[i]
	fails := func(candidate grade.Test) bool {
		if candidate.Source == test.Source {
			return true
		}
		result, failsToo := q.run(ctx, i, candidate)
		if failsToo {
			test = candidate
			small = result
		}
		return failsToo
	}
	reserve := q.runsLeft - min(q.runsLeft, q.budget/3) // for the other causes
	hasRuns := func() bool { return q.runsLeft > reserve }
	for _, mistake := range q.traitsOfTest(i).accountsOfMistake() {
		if q.effort != Shrink && hasRuns() && fails(q.cutDownTo(mistake, i, test)) {
			return small, true
		}
	}
	for range mostSuspects {
		suspect, hasSuspect := q.suspectIn(i)
		if !hasSuspect || !hasRuns() {
			break
		}
		if isSmallest = fails(q.cutDownTo([]string{suspect}, i, test)); isSmallest {
			break
		}
	}
	// Once a suspect has been confirmed, a program whose every trait has passed before is not worth a run.
	isWorthARun := func(candidate grade.Test) bool {
		return !isSmallest || !q.cleared.hasAllOf(q.traitsOf(i, candidate.Source))
	}
	q.shrink(ctx, test, hasRuns, func(candidate grade.Test) bool { return isWorthARun(candidate) && fails(candidate) })
	return small, isSmallest || hasRuns()
}

// run reports whether what is left of a test fails in the same way. One that passes clears its traits of suspicion.
func (q *search) run(ctx context.Context, i int, candidate grade.Test) (result grade.Result, failsToo bool) {
	result, err := q.Try(ctx, candidate)
	q.runsLeft--
	switch {
	case err != nil || !result.Answer.WasRun:
		q.runsLeft = 0
		return result, false
	case result.Outcome == grade.Timeout: // It has taken as long as hundreds of others.
		q.runsLeft -= q.budget / 4
	case result.Outcome == grade.OK:
		q.addPassing(q.traitsOf(i, candidate.Source))
	}
	return result, failsAlike(result, q.results[i])
}

func failsAlike(a, b grade.Result) bool {
	kindOfA, _ := crashOf(a.Answer)
	kindOfB, _ := crashOf(b.Answer)
	return a.Answer.WasRun && a.Outcome == b.Outcome && (a.Outcome != grade.Crash || kindOfA == kindOfB)
}

// suspectIn returns the trait of a test that most of the failures have, of those that nothing which passes has.
func (q *search) suspectIn(i int) (suspect string, hasSuspect bool) {
	all := weigh(q.traitsOfTest(i), q.failing(), q.passing)
	first := slices.IndexFunc(all, func(e evidence) bool { return e.passing == 0 })
	if first < 0 {
		return "", false
	}
	return all[first].trait, true
}

// cutDownTo returns the least of a test that still has some traits.
func (q *search) cutDownTo(kept []string, i int, test grade.Test) grade.Test {
	return q.cuts.get(fmt.Sprint(test.Name, kept, test.Source), func() grade.Test {
		return q.cutDown(test, func(candidate grade.Test) bool { return q.traitsOf(i, candidate.Source).hasAll(kept) })
	})
}

// shrinkAcross notes in some results the smallest input that fails too. It takes a test of each cause, then another of each, and so on.
func (s *session) shrinkAcross(ctx context.Context, causes []grade.Cause) {
	const mostShrunk, mostRuns = 10, 400
	var chosen []int
	for round := range mostShrunk {
		for _, cause := range causes {
			if round < len(cause.Members) && len(chosen) < mostShrunk {
				chosen = append(chosen, cause.Members[round])
			}
		}
	}
	var workers errgroup.Group
	workers.SetLimit(s.Jobs)
	for _, i := range chosen {
		isWrongByCheck := s.heapOf(i).topic != ""
		if isWrongByCheck || s.results[i].Outcome == grade.WrongOutput || !s.canShrink(s.testOf(i)) {
			continue
		}
		workers.Go(func() error {
			runs := 0
			shrunk := s.shrink(ctx, s.testOf(i), func() bool { return runs < mostRuns }, func(candidate grade.Test) bool {
				runs++
				result, err := s.Try(ctx, candidate)
				return err == nil && failsAlike(result, s.results[i])
			})
			s.results[i].Shrunk = &shrunk.Source
			return nil
		})
	}
	_ = workers.Wait() // None fails.
}
