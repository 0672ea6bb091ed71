package repair_test

import (
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
)

// The only judge is the parser, so these tests reach the search through it, and look at the edit that is chosen.

func inMethod(code string) string {
	return "class A {\n  int n;\n  int[] a;\n  int f(int x) {\n    " + code + "\n  }\n}\n"
}

func errorsOf(text string) (reporter.Report, []reporter.Diagnostic) {
	report := parser.Parse("", text, parser.Options{SkipTree: true}).Report
	return report, report.Errors()
}

func TestTheLikeliestEditIsChosen(t *testing.T) {
	for _, c := range []struct{ why, code, want string }{
		{"a ';' at the end of a line is the commonest slip", "n = 1\n    n = 2;", "n = 1;\n    n = 2;"},
		{"a closer costs less than deleting its opener", "n = f(1;", "n = f(1);"},
		{"a token typed twice", "return return n;", "return n;"},
		{"one closer for another", "n = a[1);", "n = a[1];"},
		{"a keyword, before the failure", "whlie (n < 1) { }", "while (n < 1) { }"},
		{"the declarations speak against a call", "n = a 1];", "n = a[ 1];"},
		{
			"the indentation places a brace", "if (n < 1) {\n      n = 1;\n    n = 2;",
			"if (n < 1) {\n      n = 1;\n    }\n    n = 2;",
		},
	} {
		report, errors := errorsOf(inMethod(c.code))
		if got := report.Fixed(); len(errors) != 1 || got != inMethod(c.want) {
			t.Errorf("%s: %d errors, which give\n%s", c.why, len(errors), got)
		}
	}
}

func TestARivalWithAnotherMeaningMakesAGuess(t *testing.T) {
	for code, want := range map[string]reporter.Applicability{
		"n = (1 + 2;":     reporter.Safe, // Wherever the ')' goes, the sum is the same.
		"n = (1 + 2 * 3;": reporter.Guess,
		"n = f(x));":      reporter.Safe,
		"n = x n;":        reporter.Guess,
		"n = ;":           reporter.Placeholder,
	} {
		if _, errors := errorsOf(inMethod(code)); len(errors) != 1 || errors[0].Applicability != want {
			t.Errorf("%s: got %v, want one fix that is %v", code, errors, want)
		}
	}
}

func TestOneMistakeIsOneError(t *testing.T) {
	for code, want := range map[string]int{
		"n = f(f(1;":                                1,
		"int max-value = 1;\n    n = max-value;":    1,
		"int while = 1;\n    n = while;":            1,
		") ] else , ( = ;":                          1,
		"n = 1\n    n = 2\n    n = 3":               3,
		"n = 1 # 2;\n    n = f(1;\n    return n n;": 3,
	} {
		if _, errors := errorsOf(inMethod(code)); len(errors) != want {
			t.Errorf("%s: got %d errors, want %d: %v", code, len(errors), want, errors)
		}
	}
}

func TestTheSearchNarrowsAndGoesOnWhenErrorsAreMany(t *testing.T) {
	const lines = 20_000
	if _, errors := errorsOf(inMethod(strings.Repeat("n = 1\n    ", lines))); len(errors) != lines {
		t.Errorf("got %d errors, want %d", len(errors), lines)
	}
}
