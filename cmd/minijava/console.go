package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/mattn/go-colorable"
	"github.com/mattn/go-isatty"

	"minijava/cmd/internal/files"
	"minijava/syntax/escape"
)

// A console is the process's three streams. Its writers keep their first error
// for close, so commands need not check each write.
type console struct {
	stdin                 *os.File
	stdout, stderr        *bufio.Writer
	outputFile, errorFile *os.File
}

func newConsole(stdin, stdout, stderr *os.File) *console {
	return &console{
		stdin: stdin, outputFile: stdout, errorFile: stderr,
		stdout: bufio.NewWriter(stdout),
		stderr: bufio.NewWriter(colorable.NewColorable(stderr)), // for Windows consoles
	}
}

// failf tells of a problem with the run as a whole, and returns code.
func (c *console) failf(code exitCode, format string, args ...any) exitCode {
	fmt.Fprintf(c.stderr, "minijava: %s\n", escape.Terminal(fmt.Sprintf(format, args...)))
	return code
}

// warnf tells of something that the run goes on without.
func (c *console) warnf(format string, args ...any) {
	c.failf(exitOK, "warning: "+format, args...)
	_ = c.stderr.Flush()
}

// notef tells of something that is as it should be, but that a person may not expect.
func (c *console) notef(format string, args ...any) {
	fmt.Fprintln(c.stderr, escape.Terminal(fmt.Sprintf(format, args...)))
	_ = c.stderr.Flush()
}

// close flushes both streams. Output that was lost must not pass for success.
func (c *console) close() exitCode {
	code := exitOK
	_ = c.stderr.Flush() // Diagnostics come first; the error stays for below.
	if err := c.stdout.Flush(); errors.Is(err, syscall.EPIPE) {
		code = exitUnjudged // The reader left on purpose, as head does: no message.
	} else if err != nil {
		code = c.failf(exitUnjudged, "cannot write the output: %s", files.Reason(err))
	}
	if c.stderr.Flush() != nil {
		code = exitUnjudged
	}
	return code
}

func (c *console) outputGoesToTerminal() bool { return isTerminal(c.outputFile) }

func (c *console) errorsGoToTerminal() bool {
	return isTerminal(c.errorFile) && os.Getenv("TERM") != "dumb"
}

func isTerminal(file *os.File) bool {
	return isatty.IsTerminal(file.Fd()) || isatty.IsCygwinTerminal(file.Fd())
}

// showProgress rewrites the last line of a terminal; "" clears it.
func (c *console) showProgress(line string) {
	if c.errorsGoToTerminal() {
		fmt.Fprintf(c.stderr, "\r\x1b[K%s", line)
		_ = c.stderr.Flush()
	}
}

// streams is where one file's results go: the console, or buffers while other
// files are ahead of it.
type streams struct{ stdout, stderr io.Writer }

func (c *console) streams() streams { return streams{c.stdout, c.stderr} }
