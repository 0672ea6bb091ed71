// Package compat holds the built binary against a released one. "make compat"
// builds both and runs it, once for each release.
package compat

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// hasCommand reports whether the release has a command, such as "dialect show".
func hasCommand(t *testing.T, command string) bool {
	t.Helper()
	help := run(t, released(t, "bin/minijava"), append(strings.Fields(command), "--help")...)
	return strings.HasPrefix(help.Output, "Usage: minijava "+command)
}

// dialects returns the bases, and if the release has features, a dialect with all of those and one with few.
func dialects(t *testing.T) []string {
	t.Helper()
	bases := []string{"minijava", "comp520", "appel"}
	if !hasCommand(t, "dialect features") {
		return bases
	}
	listing := run(t, released(t, "bin/minijava"), "dialect", "features").Output
	richest := "appel"
	for _, row := range regexp.MustCompile(`(?m)^[* ] ([a-z-]+)  `).FindAllStringSubmatch(listing, -1) {
		richest += "," + row[1]
	}
	return append(bases, richest, "appel,for,no-chaining,no-extends")
}

// An answer is what a script sees of one run.
type answer struct {
	Output string
	Code   int
}

// released returns the path of a file in the release's built checkout.
func released(t *testing.T, path string) string {
	t.Helper()
	if os.Getenv("RELEASE") == "" {
		t.Skip(`needs the release: run "make compat"`)
	}
	return filepath.Join(os.Getenv("RELEASE"), path)
}

func run(t *testing.T, binary string, args ...string) answer {
	t.Helper()
	output, err := exec.Command(binary, args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return answer{string(output), exit.ExitCode()}
	} else if err != nil {
		t.Fatal(err)
	}
	return answer{string(output), 0}
}

// both runs the release and then our binary, which must exit with the same code.
func both(t *testing.T, args ...string) (then, now answer) {
	t.Helper()
	then, now = run(t, released(t, "bin/minijava"), args...), run(t, "../../bin/minijava", args...)
	if then.Code != now.Code {
		t.Errorf("%q exits with %d, and did with %d", args, now.Code, then.Code)
	}
	return then, now
}

func wantSameOutput(t *testing.T, args ...string) answer {
	t.Helper()
	then, now := both(t, args...)
	if diff := cmp.Diff(then.Output, now.Output); diff != "" {
		t.Errorf("%q (-released +now):\n%.1500s", args, diff)
	}
	return then
}

// releasedSuite returns a folder that the release's gen wrote.
func releasedSuite(t *testing.T, flags ...string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "suite")
	if got := run(t, released(t, "bin/minijava"), append([]string{"gen", folder}, flags...)...); got.Code != 0 {
		t.Fatalf("the release's gen exits with %d", got.Code)
	}
	return folder
}

func sourceFolders(t *testing.T) []string {
	folders := []string{released(t, "docs/examples"), released(t, "parser/testdata")}
	if _, err := os.Stat(os.Getenv("COURSE")); err == nil {
		folders = append(folders, os.Getenv("COURSE"))
	}
	return folders
}

type verdict struct{ Path, Status string }

func verdictsIn(t *testing.T, output string) (verdicts []verdict) {
	t.Helper()
	for line := range strings.Lines(output) {
		var v verdict
		if err := json.Unmarshal([]byte(line), &v); err != nil {
			t.Fatal(err)
		}
		verdicts = append(verdicts, v)
	}
	return verdicts
}

func TestVerdicts(t *testing.T) {
	folders := sourceFolders(t)
	for _, dialect := range dialects(t) {
		folders = append(folders, releasedSuite(t, "--dialect", dialect, "--count=1500"))
	}
	for _, dialect := range dialects(t) {
		then, now := both(t, append([]string{"check", "--format=json", "--dialect", dialect}, folders...)...)
		if diff := cmp.Diff(verdictsIn(t, then.Output), verdictsIn(t, now.Output)); diff != "" || then.Output == "" {
			t.Errorf("%s (-released +now):\n%.1500s", dialect, diff)
		}
		wantFieldsKept(t, "check", then.Output, now.Output)
	}
}

