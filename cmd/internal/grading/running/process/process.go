// Package process runs other people's programs: for a limited time, keeping a limited
// amount of their output, and leaving none of their processes behind.
package process

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"

	"minijava/cmd/internal/grading/running/sandbox"
)

// This variable holds a folder, and so marks every process that a command starts.
const marker = "MINIJAVA_TEST"

// ErrCannotStart is wrapped by the error for a command that could not be run at all.
var ErrCannotStart = errors.New("cannot start")

// A Job is one run of a command.
type Job struct {
	Args        []string
	Folder      string // to run it in; "" for the current one
	Stdin       string // the path of its input; "" for none
	Mark        string // a folder of this job's own, by which [KillMarked] finds its processes
	Timeout     time.Duration
	MostOutput  int // bytes of each stream; the rest is read and dropped
	Rights      Rights
	Environment []string // besides the usual
}

// A Result is what came of a job.
type Result struct {
	Stdout, Stderr string
	Code           int    // -1 for a signal
	Status         string // the code or the signal, in words
	TimedOut       bool   // or the context ended

	signal string
}

// shellSignals are the signals of the system's, by the exit code of a shell whose command they ended.
var shellSignals = map[int]string{
	128 + 4: "illegal instruction", 128 + 6: "aborted", 128 + 7: "bus error",
	128 + 8: "floating point exception", 128 + 9: "killed", 128 + 11: "segmentation fault",
}

// Signal names the signal that ended the command, also if a shell ran that. It returns "" if none did.
func (r Result) Signal() string { return cmp.Or(r.signal, shellSignals[r.Code]) }

// A Process is a command that is running, in a group of its own.
type Process struct {
	leader *os.Process
	mark   string
	box    *sandbox.Box
}

// Start starts a job's command on the given streams, of which the input may be nil.
func Start(job Job, stdin, stdout, stderr *os.File) (Process, error) {
	command := exec.Command(job.Args[0], job.Args[1:]...)
	command.Dir = job.Folder
	command.Stdout = stdout
	command.Stderr = stderr
	if stdin != nil {
		command.Stdin = stdin
	}
	command.Env = job.Rights.environment(command.Environ())
	command.Env = append(command.Env, marker+"="+job.Mark+string(filepath.Separator))
	command.Env = append(command.Env, job.Environment...)
	startOwnGroup(command)
	job.Rights.User.runs(command)
	leader, err := job.Rights.Box.Start(command)
	if err == nil {
		return Process{leader, job.Mark, job.Rights.Box}, nil
	}
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return Process{}, fmt.Errorf("%w %s: %w", ErrCannotStart, job.Args[0], err)
}

// Wait waits for the process to end, or ends it when the context does. Either way its children end too.
func (p Process) Wait(ctx context.Context) (result Result) {
	killed := make(chan struct{})
	callOff := context.AfterFunc(ctx, func() {
		killGroup(p.leader)
		KillMarked(p.mark)
		close(killed)
	})
	state, _ := p.leader.Wait() // It is our child, so the state tells all.
	result.TimedOut = !callOff()
	if result.TimedOut {
		<-killed
	} else {
		killLeftovers(p.leader)
	}
	p.box.NoteEnding(state)
	result.Code = state.ExitCode()
	result.Status = state.String()
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		result.signal = status.Signal().String()
	}
	return result
}

// Run runs a job to its end or its time-out.
func Run(ctx context.Context, job Job) (result Result, err error) {
	var stdin *os.File
	if job.Stdin != "" {
		stdin, err = os.Open(job.Stdin)
		if err != nil {
			return result, err
		}
		defer stdin.Close()
	}
	stdout, err := newCapture(job.MostOutput)
	if err != nil {
		return result, err
	}
	defer func() { result.Stdout = job.Rights.Box.WithoutTraces(stdout.finish()) }()
	stderr, err := newCapture(job.MostOutput)
	if err != nil {
		return result, err
	}
	defer func() { result.Stderr = job.Rights.Box.WithoutTraces(stderr.finish()) }()

	running, err := Start(job, stdin, stdout.writer, stderr.writer)
	if err != nil {
		return result, err
	}
	ctx, cancel := context.WithTimeout(ctx, job.Timeout)
	defer cancel()
	return running.Wait(ctx), nil
}
