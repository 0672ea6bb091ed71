package grade

import (
	"fmt"
	"slices"
	"strings"
)

// An Outcome is how one test went.
type Outcome string

// The outcomes. Scripts rely on these names.
const (
	OK              Outcome = "ok"
	AcceptedInvalid Outcome = "accepted-invalid"
	RejectedValid   Outcome = "rejected-valid"
	WrongTree       Outcome = "wrong-tree"
	Crash           Outcome = "crash"
	Timeout         Outcome = "timeout"
)

var failures = []Outcome{AcceptedInvalid, RejectedValid, WrongTree, Crash, Timeout}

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
}

func (g *Grader) judge(test Test, run execution) Result {
	outcome, got := g.verdict(test, run)
	result := Result{Name: test.Name, Outcome: outcome}
	display := displayIn(run.stdout)
	if outcome == OK && g.CompareTrees && test.tree != nil && !slices.Equal(display, test.tree) {
		result.Outcome, got = WrongTree, "another tree"
		if display == nil {
			got = "no tree display on standard output"
		}
	}
	if result.Outcome == OK {
		return result
	}
	result.About, result.Input, result.Expected, result.Got = test.about, excerpt(test.source, 60), g.expectation(test), got
	if result.Outcome == WrongTree && display != nil {
		result.Diff = firstDifference(test.tree, display)
	} else {
		result.Output = excerpt(run.stdout, 8) + excerpt(run.stderr, 8)
	}
	return result
}

// verdict reads the command's answer, and says what that was.
func (g *Grader) verdict(test Test, run execution) (Outcome, string) {
	const accepts, rejects = 0, 4
	switch {
	case run.timedOut:
		return Timeout, fmt.Sprintf("no answer within %v", g.Timeout)
	case run.code != accepts && run.code != rejects:
		return Crash, run.status
	}
	accepted, got := run.code == accepts, run.status
	if g.ByFirstLine {
		line, _, _ := strings.Cut(run.stdout, "\n")
		line = strings.TrimSpace(strings.TrimPrefix(line, "\uFEFF"))
		accepted, got = line != "Error", fmt.Sprintf("the first line %.60q", line)
		if accepted && line != "Success" && displayIn(run.stdout) == nil {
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

func (g *Grader) expectation(test Test) string {
	withTree := test.valid && g.CompareTrees && test.tree != nil
	switch {
	case !test.valid && g.ByFirstLine:
		return `the first line "Error": the program is invalid`
	case !test.valid:
		return "exit status 4: the program is invalid"
	case withTree && g.ByFirstLine:
		return "the tree: the program is valid"
	case withTree:
		return "the tree, and exit status 0: the program is valid"
	case g.ByFirstLine:
		return `the first line "Success": the program is valid`
	}
	return "exit status 0: the program is valid"
}

// displayIn returns the lines of the tree display in text, or nil if there is none.
func displayIn(text string) (lines []string) {
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, "\r\n")
		if lines != nil || strings.HasPrefix(line, "======= AST Display") {
			lines = append(lines, line)
		}
		if lines != nil && line != "" && strings.Trim(line, "= ") == "" {
			break
		}
	}
	return lines
}

// firstDifference shows where two displays part. Lines are between bars, because a
// space at the end counts.
func firstDifference(want, got []string) string {
	const context = 3
	at := 0
	for at < min(len(want), len(got)) && want[at] == got[at] {
		at++
	}
	var diff strings.Builder
	show := func(label string, lines []string, from, to int) {
		for i := from; i < min(to, len(lines)); i++ {
			fmt.Fprintf(&diff, "%-8s %3d |%.200s|\n", label, i+1, lines[i])
		}
		if from >= len(lines) && label != "" {
			fmt.Fprintf(&diff, "%-8s     the end of the display\n", label)
		}
	}
	show("", want, max(0, at-context), at)
	show("expected", want, at, at+context)
	show("got", got, at, at+context)
	return diff.String()
}

// excerpt returns the first lines of text, each of a readable length.
func excerpt(text string, most int) string {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		if most--; most < 0 {
			return kept.String() + "...\n"
		}
		fmt.Fprintf(&kept, "%.400s\n", strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
	}
	return kept.String()
}