func TestTokensAndTrees(t *testing.T) {
	for _, dialect := range dialects(t) {
		t.Run(fmt.Sprintf("%.30s", dialect), func(t *testing.T) {
			t.Parallel()
			folders := append(sourceFolders(t), releasedSuite(t, "--dialect", dialect))
			listing, _ := both(t, append([]string{"check", "--format=json", "--dialect", dialect}, folders...)...)
			for _, file := range verdictsIn(t, listing.Output) {
				wantSameOutput(t, "tokens", "--dialect", dialect, file.Path)
				if file.Status != "valid" {
					continue
				}
				wantSameOutput(t, "tokens", "--dialect", dialect, "--format=json", file.Path)
				for _, format := range []string{"course", "json", "dot"} {
					wantSameOutput(t, "ast", "--dialect", dialect, "--format", format, file.Path)
				}
			}
		})
	}
}

func TestDialectsAndFixes(t *testing.T) {
	if !hasCommand(t, "dialect infer") {
		t.Skip("this release has no features and no fixes")
	}
	for _, folder := range []string{"samples", "appel", "minijava", "features"} {
		wantSameOutput(t, "dialect", "infer", released(t, "docs/examples/"+folder))
	}
	for _, dialect := range dialects(t) {
		wantSameOutput(t, "dialect", "show", "--dialect", dialect)
	}
	both(t, "fix", released(t, "docs/examples/minijava"))
	both(t, "fix", released(t, "docs/examples/mistakes"))
}

func TestAutomataAndScanners(t *testing.T) {
	for _, operand := range []string{"(a|b)*abb", `[a-c]+"x y"?`, "@" + released(t, "docs/examples/tables/nfa.txt")} {
		for _, stage := range []string{"nfa", "dfa", "min", "direct"} {
			wantSameOutput(t, "automaton", stage, operand)
			wantSameOutput(t, "automaton", stage, "--format=json", operand)
		}
		wantSameOutput(t, "automaton", "match", operand, "abb", "100")
	}
	specs, _ := filepath.Glob(released(t, "docs/examples/specs/*.l"))
	for _, spec := range specs {
		if wantSameOutput(t, "lex", "--format=json", spec, released(t, "docs/examples/minijava/Stack.java")).Output == "" {
			t.Errorf("%s gives no tokens", spec)
		}
	}
}

func TestExitCodes(t *testing.T) {
	valid, invalid := released(t, "docs/examples/minijava/Stack.java"), released(t, "docs/examples/mistakes/Counter.java")
	for _, args := range [][]string{
		{}, {"--nonsense"}, {"--dialect=nonsense", valid}, {"missing.java"}, {t.TempDir()}, {valid, invalid, "missing.java"},
		{"ast", invalid}, {"automaton", "min", "(a"}, {"automaton", "equal", "a", "b"}, {"lex", valid, valid},
		{"grade", "--suite", t.TempDir(), "--", "true"},
	} {
		both(t, args...)
	}
	wantSameOutput(t, "--verdict", valid)
	if _, now := both(t, "--verdict", invalid); !strings.HasPrefix(now.Output, "Error\n") {
		t.Errorf("--verdict prints %q", now.Output)
	}
}

