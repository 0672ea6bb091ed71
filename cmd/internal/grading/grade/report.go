package grade

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"minijava/syntax/escape"
)

// A Report is the results of one front end, in the order of the tests.
type Report struct {
	Passed  int      `json:"passed"`
	Failed  int      `json:"failed"`
	Tests   []Result `json:"tests"`
	Score   *float64 `json:"score"` // nil if it could not be run
	Valid   Tally    `json:"valid"`
	Invalid Tally    `json:"invalid"`
	Causes  []Cause  `json:"causes"`
	Hint    string   `json:"hint,omitempty"`
	Note    string   `json:"note,omitempty"`
	Skipped int      `json:"skipped,omitempty"` // sources of the suite that have no label

	preface  string // the start of the note, which is on the submission and not on how it ran
	started  time.Time
	duration time.Duration
}

// A Cause is what some failures have in common, and the tests that passed lack.
type Cause struct {
	Summary string   `json:"summary"`
	Outcome Outcome  `json:"kind"`
	Count   int      `json:"count"`
	Tests   []string `json:"tests"`
	Input   string   `json:"input"` // a small one that fails in this way

	Members []int  `json:"-"` // indexes of the tests, the shortest first
	Example int    `json:"-"` // the test that Input comes from
	Shown   Result `json:"-"` // what came of Input
}

func (r *Report) addNote(note string) {
	if r.Note != "" && note != "" {
		r.Note += "; "
	}
	r.Note += note
}

// addPreface puts some notes first, so that they are not cut off behind a long message from a build.
func (r *Report) addPreface(notes []string) {
	rest := r.Note
	r.preface = strings.Join(notes, "; ")
	r.Note = r.preface
	r.addNote(rest)
}

func (r Report) whyNoScore() string {
	return strings.TrimPrefix(strings.TrimPrefix(r.Note, r.preface), "; ")
}

// A Tally counts the tests of one kind.
type Tally struct {
	Passed int `json:"passed"`
	Total  int `json:"total"`
}

// withoutScore returns the report on a front end that could not be run.
func withoutScore(note string) Report {
	return Report{Note: note, Tests: []Result{}, Causes: []Cause{}, started: time.Now()}
}

func newReport(results []Result) Report {
	r := Report{Tests: results, Causes: []Cause{}}
	for _, result := range results {
		tally := &r.Invalid
		if result.Answer.IsValid {
			tally = &r.Valid
		}
		tally.Total++
		if result.Outcome == OK {
			tally.Passed++
		}
	}
	r.Passed = r.Valid.Passed + r.Invalid.Passed
	r.Failed = len(results) - r.Passed
	r.Score = new(percent(r.share()))
	return r
}

// share is the share of valid programs passed, plus that of invalid ones, less one. So
// whatever ignores its input gets nothing, however many tests there are of each kind.
func (r Report) share() (part, whole int) {
	if r.Valid.Total == 0 || r.Invalid.Total == 0 {
		return r.Passed, max(1, len(r.Tests))
	}
	whole = r.Valid.Total * r.Invalid.Total
	return max(0, r.Valid.Passed*r.Invalid.Total+r.Invalid.Passed*r.Valid.Total-whole), whole
}

// percent rounds down, so that only a full score reads as 100.
func percent(part, whole int) float64 { return float64(1000*int64(part)/int64(whole)) / 10 }

func (r Report) count(outcome Outcome) (n int) {
	for _, result := range r.Tests {
		if result.Outcome == outcome {
			n++
		}
	}
	return n
}

// Figures returns the counts and the score by their columns in a gradebook, or none without a score.
func (r Report) Figures() map[string]string {
	if r.Score == nil {
		return nil
	}
	figures := map[string]string{
		"passed": fmt.Sprint(r.Passed), "failed": fmt.Sprint(r.Failed), "total": fmt.Sprint(len(r.Tests)),
		"percent": fmt.Sprint(percent(r.Passed, len(r.Tests))), "score": fmt.Sprint(*r.Score),
	}
	for _, outcome := range Failures {
		figures[string(outcome)] = fmt.Sprint(r.count(outcome))
	}
	return figures
}

// Headline gives the score alone, or why there is none.
func (r Report) Headline() string {
	if r.Score == nil {
		first, _, _ := strings.Cut(r.whyNoScore(), "\n")
		return "No score: " + escape.Terminal(first)
	}
	return fmt.Sprintf("Score %g", *r.Score)
}

// Summary gives the score and the counts in one line.
func (r Report) Summary() string {
	summary := r.Headline()
	if r.Score == nil {
		return summary
	}
	summary += fmt.Sprintf(", for %d of %d valid and %d of %d invalid programs.",
		r.Valid.Passed, r.Valid.Total, r.Invalid.Passed, r.Invalid.Total)
	summary += fmt.Sprintf(" %d of %d tests passed (%g%%)", r.Passed, len(r.Tests), percent(r.Passed, len(r.Tests)))
	separator := "; failed: "
	for _, outcome := range Failures {
		if n := r.count(outcome); n > 0 {
			summary += fmt.Sprintf("%s%d %s", separator, n, outcome)
			separator = ", "
		}
	}
	return summary
}

// WriteJSON writes the report as one object.
func (r Report) WriteJSON(w io.Writer) error { return writeJSON(w, r) }

func writeJSON[T Report | gradescopeResults](w io.Writer, value T) error {
	encoded, err := json.Marshal(value)
	if err == nil {
		_, err = fmt.Fprintln(w, escape.WithinJSON(string(encoded)))
	}
	return err
}
