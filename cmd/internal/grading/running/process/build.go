package process

import (
	"context"
	"fmt"
	"strings"
	"time"
)

// A BuildError is a build that failed, in the words of its tools. It is the fault of what was built.
type BuildError struct{ Words string }

func (e *BuildError) Error() string { return "the build failed: " + e.Words }

// A Runner is [Run], or something quicker that does the same.
type Runner func(context.Context, Job) (Result, error)

// Build runs a command that builds a submission.
func Build(ctx context.Context, job Job, run Runner) error {
	const timeout, mostOutput = 5 * time.Minute, 64 << 10
	job.Timeout = timeout
	job.MostOutput = mostOutput
	result, err := run(ctx, job)
	words := strings.TrimSpace(strings.TrimSpace(result.Stderr) + "\n" + result.Stdout)
	switch {
	case err != nil:
		return err
	case result.TimedOut:
		return &BuildError{strings.TrimSpace(fmt.Sprintf("it did not end in time (at most %v)\n%s", timeout, words))}
	case result.Code != 0 && words == "":
		return &BuildError{result.Status}
	case result.Code != 0:
		return &BuildError{words}
	}
	return nil
}
