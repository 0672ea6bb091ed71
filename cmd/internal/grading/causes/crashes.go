package causes

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/grading/grade"
)

// crashes names the crash that some failures share.
func (q *search) crashes(members []int) string {
	if q.crash == grade.WithoutVerdict {
		return "gives no verdict in the expected words"
	}
	return "crashes with " + q.crash + q.placeOfCrash(q.crash, members)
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