func TestCommandsAndFlags(t *testing.T) {
	flag := regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[\w-]+)`)
	commands := []string{"check", "tokens", "ast", "automaton min", "lex", "gen", "grade", "starter"}
	if hasCommand(t, "fix") {
		commands = append(commands, "fix", "gradescope", "dialect show", "dialect features", "dialect infer")
	}
	for _, command := range commands {
		then, now := both(t, append(strings.Fields(command), "--help")...)
		for _, match := range flag.FindAllStringSubmatch(then.Output, -1) {
			if !regexp.MustCompile(match[1] + `[\s=.]`).MatchString(now.Output) {
				t.Errorf("%s has lost %s", command, match[1])
			}
		}
	}
}

func TestGraderReports(t *testing.T) {
	suite, class := releasedSuite(t, "--dialect=comp520", "--count=60"), t.TempDir()
	frontEnd := []string{"--", released(t, "bin/minijava"), "ast", "--dialect=appel"}
	grade := func(flags ...string) (then, now answer) {
		return both(t, append(append([]string{"grade", "--suite", suite, "--stage=ast"}, flags...), frontEnd...)...)
	}
	for _, format := range []string{"json", "gradescope"} {
		then, now := grade("--format", format)
		// This front end does read its file, so a release's hint of --stdin was wrong.
		withoutHint := regexp.MustCompile(`,\s*"hint":\s*"[^"]*--stdin"`).ReplaceAllString(then.Output, "")
		wantFieldsKept(t, format, withoutHint, now.Output)
	}
	// Here that hint is right, and so its field must be kept.
	then, now := both(t, "grade", "--suite", suite, "--format=json", "--", "true")
	wantFieldsKept(t, "json with a hint", then.Output, now.Output)

	if err := os.Mkdir(filepath.Join(class, "one"), 0o755); err != nil {
		t.Fatal(err)
	}
	then, now = grade("--submissions", class)
	// The note is free text, and has gained the student's hint or the cause of a zero.
	note := regexp.MustCompile(`,((hint:|it) [^,]*|"(hint:|it) [^"]*"),`)
	then.Output = note.ReplaceAllString(then.Output, ",,")
	now.Output = note.ReplaceAllString(now.Output, ",,")
	// So are the causes in a record. All else in it must be as it was.
	cause := regexp.MustCompile(`cause[a-z-]*=[^&]*&`)
	then.Output = cause.ReplaceAllString(then.Output, "")
	now.Output = cause.ReplaceAllString(now.Output, "")
	oldRows, newRows := strings.Split(then.Output, "\n"), strings.Split(now.Output, "\n")
	for i, row := range oldRows {
		if len(newRows) != len(oldRows) || newRows[i] != row && !strings.HasPrefix(newRows[i], row+",") {
			t.Fatalf("the gradebook was\n%s\nand is\n%s", then.Output, now.Output)
		}
	}
}

func TestManifest(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "suite")
	then, err := os.ReadFile(filepath.Join(releasedSuite(t), "manifest.json"))
	run(t, "../../bin/minijava", "gen", folder)
	now, ourErr := os.ReadFile(filepath.Join(folder, "manifest.json"))
	if err = errors.Join(err, ourErr); err != nil {
		t.Fatal(err)
	}
	wantFieldsKept(t, "the manifest", string(then), string(now))
}

func wantFieldsKept(t *testing.T, what, then, now string) {
	t.Helper()
	before, after := fieldsIn(t, then), fieldsIn(t, now)
	maps.DeleteFunc(before, func(field string, _ bool) bool { return after[field] })
	if len(before) > 0 || len(after) == 0 {
		t.Errorf("%s has lost the JSON fields %v", what, before)
	}
}

// fieldsIn returns the path and type of each field in a stream of JSON values.
func fieldsIn(t *testing.T, stream string) map[string]bool {
	t.Helper()
	fields := map[string]bool{}
	var visit func(path string, value json.RawMessage)
	visit = func(path string, value json.RawMessage) {
		var object map[string]json.RawMessage
		var array []json.RawMessage
		if json.Unmarshal(value, &object) != nil && json.Unmarshal(value, &array) != nil {
			scalar, _ := json.NewDecoder(strings.NewReader(string(value))).Token()
			fields[fmt.Sprintf("%s %T", path, scalar)] = true
		}
		for key, inner := range object {
			visit(path+"."+key, inner)
		}
		for _, inner := range array {
			visit(path+"[]", inner)
		}
	}
	for decoder := json.NewDecoder(strings.NewReader(stream)); decoder.More(); {
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			t.Fatal(err)
		}
		visit("", value)
	}
	return fields
}
