package grade

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/grading/running/process"
)

// An Ending is how a program came to its end, as far as its output shows.
type Ending int

// The endings.
const (
	InGoodOrder Ending = iota
	ByException        // that nothing caught, but that may have been thrown on purpose
	ByFault            // such as a null pointer, which nobody means as a verdict
)

var crashSigns = sync.OnceValue(func() (signs struct{ uncaught, fault *regexp.Regexp }) {
	// What the JVM, Go, Python, OCaml, Rust, C++, .NET and Node print.
	signs.uncaught = regexp.MustCompile(`(?m)^(Exception in thread "|panic: |fatal error: |Traceback \(most recent|` +
		`Fatal error: exception |thread '.*' panicked|terminate called |Unhandled exception|Node\.js v\d)`)
	signs.fault = regexp.MustCompile(`(?m)^(Exception in thread "[^"]*" java\.lang\.` +
		`(NullPointer|\w*IndexOutOfBounds|ClassCast|Arithmetic|StackOverflow|OutOfMemory|NoClassDefFound)|` +
		`panic: runtime error|fatal error: |(Attribute|Index|Key|Name|Recursion)Error: |Error: Could not find or load)`)
	return signs
})

// shellCodes are those of a shell whose command could not start.
var shellCodes = []int{126, 127}

func endingOf(run process.Result) Ending {
	isUncaught := crashSigns().uncaught.MatchString(run.Stderr) ||
		strings.HasPrefix(run.Stderr, "Error: Could not find")
	switch {
	case run.Code == 0:
		return InGoodOrder
	case slices.Contains(shellCodes, run.Code), run.Signal() != "", isUncaught && crashSigns().fault.MatchString(run.Stderr):
		return ByFault
	case isUncaught:
		return ByException
	}
	return InGoodOrder
}
