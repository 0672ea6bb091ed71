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
	// Topics are missing if there is only one. The tests that are Excused are in no other field.
	Topics  []TopicScore `json:"topics,omitempty"`
	Excused []string     `json:"excused,omitempty"`

	all      []Result // one for each test of the suite
	preface  string   // the start of the note, which is on the submission and not on how it ran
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

	IsCutDown bool   `json:"-"` // Input is no whole test, and shows what all the members have in common.
	Members   []int  `json:"-"` // indexes of the tests, the shortest first
	Example   int    `json:"-"` // the test that Input comes from
	Shown     Result `json:"-"` // what came of Input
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

// withoutScore returns the report on a front end that could not be run.
func withoutScore(note string) Report {
	return Report{Note: note, Tests: []Result{}, Causes: []Cause{}, started: time.Now()}
}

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
	for _, topic := range r.Topics {
		figures[TopicColumnPrefix+strings.ToLower(strings.TrimSpace(topic.Name))] = fmt.Sprint(topic.Score)
	}
	return figures
}

// TopicColumnPrefix starts the title of each column of a gradebook that has the scores for a topic.
const TopicColumnPrefix = "topic:"

// WriteJSON writes the report as one object.
func (r Report) WriteJSON(w io.Writer) error { return writeJSON(w, r) }

func writeJSON[T Report | gradescopeResults](w io.Writer, value T) error {
	encoded, err := json.Marshal(value)
	if err == nil {
		_, err = fmt.Fprintln(w, escape.WithinJSON(string(encoded)))
	}
	return err
}
