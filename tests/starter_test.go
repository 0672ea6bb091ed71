package tests

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func newKit(t *testing.T, flags ...string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "kit")
	if _, code := minijava(append([]string{"starter", folder}, flags...)...); code != 0 {
		t.Fatalf("starter exits with %d", code)
	}
	return folder
}

// goIn runs the go command in a kit, with no network.
func goIn(kit string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Dir = kit
	command.Env = append(command.Environ(), "GOPROXY=off", "GOWORK=off")
	output, err := command.CombinedOutput()
	return string(output), err
}

func TestEachStageOfTheKit(t *testing.T) {
	t.Parallel()
	const stages = 8
	for solved := range stages + 1 {
		t.Run(fmt.Sprint(solved, " solved"), func(t *testing.T) {
			t.Parallel()
			kit := newKit(t, fmt.Sprint("--solved=", solved))
			if output, err := goIn(kit, "vet", "./..."); err != nil || mustRun(t, kit, "gofmt", "-l", ".") != "" {
				t.Fatalf("the kit is not clean: %s", output)
			}
			output, _ := goIn(kit, "test", "-v", "./stages")
			for stage := 1; stage <= stages; stage++ {
				if passes := strings.Contains(output, fmt.Sprint("--- PASS: TestStage", stage)); passes != (stage <= solved) {
					t.Errorf("stage %d passes: %v\n%s", stage, passes, output)
				}
			}
		})
	}
}

func TestFreshKit(t *testing.T) {
	t.Parallel()
	kit, solution := newKit(t), newKit(t, "--solution")
	if _, code := minijava("starter", kit); code != 3 {
		t.Errorf("a folder that is not empty gives %d, want 3", code)
	}
	gaps := 0
	const own = "../cmd/minijava/internal/starter/kit"
	for _, path := range append(glob(t, own, "scanner", "*.go"), glob(t, own, "parser", "*.go")...) {
		name := strings.TrimPrefix(filepath.ToSlash(path), own)
		cut, whole := read(t, kit+name), read(t, solution+name)
		for _, gap := range strings.Split(read(t, path), "// gap ")[1:] {
			_, gap, _ = strings.Cut(gap, "\n")
			gap, _, _ = strings.Cut(gap, "// end")
			gaps++
			if gap = strings.TrimSpace(gap); gap != "" && (strings.Contains(cut, gap) || !strings.Contains(whole, gap)) {
				t.Errorf("%s: this belongs in the solution alone:\n%s", name, gap)
			}
		}
	}
	if gaps == 0 {
		t.Error("found no gaps")
	}

	output, err := goIn(kit, "run", "./cmd/progress")
	for _, want := range []string{"> next   Stage 1", "skipBlanks", `input:    "("`, "expected: ( eot", "actual:   a panic: scanSymbol is still to do"} {
		if err == nil || !strings.Contains(output, want) {
			t.Errorf("the progress report lacks %q:\n%s", want, output)
		}
	}
	path := filepath.Join(kit, "scanner", "tokens.go")
	write(t, path, strings.Replace(read(t, path), "func (s *Scanner) skipBlanks() {", "func (s *Scanner) skipBlanks() {\nfor {\n}", 1))
	if output, err := goIn(kit, "run", "./cmd/progress"); err == nil || !strings.Contains(output, "an endless loop") {
		t.Errorf("an endless loop gives:\n%s", output)
	}
}

func TestSolutionGetsFullMarks(t *testing.T) {
	t.Parallel()
	kit, suite := newKit(t, "--solution"), t.TempDir()
	if output, err := goIn(kit, "build", "-o", "bin/", "./cmd/minijava"); err != nil {
		t.Fatal(output)
	}
	solution := glob(t, kit, "bin", "minijava*")[0]
	mustRun(t, "", binary, "gen", suite, "--dialect=comp520", "--seed=3")
	wantFullMarks(t, "--suite", suite, "--", solution)
	t.Run("course", func(t *testing.T) { wantFullMarks(t, "--suite", course(t), "--", solution) })
}
