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
	r := Suite{Tests: make([]Test, 3)}.score([]Result{{Name: "pass1.java", Outcome: OK, Answer: Answer{IsValid: true}}, {Name: "fail2.java", Outcome: OK}, failure})
	r.Causes = []Cause{{Summary: hostile, Count: 1, Tests: []string{hostile}, Input: hostile, Shown: failure}}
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
				results = append(results, Result{Outcome: outcome, Answer: Answer{IsValid: kind == 0}})
			}
		}
		if got := talliesOf(results).score(); got != want {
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
	text := written(t, sample.WriteJUnit)
	err := xml.Unmarshal([]byte(text), &got)
	if err != nil || !strings.Contains(text, `tests="3" failures="0" errors="1"`) || got.Failures != 0 || got.Errors != 1 || got.Cases[2].Error.Type != Crash {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestHiddenResultsStayHidden(t *testing.T) {
	for visibility, top := range map[string]string{"visible": "Score 50,", "hidden": "Your work was built and run on 3 tests."} {
		var got gradescopeResults
		text := written(t, func(w io.Writer) error { return sample.WriteGradescope(w, visibility, 0) })
		if err := json.Unmarshal([]byte(text), &got); err != nil || !strings.HasPrefix(got.Output, top) || got.Score != nil {
			t.Fatalf("%s: got %+v, %v", visibility, got, err)
		}
		points := 0
		for _, test := range got.Tests {
			points += *test.Score
			if test.Visibility != visibility {
				t.Errorf("%s is %s, and not %s", test.Name, test.Visibility, visibility)
			}
		}
		if points != 2 || strings.Contains(got.Tests[0].Output, "Cause 1") == (visibility == "visible") {
			t.Errorf("%s: got %+v", visibility, got)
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

func TestAProgramIsPutOnOneLineOnlyIfThatChangesNothing(t *testing.T) {
	compact := func(program string) string { return Cause{Input: program}.ShortInput() }
	if got := compact("class A {\n  int n;\n}\n"); got != "class A { int n; }" {
		t.Errorf("a short program becomes %q", got)
	}
	for _, program := range []string{"// note\nclass A { }", "f(\"a  b\");\n", strings.Repeat("int n;\n", 20)} {
		if got := compact(program); got != program {
			t.Errorf("%q becomes %q", program, got)
		}
	}
}

func TestAReportWithoutAScoreShowsItsHint(t *testing.T) {
	for hint, want := range map[string]int{"try --build=make": 1, "": 0} {
		got := Report{Note: "it did not build", Hint: hint}.overview()
		if strings.Count(got, "Hint: "+hint) != want {
			t.Errorf("with the hint %q, got %q", hint, got)
		}
	}
}
