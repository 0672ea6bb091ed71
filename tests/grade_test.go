package tests

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func wantFullMarks(t *testing.T, args ...string) {
	t.Helper()
	if output, code := minijava(append([]string{"grade", "--stage=ast"}, args...)...); code != 0 || !strings.Contains(output, "(100%)") {
		t.Errorf("grade %q exits with %d:\n%.2000s", args, code, output)
	}
}

func TestOwnBinaryGetsFullMarksOnTheCourse(t *testing.T) {
	wantFullMarks(t, "--suite", course(t), "--", binary, "ast")
}

func TestGradescopeScripts(t *testing.T) {
	need(t, "bash", "javac", "java")
	root := t.TempDir()
	t.Setenv("AUTOGRADER", root)
	source := filepath.Join(root, "source")
	if err := os.CopyFS(source, os.DirFS(examples+"/gradescope")); err != nil {
		t.Fatal(err)
	}
	mustRun(t, source, "bash", "-c", `cp "$0" minijava && chmod -x minijava && "$0" gen suite --count 4 && ./setup.sh`, binary)
	valid := len(glob(t, source, "suite", "pass*.java"))

	for _, c := range []struct {
		body         string
		tests, score int
	}{{"public static void main(String[] args) { }", 4, valid}, {"this does not compile", 0, 0}} {
		write(t, filepath.Join(root, "submission", "miniJava", "Compiler.java"), "package miniJava; public class Compiler { "+c.body+" }")
		mustRun(t, root, "source/run_autograder")
		var results struct {
			Output string
			Tests  []struct{ Score int }
		}
		if err := json.Unmarshal([]byte(read(t, filepath.Join(root, "results", "results.json"))), &results); err != nil {
			t.Fatal(err)
		}
		score := 0
		for _, test := range results.Tests {
			score += test.Score
		}
		if len(results.Tests) != c.tests || score != c.score || results.Output == "" {
			t.Errorf("%s: got %+v, want %d of %d", c.body, results, c.score, c.tests)
		}
	}
}
