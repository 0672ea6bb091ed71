package grade

import (
	"context"
	"maps"
	"slices"
	"strings"
)

// explainCrashes gives one cause for each signal or exception. One bug is reached by
// many kinds of program, so the tests' traits would split it into many causes.
func (q *inquiry) explainCrashes(ctx context.Context, failed []int) (causes []Cause) {
	byKind := map[string][]int{}
	for _, i := range failed {
		kind := q.results[i].answer.symptom
		byKind[kind] = append(byKind[kind], i)
	}
	for _, kind := range slices.Sorted(maps.Keys(byKind)) {
		causes = append(causes, q.explainCrash(ctx, kind, byKind[kind]))
	}
	return causes
}

// explainCrash names what the programs have in common, if all of them have it, and otherwise the crash itself.
func (q *inquiry) explainCrash(ctx context.Context, kind string, members []int) Cause {
	if kind == noVerdict {
		return q.newCause("gives no verdict in the expected words", members)
	}
	cause := q.newCause("crashes with "+kind+q.placeOfCrash(kind, members), members)
	isInAll := func(t trait) bool {
		_, without := q.having(t, members)
		return len(without) == 0
	}
	for range mostCutRuns {
		t, ok := q.likeliest(members, isInAll)
		if !ok || t == anything {
			break
		}
		evidence := q.tryAlone(ctx, &cause, t)
		if evidence == disproved {
			continue
		}
		isTooOftenForChance := len(members) >= fewestUnproved || !t.isOfContents()
		if q.passed[t] == 0 && isTooOftenForChance || evidence == proved {
			cause.Summary = summarise(Crash, t)
			q.nameCases(members, t)
			cause.shown.About = q.results[cause.example].About
		}
		break
	}
	return cause
}

// placeOfCrash returns " in METHOD" if the exceptions were all thrown in one.
func (q *inquiry) placeOfCrash(kind string, members []int) string {
	place := q.results[members[0]].answer.place
	isChance := strings.HasSuffix(kind, "StackOverflowError") || strings.HasSuffix(kind, "OutOfMemoryError")
	differs := slices.ContainsFunc(members, func(i int) bool { return q.results[i].answer.place != place })
	if place == "" || isChance || differs {
		return ""
	}
	return " in " + place
}
