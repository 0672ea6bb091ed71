// Package tests holds the end-to-end scripts, and the properties and benchmarks
// that span several packages.
package tests

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

const examples = "../docs/examples"

// binary is the minijava under test, built once.
var binary string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "minijava")
	if err != nil {
		log.Fatal(err)
	}
	// With the profile, every package would be compiled a second time. Symbols take a while to link, and to zip.
	build := exec.Command("go", "build", "-pgo=off", "-ldflags=-s -w", "-o", folder, "../cmd/minijava")
	if output, err := build.CombinedOutput(); err != nil {
		log.Fatalf("%v: %s", err, output)
	}
	if binary = filepath.Join(folder, "minijava"); runtime.GOOS == "windows" {
		binary += ".exe"
	}
	_ = os.Unsetenv("MINIJAVA_DIALECT")
	_ = os.Setenv("PATH", folder+string(os.PathListSeparator)+os.Getenv("PATH"))
	code := m.Run()
	_ = os.RemoveAll(folder)
	os.Exit(code)
}

// TestScripts runs testdata/script. Beyond testscript's own commands, "exits N
// COMMAND..." runs a command that must exit with N.
func TestScripts(t *testing.T) {
	exampleFolder, err := filepath.Abs(examples)
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: os.Getenv("UPDATE_SCRIPTS") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", exampleFolder)
			env.Setenv("RELEASED", filepath.Join(exampleFolder, "../../tests/testdata/released"))
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "sandbox" {
				return false, fmt.Errorf("there is no condition %s", name)
			}
			return hasSandbox(), nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(script *testscript.TestScript, _ bool, args []string) {
				if got := strconv.Itoa(exitCode(script.Exec(args[1], args[2:]...))); got != args[0] {
					script.Fatalf("exit code %s, want %s", got, args[0])
				}
			},
		},
	})
}

// hasSandbox reports whether this system can confine students' code.
var hasSandbox = sync.OnceValue(func() bool {
	probe := exec.Command(binary, "grade", "--sandbox", "--suite=testdata/released/suite", "--project=testdata/released/stage", "--", "true")
	output, _ := probe.CombinedOutput()
	return !strings.Contains(string(output), "cannot confine")
})

func exitCode(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}

// minijava runs the binary, and returns its standard output and exit code.
func minijava(args ...string) (string, int) {
	output, err := exec.Command(binary, args...).Output()
	return string(output), exitCode(err)
}

// need skips a test whose tools are not installed.
func need(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("needs %s, which is not installed", tool)
		}
	}
}

// needSlow is need for a test that builds a kit or starts a JVM, which takes seconds each time.
// Its name must fit the pattern that "make test-kits" runs.
func needSlow(t *testing.T, tools ...string) {
	t.Helper()
	if !regexp.MustCompile("^Test(Kit|JVM)").MatchString(t.Name()) {
		t.Fatal("its name must start with TestKit or TestJVM, or nothing would run it")
	}
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("is slow: run make test-kits")
	}
	need(t, tools...)
}

// course returns the folder of the course's files, or skips the test.
func course(t *testing.T) string {
	t.Helper()
	folder := os.Getenv("COURSE")
	if _, err := os.Stat(folder); err != nil {
		t.Skip("needs the course's files: set COURSE to their folder")
	}
	return folder
}

func read(t testing.TB, path string) string {
	t.Helper()
	contents, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(contents), "\r\n", "\n")
}

func write(t testing.TB, path, contents string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(contents), 0o755)); err != nil {
		t.Fatal(err)
	}
}

// glob returns the paths that match, of which there must be some.
func glob(t testing.TB, pattern ...string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(pattern...))
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %q: %v", pattern, err)
	}
	return paths
}
