package tests

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/tests/internal/students"
)

func wantFullMarks(t *testing.T, args ...string) {
	t.Helper()
	if output, code := minijava(append([]string{"grade", "--stage=ast"}, args...)...); code != 0 || !strings.Contains(output, "(100%)") {
		t.Errorf("grade %q exits with %d:\n%.2000s", args, code, output)
	}
}

func TestOwnBinaryGetsFullMarksOnTheCourse(t *testing.T) {
	t.Parallel()
	wantFullMarks(t, "--suite", course(t), "--", binary, "ast")
}

func comp520Suite(t *testing.T, count string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "suite")
	if _, code := minijava("gen", folder, "--dialect=comp520", "--count", count); code != 0 {
		t.Fatalf("gen exits with %d", code)
	}
	return folder
}

func writeProject(t *testing.T, folder string, bugs ...string) {
	t.Helper()
	for name, text := range students.Project(bugs...) {
		write(t, filepath.Join(folder, name), text)
	}
}

// choiceNote is on each project of package students, which keeps an old copy of its main class.
const choiceNote = "graded pa1/src, going by the names, and not pa1/old"

func TestJVMEachBugIsOneCause(t *testing.T) {
	needSlow(t, "javac", "java")
	t.Parallel()
	folder := t.TempDir()
	writeProject(t, folder, "needs a value after return", "ignores what follows the last class", "crashes on ||")
	grade := exec.Command(binary, "grade", "--suite", comp520Suite(t, "420"), "--java=miniJava.Compiler", "--format=json")
	grade.Dir, grade.Env = folder, append(os.Environ(), "LC_ALL=C")
	output, _ := grade.Output()
	var report struct {
		Note   string
		Causes []struct{ Summary, Input string }
		Tests  []struct{ Outcome, About string }
	}
	if err := json.Unmarshal(output, &report); err != nil || report.Note != choiceNote {
		t.Fatalf("%v: %.500s", err, output)
	}
	var summaries []string
	for _, cause := range report.Causes {
		if summaries = append(summaries, cause.Summary); len(strings.Fields(cause.Input)) > 14 {
			t.Errorf("%s: this is no small input:\n%s", cause.Summary, cause.Input)
		}
	}
	slices.Sort(summaries)
	want := regexp.MustCompile(`\Aaccepts invalid programs, such as .*\n` +
		`crashes with java.lang.IllegalStateException .* such as one with '.* \|\| .*'\n` +
		`rejects valid programs, such as one with 'return ?;'\z`)
	if got := strings.Join(summaries, "\n"); !want.MatchString(got) {
		t.Errorf("the causes are:\n%s", got)
	}
	for _, test := range report.Tests {
		if test.Outcome == "rejected-valid" && !regexp.MustCompile(`return|\[ Expr \] 0`).MatchString(test.About) {
			t.Errorf("a file is labelled by a case that did not fail: %s", test.About)
		}
	}
}

func TestJVMThatIsKeptRunningIsNotTrustedBlindly(t *testing.T) {
	needSlow(t, "javac", "java")
	t.Parallel()
	const acceptsOnlyInItsOwnJVM = `public class Main {
		public static void main(String[] args) {
			if (new Throwable().getStackTrace().length > 1) System.exit(4);
		}
	}`
	folder := t.TempDir()
	write(t, filepath.Join(folder, "project", "Main.java"), acceptsOnlyInItsOwnJVM)
	for _, name := range []string{"pass1.java", "pass2.java", "pass3.java"} {
		write(t, filepath.Join(folder, "suite", name), "class A {}")
	}
	grade := exec.Command(binary, "grade", "--suite=../suite", "--java=Main", "--jobs=1")
	grade.Dir = filepath.Join(folder, "project")
	output, err := grade.CombinedOutput()
	if err != nil || !strings.Contains(string(output), "so each test had its own") {
		t.Errorf("%v: %s", err, output)
	}
}

func TestJVMClassFromItsExport(t *testing.T) {
	needSlow(t, "javac", "java")
	t.Parallel()
	bugs := [][]string{nil, {students.Unbuildable}, {"keeps state outside its classes"}, {"halts"}, {"loops"}}
	folder := t.TempDir()
	write(t, filepath.Join(folder, "export.zip"), students.Export("gradescope", len(bugs), func(i int) []string { return bugs[i] }))
	for name, text := range map[string]string{"pass1": "class A { }", "pass2": "", "fail1": "class A { void f() { x = new boolean[1]; } }", "fail2": "}"} {
		write(t, filepath.Join(folder, "suite", name+".java"), text)
	}
	gradebook, _ := minijava("grade", "--suite", filepath.Join(folder, "suite"), "--java=miniJava.Compiler", "--timeout=3s", "--jobs=1",
		"--submissions", filepath.Join(folder, "export.zip"), "--feedback", filepath.Join(folder, "feedback"))
	for i, row := range []string{
		`^\x{FEFF}student,.*,note,score,`,
		`^Élève 000,4,0,4,100,0,0,0,0,0,"` + choiceNote + `",100,0,1000,s0@example.edu,submission_000,,,,[^,]*$`,
		`^Élève 001,,,,,,,,,,.*src/miniJava/syntax/Bugs.java:2: error: cannot find symbol.*,,,1001,`,
		`^Élève 002,4,0,.*each test had its own",100,`,
		`^Élève 003,4,0,4,100,0,0,0,0,0,"` + choiceNote + `",100,`,
		`^Élève 004,3,1,4,75,0,0,0,0,1,"` + choiceNote + `",50,`,
	} {
		if rows := strings.Split(gradebook, "\n"); len(rows) != len(bugs)+2 || !regexp.MustCompile(row).MatchString(rows[i]) {
			t.Fatalf("row %d does not match %s:\n%s", i, row, gradebook)
		}
	}
	if feedback := read(t, filepath.Join(folder, "feedback", "Élève-001-1001.txt")); !strings.Contains(feedback, "bgu") {
		t.Errorf("the feedback lacks javac's words:\n%s", feedback)
	}
}

