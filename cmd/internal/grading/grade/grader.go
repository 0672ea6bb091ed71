package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/grading/running/sandbox"
	"minijava/cmd/internal/grading/submissions"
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
	Sandbox   *sandbox.Sandbox  // to run them in; may be nil
	Prefer    string            // the name of a folder or an archive to grade, if a submission has several; may be empty
	Explainer Explainer         // may be nil
	Language  language.Language // of a suite that has no manifest
	Progress  func(done int)    // may be nil; calls do not overlap

	isRecording bool
	javac       *java.Javac
}

// An Explainer says why a front end fails. It may run more tests, and add details to the results.
type Explainer interface {
	Explain(ctx context.Context, s *Session, results []Result) (causes []Cause, hint string)
}

// A Session is the grading of one front end.
type Session struct {
	Grader
	Suite
	CanCut bool // a test, with our parser as the judge of the pieces

	work    *submissions.Copy
	folder  string // of the project in that
	rights  process.Rights
	command []string
	run     process.Runner
	scratch string
	earlier []Result      // of each run in a JVM that was kept running, once that has proved unfit
	slots   chan struct{} // one for each command that is running
}

// LanguageOf returns the language that a test is in.
func (s *Session) LanguageOf(test Test) language.Language { return cmp.Or(test.Language, s.Language) }

// Run grades the front end in a folder, which may be "". A build that fails gives a report
// with just a note. An error, such as a command that cannot start, is no score.
func (g Grader) Run(ctx context.Context, suite Suite, folder string) (Report, error) {
	w, err := openWorkspace()
	if err != nil {
		return Report{}, err
	}
	defer w.close()
	a, err := makeArea(w.folder)
	if err != nil {
		return Report{}, err
	}
	defer a.remove()
	return g.runSession(ctx, suite, a, submissions.InPlace(cmp.Or(folder, ".")))
}

// errFull is why a run ends once a front end has written too much. The box has a note on that.
var errFull = errors.New("its folders are full")

// runSession returns a report with the notes so far, even beside an error.
func (g Grader) runSession(ctx context.Context, suite Suite, a area, work *submissions.Copy) (Report, error) {
	started := time.Now()
	limited, cancel := context.WithTimeout(ctx, cmp.Or(g.Deadline, math.MaxInt64))
	defer cancel()
	limited, stop := context.WithCancelCause(limited)
	defer stop(nil)
	rights, err := g.rightsIn(a, func() { stop(errFull) })
	if err != nil {
		return withoutScore(""), err
	}
	s := &Session{
		Grader:  g,
		Suite:   suite,
		CanCut:  suite.isInLanguage(),
		work:    work,
		folder:  work.Folder(),
		rights:  rights,
		command: g.Command,
		run:     process.Run,
		scratch: a.Shared,
		slots:   make(chan struct{}, g.Jobs),
	}
	report, err := s.buildAndGrade(limited)
	failure, hasBuildFailed := errors.AsType[*process.BuildError](err)
	isFull := errors.Is(context.Cause(limited), errFull)
	switch {
	case isFull:
		report, err = withoutScore(""), nil
	case hasBuildFailed:
		report, err = withoutScore(failure.Error()), nil
		report.Hint = s.hintOnBuild(failure)
	case err != nil:
		report = withoutScore("")
		report.Hint = rights.Box.Hint(err.Error(), "")
	default:
		report.Hint = cmp.Or(s.hintOnSandbox(report), report.Hint)
	}
	if limits := rights.Box.Close(); isFull {
		report.Note = strings.Join(limits, "; ")
	} else {
		work.Notes = append(work.Notes, limits...)
	}
	report.addPreface(work.Notes)
	report.Skipped = len(suite.Skipped)
	report.started = started
	report.duration = time.Since(started)
	return report, cmp.Or(ctx.Err(), err)
}

func (s *Session) buildAndGrade(ctx context.Context) (_ Report, err error) {
	if s.ClassPath, err = s.lendClassPath(s.scratch); err != nil {
		return Report{}, err
	}
	program, err := s.build(ctx)
	if err != nil {
		return Report{}, err
	}
	if program == nil {
		return s.grade(ctx)
	}
	hosts := program.Hosts()
	defer hosts.Close()
	s.command = append(program.Command(), s.Command...)
	s.run = hosts.Run
	report, err := s.grade(ctx)
	if err != nil && !errors.Is(err, java.ErrNoHost) {
		return report, err
	}
	if err == nil && s.isConfirmed(ctx, report) {
		return report, nil
	}
	hosts.Close()
	s.run = process.Run
	report, err = s.grade(ctx)
	report.addNote("it answers differently in a JVM that is kept running, so each test had its own")
	return report, err
}

