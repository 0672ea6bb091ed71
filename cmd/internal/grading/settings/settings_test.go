package settings

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/alecthomas/kong"
)

type testFlags struct {
	Suite   []string `setting:"path"`
	Dialect string   `setting:"dialect"`
	Stage   string   `enum:"verdict,ast" default:"verdict"`
	Timeout time.Duration
	Stdin   bool
	File    string `setting:"never"`
}

// argumentsOf returns the command line that a file in the folder pa1 stands for, or the error.
func argumentsOf(saved string) string {
	file, err := Read(saved)
	if err != nil {
		return err.Error()
	}
	values, err := FlagsOf(kong.Must(&testFlags{}).Model.Node).Values(file.Entries, "pa1")
	if err != nil {
		return err.Error()
	}
	args := values.Arguments()
	for _, table := range file.Students {
		args = append(args, table.Student+":"+table.Entries[0].Flag)
	}
	return filepath.ToSlash(strings.Join(args, " "))
}

func TestFiles(t *testing.T) {
	for saved, want := range map[string]string{
		"":                                    "",
		"suite = ['a', '../b']\nstdin = true": "--stdin=true --suite=pa1/a --suite=b",
		"\uFEFFdialect = '@c'\r\ncommand = './run {}'\r\n":  "--dialect=@pa1/c -- ./run {}",
		"dialect = ['appel', 'for']\rtimeout = '2s'":        "--dialect=appel,for --timeout=2s",
		"[student]\nada.a_b = 1\n'Jo Doe' = { java = 'A' }": "ada:a-b Jo Doe:java",
	} {
		if got := argumentsOf(saved); got != want {
			t.Errorf("%q: got %s, want %s", saved, got, want)
		}
	}
}

func TestMistakesHaveTheirLines(t *testing.T) {
	for mistake, want := range map[string]string{
		"suit = 'a'":           "did you mean 'suite'?",
		"--suite = 'a'":        "did you mean 'suite'?",
		"file = 'a'":           "there is no setting 'file'",
		"stage = 'tree'":       "stage must be one of verdict, ast, but is 'tree'",
		"timeout = 4":          "expected duration",
		"stage = ['a', 'b']":   "stage takes one value",
		"suite = [['a']]":      "only texts and numbers",
		"suite = tests":        "a text goes in straight quotes",
		"suite = “tests”":      "a text goes in straight quotes",
		`suite = "C:\pa1"`:     "goes in single quotes",
		"stdin = false":        "already defined",
		"suite =\u00A0'a'":     "a no-break space",
		"[grade]":              "there is no table [grade]",
		"[student.a@x.edu]":    "expected",
		"[student.jo.doe]":     "there is no table [student.jo.doe]",
		"command = 'run < {}'": "give its words as a list",
	} {
		if got := argumentsOf("stdin = true\n\n" + mistake); !strings.HasPrefix(got, "3: ") || !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", mistake, got, want)
		}
	}
}

func TestAFlagOutranksItsRivals(t *testing.T) {
	for want, c := range map[string][2]Values{
		"--build=make -- ./run":      {{Command: {"./run"}}, {"java": {"Main"}, "build": {"make"}}},
		"--java=B":                   {{"java": {"B"}}, {Command: {"./run"}}},
		"--java=B -- -parse":         {{"java": {"B"}}, {"java": {"A"}, Command: {"-parse"}}},
		"--accept=Yes --reject=No":   {{"accept": {"Yes"}}, {"reject": {"No"}, "reject-exit": {"1"}}},
		"--points=4 --project=a":     {{"project": {"a"}}, {"submissions": {"s"}, "output": {"g.csv"}, "points": {"4"}}},
		"--output=r.txt --project=a": {{"project": {"a"}}, {"output": {"r.txt"}}},
	} {
		if got := strings.Join(c[0].Over(c[1]).Arguments(), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