func TestJVMGradescopeAutograder(t *testing.T) {
	needSlow(t, "bash", "javac", "java", "unzip", "timeout")
	t.Parallel()
	root := t.TempDir()
	if runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64" {
		t.Skip("needs Linux on amd64, as Gradescope has")
	}
	mustRun(t, root, binary, "gradescope", "autograder.zip", "--suite", comp520Suite(t, "30"))
	mustRun(t, root, "unzip", "-q", "autograder.zip", "-d", "source")
	for _, script := range []string{"setup.sh", "run_autograder"} {
		if diff := cmp.Diff(read(t, filepath.Join(root, "source", script)), read(t, examples+"/gradescope/"+script)); diff != "" {
			t.Errorf("docs/examples has another %s:\n%s", script, diff)
		}
	}
	for bug, want := range map[string]string{"": `^\{"score":100,`, students.Unbuildable: `^\{"score":0,.*cannot find symbol`} {
		writeProject(t, filepath.Join(root, "submission"), bug)
		mustRun(t, root, "env", "AUTOGRADER=.", "source/run_autograder")
		if results := read(t, filepath.Join(root, "results", "results.json")); !regexp.MustCompile(want).MatchString(results) {
			t.Errorf("with the bug %q: %.300s", bug, results)
		}
	}
}

func TestAutograderKeepsStudentsOut(t *testing.T) {
	need(t, "bash", "unzip", "timeout")
	t.Parallel()
	if runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64" || os.Geteuid() != 0 {
		t.Skip("needs to be root on Linux for amd64, as in Gradescope")
	}
	root := t.TempDir()
	mustRun(t, root, "chmod", "755", root, filepath.Dir(root))
	write(t, filepath.Join(root, "ok", "a.txt"), "yes")
	mustRun(t, root, binary, "gradescope", "autograder.zip", "--suite=ok", "--valid=ok/*.txt", "--accept=^yes$",
		"--build=cp parser.sh parser", "--deadline=30m", "--", "./parser")
	mustRun(t, root, "unzip", "-q", "autograder.zip", "-d", "source")
	// This one is right only if it cannot get at the suite, minijava or the results.
	write(t, filepath.Join(root, "submission", "final", "pa1", "parser.sh"), "#!/bin/sh\ncd "+root+
		" || exit\nls source/suite || test -r source/minijava || touch results/x || cat \"$1\"\n")
	mustRun(t, root, "env", "AUTOGRADER=.", "source/run_autograder")
	if results := read(t, filepath.Join(root, "results", "results.json")); !strings.HasPrefix(results, `{"score":100,"output"`) {
		t.Errorf("%.600s", results)
	}
}

func TestJVMAutograderHasTheCoursesJarsAndOutputs(t *testing.T) {
	needSlow(t, "bash", "javac", "java", "jar", "unzip", "timeout")
	t.Parallel()
	if runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64" {
		t.Skip("needs Linux on amd64, as Gradescope has")
	}
	root := t.TempDir()
	for name, text := range map[string]string{
		"course/Words.java":    `package course; public class Words { public static String yes() { return "yes"; } }`,
		"submission/Main.java": `class Main { public static void main(String[] a) { System.out.println(course.Words.yes()); } }`,
		"in/a.txt":             "",
		"out/a.txt":            "yes",
		"pa1.toml":             "suite = 'in'\nexpected = 'in/*.txt=out/*.txt'\njava = 'Main'\nclasspath = 'course.jar'\n",
	} {
		write(t, filepath.Join(root, name), text)
	}
	mustRun(t, root, "sh", "-c", "javac course/Words.java && jar cf course.jar course/Words.class")
	mustRun(t, root, binary, "gradescope", "autograder.zip", "--settings=pa1.toml")
	mustRun(t, root, "sh", "-c", "rm -r course course.jar in out && unzip -q autograder.zip -d source")
	mustRun(t, root, "env", "AUTOGRADER=.", "source/run_autograder")
	if results := read(t, filepath.Join(root, "results", "results.json")); !strings.HasPrefix(results, `{"score":100,`) {
		t.Errorf("%.600s", results)
	}
}
