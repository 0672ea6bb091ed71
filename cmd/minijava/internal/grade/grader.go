package grade

import (
	"context"
	"os"
	"sync"
	"sync/atomic"
	"time"
)

// A Grader says how to run a front end and how to read its answers.
type Grader struct {
	Command      []string // "{}" stands for the test's path, which otherwise goes last
	Folder       string   // to run it in; "" for the current one
	ByFirstLine  bool     // the verdict protocol, and not the exit code
	CompareTrees bool
	Timeout      time.Duration
	Jobs         int
	Shrink       bool
	Dialect      string         // for shrinking a suite that has no manifest
	Progress     func(done int) // may be nil; calls do not overlap

	scratch string
	slots   chan struct{} // one for each command that is running
}

// A Report is the results of one front end, in the order of the tests.
type Report struct {
	Passed int      `json:"passed"`
	Failed int      `json:"failed"`
	Tests  []Result `json:"tests"`
}

// Run grades the front end. An error, such as a command that cannot start, is no score.
func (g *Grader) Run(ctx context.Context, tests []Test) (report Report, err error) {
	if g.scratch, err = os.MkdirTemp("", "grade"); err != nil {
		return report, err
	}
	defer removeAll(g.scratch)
	defer killMarked(g.scratch)

	g.slots = make(chan struct{}, min(g.Jobs, len(tests)))
	report.Tests = make([]Result, len(tests))
	var progress sync.Mutex
	done := 0
	err = g.inParallel(ctx, len(tests), func(ctx context.Context, i int) (err error) {
		report.Tests[i], err = g.try(ctx, tests[i])
		progress.Lock()
		defer progress.Unlock()
		if done++; g.Progress != nil {
			g.Progress(done)
		}
		return err
	})
	if err != nil {
		return Report{}, err
	}

	var failed []int
	for i, result := range report.Tests {
		if result.Outcome != OK {
			failed = append(failed, i)
		}
	}
	report.Passed, report.Failed = len(tests)-len(failed), len(failed)
	if g.Shrink {
		err = g.inParallel(ctx, min(len(failed), mostShrunk), func(ctx context.Context, n int) error {
			result := &report.Tests[failed[n]]
			result.Shrunk = g.shrink(ctx, tests[failed[n]], result.Outcome)
			return nil
		})
	}
	return report, err
}

func (g *Grader) try(ctx context.Context, test Test) (Result, error) {
	run, err := g.execute(ctx, test)
	return g.judge(test, run), err
}

// inParallel does jobs 0 to n-1, and stops them all at the first error.
func (g *Grader) inParallel(ctx context.Context, n int, job func(context.Context, int) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var next atomic.Int64
	var running sync.WaitGroup
	// One worker more than there are slots, to have the next folder ready meanwhile.
	for range min(n, cap(g.slots)+1) {
		running.Go(func() {
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := job(ctx, i); err != nil {
					stop(err)
				}
			}
		})
	}
	running.Wait()
	return context.Cause(ctx)
}
