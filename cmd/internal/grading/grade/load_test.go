package grade

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/syntax"
)

// suiteOf writes files that each hold their own name.
func suiteOf(t *testing.T, names string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "suite")
	for _, name := range strings.Fields(names) {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(name), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestLoad(t *testing.T) {
	pattern := func(text string) *OutputPattern {
		p, _ := ParseOutputPattern(text)
		return p
	}
	for _, c := range []struct {
		names     string
		selection Selection
		want      string // each test with its label and output, and then those skipped; or a part of the error
	}{
		{"pass1.java fail1.java x.java notes.txt .git/pass2.java", Selection{}, "-fail1.java[] +pass1.java[] [x.java]"},
		{"pass1.java x.java y.java", Selection{}, "2 of the 3 sources"},
		{"a/x.txt a/x.out a/README b/y.txt", Selection{Valid: []files.Glob{"*/*"}, Invalid: []files.Glob{"b"}}, "+a/x.txt[] -b/y.txt[] []"},
		{"pass1.java", Selection{Invalid: []files.Glob{"bad"}}, "'bad' matches no file"},
		{"x.mj x.expected pass1.java", Selection{Stage: Outputs}, "+pass1.java[] +x.mj[x.expected] []"},
		{"x.mj x.out pass1.java", Selection{Stage: Outputs, NeedsOutput: true}, "+x.mj[x.out] [pass1.java]"},
		{"pass1.java pass1.java.out", Selection{Stage: Trees}, "holds no tree display"},
		{"in/a/x.t out/a/x.ans in/y.t", Selection{Stage: Outputs, Expected: pattern("in/*.t=out/*.ans")}, "+in/a/x.t[out/a/x.ans] [in/y.t]"},
		{"pass1.java pass1_out.java", Selection{Stage: Outputs, Expected: pattern("*_out.java")}, "+pass1.java[pass1_out.java] []"},
		{"pass1.java", Selection{Stage: Outputs, Expected: pattern("*.txt")}, "for pass1.java it looked for"},
		{"x.java", Selection{IsForRecording: true}, "+x.java[] []"},
	} {
		c.selection.Folders = []string{suiteOf(t, c.names)}
		c.selection.Stage = cmp.Or(c.selection.Stage, Verdicts)
		c.selection.Language = language.OfDialect(syntax.MiniJava)
		suite, err := c.selection.Load()
		got := ""
		for _, test := range suite.Tests {
			got += fmt.Sprint(map[bool]string{true: "+", false: "-"}[test.Valid], test.Name, test.Expected, " ")
		}
		if got += fmt.Sprint(suite.Skipped); got != c.want && (err == nil || !strings.Contains(err.Error(), c.want)) {
			t.Errorf("%s: got %s, %v; want %s", c.names, got, err, c.want)
		}
	}
}

func TestFingerprintGoesByAllThatBearsOnAScore(t *testing.T) {
	fingerprint := func(test Test) string { return Suite{Tests: []Test{test}}.Fingerprint() }
	usual := fingerprint(Test{Name: "a/x.java"})
	if fingerprint(Test{Name: "moved/x.java"}) != usual {
		t.Error("it goes by the folder")
	}
	for _, other := range []Test{
		{Name: "y.java"}, {Name: "x.java", Valid: true}, {Name: "x.java", Source: "class"}, {Name: "x.java", Expected: []string{""}},
	} {
		if fingerprint(other) == usual {
			t.Errorf("it is the same for %+v", other)
		}
	}
}
