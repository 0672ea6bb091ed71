package grade

import (
	"context"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"minijava/cmd/internal/grading/running/process"
)

// sessionWith grades valid tests by a front end that answers as it is told, with no process.
func sessionWith(t *testing.T, tests, giveUp int, answer func(turn int) process.Result) *Session {
	t.Helper()
	turn := 0
	return &Session{
		Grader:  Grader{Protocol: Protocol{RejectCodes: []int{4}}, GiveUp: giveUp},
		Suite:   Suite{Tests: slices.Repeat([]Test{{Name: "pass.java", Valid: true}}, tests)},
		scratch: t.TempDir(),
		slots:   make(chan struct{}, 1),
		run: func(context.Context, process.Job) (process.Result, error) {
			turn++
			return answer(turn), nil
		},
	}
}

func TestGivesUpOnlyAfterTimeoutsInARow(t *testing.T) {
	for name, c := range map[string]struct {
		giveUp   int
		timesOut func(turn int) bool
		want     string
	}{
		"two in every three": {3, func(turn int) bool { return turn%3 != 0 }, "4 passed"},
		"from the third on":  {3, func(turn int) bool { return turn > 2 && turn < 7 }, "2 passed, given up after 3"},
		"never":              {0, func(turn int) bool { return turn < 12 }, "1 passed"},
		"the last three":     {3, func(turn int) bool { return turn > 9 }, "9 passed"},
	} {
		s := sessionWith(t, 12, c.giveUp, func(turn int) process.Result { return process.Result{TimedOut: c.timesOut(turn)} })
		report, err := s.grade(t.Context())
		note, _, _ := strings.Cut(report.Note, " time-outs")
		if got := strings.TrimSuffix(fmt.Sprintf("%d passed, %s", report.Passed, note), ", "); got != c.want || err != nil {
			t.Errorf("%s: got %s, %v; want %s", name, got, err, c.want)
		}
	}
}

func TestAnEarlierResultStandsWhereTheDeadlinePreventsARun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s := sessionWith(t, 2, 0, func(int) process.Result { return process.Result{} })
	passed := Result{Outcome: OK, Answer: Answer{IsValid: true, WasRun: true}}
	s.earlier = []Result{passed, passed}
	if report, _ := s.grade(ctx); report.Passed != 2 {
		t.Errorf("with earlier results: %s", report.Summary())
	}
	s.earlier = nil
	if report, _ := s.grade(ctx); report.count(Timeout) != 2 {
		t.Errorf("without them: %s", report.Summary())
	}
}

func TestHowATestIsGiven(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh, which is not installed")
	}
	for name, c := range map[string]struct {
		protocol Protocol
		command  []string
		want     string
	}{
		"last":              {Protocol{}, []string{"echo", "first"}, "first Test.mj"},
		"in its place":      {Protocol{}, []string{"echo", "--file={}", "last"}, "--file=Test.mj last"},
		"by its own name":   {Protocol{KeepsNames: true}, []string{"echo"}, "Shape.MJ"},
		"on standard input": {Protocol{UsesStdin: true}, []string{"sh", "-c", `echo $# $(cat)`, "sh"}, "0 class Shape"},
	} {
		grader := Grader{Protocol: c.protocol, Command: c.command, Timeout: time.Minute, Jobs: 1}
		report, err := grader.Run(t.Context(), Suite{Tests: []Test{{Name: "a/Shape.MJ", Source: "class Shape"}}}, "")
		if err != nil || strings.TrimSpace(report.Tests[0].Output) != c.want {
			t.Errorf("%s: got %+v, %v", name, report.Tests, err)
		}
	}
}

func TestTheBuildRunsBeforeTheTests(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh, which is not installed")
	}
	grader := Grader{Build: "echo 'exit 0' > built", Command: []string{"sh", "built"}, Timeout: time.Minute, Jobs: 1}
	report, err := grader.Run(t.Context(), Suite{Tests: []Test{{Name: "pass.java", Valid: true}}}, t.TempDir())
	if err != nil || report.Passed != 1 {
		t.Errorf("got %+v, %v", report.Tests, err)
	}
}
