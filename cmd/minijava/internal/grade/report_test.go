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

var sample = Report{Passed: 2, Failed: 1, Tests: []Result{
	{Name: "pass1.java", Outcome: OK}, {Name: "pass2.java", Outcome: OK},
	{Name: hostile, Outcome: Crash, Input: hostile, Got: hostile, Output: hostile},
}}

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
	if got := written(t, sample.WriteText); strings.Count(got, "FAIL ") != 1 || !strings.Contains(got, "2 of 3 tests passed (66.6%); failed: 1 crash\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestJSONReportReadsBack(t *testing.T) {
	var got Report
	if err := json.Unmarshal([]byte(written(t, sample.WriteJSON)), &got); err != nil || !reflect.DeepEqual(got, sample) {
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
		err := json.Unmarshal([]byte(written(t, func(w io.Writer) error { return sample.WriteGradescope(w, visibility) })), &got)
		if err != nil || (got.Output != "") != showsSummary || got.Tests[0].Score != 1 || got.Tests[2].Score != 0 || got.Tests[2].Visibility != visibility {
			t.Errorf("%s: got %+v, %v", visibility, got, err)
		}
	}
}

func TestCellsAreNoFormulas(t *testing.T) {
	for cell, want := range map[string]string{"Ada": "Ada", "=1+1": "'=1+1", " @x": " '@x", "a;-b": "a;'-b", "Anne-Marie": "Anne-Marie"} {
		if got := asText(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
	}
}