// grade runs every test. Where the deadline prevents that, any earlier result stands.
func (s *Session) grade(ctx context.Context) (Report, error) {
	ctx, giveUp := context.WithCancelCause(ctx)
	defer giveUp(nil)
	runs := s.runs()
	results := make([]Result, len(runs))
	// By name the invalid tests come first, which would tell their label, and be unfair at a deadline.
	order := rand.New(rand.NewPCG(1, 0)).Perm(len(runs))
	tally := progress{Session: s, giveUp: giveUp, total: len(runs)}
	workers, failed := errgroup.WithContext(context.Background())
	workers.SetLimit(s.Jobs + 1) // One more than there are slots has the next folder ready meanwhile.
	for _, i := range order {
		if failed.Err() != nil {
			break
		}
		workers.Go(func() (err error) {
			results[i], err = s.try(ctx, runs[i], s.run)
			if s.earlier != nil && !results[i].Answer.WasRun {
				results[i] = s.earlier[i]
			}
			tally.count(results[i])
			return err
		})
	}
	err := workers.Wait()
	if err != nil {
		return Report{}, err
	}
	s.earlier = results
	return s.report(ctx, results), nil
}

// A progress counts the tests that are done, and gives up on a front end that no longer answers.
type progress struct {
	*Session
	giveUp context.CancelCauseFunc
	total  int

	mutex          sync.Mutex
	done           int
	timeoutsInARow int
}

func (p *progress) count(result Result) {
	// Each run up to a limit of the sandbox takes about as long as a time-out.
	wasStopped := p.Sandbox != nil && slices.Contains([]string{"killed", "file size limit exceeded"}, result.Answer.Run.Signal())
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done++
	p.timeoutsInARow++
	if result.Outcome != Timeout && !wasStopped {
		p.timeoutsInARow = 0
	}
	if p.timeoutsInARow == p.GiveUp && p.GiveUp > 0 && p.done < p.total {
		p.giveUp(ErrGivenUp)
	}
	if p.Progress != nil {
		p.Progress(p.done)
	}
}

func (s *Session) report(ctx context.Context, ofRuns []Result) Report {
	results, noteOnTrees, whyUnjudged := s.judgeChecks(ofRuns)
	var causes []Cause
	var hint string
	if s.Explainer != nil {
		causes, hint = s.Explainer.Explain(ctx, s, results)
	}
	var report Report
	if whyUnjudged != nil {
		report = withoutScore("its trees cannot be judged: " + whyUnjudged.Error())
		if len(results) > 0 {
			report.addNote(fmt.Sprintf("its verdicts alone score %g", talliesOf(results).score()))
		}
	} else {
		report = s.score(results)
		report.Causes = append(report.Causes, causes...)
		report.addNote(noteOnTrees)
	}
	report.Hint = hint
	if errors.Is(context.Cause(ctx), ErrGivenUp) {
		const note = "given up after %d time-outs in a row; the other tests count as time-outs too"
		report.addNote(fmt.Sprintf(note, s.GiveUp))
	}
	return report
}

// isConfirmed reports whether a fresh JVM agrees on a test of each cause, and on a valid
// and an invalid one that passed.
func (s *Session) isConfirmed(ctx context.Context, report Report) bool {
	var samples []int
	for _, cause := range report.Causes {
		if report.all[cause.Example].Answer.WasRun && s.Tests[cause.Example].Check == nil {
			samples = append(samples, cause.Example)
		}
	}
	for _, isValid := range []bool{true, false} {
		isSample := func(r Result) bool { return r.Outcome == OK && r.Answer.IsValid == isValid }
		if i := slices.IndexFunc(report.all, isSample); i >= 0 {
			samples = append(samples, i)
		}
	}
	var workers errgroup.Group
	workers.SetLimit(s.Jobs)
	for _, i := range samples {
		workers.Go(func() error {
			fresh, err := s.try(ctx, s.Tests[i], process.Run)
			if err == nil && fresh.Answer.WasRun && fresh.Outcome != report.all[i].Outcome {
				return errors.New("the outcome differs")
			}
			return nil
		})
	}
	return workers.Wait() == nil
}
