package grade

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"minijava/cmd/minijava/internal/process"
)

// An Outcome is how one test went.
type Outcome string

// The outcomes. Scripts rely on these names.
const (
	OK              Outcome = "ok"
	AcceptedInvalid Outcome = "accepted-invalid"
	RejectedValid   Outcome = "rejected-valid"
	WrongTree       Outcome = "wrong-tree"
	WrongOutput     Outcome = "wrong-output"
	Crash           Outcome = "crash"
	Timeout         Outcome = "timeout"
)

var failures = []Outcome{AcceptedInvalid, RejectedValid, WrongTree, Crash, Timeout, WrongOutput}

// A Result is one test's outcome, and for a failure what a person needs to know.
type Result struct {
	Name     string  `json:"name"`
	Outcome  Outcome `json:"outcome"`
	About    string  `json:"about,omitempty"`
	Input    string  `json:"input,omitempty"`
	Expected string  `json:"expected,omitempty"`
	Got      string  `json:"got,omitempty"`
	Output   string  `json:"output,omitempty"` // the start of what the command printed
	Diff     string  `json:"diff,omitempty"`   // the first lines where the trees differ
	Shrunk   *string `json:"shrunk,omitempty"` // a smaller input that fails in the same way

	answer     answer
	inputLabel string // if Input is not the test's own
}

// An answer is as much of a run as the causes and the hints go by.
type answer struct {
	isValid   bool // the test
	wasRun    bool
	code      int
	firstLine string
	symptom   string // an exception and its place, or the kind of node that differs
}

// A Protocol says how a front end is given a test, and how it answers.
type Protocol struct {
	ByFirstLine bool // the verdict, and not by the exit code
	RejectCode  int  // or AnyButZero
	UsesStdin   bool
	Stage       Stage
}

// AnyButZero is a [Protocol.RejectCode].
const AnyButZero = -1

func (p Protocol) judge(test Test, run process.Result) Result {
	line, _, _ := strings.Cut(strings.TrimPrefix(run.Stdout, "\uFEFF"), "\n")
	firstLine := fmt.Sprintf("%.60s", strings.TrimSpace(line))
	answer := answer{isValid: test.valid, wasRun: true, code: run.Code, firstLine: firstLine}
	outcome, got := p.verdict(test, run, answer.firstLine)
	result := Result{Name: test.Name, Outcome: outcome, answer: answer}
	if outcome == OK && test.expected != nil {
		switch lines := p.Stage.linesOf(run.Stdout); {
		case slices.EqualFunc(test.expected, lines, isSameLine):
		case lines == nil:
			result.Outcome = WrongTree
			got = "no tree display on standard output"
			result.answer.symptom = got
		case p.Stage == Trees:
			result.Outcome = WrongTree
			got = "another tree"
			result.Diff, result.answer.symptom = firstDifference(test.expected, lines)
		default:
			result.Outcome = WrongOutput
			got = "other output"
			result.Diff, _ = firstDifference(test.expected, lines)
		}
	}
	if result.Outcome == OK {
		return result
	}
	result.About = test.about(nowhere)
	result.Input = excerpt(test.source, 60)
	result.Expected = p.expectation(test)
	result.Got = got
	if result.Diff == "" {
		result.Output = excerpt(run.Stdout, 8) + excerpt(run.Stderr, 8)
	}
	if outcome == Crash {
		result.answer.symptom = exceptionIn(run.Stderr)
	}
	return result
}

// verdict reads the command's answer, and says what that was.
func (p Protocol) verdict(test Test, run process.Result, firstLine string) (Outcome, string) {
	switch {
	case run.TimedOut:
		return Timeout, run.Status
	case run.Code < 0, run.Code != 0 && run.Code != p.RejectCode && p.RejectCode != AnyButZero:
		return Crash, run.Status
	}
	accepted := run.Code == 0
	got := run.Status
	if p.ByFirstLine {
		accepted = firstLine != "Error"
		got = fmt.Sprintf("the first line %q", firstLine)
		if accepted && firstLine != "Success" && displayIn(run.Stdout) == nil {
			return Crash, got + ", which is no verdict"
		}
	}
	switch {
	case accepted && !test.valid:
		return AcceptedInvalid, got
	case !accepted && test.valid:
		return RejectedValid, got
	}
	return OK, got
}

func (p Protocol) expectation(test Test) string {
	compared := map[Stage]string{Trees: "the tree", Outputs: "the suite's output"}[p.Stage]
	switch {
	case !test.valid && p.ByFirstLine:
		return `the first line "Error": the program is invalid`
	case !test.valid && p.RejectCode == AnyButZero:
		return "an exit status other than 0: the program is invalid"
	case !test.valid:
		return fmt.Sprintf("exit status %d: the program is invalid", p.RejectCode)
	case test.expected != nil && p.ByFirstLine:
		return compared + ": the program is valid"
	case test.expected != nil:
		return compared + ", and exit status 0: the program is valid"
	case p.ByFirstLine:
		return `the first line "Success": the program is valid`
	}
	return "exit status 0: the program is valid"
}

// exceptionIn returns the class of the exception that ended a JVM and the method that threw it, or "".
func exceptionIn(stderr string) string {
	const class, libraryFrames, method = `([\w.$]+).*\n`, `(?:\s+at (?:java|jdk)\..*\n)*`, `\s+at ([\w.$<>]+)`
	trace := regexp.MustCompile(`Exception in thread "[^"]*" ` + class + libraryFrames + method)
	match := trace.FindStringSubmatch(stderr[:min(len(stderr), 4<<10)])
	switch {
	case match == nil:
		return ""
	case strings.HasSuffix(match[1], "StackOverflowError"), strings.HasSuffix(match[1], "OutOfMemoryError"):
		return match[1] // Its place is chance.
	}
	return match[1] + " in " + match[2]
}

// excerpt returns the first lines of text, each of a readable length.
func excerpt(text string, most int) string {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		most--
		if most < 0 {
			return kept.String() + "...\n"
		}
		fmt.Fprintf(&kept, "%.400s\n", strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
	}
	return kept.String()
}
