package grade

import (
	"encoding/json"
	"encoding/xml"
	"io"
	"reflect"
	"strings"
	"testing"
)

const hostile = "\x1b[2J]]><b>&\"\x00"

var sample = func() Report {
	failure := Result{Name: hostile, Outcome: Crash, Input: hostile, Got: hostile, Output: hostile}
	r := newReport([]Result{{Name: "pass1.java", Outcome: OK, answer: answer{isValid: true}}, {Name: "fail2.java", Outcome: OK}, failure})
	r.Causes = []Cause{{Summary: hostile, Count: 1, Tests: []string{hostile}, Input: hostile, shown: failure}}
	return r
}()

func TestScore(t *testing.T) {
	for counts, want := range map[[4]int]float64{
		{50, 50, 370, 370}: 100, {0, 50, 370, 370}: 0, {50, 50, 0, 370}: 0, {10, 50, 10, 370}: 0, {45, 50, 333, 370}: 80,
		{50, 50, 9999, 10000}: 99.9, {3, 4, 0, 0}: 75, {0, 0, 1, 3}: 33.3,
	} {
		var results []Result
		for kind := range 2 {
			for i := range counts[2*kind+1] {
				outcome := map[bool]Outcome{true: OK, false: Crash}[i < counts[2*kind]]
				results = append(results, Result{Outcome: outcome, answer: answer{isValid: kind == 0}})
			}
		}
		if got := *newReport(results).Score; got != want {
			t.Errorf("%v scores %v, want %v", counts, got, want)
		}
	}
}

func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var text strings.Builder
	if err := write(&text); err != nil {
		t.Fatal(err)
	}
	if strings.ContainsAny(text.String(), "\x1b\x00") {
		t.Errorf("a control character gets through: %q", text.String())
	}
	return text.String()
}

func TestTextReport(t *testing.T) {
	if got := written(t, func(w io.Writer) error { return sample.WriteText(w, false) }); strings.Count(got, "FAIL ") != 1 || !strings.Contains(got, "2 of 3 tests passed (66.6%); failed: 1 crash\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestJSONReportReadsBack(t *testing.T) {
	var got Report
	if err := json.Unmarshal([]byte(written(t, sample.WriteJSON)), &got); err != nil || !reflect.DeepEqual(got.Tests[2], sample.Tests[2]) || *got.Score != 50 || got.Causes[0].Input != hostile {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestJUnitReportReadsBack(t *testing.T) {
	var got junitSuite
	if err := xml.Unmarshal([]byte(written(t, sample.WriteJUnit)), &got); err != nil || got.Failures != 1 || got.Cases[2].Failure.Type != Crash {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestHiddenResultsStayHidden(t *testing.T) {
	for visibility, showsSummary := range map[string]bool{"visible": true, "hidden": false} {
		var got gradescopeResults
		err := json.Unmarshal([]byte(written(t, func(w io.Writer) error { return sample.WriteGradescope(w, visibility, 0) })), &got)
		if err != nil || (got.Output != "") != showsSummary || *got.Tests[0].Score != 1 || *got.Tests[2].Score != 0 || got.Score != nil || got.Tests[2].Visibility != visibility {
			t.Errorf("%s: got %+v, %v", visibility, got, err)
		}
	}
}

func TestPointsFollowTheScore(t *testing.T) {
	var got gradescopeResults
	err := json.Unmarshal([]byte(written(t, func(w io.Writer) error { return sample.WriteGradescope(w, "visible", 25) })), &got)
	if err != nil || *got.Score != 12.5 || got.Tests[0].Score != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestCellsAreNoFormulas(t *testing.T) {
	for _, want := range []string{"Ada", "'=1+1", " '@x", "a;'-b", "Anne-Marie"} {
		cell := strings.ReplaceAll(want, "'", "")
		if got := asText(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
	}
}
