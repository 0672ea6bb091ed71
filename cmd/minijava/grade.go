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
	"minijava/cmd/minijava/internal/process"
	"minijava/cmd/minijava/internal/submissions"
)

type gradeCommand struct {
	Command []string `arg:"" optional:"" help:"The front end, after --. The test's path replaces {}, or else goes last."`
	gradingFlags
	Project  string        `group:"running" placeholder:"PATH" help:"Grade a copy of the project in this folder or archive, and not the current folder."`
	Deadline time.Duration `group:"running" placeholder:"TIME" help:"The time for one front end, with its build. Tests not run by then count as time-outs."`
	Jobs     int           `group:"running" placeholder:"N" help:"Tests to run at once (default: one a core)."`
	User     string        `group:"running" placeholder:"NAME" help:"As root: build and run it as this user."`

	Format string `group:"report" enum:"text,json,gradescope,junit" default:"text" placeholder:"FORMAT" help:"text (default), json, gradescope or junit."`
	Output string `group:"report" placeholder:"FILE" help:"Write the report here."`
	All    bool   `group:"report" help:"List every failure, after the causes."`
	Shrink bool   `group:"report" help:"Cut failing inputs of each cause down to the smallest that still fail."`

	Submissions string `group:"class" placeholder:"PATH" help:"A folder or a zip, of folders or archives. The report is a CSV gradebook."`
	Feedback    string `group:"class" placeholder:"DIR" help:"Write each student's own report here."`
	Resume      bool   `group:"class" help:"Grade only those who have no score in --output yet."`
	Only        string `group:"class" placeholder:"NAME" help:"Grade one student again, into --output."`
	Gradebook   string `group:"class" placeholder:"EXPORT.csv" help:"Also write EXPORT-filled.csv: the course's own gradebook, with --column filled by --points."`
	Column      string `group:"class" placeholder:"NAME" help:"The column of that to fill."`

	Record    bool `group:"record" help:"Keep what the front end prints as each test's expected output."`
	Overwrite bool `group:"record" help:"Even where a test has other output already."`
}

// Help is called by kong.
func (*gradeCommand) Help() string {
	return `This is no sandbox: the front end runs with your rights.

Examples:

  minijava grade --suite suite --java miniJava.Compiler
  minijava grade --suite suite --stage ast --build make -- ./parser {}
  minijava grade --suite tests --valid 'ok/*' --invalid 'bad/*' --reject 'Parse error' -- ./compiler
  minijava grade --suite suite --java miniJava.Compiler --submissions export.zip --output grades.csv`
}

// Validate is called by kong.
func (cmd *gradeCommand) Validate() error {
	isOutput := func(path string) bool { return cmd.Output != "" && filepath.Clean(cmd.Output) == filepath.Clean(path) }
	switch {
	case cmd.Jobs < 0 || cmd.Deadline < 0:
		return errors.New("--jobs and --deadline cannot be negative")
	case cmd.Points != 0 && cmd.Format != "gradescope" && cmd.Gradebook == "":
		return errors.New("--points needs --format=gradescope or --gradebook")
	case files.IsSource(strings.TrimSuffix(strings.TrimSuffix(cmd.Output, ".out"), ".expected")):
		return errors.New("--output must not name a source file or an expected tree")
	case isOutput(cmd.Submissions), isOutput(cmd.Project):
		return errors.New("--output must not name the submissions")
	case isOutput(cmd.Gradebook), isOutput(cmd.filledExport()):
		return fmt.Errorf("--output is for our own gradebook, so give it another name; the course's goes into %s",
			cmd.filledExport())
	case cmd.Overwrite && !cmd.Record:
		return errors.New("--overwrite needs --record")
	case cmd.Record && (cmd.Submissions+cmd.Project+cmd.Output != "" || cmd.Format != "text"):
		return errors.New("--record runs the front end in the current folder, and writes only beside the tests")
	}
	return cmp.Or(cmd.validateClass(), cmd.validate(cmd.Command))
}

