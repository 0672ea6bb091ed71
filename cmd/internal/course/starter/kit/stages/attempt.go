package stages

import (
	"fmt"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"minijava/cmd/internal/course/starter/kit/frontend"
	"minijava/cmd/internal/course/starter/kit/reporter"
)

// An outcome is what came of one run of your code.
type outcome struct {
	output  shortText
	errors  reporter.ErrorReporter
	crash   string // "" if your code came to its end
	isStuck bool
}

// attempt runs your code, and returns even if that does not.
func attempt(t Test, command, input string) *outcome {
	debug.SetMaxStack(16 << 20) // so that endless recursion is noticed at once
	done := make(chan *outcome, 1)
	go func() {
		var o outcome
		o.errors.FollowsTokens = true
		defer func() {
			o.crash = t.describePanic(recover())
			done <- &o
		}()
		frontend.Process(command, input, &o.errors, &o.output)
	}()
	select {
	case o := <-done:
		return o
	case <-time.After(3 * time.Second):
		stacks := make([]byte, 1<<16)
		stacks = stacks[:runtime.Stack(stacks, true)]
		const loop = "an endless loop. Does each loop move on, and stop at the end of the text?"
		return &outcome{crash: loop + yourFunctionsIn(string(stacks)), isStuck: true}
	}
}

// describePanic knows that no test needs a later stage. If your code gets there, it has gone wrong before.
func (t Test) describePanic(value any) string {
	gap, isGap := value.(reporter.ToDo)
	switch {
	case value == nil:
		return ""
	case !isGap || gap.Stage <= t.Stage:
		return fmt.Sprint(value) + yourFunctionsIn(string(debug.Stack()))
	}
	callers := yourFunctionsIn(string(debug.Stack()), gap.Function)
	if t.command() == "tokens" {
		return "the scanner has lost its place. The token or comment before this one has ended too early or too late." + callers
	}
	return "your code calls a function that this test has no need of." + callers
}

// DescribeExit says why a process that ran a test has ended, from what it wrote to standard error.
func DescribeExit(stderr string) string {
	if strings.Contains(stderr, "stack overflow") {
		return "a function calls itself for ever. Does each rule accept a token before it calls itself?" + yourFunctionsIn(stderr)
	}
	return "your code ends the program, as os.Exit and log.Fatal do. Report the error and go on, or call p.fail."
}

// frame matches the two lines of a stack trace for a function in the folder scanner or parser.
var frame = regexp.MustCompile(`(?m)^\S*/(?:scanner|parser)\.(?:\(\*\w+\)\.)?(\w+)\(.*\n\t.*/((?:scanner|parser)/\w+\.go)(:\d+)`)

var givenFiles = []string{"scanner/scanner.go", "scanner/patterns.go", "parser/parser.go"}

// A call is one of your own functions in a stack trace.
type call struct{ function, place string }

// yourCalls returns the innermost first.
func yourCalls(stack string) (calls []call) {
	for _, match := range frame.FindAllStringSubmatch(stack, -1) {
		function, file, line := match[1], match[2], match[3]
		if !slices.Contains(givenFiles, file) {
			calls = append(calls, call{function, file + line})
		}
	}
	return calls
}

// yourFunctionsIn names the innermost of your own functions in a stack trace, each on a line of its own.
func yourFunctionsIn(stack string, except ...string) string {
	var found []string
	for _, c := range yourCalls(stack) {
		line := "\n  in " + c.function + ", at " + c.place
		if !slices.Contains(except, c.function) && !slices.Contains(found, line) {
			found = append(found, line)
		}
	}
	return strings.Join(found[:min(3, len(found))], "")
}

// lastToken says who took the last token before the error. A function that forgets its last want has returned since.
func (o *outcome) lastToken() string {
	taking := yourCalls(o.errors.LastTokenStack)
	if len(taking) == 0 {
		return ""
	}
	isLeftOut := map[string]bool{}
	for _, running := range yourCalls(o.errors.FirstErrorStack) {
		isLeftOut[running.function] = true
	}
	var returned []string // the outermost first
	for _, c := range taking[1:] {
		if !isLeftOut[c.function] && !slices.Contains(returned, c.function) {
			returned = slices.Insert(returned, 0, c.function)
		}
	}
	text := "\nThe token before that was taken in " + taking[0].function + ", at " + taking[0].place
	if len(returned) > 0 {
		text += "\n  within " + strings.Join(returned, " > ")
	}
	return text
}

// A shortText ends a run that would print for ever.
type shortText struct{ strings.Builder }

func (s *shortText) Write(text []byte) (int, error) {
	if s.Len() > 1<<20 {
		panic("an endless loop of tokens. Is s.nextChar() missing?")
	}
	return s.Builder.Write(text)
}
