package grade

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/process"
)

// Output beyond this, and the size of what is expected, is read and dropped.
const mostOutput = 1 << 20

// A runner is [process.Run], or something quicker that does the same.
type runner func(context.Context, process.Job) (process.Result, error)

// try runs one test, and judges the answer. Once the context has ended, that is a time-out.
func (s *session) try(ctx context.Context, test Test, run runner) (Result, error) {
	result, err := s.execute(ctx, test, run)
	if ctx.Err() != nil && (err != nil || result.TimedOut) {
		late := s.judge(test, process.Result{TimedOut: true, Status: "no answer before the deadline for the whole run"})
		late.answer.wasRun = false
		return late, nil
	}
	if result.TimedOut {
		result.Status = fmt.Sprintf("no answer within %v", s.Timeout)
	}
	return s.judge(test, result), err
}

func (s *session) execute(ctx context.Context, test Test, run runner) (process.Result, error) {
	if ctx.Err() != nil {
		return process.Result{}, ctx.Err()
	}
	folder, err := os.MkdirTemp(s.scratch, "")
	if err != nil {
		return process.Result{}, err
	}
	defer files.RemoveAll(folder)
	// Every test has this name, alone in its folder, so nothing tells its label.
	neutralName := "Test" + cmp.Or(strings.ToLower(filepath.Ext(test.Name)), ".java")
	path := filepath.Join(folder, neutralName)
	if err := os.WriteFile(path, []byte(test.source), 0o600); err != nil {
		return process.Result{}, err
	}
	job := process.Job{
		Args: s.argumentsFor(path), Folder: s.folder, Mark: folder, Timeout: s.Timeout,
		MostOutput: mostOutput + 2*len(strings.Join(test.expected, "\n")),
	}
	if s.UsesStdin {
		job.Stdin = path
	}
	s.slots <- struct{}{}
	result, err := run(ctx, job)
	<-s.slots
	// Reports are the same from run to run, though the folder is not.
	result.Stdout = strings.ReplaceAll(result.Stdout, path, neutralName)
	result.Stderr = strings.ReplaceAll(result.Stderr, path, neutralName)
	return result, err
}

func (s *session) argumentsFor(path string) []string {
	var args []string
	placed := s.UsesStdin
	for _, arg := range s.command {
		placed = placed || strings.Contains(arg, "{}")
		args = append(args, strings.ReplaceAll(arg, "{}", path))
	}
	if !placed {
		args = append(args, path)
	}
	return args
}
