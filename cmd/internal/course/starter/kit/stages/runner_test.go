//go:build written

package stages

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"minijava/cmd/internal/course/starter/kit/frontend"
)

func TestMain(m *testing.M) {
	debug.SetMaxStack(16 << 20) // so that endless recursion is noticed at once
	os.Exit(m.Run())
}

// stuck is set once your code is in an endless loop, which nothing can stop.
var stuck bool

// runStage runs the tests in a folder in their order, up to the first that fails.
func runStage(t *testing.T, folder, command string) {
	if stuck {
		t.Fatal("not run, because of the endless loop in an earlier stage")
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "*valid.*"))
	if len(paths) == 0 {
		t.Fatal("there are no tests in ", folder)
	}
	for _, path := range paths {
		if strings.HasSuffix(path, ".out") || strings.HasSuffix(path, ".err") {
			continue
		}
		input, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if expected, actual := judge(command, path, string(input)); expected != actual {
			t.Fatalf("\ntest:     %s\ninput:    %s\nexpected: %s\nactual:   %s",
				filepath.Join("stages", path), showInput(string(input)), show(expected), show(actual))
		}
	}
}

// judge returns two texts that are the same if the test passes.
func judge(command, path, input string) (expected, actual string) {
	var stdout, stderr shortText
	expected = "it is accepted"
	if strings.Contains(path, ".invalid.") {
		expected = "it is rejected"
	}
	actual = attempt(func() int { return frontend.Run(command, "", input, &stdout, &stderr) })
	if actual == "it is rejected" && actual != expected {
		actual += " at " + strings.TrimPrefix(strings.TrimSpace(stderr.String()), ":")
	}
	if actual != expected {
		return expected, actual
	}
	if output, ok := read(path + ".out"); ok && output != stdout.String() {
		return output, stdout.String()
	}
	if places, ok := read(path + ".err"); ok {
		found := regexp.MustCompile(`\d+:\d+: (error|warning)`).FindAllString(stderr.String(), -1)
		return strings.TrimSpace(places), strings.Join(found, "\n")
	}
	return expected, actual
}

// attempt runs your code, and says what came of it.
func attempt(run func() int) string {
	result := make(chan string, 1)
	go func() {
		defer func() {
			if crash := recover(); crash != nil {
				result <- fmt.Sprint("a panic: ", crash)
			}
		}()
		if run() == frontend.Valid {
			result <- "it is accepted"
		} else {
			result <- "it is rejected"
		}
	}()
	select {
	case outcome := <-result:
		return outcome
	case <-time.After(3 * time.Second):
		stuck = true
		return "an endless loop. Does each loop move on, and stop at the end of the text?"
	}
}

// A shortText ends a run that would print for ever.
type shortText struct{ strings.Builder }

func (s *shortText) Write(text []byte) (int, error) {
	if s.Len() > 1<<20 {
		panic("an endless loop of tokens. Is s.nextChar() missing?")
	}
	return s.Builder.Write(text)
}

func read(path string) (text string, ok bool) {
	contents, err := os.ReadFile(path)
	return strings.ReplaceAll(string(contents), "\r\n", "\n"), err == nil
}

// showInput makes the blanks in a short input visible.
func showInput(input string) string {
	if strings.HasSuffix(input, "\n") {
		return show(input)
	}
	return fmt.Sprintf("%q", input)
}

func show(text string) string {
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if text == "" {
		return "nothing"
	}
	return strings.Join(lines, "\n          ")
}
