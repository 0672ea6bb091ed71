package grade

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"minijava/cmd/internal/grading/running/process"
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
	isValid         bool // the test
	wasRun          bool
	hasRightVerdict bool
	source          string         // of the test
	run             process.Result // with long output clipped
	ending          ending
	symptom         string // how it crashed, or the kind of node that differs
	place           string // the method that threw an exception
	duration        time.Duration
	compared        string // the whole stream, but only while recording
}

// noVerdict is the symptom of an answer that is neither yes nor no.
const noVerdict = "no verdict"

func (p Protocol) judge(test Test, run process.Result) Result {
	result := Result{Name: test.Name, answer: answerOf(test, run)}
	got := p.judgeVerdict(&result, run)
	result.answer.hasRightVerdict = result.Outcome == OK
	if result.Outcome == OK && test.expected != nil {
		got = p.judgeOutput(&result, test, p.Stream.of(run))
	}
	if result.Outcome == OK {
		return result
	}
	result.About = test.about(nowhere)
	result.Input = excerpt(test.source, 60)
	result.Expected = p.expectationOf(test)
	result.Got = got
	if result.Diff == "" {
		result.Output = excerpt(run.Stdout, 8) + excerpt(run.Stderr, 8)
	}
	return result
}

func answerOf(test Test, run process.Result) answer {
	const mostKept = 16 << 10 // of each stream
	return answer{isValid: test.valid, wasRun: true, source: test.source, run: clipped(run, mostKept), ending: endingOf(run)}
}

// judgeOutput sets the outcome if the output differs, and says how.
func (p Protocol) judgeOutput(result *Result, test Test, output string) (got string) {
	switch lines := p.Stage.linesOf(output); {
	case slices.EqualFunc(test.expected, lines, isSameLine):
		return ""
	case lines == nil:
		result.Outcome = WrongTree
		result.answer.symptom = "no tree display on standard output"
		return result.answer.symptom
	case p.Stage == Trees:
		result.Outcome = WrongTree
		result.Diff, result.answer.symptom = firstDifference(test.expected, lines)
		return "another tree"
	default:
		result.Outcome = WrongOutput
		result.Diff, _ = firstDifference(test.expected, lines)
		return "other output"
	}
}

// judgeVerdict sets the outcome by the command's verdict, and says what that was.
func (p Protocol) judgeVerdict(result *Result, run process.Result) (got string) {
	v, got := p.read(run)
	switch {
	case run.TimedOut && !p.letsStand(run):
		result.Outcome = Timeout
		return run.Status
	case p.Way == NoVerdict && run.Code >= 0:
		result.Outcome = OK
	case v == crashes:
		result.Outcome = Crash
		result.answer.symptom, result.answer.place = crashOf(run)
	case v == isSilent:
		result.Outcome = Crash
		result.answer.symptom = noVerdict
	case v == accepts && !result.answer.isValid:
		result.Outcome = AcceptedInvalid
	case v == rejects && result.answer.isValid:
		result.Outcome = RejectedValid
	default:
		result.Outcome = OK
	}
	return got
}

func (p Protocol) expectationOf(test Test) string {
	label := ": the program is invalid"
	if test.valid {
		label = ": the program is valid"
	}
	compared := map[Stage]string{Trees: "the tree", Outputs: "the suite's output"}[p.Stage]
	switch {
	case p.Way == NoVerdict:
		return compared
	case test.expected == nil:
		return p.expectation(test.valid) + label
	case p.Way == ByFirstLine:
		return compared + label
	}
	return compared + ", and " + p.expectation(test.valid) + label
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
