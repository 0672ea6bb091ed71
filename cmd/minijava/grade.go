package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
	"minijava/cmd/minijava/internal/java"
)

type gradeCommand struct {
	Command []string `arg:"" optional:"" help:"The front end, after --. The test's path replaces {}, or else goes last."`
	gradingFlags
	Deadline    time.Duration `placeholder:"TIME" help:"The time for one front end, with its build. Tests not run by then count as time-outs."`
	Jobs        int           `placeholder:"N" help:"Tests to run at once (default: one a core)."`
	Format      string        `enum:"text,json,gradescope,junit" default:"text" placeholder:"FORMAT" help:"text (default), json, gradescope or junit."`
	All         bool          `help:"List every failure, after the causes."`
	Output      string        `placeholder:"FILE" help:"Write the report here."`
	Shrink      bool          `help:"Cut failing inputs of each cause down to the smallest that still fail."`
	Submissions string        `placeholder:"PATH" help:"Grade a class: a folder or a zip, of folders or archives. Writes a CSV gradebook."`
	Feedback    string        `placeholder:"DIR" help:"With --submissions: write each student's own report here."`
}

// Help is called by kong.
func (*gradeCommand) Help() string {
	return `This is no sandbox: the front end runs with your rights.

Examples:

  minijava grade --suite suite --java miniJava.Compiler
  minijava grade --suite suite --stage ast --build make -- ./parser {}
  minijava grade --suite suite --java miniJava.Compiler --submissions export.zip --output grades.csv`
}

// Validate is called by kong.
func (cmd *gradeCommand) Validate() error {
	switch {
	case cmd.Jobs < 0 || cmd.Deadline < 0:
		return errors.New("--jobs and --deadline cannot be negative")
	case cmd.Submissions != "" && cmd.Format != "text":
		return errors.New("--submissions writes a CSV gradebook, so it takes no --format")
	case cmd.Submissions != "" && cmd.Feedback == "" && (cmd.Shrink || cmd.All):
		return errors.New("with --submissions, --shrink and --all are for the reports of --feedback")
	case cmd.Submissions == "" && cmd.Feedback != "":
		return errors.New("--feedback needs --submissions; for one front end, use --output")
	case cmd.Points != 0 && cmd.Format != "gradescope":
		return errors.New("--points needs --format=gradescope")
	case files.IsSource(strings.TrimSuffix(strings.TrimSuffix(cmd.Output, ".out"), ".expected")):
		return errors.New("--output must not name a source file or an expected tree")
	case cmd.Output != "" && filepath.Clean(cmd.Output) == filepath.Clean(cmd.Submissions):
		return errors.New("--output must not name the submissions")
	}
	return cmd.validate(cmd.Command)
}

func (cmd *gradeCommand) grader() grade.Grader {
	grader := grade.Grader{
		Protocol: grade.Protocol{
			ByFirstLine: cmd.Protocol == "verdict",
			RejectCode:  cmd.rejectCode(),
			UsesStdin:   cmd.Stdin,
			Stage:       grade.Stage(cmd.Stage),
		},
		Command: cmd.Command, JavaClass: cmd.Java, Build: cmd.Build, Language: cmd.language,
		Timeout: cmd.Timeout, Deadline: cmd.Deadline, Jobs: cmp.Or(cmd.Jobs, runtime.GOMAXPROCS(0)),
	}
	if cmd.Shrink {
		grader.Examples = grade.Shrink
	} else if cmd.Submissions == "" || cmd.Feedback != "" {
		grader.Examples = grade.CutExamples
	}
	return grader
}

func (cmd *gradeCommand) run(c *console) exitCode {
	suite, err := cmd.loadSuite(c)
	if err == nil && cmd.Java != "" {
		err = java.CheckTools()
	}
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if files.Is(cmd.Output, c.outputFile) { // Replacing that would lose what it holds.
		cmd.Output = ""
	}
	if cmd.Output != "" {
		if err := files.CheckWritable(cmd.Output); err != nil {
			return c.failf(exitUnjudged, "cannot write %s: %s", cmd.Output, reason(err))
		}
	}
	stopSignals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}
	ctx, stop := signal.NotifyContext(context.Background(), stopSignals...)
	defer stop()
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // Ignoring it, as main does, would be inherited by the command.

	run := cmd.gradeOne
	if cmd.Submissions != "" {
		run = cmd.gradeClass
	}
	result, err := run(ctx, suite, c)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; no report was written")
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	case cmd.Output == "":
		_ = result.write(c.stdout)
		return result.code
	}
	if err := files.WriteAtomically(cmd.Output, result.write); err != nil {
		return c.failf(exitUnjudged, "cannot write %s: %s", cmd.Output, reason(err))
	}
	fmt.Fprintln(c.stdout, result.summary)
	return result.code
}

// graded is a finished run that is still to be reported.
type graded struct {
	write   func(io.Writer) error
	summary string
	code    exitCode
}

func (cmd *gradeCommand) gradeOne(ctx context.Context, suite grade.Suite, c *console) (graded, error) {
	grader := cmd.grader()
	grader.Progress = func(done int) { c.showProgress(fmt.Sprintf("%d of %d tests", done, len(suite.Tests))) }
	report, err := grader.Run(ctx, suite, "")
	if err != nil {
		return graded{}, err
	}
	result := graded{summary: report.Summary(), write: map[string]func(io.Writer) error{
		"json": report.WriteJSON, "junit": report.WriteJUnit,
		"text":       func(w io.Writer) error { return report.WriteText(w, cmd.All) },
		"gradescope": func(w io.Writer) error { return report.WriteGradescope(w, cmd.Visibility, cmd.Points) },
	}[cmd.Format]}
	if report.Score == nil {
		result.code = exitUnjudged
	} else if report.Failed > 0 {
		result.code = exitWrong
	}
	return result, nil
}
