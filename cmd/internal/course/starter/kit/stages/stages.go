package stages

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// commands has what your front end is asked to do in each stage.
// insert commands
var commands = []string{"tokens", "check", "ast"}

// inserted

// A Stage is one step of the work.
type Stage struct {
	Number int
	Title  string
	Brief  string // the path of the file that says what to do
	Tests  []Test
}

// A Test is one file of a stage.
type Test struct {
	Stage, Number int
	Path          string
	About         string
	Fault         string // the first error of an invalid program, with its place
}

// Load reads all the stages in a folder.
func Load(folder string) (all []Stage, err error) {
	for i := range commands {
		stage, err := load(folder, i+1)
		if err != nil {
			return nil, err
		}
		all = append(all, stage)
	}
	return all, nil
}

func load(folder string, number int) (Stage, error) {
	folder = filepath.Join(folder, fmt.Sprint("stage", number))
	stage := Stage{Number: number, Brief: folder + ".md"}
	brief := linesOf(stage.Brief)
	notes := linesOf(filepath.Join(folder, "tests.tsv"))
	if brief == nil || notes == nil {
		return stage, fmt.Errorf("cannot read %s or its tests", stage.Brief)
	}
	stage.Title = strings.TrimPrefix(brief[0], "# ")
	for i, line := range notes {
		name, rest, _ := strings.Cut(line, "\t")
		about, fault, _ := strings.Cut(rest, "\t")
		stage.Tests = append(stage.Tests, Test{number, i + 1, filepath.Join(folder, name), about, fault})
	}
	return stage, nil
}

func (t Test) command() string { return commands[t.Stage-1] }

func (t Test) isValid() bool { return !strings.Contains(filepath.Base(t.Path), ".invalid.") }

// linesOf returns nil if there is no such file.
func linesOf(path string) []string {
	contents, _ := os.ReadFile(path)
	return lines(string(contents))
}

func lines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\n"), "\n")
}
