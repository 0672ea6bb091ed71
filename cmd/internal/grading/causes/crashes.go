package causes

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/grading/grade"
)

// explainCrashes gives one cause for each signal or exception. One bug is reached by
// many kinds of program, so the tests' traits would split it into many causes.
func (q *search) explainCrashes(ctx context.Context, failed []int) (causes []grade.Cause) {
	byKind := map[string][]int{}
	for _, i := range failed {
		kind, _ := crashOf(q.results[i].Answer)
		byKind[kind] = append(byKind[kind], i)
	}
	for _, kind := range slices.Sorted(maps.Keys(byKind)) {
		causes = append(causes, q.explainCrash(ctx, kind, byKind[kind]))
	}
	return causes
}

// explainCrash names what the programs have in common, if all of them have it, and otherwise the crash itself.
func (q *search) explainCrash(ctx context.Context, kind string, members []int) grade.Cause {
	if kind == grade.WithoutVerdict {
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
			cause.Summary = summarise(grade.Crash, t)
			q.nameCases(members, t)
			cause.Shown.About = q.results[cause.Example].About
		}
		break
	}
	return cause
}

// placeOfCrash returns " in METHOD" if the exceptions were all thrown in one.
func (q *search) placeOfCrash(kind string, members []int) string {
	placeOf := func(i int) string {
		_, place := crashOf(q.results[i].Answer)
		return place
	}
	place := placeOf(members[0])
	isChance := strings.HasSuffix(kind, "StackOverflowError") || strings.HasSuffix(kind, "OutOfMemoryError")
	differs := slices.ContainsFunc(members, func(i int) bool { return placeOf(i) != place })
	if place == "" || isChance || differs {
		return ""
	}
	return " in " + place
}

var traces = sync.OnceValue(func() (p struct{ ofJVM, frame, name *regexp.Regexp }) {
	const class, libraryFrames, method = `([\w.$]+).*\n`, `(?:\s+at (?:java|jdk)\..*\n)*`, `\s+at ([\w.$<>]+)`
	p.ofJVM = regexp.MustCompile(`Exception in thread "[^"]*" ` + class + libraryFrames + method)
	p.frame = regexp.MustCompile(`(?m)^(\s+at .*|.*\.java:\d+\))$`) // perhaps cut short
	// What the JVM without a trace, C++, Go, OCaml and Python call an exception.
	p.name = regexp.MustCompile(`(?m)^(?:Exception in thread "[^"]*" ([\w.$]+)|terminate called .* of '(.*)'|` +
		`panic: runtime error: ([a-z ]+)|Fatal error: exception ([\w.]+)|Traceback \(.*\n(?: .*\n)+([\w.]+))`)
	return p
})

// crashOf names the exception or the signal that ended a run, or else its exit status. For a JVM it has the method too.
func crashOf(answer grade.Answer) (kind, place string) {
	run := answer.Run
	if answer.Symptom == grade.WithoutVerdict {
		return answer.Symptom, ""
	}
	if match := traces().ofJVM.FindStringSubmatch(run.Stderr); match != nil {
		return match[1], match[2]
	}
	if match := traces().name.FindStringSubmatch(run.Stderr); match != nil {
		return strings.TrimSpace(strings.Join(match[1:], "")), ""
	}
	if run.Signal() != "" {
		return "signal: " + run.Signal(), ""
	}
	return run.Status, ""
}
