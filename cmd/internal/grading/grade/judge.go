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

// Failures are the outcomes other than OK, in the order of reports.
var Failures = []Outcome{AcceptedInvalid, RejectedValid, WrongTree, Crash, Timeout, WrongOutput}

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
	Topic    string  `json:"topic,omitempty"`

	Answer     Answer `json:"-"`
	isVisible  bool   // in Gradescope, at once
	inputLabel string // if Input is not the test's own
}

// An Answer is as much of a run as an [Explainer] goes by.
type Answer struct {
	IsValid         bool   // the test
	Source          string // of the test
	WasRun          bool
	Run             process.Result // with long output clipped
	Ending          Ending
	HasRightVerdict bool
	Symptom         string // [WithoutVerdict], or how the tree differs

	duration time.Duration
	compared string // the whole stream, but only for a test that keeps its output
}

// longestInput is how many lines of a test are shown.
const longestInput = 60

// WithoutVerdict is the symptom of an answer that is neither yes nor no.
const WithoutVerdict = "no verdict"

func (p Protocol) judge(test Test, run process.Result) Result {
	result := Result{Name: test.Name, Answer: AnswerOf(test, run)}
	got := p.judgeVerdict(&result, run)
	result.Answer.HasRightVerdict = result.Outcome == OK
	if result.Outcome == OK && test.Expected != nil {
		got = p.judgeOutput(&result, test, p.Stream.Of(run))
	}
	if result.Outcome == OK && test.Places != nil {
		got = judgePlaces(&result, test.Places, run.Stderr)
	}
	if result.Outcome == OK {
		return result
	}
	result.About = test.About(Nowhere)
	result.Input = excerpt(test.Source, longestInput)
	result.Expected = p.expectationOf(test)
	result.Got = got
	if result.Diff == "" {
		result.Output = excerpt(run.Stdout, 8) + excerpt(run.Stderr, 8)
	}
	return result
}

// AnswerOf returns what a run says before it is judged.
func AnswerOf(test Test, run process.Result) Answer {
	const mostKept = 16 << 10 // of each stream
	return Answer{IsValid: test.Valid, WasRun: true, Source: test.Source, Run: Clipped(run, mostKept), Ending: endingOf(run)}
}

// Clipped keeps the start and the end of what a run printed, where a verdict is.
func Clipped(run process.Result, most int) process.Result {
	clip := func(text string) string {
		if len(text) <= most {
			return text
		}
		return text[:most/2] + "\n" + text[len(text)-most/2:]
	}
	run.Stdout = clip(run.Stdout)
	run.Stderr = clip(run.Stderr)
	return run
}

// ScoreOf returns what some answers would score by this protocol, for their verdicts alone.
func (p Protocol) ScoreOf(answers []Answer) float64 {
	results := make([]Result, len(answers))
	for i, answer := range answers {
		results[i].Answer = answer
		p.judgeVerdict(&results[i], answer.Run)
	}
	return talliesOf(results).score()
}

// judgeOutput sets the outcome if the output differs, and says how.
func (p Protocol) judgeOutput(result *Result, test Test, output string) (got string) {
	if p.Stage == Trees && isShape(test.Expected) {
		return judgeShape(result, test.Expected[0], output)
	}
	switch lines := p.Stage.LinesOf(output); {
	case slices.EqualFunc(test.Expected, lines, isSameLine):
		return ""
	case lines == nil:
		result.Outcome = WrongTree
		result.Answer.Symptom = "no tree display on standard output"
		return result.Answer.Symptom
	case p.Stage == Trees:
		result.Outcome = WrongTree
		result.Diff, result.Answer.Symptom = firstDifference(test.Expected, lines)
		return "another tree"
	default:
		result.Outcome = WrongOutput
		result.Diff, _ = firstDifference(test.Expected, lines)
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
	case v == isSilent:
		result.Outcome = Crash
		result.Answer.Symptom = WithoutVerdict
	case v == accepts && !result.Answer.IsValid:
		result.Outcome = AcceptedInvalid
	case v == rejects && result.Answer.IsValid:
		result.Outcome = RejectedValid
	default:
		result.Outcome = OK
	}
	return got
}

func (p Protocol) expectationOf(test Test) string {
	label := ": the program is invalid"
	if test.Valid {
		label = ": the program is valid"
	}
	compared := map[Stage]string{Trees: "the tree", Outputs: "the suite's output"}[p.Stage]
	switch {
	case p.Way == NoVerdict:
		return compared
	case test.Expected == nil:
		return p.expectation(test.Valid) + label
	case p.Way == ByFirstLine:
		return compared + label
	}
	return compared + ", and " + p.expectation(test.Valid) + label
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
