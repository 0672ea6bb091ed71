package grade

import (
	"fmt"
	"io"
	"math"
	"strings"

	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

type gradescopeResults struct {
	Score        *float64         `json:"score,omitempty"` // in place of the sum of the tests'
	Output       string           `json:"output"`
	OutputFormat string           `json:"output_format"` // or else Output would be HTML
	Tests        []gradescopeTest `json:"tests"`
	Extra        struct {
		Score  *float64     `json:"score"`
		Topics []TopicScore `json:"topics,omitempty"`
	} `json:"extra_data"`
}

type gradescopeTest struct {
	Name         string `json:"name"`
	Score        *int   `json:"score,omitempty"`
	MaxScore     int    `json:"max_score,omitempty"`
	Status       string `json:"status"`
	Output       string `json:"output"`
	OutputFormat string `json:"output_format"`
	Visibility   string `json:"visibility"`
}

// WriteGradescope writes Gradescope's results.json. It is worth points by the score, or for 0 one point a test.
// The visibility is that of the score, and of each test that is not visible at once.
func (r Report) WriteGradescope(w io.Writer, visibility string, points float64) error {
	results := gradescopeResults{OutputFormat: "text", Tests: []gradescopeTest{}}
	results.Extra.Score = r.Score
	results.Extra.Topics = r.Topics
	if r.Score == nil {
		results.Score = new(0.0)
		results.Output = r.overview()
		return writeJSON(w, results)
	}
	if points > 0 {
		results.Score = new(math.Round(points**r.Score*10) / 1000)
	}
	results.Output = strings.TrimSpace(r.Summary() + "\n" + r.topicLines() + "\n" + r.overview())
	if visibility != "visible" { // The output at the top is always shown, so it must not give hidden results away.
		causes := gradescopeTest{
			Name: "Score and causes", Status: statusOf(r.Failed == 0), Output: results.Output,
			OutputFormat: "text", Visibility: visibility,
		}
		if points == 0 {
			causes.Score = new(0)
		}
		results.Tests = append(results.Tests, causes)
		results.Output = r.whileHidden(visibility)
	}
	for _, result := range r.Tests {
		results.Tests = append(results.Tests, result.forGradescope(visibility, points == 0))
	}
	return writeJSON(w, results)
}

// whileHidden says no more than the visible tests show.
func (r Report) whileHidden(visibility string) string {
	when := map[string]string{
		"hidden":          "to students",
		"after_due_date":  "before the due date",
		"after_published": "before the grades are published",
	}[visibility]
	var visible Tally
	for _, result := range r.Tests {
		if result.isVisible {
			visible.count(result.Outcome)
		}
	}
	ran := fmt.Sprintf("Your work was built and run on %s.", spelling.Counted(len(r.Tests), "test"))
	if visible.Total == 0 {
		return fmt.Sprintf("%s The results are not shown %s.", ran, when)
	}
	return fmt.Sprintf("%s It passes %d of the %d below. The other results are not shown %s.", ran, visible.Passed, visible.Total, when)
}

func (r Result) forGradescope(visibility string, isWorthAPoint bool) gradescopeTest {
	if r.isVisible {
		visibility = "visible"
	}
	test := gradescopeTest{
		Name: escape.Terminal(r.Name), Status: statusOf(r.Outcome == OK), OutputFormat: "text", Visibility: visibility,
	}
	earned := 1
	if r.Outcome != OK {
		earned = 0
		test.Output = string(r.Outcome) + "\n" + r.explain()
	}
	if isWorthAPoint {
		test.Score = &earned
		test.MaxScore = 1
	}
	return test
}

func statusOf(hasPassed bool) string {
	if hasPassed {
		return "passed"
	}
	return "failed"
}