func (cmd *gradeCommand) validateClass() error {
	if cmd.Submissions == "" {
		if cmd.Resume || cmd.Feedback+cmd.Only+cmd.Gradebook+cmd.Column != "" {
			return errors.New("--feedback, --resume, --only, --gradebook and --column need --submissions")
		}
		return nil
	}
	switch {
	case cmd.Format != "text":
		return errors.New("--submissions writes a CSV gradebook, so it takes no --format")
	case cmd.Project != "":
		return errors.New("--project is for one student and --submissions for a class, so give only one of them")
	case cmd.Feedback == "" && (cmd.Shrink || cmd.All):
		return errors.New("with --submissions, --shrink and --all are for the reports of --feedback")
	case cmd.Resume && (cmd.Output == "" || files.IsStream(cmd.Output)):
		return errors.New("--resume needs --output, with the gradebook to go on from")
	case (cmd.Gradebook == "") != (cmd.Column == ""), cmd.Gradebook != "" && cmd.Points == 0:
		return errors.New("--gradebook, --column and --points go together")
	}
	return nil
}

func (cmd *gradeCommand) grader() (grader grade.Grader, err error) {
	grader = grade.Grader{
		Command: cmd.Command, JavaClass: cmd.Java, Build: cmd.Build, Language: cmd.language,
		Timeout: cmd.Timeout, Deadline: cmd.Deadline, GiveUp: int(cmd.GiveUp),
		Jobs: cmp.Or(cmd.Jobs, runtime.GOMAXPROCS(0)),
	}
	if cmd.Shrink {
		grader.Examples = grade.Shrink
	} else if cmd.Submissions == "" || cmd.Feedback != "" {
		grader.Examples = grade.CutExamples
	}
	grader.Protocol, err = cmd.protocol()
	if err == nil && cmd.User != "" {
		grader.User, err = process.LookUpUser(cmd.User)
	}
	if err == nil && cmd.Java != "" {
		err = java.CheckTools()
	}
	return grader, err
}

func (cmd *gradeCommand) run(c *console) exitCode {
	selection := cmd.selection()
	selection.IsForRecording = cmd.Record
	suite, err := cmd.loadSuite(c, selection)
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	grader, err := cmd.grader()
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
	// Ignoring it, as main does, would be inherited by the command.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)

	if cmd.Submissions != "" {
		return cmd.gradeClass(ctx, grader, suite, c)
	}
	grader.Progress = func(done int) { c.showProgress(fmt.Sprintf("%d of %d tests", done, len(suite.Tests))) }
	if cmd.Record {
		return cmd.record(ctx, grader, suite, c)
	}
	report, err := cmd.gradeOne(ctx, grader, suite)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; no report was written")
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	}
	return cmd.writeReport(report, c)
}

func (cmd *gradeCommand) gradeOne(ctx context.Context, grader grade.Grader, suite grade.Suite) (grade.Report, error) {
	if cmd.Project == "" {
		return grader.Run(ctx, suite, "")
	}
	submission, err := submissions.OpenOne(cmd.Project)
	if err != nil {
		return grade.Report{}, err
	}
	graded, err := grader.RunSubmission(ctx, suite, submission)
	return graded.Report, err
}

func (cmd *gradeCommand) writeReport(report grade.Report, c *console) exitCode {
	write := map[string]func(io.Writer) error{
		"json":       report.WriteJSON,
		"junit":      report.WriteJUnit,
		"text":       func(w io.Writer) error { return report.WriteText(w, cmd.All) },
		"gradescope": func(w io.Writer) error { return report.WriteGradescope(w, cmd.Visibility, cmd.Points) },
	}[cmd.Format]
	if cmd.Output == "" {
		_ = write(c.stdout)
	} else if err := files.WriteAtomically(cmd.Output, write); err != nil {
		return c.failf(exitUnjudged, "cannot write %s: %s", cmd.Output, reason(err))
	} else {
		fmt.Fprintln(c.stdout, report.Summary())
	}
	switch {
	case report.Score == nil:
		return exitUnjudged
	case report.Failed > 0:
		return exitWrong
	}
	return exitOK
}
