package grade

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/minijava/internal/process"
)

// An ending is how a program came to its end, as far as its output shows.
type ending int

const (
	inGoodOrder ending = iota
	byException        // that nothing caught, but that may have been thrown on purpose
	byFault            // such as a null pointer, which nobody means as a verdict
)

var crashSigns = sync.OnceValue(func() (signs struct{ uncaught, fault, trace *regexp.Regexp }) {
	// What the JVM, Go, Python, OCaml, Rust, C++, .NET and Node print.
	signs.uncaught = regexp.MustCompile(`(?m)^(Exception in thread "|panic: |fatal error: |Traceback \(most recent|` +
		`Fatal error: exception |thread '.*' panicked|terminate called |Unhandled exception|Node\.js v\d)`)
	signs.fault = regexp.MustCompile(`(?m)^(Exception in thread "[^"]*" java\.lang\.` +
		`(NullPointer|\w*IndexOutOfBounds|ClassCast|Arithmetic|StackOverflow|OutOfMemory|NoClassDefFound)|` +
		`panic: runtime error|fatal error: |(Attribute|Index|Key|Name|Recursion)Error: |Error: Could not find or load)`)
	const class, libraryFrames, method = `([\w.$]+).*\n`, `(?:\s+at (?:java|jdk)\..*\n)*`, `\s+at ([\w.$<>]+)`
	signs.trace = regexp.MustCompile(`Exception in thread "[^"]*" ` + class + libraryFrames + method)
	return signs
})

// shellCodes are those of a shell whose command could not start, or was ended by a signal of the system's.
var shellCodes = []int{126, 127, 128 + 4, 128 + 6, 128 + 7, 128 + 8, 128 + 9, 128 + 11}

func endingOf(run process.Result) ending {
	isUncaught := crashSigns().uncaught.MatchString(run.Stderr) ||
		strings.HasPrefix(run.Stderr, "Error: Could not find")
	switch {
	case run.Code == 0:
		return inGoodOrder
	case slices.Contains(shellCodes, run.Code), isUncaught && crashSigns().fault.MatchString(run.Stderr):
		return byFault
	case isUncaught:
		return byException
	}
	return inGoodOrder
}

// exceptionIn returns the class of the exception that ended a JVM and the method that threw it, or "".
func exceptionIn(stderr string) string {
	match := crashSigns().trace.FindStringSubmatch(stderr[:min(len(stderr), 4<<10)])
	switch {
	case match == nil:
		return ""
	case strings.HasSuffix(match[1], "StackOverflowError"), strings.HasSuffix(match[1], "OutOfMemoryError"):
		return match[1] // Its place is chance.
	}
	return match[1] + " in " + match[2]
}
