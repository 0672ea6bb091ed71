package reporter_test

import (
	"strings"
	"testing"

	"minijava/reporter"
	"minijava/syntax"
)

func TestCaretLinesUp(t *testing.T) {
	long := strings.Repeat("é", 100)
	for text, want := range map[string]string{
		"\ta\t@;":         "    1 |     a   @;\n      |         ^\n",
		"x\r\n漢e\u0301 @": "    2 | 漢e\u0301 @\n      |     ^\n",
		"\x1b@\rnext":     "    1 | \\x1b@\n      |     ^\n",
		long + "@" + long: "    1 | ..." + long[:90] + "@" + long[:60] + "...\n      | " + strings.Repeat(" ", 48) + "^\n",
	} {
		at := syntax.Offset(strings.Index(text, "@"))
		var errors reporter.ErrorReporter
		errors.Report(reporter.Diagnostic{Span: syntax.Span{Start: at, End: at + 1}})
		var out strings.Builder
		if err := errors.Finish(syntax.NewSource("", text)).WriteText(&out, false); err != nil {
			t.Fatal(err)
		}
		if _, got, _ := strings.Cut(out.String(), "\n"); got != want {
			t.Errorf("%q is shown as\n%swant\n%s", text, got, want)
		}
	}
}

func TestCapAndVerdict(t *testing.T) {
	for _, c := range []struct {
		errors   reporter.ErrorReporter
		severity reporter.Severity
		status   reporter.Status
		kept     int
	}{
		{reporter.ErrorReporter{}, reporter.Error, reporter.Invalid, 5},
		{reporter.ErrorReporter{MaxErrors: 5}, reporter.Error, reporter.Invalid, 5},
		{reporter.ErrorReporter{MaxErrors: 2}, reporter.Error, reporter.Invalid, 2 + 1},
		{reporter.ErrorReporter{MaxErrors: 2}, reporter.Warning, reporter.Valid, 2 + 1},
		{reporter.ErrorReporter{WarningsAsErrors: true}, reporter.Warning, reporter.Invalid, 5},
	} {
		for range 5 {
			c.errors.Report(reporter.Diagnostic{Severity: c.severity})
		}
		if got := c.errors.Finish(nil); got.Status != c.status || len(got.Diagnostics) != c.kept {
			t.Errorf("five of %s with a cap of %d: %s with %d diagnostics", c.severity, c.errors.MaxErrors, got.Status, len(got.Diagnostics))
		}
	}
}

func TestClosest(t *testing.T) {
	for word, want := range map[string]string{"whlie": "while", "WHILE": "while", "bolean": "boolean", "bolen": "boolean", "for": ""} {
		if got := reporter.Closest(word, []string{"while", "boolean", "if"}); got != want {
			t.Errorf("closest to %q is %q, want %q", word, got, want)
		}
	}
}

func TestAboutWarningsIgnoresTheWording(t *testing.T) {
	for _, severity := range []reporter.Severity{reporter.Error, reporter.Warning} {
		errors := reporter.ErrorReporter{MaxErrors: 1}
		errors.ReportAll([]reporter.Diagnostic{{Severity: severity}, {Severity: severity}})
		for _, d := range errors.Finish(nil).Diagnostics {
			for _, d.Message = range []string{"", "too many warnings"} {
				if d.AboutWarnings() != (severity == reporter.Warning) {
					t.Errorf("after too many %ss, AboutWarnings is wrong for %+v", severity, d)
				}
			}
		}
	}
}

func TestANilReporterDiscardsEverything(t *testing.T) {
	var errors *reporter.ErrorReporter
	errors.Report(reporter.Diagnostic{})
	errors.ReportAll([]reporter.Diagnostic{{}, {}})
	errors.GiveUp()
	if got := errors.Finish(nil); got.Status != reporter.Valid || got.Diagnostics != nil || errors.HasErrors() || errors.Wants(reporter.Error) {
		t.Errorf("got %+v", got)
	}
}
