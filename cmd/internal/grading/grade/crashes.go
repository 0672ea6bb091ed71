package grade

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/grading/running/process"
)

// An ending is how a program came to its end, as far as its output shows.
type ending int

const (
	inGoodOrder ending = iota
	byException        // that nothing caught, but that may have been thrown on purpose
	byFault            // such as a null pointer, which nobody means as a verdict
)

var crashSigns = sync.OnceValue(func() (signs struct{ uncaught, fault, trace, name, frame *regexp.Regexp }) {
	// What the JVM, Go, Python, OCaml, Rust, C++, .NET and Node print.
	signs.uncaught = regexp.MustCompile(`(?m)^(Exception in thread "|panic: |fatal error: |Traceback \(most recent|` +
		`Fatal error: exception |thread '.*' panicked|terminate called |Unhandled exception|Node\.js v\d)`)
	signs.fault = regexp.MustCompile(`(?m)^(Exception in thread "[^"]*" java\.lang\.` +
		`(NullPointer|\w*IndexOutOfBounds|ClassCast|Arithmetic|StackOverflow|OutOfMemory|NoClassDefFound)|` +
		`panic: runtime error|fatal error: |(Attribute|Index|Key|Name|Recursion)Error: |Error: Could not find or load)`)
	const class, libraryFrames, method = `([\w.$]+).*\n`, `(?:\s+at (?:java|jdk)\..*\n)*`, `\s+at ([\w.$<>]+)`
	signs.trace = regexp.MustCompile(`Exception in thread "[^"]*" ` + class + libraryFrames + method)
	// What the JVM without a trace, C++, Go, OCaml and Python call an exception.
	signs.name = regexp.MustCompile(`(?m)^(?:Exception in thread "[^"]*" ([\w.$]+)|terminate called .* of '(.*)'|` +
		`panic: runtime error: ([a-z ]+)|Fatal error: exception ([\w.]+)|Traceback \(.*\n(?: .*\n)+([\w.]+))`)
	signs.frame = regexp.MustCompile(`(?m)^(\s+at .*|.*\.java:\d+\))$`) // of a JVM's trace, perhaps cut short
	return signs
})

// shellSignals are the signals of the system's, by the exit code of a shell whose command they ended.
var shellSignals = map[int]string{
	128 + 4: "illegal instruction", 128 + 6: "aborted", 128 + 7: "bus error",
	128 + 8: "floating point exception", 128 + 9: "killed", 128 + 11: "segmentation fault",
}

// shellCodes are those of a shell whose command could not start.
var shellCodes = []int{126, 127}

func endingOf(run process.Result) ending {
	isUncaught := crashSigns().uncaught.MatchString(run.Stderr) ||
		strings.HasPrefix(run.Stderr, "Error: Could not find")
	switch {
	case run.Code == 0:
		return inGoodOrder
	case slices.Contains(shellCodes, run.Code), shellSignals[run.Code] != "", isUncaught && crashSigns().fault.MatchString(run.Stderr):
		return byFault
	case isUncaught:
		return byException
	}
	return inGoodOrder
}

// crashOf names the exception or the signal that ended a run, or else its exit status. For a JVM it has the method too.
func crashOf(run process.Result) (kind, place string) {
	stderr := clipped(run, 8<<10).Stderr
	if match := crashSigns().trace.FindStringSubmatch(stderr); match != nil {
		return match[1], match[2]
	}
	if match := crashSigns().name.FindStringSubmatch(stderr); match != nil {
		return strings.TrimSpace(strings.Join(match[1:], "")), ""
	}
	if name, isSignal := shellSignals[run.Code]; isSignal {
		return "signal: " + name, ""
	}
	return strings.TrimSuffix(run.Status, " (core dumped)"), ""
}
