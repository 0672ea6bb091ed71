package grade

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"minijava/syntax/escape"
)

// explain describes a failure in lines that are safe to show anywhere.
func (r Result) explain() string {
	var text strings.Builder
	line := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "%-9s %s\n", label+":", escape.Terminal(value))
		}
	}
	block := func(label, lines string) {
		if lines != "" {
			text.WriteString(label + ":\n")
		}
		for line := range strings.Lines(lines) {
			text.WriteString(strings.TrimRight("    "+escape.Terminal(strings.TrimSuffix(line, "\n")), " ") + "\n")
		}
	}
	orEmpty := func(input string) string {
		if input == "" {
			return "(an empty file)"
		}
		return input
	}
	if r.Outcome == OK {
		return ""
	}
	line("tests", r.About)
	line("expected", r.Expected)
	line("got", r.Got)
	block("input", orEmpty(r.Input))
	if r.Shrunk != nil {
		block("smallest input found that fails too", orEmpty(excerpt(*r.Shrunk, 60)))
	}
	block("first difference", r.Diff)
	block("output", r.Output)
	return text.String()
}

func (r Report) count(outcome Outcome) (n int) {
	for _, result := range r.Tests {
		if result.Outcome == outcome {
			n++
		}
	}
	return n
}

// percent rounds down, so that only a full score reads as 100.
func (r Report) percent() float64 { return float64(1000*r.Passed/len(r.Tests)) / 10 }

// Summary gives the score in one line.
func (r Report) Summary() string {
	summary := fmt.Sprintf("%d of %d tests passed (%g%%)", r.Passed, len(r.Tests), r.percent())
	separator := "; failed: "
	for _, outcome := range failures {
		if n := r.count(outcome); n > 0 {
			summary += fmt.Sprintf("%s%d %s", separator, n, outcome)
			separator = ", "
		}
	}
	return summary
}

// WriteText writes each failure, and then the summary.
func (r Report) WriteText(w io.Writer) error {
	for _, result := range r.Tests {
		if result.Outcome != OK {
			fmt.Fprintf(w, "FAIL %s: %s\n%s\n", escape.Terminal(result.Name), result.Outcome, result.explain())
		}
	}
	_, err := fmt.Fprintln(w, r.Summary())
	return err
}

// WriteJSON writes the report as one object.
func (r Report) WriteJSON(w io.Writer) error { return writeJSON(w, r) }

type gradescopeResults struct {
	Output       string           `json:"output"`
	OutputFormat string           `json:"output_format"` // or else Output would be HTML
	Tests        []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name         string `json:"name"`
	Score        int    `json:"score"`
	MaxScore     int    `json:"max_score"`
	Status       string `json:"status"`
	Output       string `json:"output"`
	OutputFormat string `json:"output_format"`
	Visibility   string `json:"visibility"`
}

// WriteGradescope writes Gradescope's results.json, with one point a test.
func (r Report) WriteGradescope(w io.Writer, visibility string) error {
	results := gradescopeResults{OutputFormat: "text"}
	if visibility == "visible" { // It is always shown, so it must not give hidden results away.
		results.Output = r.Summary()
	}
	for _, result := range r.Tests {
		test := gradescopeTest{Name: escape.Terminal(result.Name), MaxScore: 1, Score: 1, Status: "passed", OutputFormat: "text", Visibility: visibility}
		if result.Outcome != OK {
			test.Score, test.Status, test.Output = 0, "failed", string(result.Outcome)+"\n"+result.explain()
		}
		results.Tests = append(results.Tests, test)
	}
	return writeJSON(w, results)
}

func writeJSON[T Report | gradescopeResults](w io.Writer, value T) error {
	encoded, err := json.Marshal(value)
	if err == nil {
		_, err = fmt.Fprintln(w, escape.WithinJSON(string(encoded)))
	}
	return err
}

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name      string        `xml:"name,attr"`
	ClassName string        `xml:"classname,attr"`
	Failure   *junitFailure `xml:"failure"`
}

type junitFailure struct {
	Type    Outcome `xml:"type,attr"`
	Message string  `xml:"message,attr"`
	Details string  `xml:",chardata"`
}

// WriteJUnit writes the report as JUnit XML.
func (r Report) WriteJUnit(w io.Writer) error {
	suite := junitSuite{Name: "minijava", Tests: len(r.Tests), Failures: r.Failed}
	for _, result := range r.Tests {
		test := junitCase{Name: escape.Terminal(result.Name), ClassName: suite.Name}
		if result.Outcome != OK {
			test.Failure = &junitFailure{result.Outcome, escape.Terminal("got " + result.Got), result.explain()}
		}
		suite.Cases = append(suite.Cases, test)
	}
	encoded, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, encoded)
	}
	return err
}
