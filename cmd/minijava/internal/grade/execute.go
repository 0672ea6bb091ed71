package grade

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

const (
	// Every test has this name, alone in its folder, so nothing tells its label.
	neutralName = "Test.java"
	// This variable holds the test's folder, and so marks every process that the command starts.
	marker = "MINIJAVA_TEST"
	// Output beyond this, and the size of the expected tree, is read and dropped.
	mostOutput = 1 << 20
)

// ErrCannotStart is wrapped by the error for a command that could not be run at all.
var ErrCannotStart = errors.New("cannot start")

// An execution is what came of running the command once.
type execution struct {
	stdout, stderr string
	code           int
	status         string // the code or the signal, in words
	timedOut       bool
}

func (g *Grader) execute(ctx context.Context, test Test) (execution, error) {
	folder, err := os.MkdirTemp(g.scratch, "")
	if err != nil {
		return execution{}, err
	}
	defer removeAll(folder)
	path, err := filepath.Abs(filepath.Join(folder, neutralName))
	if err == nil {
		err = os.WriteFile(path, []byte(test.source), 0o600)
	}
	if err != nil {
		return execution{}, err
	}

	args := g.argumentsFor(path)
	command := exec.Command(args[0], args[1:]...)
	command.Dir = g.Folder
	command.Env = append(command.Environ(), marker+"="+folder+string(filepath.Separator))
	run, err := g.supervise(ctx, command, folder, mostOutput+2*len(strings.Join(test.tree, "\n")))
	// Reports are the same from run to run, though the folder is not.
	run.stdout, run.stderr = strings.ReplaceAll(run.stdout, path, neutralName), strings.ReplaceAll(run.stderr, path, neutralName)
	return run, err
}

func (g *Grader) argumentsFor(path string) []string {
	var args []string
	placed := false
	for _, arg := range g.Command {
		placed = placed || strings.Contains(arg, "{}")
		args = append(args, strings.ReplaceAll(arg, "{}", path))
	}
	if !placed {
		args = append(args, path)
	}
	return args
}

// supervise runs the command to its end or its time-out, and leaves none of its processes.
func (g *Grader) supervise(ctx context.Context, command *exec.Cmd, folder string, limit int) (run execution, err error) {
	stdout, err := newCapture(limit)
	if err != nil {
		return run, err
	}
	defer func() { run.stdout = stdout.finish() }()
	stderr, err := newCapture(limit)
	if err != nil {
		return run, err
	}
	defer func() { run.stderr = stderr.finish() }()

	command.Stdout, command.Stderr = stdout.writer, stderr.writer
	startOwnGroup(command)
	g.slots <- struct{}{}
	defer func() { <-g.slots }()
	if ctx.Err() != nil {
		return run, context.Cause(ctx)
	}
	if err := command.Start(); err != nil {
		for errors.Unwrap(err) != nil {
			err = errors.Unwrap(err)
		}
		return run, fmt.Errorf("%w %s: %w", ErrCannotStart, command.Args[0], err)
	}
	limited, cancel := context.WithTimeout(ctx, g.Timeout)
	defer cancel()
	killed := make(chan struct{})
	callOff := context.AfterFunc(limited, func() {
		killGroup(command.Process)
		killMarked(folder)
		close(killed)
	})
	_ = command.Wait() // The state below tells all.
	if run.timedOut = !callOff(); run.timedOut {
		<-killed
	} else {
		killLeftovers(command.Process)
	}
	run.code, run.status = command.ProcessState.ExitCode(), command.ProcessState.String()
	return run, nil
}

// A capture keeps the start of what comes through a pipe. The pipes of os/exec would
// not do: with those, a child that outlives the command delays the news of its end.
type capture struct {
	reader, writer *os.File
	text           chan string
}

func newCapture(limit int) (*capture, error) {
	reader, writer, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	c := &capture{reader, writer, make(chan string, 1)}
	go func() {
		kept, _ := io.ReadAll(io.LimitReader(reader, int64(limit)))
		if len(kept) == limit {
			_, _ = io.Copy(io.Discard, reader)
		}
		c.text <- string(kept)
	}()
	return c, nil
}

func (c *capture) finish() string {
	const patience = time.Second // for a process that got away, and holds the pipe open
	c.writer.Close()
	defer c.reader.Close()
	defer time.AfterFunc(patience, func() { c.reader.Close() }).Stop()
	return <-c.text
}

// removeAll also removes what a command made read-only.
func removeAll(folder string) {
	if os.RemoveAll(folder) == nil {
		return
	}
	_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	os.RemoveAll(folder)
}
