package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/language"
)

// A Grader says how to build and run a front end, and how to read its answers.
type Grader struct {
	Protocol
	Command   []string // "{}" stands for the test's path, which otherwise goes last
	JavaClass string   // to build and run in place of a command; Command is then its arguments
	Build     string   // a line for the shell to run first; may be empty
	ClassPath java.ClassPath
	Timeout   time.Duration
	Deadline  time.Duration // for one front end, with its build; 0 for none
	GiveUp    int           // after so many time-outs in a row; 0 for never
	Jobs      int
	User      *process.User     // to run the front end and its build as
	Examples  Effort            // to put into small inputs for the causes
	Language  language.Language // of a suite that has no manifest
	Progress  func(done int)    // may be nil; calls do not overlap

	isRecording bool
	javac       *java.Javac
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
	canCut  bool // a test, with our parser as the judge of the pieces
	folder  string
	command []string
	run     process.Runner
	scratch string
	slots   chan struct{} // one for each command that is running
}

// Run grades the front end in a folder, which may be "". A build that fails gives a report
// with just a note. An error, such as a command that cannot start, is no score.
func (g Grader) Run(ctx context.Context, suite Suite, folder string) (Report, error) {
	started := time.Now()
	scratch, err := makeScratch()
	if err != nil {
		return Report{}, err
	}
	defer files.RemoveAll(scratch)
	defer process.KillMarked(scratch)
	g.User, err = settle(g.User, scratch)
	if err != nil {
		return Report{}, err
	}
	g.ClassPath, err = g.lendClassPath(scratch)
	if err != nil {
		return Report{}, err
	}

	s := &session{
		Grader:  g,
		tests:   suite.Tests,
		canCut:  suite.isInLanguage(),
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
		report = withoutScore(failure.Error())
		report.Hint = s.hintOnBuild(failure)
		err = nil
	}
	report.Skipped = len(suite.Skipped)
	report.started = started
	report.duration = time.Since(started)
	return report, cmp.Or(ctx.Err(), err)
}

func makeScratch() (string, error) {
	scratch, err := os.MkdirTemp("", "grade")
	if err != nil {
		return "", err
	}
	return filepath.Abs(scratch)
}

// settle gives another user a home in the scratch folder. The rest of that stays ours, but can be passed through.
func settle(user *process.User, scratch string) (*process.User, error) {
	if user == nil {
		return nil, nil
	}
	home := filepath.Join(scratch, "home")
	err := errors.Join(os.Mkdir(home, 0o700), user.Own(home), os.Chmod(scratch, 0o711))
	return user.At(home), err
}

// lendClassPath returns a copy that is this front end's own.
func (g Grader) lendClassPath(scratch string) (java.ClassPath, error) {
	if len(g.ClassPath) == 0 {
		return nil, nil
	}
	folder := filepath.Join(scratch, "classpath")
	err := os.Mkdir(folder, 0o700)
	copied, copyErr := g.ClassPath.CopyTo(folder)
	return copied, errors.Join(err, copyErr, g.User.Own(folder))
}

func (s *session) buildAndGrade(ctx context.Context) (Report, error) {
	if s.Build != "" {
		job := process.Job{
			Args: process.Shell(s.Build), Folder: s.folder, Mark: s.scratch, User: s.User,
			Environment: s.ClassPath.Environment(),
		}
		if err := process.Build(ctx, job, process.Run); err != nil {
			return Report{}, err
		}
	}
	if s.JavaClass == "" {
		return s.grade(ctx, nil)
	}
	program, err := s.javac.Build(ctx, java.Project{
		Class: s.JavaClass, Folder: cmp.Or(s.folder, "."), ClassPath: s.ClassPath, Scratch: s.scratch, User: s.User,
	})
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
	report.addNote("it answers differently in a JVM that is kept running, so each test had its own")
	return report, err
}

// grade runs every test. Where the deadline prevents that, any earlier result stands.
func (s *session) grade(ctx context.Context, earlier []Result) (Report, error) {
	ctx, giveUp := context.WithCancelCause(ctx)
	defer giveUp(nil)
	results := make([]Result, len(s.tests))
	// By name the invalid tests come first, which would tell their label, and be unfair at a deadline.
	order := rand.New(rand.NewPCG(1, 0)).Perm(len(s.tests))
	var mutex sync.Mutex
	done := 0
	timeouts := 0 // in a row
	// One worker more than there are slots, to have the next folder ready meanwhile.
	err := inParallel(len(order), s.Jobs+1, func(n int) (err error) {
		i := order[n]
		results[i], err = s.try(ctx, s.tests[i], s.run)
		if earlier != nil && !results[i].answer.wasRun {
			results[i] = earlier[i]
		}
		mutex.Lock()
		defer mutex.Unlock()
		done++
		timeouts++
		if results[i].Outcome != Timeout {
			timeouts = 0
		}
		if timeouts == s.GiveUp && s.GiveUp > 0 && done < len(order) {
			giveUp(errGivenUp)
		}
		if s.Progress != nil {
			s.Progress(done)
		}
		return err
	})
	if err != nil {
		return Report{}, err
	}
	return s.report(ctx, results), nil
}

func (s *session) report(ctx context.Context, results []Result) Report {
	report := newReport(results)
	if errors.Is(context.Cause(ctx), errGivenUp) {
		const note = "given up after %d time-outs in a row; the other tests count as time-outs too"
		report.addNote(fmt.Sprintf(note, s.GiveUp))
	}
	if !s.isRecording {
		report.Hint = s.hintFor(ctx, results)
		report.Causes = s.findCauses(ctx, results)
	}
	return report
}

// isConfirmed reports whether a fresh JVM agrees on a test of each cause, and on a valid
// and an invalid one that passed.
func (s *session) isConfirmed(ctx context.Context, report Report) bool {
	var samples []int
	for _, cause := range report.Causes {
		if report.Tests[cause.example].answer.wasRun {
			samples = append(samples, cause.example)
		}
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
