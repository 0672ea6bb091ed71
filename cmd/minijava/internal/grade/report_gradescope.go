package grade

import (
	"io"
	"math"
	"strings"

	"minijava/syntax/escape"
)

type gradescopeResults struct {
	Score        *float64         `json:"score,omitempty"` // in place of the sum of the tests'
	MaxScore     float64          `json:"max_score,omitempty"`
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
	results := gradescopeResults{OutputFormat: "text", MaxScore: points, Tests: []gradescopeTest{}}
	results.Extra.Score = r.Score
	switch {
	case r.Score == nil:
		results.Score = new(0.0)
		results.Output = r.overview()
	case visibility == "visible": // It is always shown, so it must not give hidden results away.
		results.Output = strings.TrimSpace(r.Summary() + "\n\n" + r.overview())
	}
	if r.Score != nil && points > 0 {
		results.Score = new(math.Round(points**r.Score*10) / 1000)
	}
	for _, result := range r.Tests {
		test := gradescopeTest{
			Name: escape.Terminal(result.Name), Status: "passed", OutputFormat: "text", Visibility: visibility,
		}
		earned := 1
		if result.Outcome != OK {
			earned = 0
			test.Status = "failed"
			test.Output = string(result.Outcome) + "\n" + result.explain()
		}
		if points == 0 {
			test.Score = &earned
			test.MaxScore = 1
		}
		results.Tests = append(results.Tests, test)
	}
	return writeJSON(w, results)
}
