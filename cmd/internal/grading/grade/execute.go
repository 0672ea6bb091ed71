package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/process"
)

// Output beyond this, and the size of what is expected, is read and dropped.
const (
	mostOutput   = 1 << 20
	mostRecorded = 64 << 20
	mostOfATree  = 128 << 10 // for a check of structure, whose program has a few lines
)

// NeutralStem is the name of every test, which is alone in its folder, so that nothing tells its label.
const NeutralStem = "Test"

// ErrGivenUp is why a run ends after too many time-outs in a row.
var ErrGivenUp = errors.New("given up")

// Try runs one more test, in the way that the others were run.
func (s *Session) Try(ctx context.Context, test Test) (Result, error) { return s.try(ctx, test, s.run) }

// try runs one test, and judges the answer. Once the context has ended, that is a time-out.
func (s *Session) try(ctx context.Context, test Test, run process.Runner) (Result, error) {
	result, duration, err := s.execute(ctx, test, run)
	if ctx.Err() != nil && (err != nil || result.TimedOut) {
		status := "no answer before the deadline for the whole run"
		if errors.Is(context.Cause(ctx), ErrGivenUp) {
			status = "no answer: it was not run, after so many time-outs"
		}
		late := s.judge(test, process.Result{TimedOut: true, Status: status})
		late.Answer.WasRun = false
		return late, nil
	}
	if result.TimedOut {
		result.Status = fmt.Sprintf("no answer within %v", s.Timeout)
	}
	judged := s.judge(test, result)
	judged.Answer.duration = duration
	if s.isRecording {
		judged.Answer.compared = s.Stream.Of(result)
	} else if test.keepsOutput {
		judged.Answer.compared = s.Stream.Of(Clipped(result, mostOfATree))
	}
	return judged, err
}

func (s *Session) execute(ctx context.Context, test Test, run process.Runner) (process.Result, time.Duration, error) {
	if ctx.Err() != nil {
		return process.Result{}, 0, ctx.Err()
	}
	folder, err := os.MkdirTemp(s.scratch, "")
	if err != nil {
		return process.Result{}, 0, err
	}
	defer files.RemoveAll(folder)
	name := NeutralStem + cmp.Or(strings.ToLower(path.Ext(test.Name)), ".java")
	if s.KeepsNames {
		name = path.Base(test.Name)
	}
	file := filepath.Join(folder, name)
	if err := errors.Join(os.WriteFile(file, []byte(test.Source), 0o600), s.User.Own(folder)); err != nil {
		return process.Result{}, 0, err
	}
	job := s.jobFor(test, file)
	s.slots <- struct{}{}
	start := time.Now()
	result, err := run(ctx, job)
	duration := time.Since(start)
	<-s.slots
	// Reports are the same from run to run, though the folder is not.
	result.Stdout = strings.ReplaceAll(result.Stdout, file, name)
	result.Stderr = strings.ReplaceAll(result.Stderr, file, name)
	return result, duration, err
}

func (s *Session) jobFor(test Test, file string) process.Job {
	job := process.Job{
		Args: s.argumentsFor(file), Folder: s.folder, Mark: filepath.Dir(file), Timeout: s.Timeout, Rights: s.rights,
		Environment: s.environment(),
		MostOutput:  mostOutput + 2*len(strings.Join(test.Expected, "\n")),
	}
	if s.isRecording {
		job.MostOutput = mostRecorded
	}
	if s.UsesStdin {
		job.Stdin = file
	}
	return job
}

func (s *Session) argumentsFor(file string) []string {
	var args []string
	placed := s.UsesStdin
	for _, arg := range s.command {
		placed = placed || strings.Contains(arg, "{}")
		args = append(args, strings.ReplaceAll(arg, "{}", file))
	}
	if !placed {
		args = append(args, file)
	}
	return args
}
