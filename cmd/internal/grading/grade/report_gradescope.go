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
		Score *float64 `json:"score"`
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
func (r Report) WriteGradescope(w io.Writer, visibility string, points float64) error {
	results := gradescopeResults{OutputFormat: "text", Tests: []gradescopeTest{}}
	results.Extra.Score = r.Score
	if r.Score == nil {
		results.Score = new(0.0)
		results.Output = r.overview()
		return writeJSON(w, results)
	}
	if points > 0 {
		results.Score = new(math.Round(points**r.Score*10) / 1000)
	}
	results.Output = strings.TrimSpace(r.Summary() + "\n\n" + r.overview())
	if visibility != "visible" { // The output at the top is always shown, so it must not give hidden results away.
		causes := gradescopeTest{
			Name: "Score and causes", Status: statusOf(r.Failed == 0), Output: results.Output,
			OutputFormat: "text", Visibility: visibility,
		}
		if points == 0 {
			causes.Score = new(0)
		}
		results.Tests = append(results.Tests, causes)
		results.Output = fmt.Sprintf("Your work was built and run on %s. The results are not shown %s.",
			spelling.Counted(len(r.Tests), "test"), map[string]string{
				"hidden":          "to students",
				"after_due_date":  "before the due date",
				"after_published": "before the grades are published",
			}[visibility])
	}
	for _, result := range r.Tests {
		results.Tests = append(results.Tests, result.forGradescope(visibility, points == 0))
	}
	return writeJSON(w, results)
}

func (r Result) forGradescope(visibility string, isWorthAPoint bool) gradescopeTest {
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
