package grade

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"minijava/cmd/internal/language"
	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/java"
	"minijava/cmd/minijava/internal/process"
)

// A Grader says how to build and run a front end, and how to read its answers.
type Grader struct {
	Protocol
	Command   []string // "{}" stands for the test's path, which otherwise goes last
	JavaClass string   // to build and run in place of a command; Command is then its arguments
	Build     string   // a line for the shell to run first; may be empty
	Timeout   time.Duration
	Deadline  time.Duration // for one front end, with its build; 0 for none
	Jobs      int
	Examples  Effort            // to put into small inputs for the causes
	Language  language.Language // of a suite that has no manifest
	Progress  func(done int)    // may be nil; calls do not overlap
}

// An Effort is how hard to look for small inputs that fail.
type Effort int

// The efforts.
const (
	NoExamples  Effort = iota // take the shortest test
	CutExamples               // cut a valid test down to the construct at fault, in a few runs
	Shrink                    // try hundreds of cuts
)

// A session is the grading of one front end.
type session struct {
	Grader
	tests   []Test
	folder  string
	command []string
	run     runner
	scratch string
	slots   chan struct{} // one for each command that is running
}

// Run grades the front end in a folder, which may be "". A build that fails gives a report
// with just a note. An error, such as a command that cannot start, is no score.
func (g Grader) Run(ctx context.Context, suite Suite, folder string) (Report, error) {
	scratch, err := os.MkdirTemp("", "grade")
	if err == nil {
		scratch, err = filepath.Abs(scratch)
	}
	if err != nil {
		return Report{}, err
	}
	defer files.RemoveAll(scratch)
	defer process.KillMarked(scratch)

	s := &session{
		Grader:  g,
		tests:   suite.Tests,
		folder:  folder,
		command: g.Command,
		run:     process.Run,
		scratch: scratch,
		slots:   make(chan struct{}, g.Jobs),
	}
	limited, cancel := context.WithTimeout(ctx, cmp.Or(g.Deadline, math.MaxInt64))
	defer cancel()
	report, err := s.buildAndGrade(limited)
	if failure, ok := errors.AsType[*process.BuildError](err); ok {
		report = Report{Note: failure.Error(), Tests: []Result{}, Causes: []Cause{}}
		err = nil
	}
	report.Skipped = len(suite.Skipped)
	return report, cmp.Or(ctx.Err(), err)
}

func (s *session) buildAndGrade(ctx context.Context) (Report, error) {
	if s.Build != "" {
		if err := process.Build(ctx, process.Shell(s.Build), s.folder, s.scratch); err != nil {
			return Report{}, err
		}
	}
	if s.JavaClass == "" {
		return s.grade(ctx, nil)
	}
	program, err := java.Build(ctx, s.JavaClass, cmp.Or(s.folder, "."), s.scratch)
	if err != nil {
		return Report{}, err
	}
	hosts := program.Hosts()
	defer hosts.Close()
	s.command = append(program.Command(), s.Command...)
	s.run = hosts.Run
	report, err := s.grade(ctx, nil)
	if err != nil && !errors.Is(err, java.ErrNoHost) {
		return report, err
	}
	if err == nil && s.isConfirmed(ctx, report) {
		return report, nil
	}
	hosts.Close()
	s.run = process.Run
	report, err = s.grade(ctx, report.Tests)
	report.Note = "it answers differently in a JVM that is kept running, so each test had its own"
	return report, err
}

// grade runs every test. Where the deadline prevents that, any earlier result stands.
func (s *session) grade(ctx context.Context, earlier []Result) (Report, error) {
	results := make([]Result, len(s.tests))
	// By name the invalid tests come first, which would tell their label, and be unfair at a deadline.
	order := rand.New(rand.NewPCG(1, 0)).Perm(len(s.tests))
	var progress sync.Mutex
	done := 0
	// One worker more than there are slots, to have the next folder ready meanwhile.
	err := inParallel(len(order), s.Jobs+1, func(n int) (err error) {
		i := order[n]
		results[i], err = s.try(ctx, s.tests[i], s.run)
		if earlier != nil && !results[i].answer.wasRun {
			results[i] = earlier[i]
		}
		progress.Lock()
		defer progress.Unlock()
		done++
		if s.Progress != nil {
			s.Progress(done)
		}
		return err
	})
	if err != nil {
		return Report{}, err
	}
	report := newReport(results)
	report.Hint = s.hintFor(results)
	report.Causes = s.findCauses(ctx, results)
	return report, nil
}

// isConfirmed reports whether a fresh JVM agrees on a test of each cause, and on a valid
// and an invalid one that passed.
func (s *session) isConfirmed(ctx context.Context, report Report) bool {
	var samples []int
	for _, cause := range report.Causes {
		samples = append(samples, cause.example)
	}
	for _, isValid := range []bool{true, false} {
		isSample := func(r Result) bool { return r.Outcome == OK && r.answer.isValid == isValid }
		if i := slices.IndexFunc(report.Tests, isSample); i >= 0 {
			samples = append(samples, i)
		}
	}
	disagreement := inParallel(len(samples), s.Jobs, func(n int) error {
		i := samples[n]
		fresh, err := s.try(ctx, s.tests[i], process.Run)
		if err == nil && fresh.answer.wasRun && fresh.Outcome != report.Tests[i].Outcome {
			return errors.New("the outcome differs")
		}
		return nil
	})
	return disagreement == nil
}

// inParallel does jobs 0 to n-1, and starts no more after an error.
func inParallel(n, workers int, job func(int) error) error {
	var next atomic.Int64
	var failure atomic.Pointer[error]
	var running sync.WaitGroup
	for range min(n, workers) {
		running.Go(func() {
			for failure.Load() == nil {
				i := int(next.Add(1)) - 1
				if i >= n {
					return
				}
				if err := job(i); err != nil {
					failure.CompareAndSwap(nil, &err)
				}
			}
		})
	}
	running.Wait()
	if err := failure.Load(); err != nil {
		return *err
	}
	return nil
}
