package tests

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"minijava/tests/internal/corpus"
)

const kitStages = 8

var kitDialects = flag.Int("kits", 6, "for how many random dialects kits are built")

// A kit is a folder that starter has written.
type kit struct {
	*testing.T
	folder, host string
}

func newKit(t *testing.T, host string, flags ...string) kit {
	t.Helper()
	if host == "java" {
		need(t, "javac")
	}
	folder := filepath.Join(t.TempDir(), "kit")
	mustRun(t, "", append([]string{binary, "starter", folder, "--language=" + host}, flags...)...)
	return kit{t, folder, host}
}

// run runs a command in the kit, with no network.
func (k kit) run(name string, args ...string) (string, error) {
	command := exec.Command(name, args...)
	command.Dir = k.folder
	command.Env = append(command.Environ(), "GOPROXY=off", "GOWORK=off", "GOFLAGS=-trimpath")
	output, err := command.CombinedOutput()
	return string(output), err
}

// progress does what the README says, with the JVM set to start quickly.
func (k kit) progress(args ...string) (output string, exit int) {
	command := []string{"go", "run", "./cmd/progress"}
	if k.host == "java" {
		command = []string{"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "Progress.java"}
	}
	output, err := k.run(command[0], append(command[1:], args...)...)
	return output, exitCode(err)
}

// passed returns how many stages pass, from the first on.
func (k kit) passed() (count int, output string) {
	output, _ = k.progress()
	return strings.Count(output, "  passes Stage"), output
}

// edit replaces the first place where a file of the kit has some text, and returns a way to undo that.
func (k kit) edit(name, old, replacement string) (undo func()) {
	k.Helper()
	path := filepath.Join(k.folder, filepath.FromSlash(name))
	before := read(k, path)
	if !strings.Contains(before, old) {
		k.Fatalf("%s lacks %q", name, old)
	}
	write(k, path, strings.Replace(before, old, replacement, 1))
	return func() { write(k, path, before) }
}

func (k kit) wantPassed(want int) {
	k.Helper()
	if got, output := k.passed(); got != want {
		k.Errorf("%d stages pass, want %d:\n%s", got, want, output)
	}
}

// wantClean holds a kit to the compiler's warnings, and looks for traces of how it was made.
func (k kit) wantClean() {
	k.Helper()
	check := []string{"go", "vet", "./..."}
	if k.host == "java" {
		check = []string{"javac", "-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror", "-d", k.TempDir(), "Progress.java"}
		check = append(check, glob(k, k.folder, "src", "*", "*.java")...)
	}
	if output, err := k.run(check[0], check[1:]...); err != nil {
		k.Errorf("the kit is not clean: %s", output)
	}
	traces := regexp.MustCompile(`(?m)// (fi|end|inserted|(if|insert|choices) [^=\s]+)$|// (gap \d|end:)|\{\{[a-z]|\n\n\n`)
	for _, pattern := range []string{"[^.]*.*", ".git?*[es]", "stages/*.md", "*/*.go", "*/*/*.go", "src/*/*.java", ".github/*/*"} {
		paths, _ := filepath.Glob(filepath.Join(k.folder, pattern))
		for _, path := range paths {
			if trace := traces.FindString(read(k, path)); trace != "" {
				k.Errorf("%s holds %q", path, trace)
			}
		}
	}
}

func forEachHost(t *testing.T, test func(t *testing.T, host string)) {
	needSlow(t)
	t.Parallel()
	for _, host := range []string{"go", "java"} {
		t.Run(host, func(t *testing.T) {
			t.Parallel()
			test(t, host)
		})
	}
}

func TestKitStagesPassAsTheyAreSolved(t *testing.T) {
	forEachHost(t, func(t *testing.T, host string) {
		// The two have the same scanner but for its tokens.
		for dialect, first := range map[string]int{"comp520": 1, "appel": 4} {
			for solved := first; solved < kitStages; solved++ {
				t.Run(fmt.Sprint(dialect, solved), func(t *testing.T) {
					newKit(t, host, "--dialect="+dialect, fmt.Sprint("--solved=", solved)).wantPassed(solved)
				})
			}
		}
	})
}

func TestKitSolutionsGetFullMarks(t *testing.T) {
	forEachHost(t, func(t *testing.T, host string) {
		for _, dialect := range []string{"comp520", "appel"} {
			k := newKit(t, host, "--dialect="+dialect, "--solution")
			k.wantClean()
			k.wantPassed(kitStages)
			if dialect == "appel" {
				k.wantCommandsToWork()
			}
			frontEnd := []string{"--java", "miniJava.Compiler"}
			if host == "go" {
				mustRun(t, k.folder, "go", "build", "-trimpath", "-o", "bin/", "./cmd/minijava")
				frontEnd = []string{"--", glob(t, k.folder, "bin", "minijava*")[0]}
			}
			suite := t.TempDir()
			mustRun(t, "", binary, "gen", suite, "--dialect="+dialect, "--seed=3", "--open-points")
			suites := []string{suite}
			if folder := os.Getenv("COURSE"); dialect == "comp520" && isFolder(folder) {
				suites = append(suites, folder)
			}
			for _, suite := range suites {
				output, err := k.run(binary, append([]string{"grade", "--stage=ast", "--suite", suite}, frontEnd...)...)
				if err != nil {
					t.Errorf("the solution for %s fails %s:\n%s", dialect, suite, output)
				}
			}
		}
	})
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func TestKitThatIsFreshSaysWhatToDo(t *testing.T) {
	forEachHost(t, func(t *testing.T, host string) {
		k := newKit(t, host)
		k.wantClean()
		output, exit := k.progress()
		for _, want := range []string{"> next   Stage 1: single tokens (1 of 9 tests pass)", `input:    "("`, "scanSymbol is still to do, in stage 1"} {
			if !strings.Contains(output, want) || exit != 1 {
				t.Errorf("the progress report has exit code %d, or lacks %q:\n%s", exit, want, output)
			}
		}
		for args, want := range map[string]string{"1 008": "008.valid.mj passes", "2": "> next   Stage 2", "9": "STAGE is a number from 1 to 8"} {
			output, exit := k.progress(strings.Fields(args)...)
			if !strings.Contains(output, want) || strings.Contains(output, "Stage 1") || (exit == 0) != (args == "1 008") {
				t.Errorf("with %s, the exit code is %d, and the report is:\n%s", args, exit, output)
			}
		}
	})
}

func TestKitsForOtherLanguages(t *testing.T) {
	languages := []string{"--grammar=testdata/awkward.ebnf"}
	for _, name := range []string{"board.ebnf", "pascal.bnf", "logic.ebnf"} {
		languages = append(languages, "--grammar="+filepath.Join(examples, "grammars", name))
	}
	random := rand.New(rand.NewPCG(1, 0))
	for range *kitDialects {
		languages = append(languages, "--dialect="+corpus.RandomDialect(random).String())
	}
	forEachHost(t, func(t *testing.T, host string) {
		for i, language := range languages {
			t.Run(fmt.Sprint(i), func(t *testing.T) {
				t.Log(language)
				solved := newKit(t, host, language, "--solved=4")
				solved.wantClean()
				solved.wantPassed(4)
				if output, _ := newKit(t, host, language).progress("1", "1"); !strings.Contains(output, "to do, in stage 1") {
					t.Errorf("a fresh kit says:\n%s", output)
				}
				if strings.HasPrefix(language, "--dialect") {
					newKit(t, host, language, "--solution").wantClean()
				}
			})
		}
	})
}

// wantCommandsToWork runs every command that the README and the briefs show.
func (k kit) wantCommandsToWork() {
	k.Helper()
	command := regexp.MustCompile(`(?m)^ *((go|java) (run|build|-cp|Progress).*)$`)
	count := 0
	for _, path := range append(glob(k, k.folder, "stages", "*.md"), filepath.Join(k.folder, "README.md")) {
		for _, match := range command.FindAllStringSubmatch(read(k, path), -1) {
			count++
			output, err := k.run("sh", "-c", "printf '(1 + 2) * 3\\n1 + + 2\\n' | "+match[1])
			isArith := strings.Contains(strings.ToLower(match[1]), "arith")
			if err != nil || isArith && !strings.Contains(output, "\nvalid\ninvalid") {
				k.Errorf("%s gives %v:\n%s", match[1], err, output)
			}
		}
	}
	if count < 8 {
		k.Errorf("only %d commands were found", count)
	}
}

// Our own front end does what the README of a kit without code asks for, so it must pass by the commands there.
func TestKitStagesAreSuites(t *testing.T) {
	needSlow(t)
	t.Parallel()
	pascal, _ := filepath.Abs(filepath.Join(examples, "grammars", "pascal.bnf"))
	for _, language := range []string{"--dialect=appel,for,strings", "--grammar=" + pascal} {
		k := newKit(t, "none", language)
		commands := 0
		for line := range strings.Lines(read(t, filepath.Join(k.folder, "README.md"))) {
			if rest, isCommand := strings.CutPrefix(line, "minijava grade "); isCommand {
				commands++
				args := strings.Fields("grade " + strings.Replace(rest, "./frontend", "minijava", 1))
				if strings.HasSuffix(line, " ast\n") && strings.HasPrefix(language, "--grammar") {
					args = append(args, "--format=shape")
				}
				if output, err := k.run(binary, append(args, language)...); err != nil {
					t.Errorf("%s%s", line, output)
				}
			}
		}
		if output, err := k.run(binary, "--grammar=course.ebnf", glob(t, k.folder, "Hello.*")[0]); err != nil || output != "" {
			t.Errorf("the README's first command gives %v: %s", err, output)
		}
		if want := len(glob(t, k.folder, "stages", "*.md")); commands != want {
			t.Errorf("the README has %d commands for %d stages", commands, want)
		}
	}
}

func TestKitTestsAreTheSameForEveryHost(t *testing.T) {
	needSlow(t)
	t.Parallel()
	none := newKit(t, "none", "--dialect=appel,for")
	inGo := newKit(t, "go", "--dialect=appel,for", "--solution")
	for _, path := range glob(t, none.folder, "stages", "stage?", "*") {
		if read(t, path) != read(t, inGo.folder+strings.TrimPrefix(path, none.folder)) {
			t.Errorf("%s differs", path)
		}
	}
}

func TestKitBaseVisitorReachesEveryNode(t *testing.T) {
	needSlow(t)
	t.Parallel()
	const names = `import miniJava.*;
public class Names extends Ast.BaseVisitor<Void> {
    @Override public Void visitIdent(Ast.Ident name) { System.out.print(name.name); return null; }
    public static void main(String[] args) {
        ErrorReporter errors = new ErrorReporter();
        new Names().visit(new Parser(new Scanner(args[0], errors), errors).parse());
    }
}`
	k := newKit(t, "java", "--solution")
	k.progress("1", "1")
	write(t, filepath.Join(k.folder, "Names.java"), names)
	const program = "class A { int x; void m(int y) { if (a) b[c] = -d; while (e) { f.z(g, new int[h + i]); } return; } }"
	if output, err := k.run("java", "-cp", "out", "Names.java", program); output != "abcdefghi" {
		t.Errorf("a pass with one method gives %v: %s", err, output)
	}
}
