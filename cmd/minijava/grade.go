package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/causes"
	"minijava/cmd/internal/grading/class"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/grading/submissions"
)

type gradeCommand struct {
	Command []string `arg:"" optional:"" help:"The command that runs the student's front end. Put it after --. The path of a test replaces {}, or else is added at the end."`
	gradingFlags
	Project  string        `setting:"path" group:"running" placeholder:"PATH" help:"Grade a copy of the project in this folder or archive, and not the current folder."`
	Deadline time.Duration `group:"running" placeholder:"TIME" help:"The time limit for building one front end and running all its tests. Tests that have not run by then count as time-outs."`
	Jobs     int           `group:"running" placeholder:"N" help:"How many tests to run at once (default: one for each core)."`
	User     string        `group:"running" placeholder:"NAME" help:"Build and run the front end as this user. Only root can do that."`

	sandboxFlags `group:"sandbox"`

	Format string `group:"report" enum:"text,json,gradescope,junit" default:"text" placeholder:"FORMAT" help:"The format of the report: text (default), json, gradescope or junit."`
	Output string `setting:"path" group:"report" placeholder:"FILE" help:"Write the report to this file."`
	All    bool   `group:"report" help:"List every failure, after the causes."`
	Shrink bool   `group:"report" help:"Spend more runs on finding small programs that fail, and cut ten failing tests down as far as they go."`

	Submissions string `setting:"path" group:"class" placeholder:"PATH" help:"Grade a whole class: a folder or a zip that holds a folder or an archive for each student. The report is then a CSV gradebook."`
	Roster      string `setting:"path" group:"class" placeholder:"FILE" help:"A CSV file that says which students each submission belongs to."`
	Feedback    string `setting:"path" group:"class" placeholder:"DIR" help:"Write a report for each student into this folder. For Canvas or Moodle, also write DIR-upload.zip."`
	Overview    string `setting:"path" group:"class" placeholder:"FILE" help:"Write the overview of the class to this file, as JSON."`
	Resume      bool   `group:"class" help:"Grade only the students whose mark in the --output file is missing or out of date."`
	Only        string `group:"class" placeholder:"NAME" help:"Grade only this student again, and update the --output file."`
	Gradebook   string `setting:"path" group:"class" placeholder:"EXPORT.csv" help:"A gradebook that you have exported from Canvas or Moodle. A copy with the points filled in is written to EXPORT-filled.csv."`
	Column      string `group:"class" placeholder:"NAME" help:"The column of the --gradebook file to fill."`
	Fill        bool   `group:"class" help:"Do not grade. Only fill the --gradebook file from the marks in the --output file."`

	Record    bool `group:"record" help:"Save what the front end prints for each test as that test's expected output."`
	ValidOnly bool `group:"record" help:"With --record, record nothing for invalid tests, so that only their verdicts count."`
	Overwrite bool `group:"record" help:"With --record, replace expected output that is already there."`
}

// Help is called by kong.
func (*gradeCommand) Help() string {
	return `Without --sandbox, the front end runs with your rights.

Examples:

  minijava grade --suite suite --java miniJava.Compiler
  minijava grade --suite suite --stage ast --build make -- ./parser {}
  minijava grade --suite tests --valid 'ok/*' --invalid 'bad/*' --reject 'Parse error' -- ./compiler
  minijava grade --suite suite --java miniJava.Compiler --sandbox --submissions export.zip --output grades.csv
  minijava grade --settings pa1.toml --resume
  minijava grade --output grades.csv --gradebook canvas.csv --column PA1 --points 40`
}

// BeforeResolve is called by kong.
func (cmd *gradeCommand) BeforeResolve(ctx *kong.Context) error {
	return cmd.readSettings(ctx, &cmd.Command)
}

// Validate is called by kong.
func (cmd *gradeCommand) Validate() error {
	isOutput := func(path string) bool { return cmd.Output != "" && filepath.Clean(cmd.Output) == filepath.Clean(path) }
	switch {
	case cmd.Memory == 0:
		return errors.New("--memory must be more than 0")
	case cmd.Jobs < 0 || cmd.Deadline < 0:
		return errors.New("--jobs and --deadline cannot be negative")
	case cmd.isTyped("points") && cmd.Points != 0 && cmd.Format != "gradescope" && cmd.Gradebook == "":
		return errors.New("--points needs --format=gradescope or --gradebook")
	case isTestFile(cmd.Output), isTestFile(cmd.Overview):
		return errors.New("--output and --overview must not name a source file or an expected tree")
	case isOutput(cmd.Submissions), isOutput(cmd.Project), isOutput(cmd.Roster):
		return errors.New("--output must not name the submissions or the roster")
	case isOutput(cmd.Gradebook), isOutput(cmd.export().FilledPath()):
		return fmt.Errorf("--output is for our own gradebook, so give it another name; the course's goes into %s",
			cmd.export().FilledPath())
	case strings.EqualFold(filepath.Ext(cmd.Overview), ".csv"), isOutput(cmd.Overview):
		return errors.New("--overview needs a file of its own, such as overview.json")
	case cmd.Gradebook == "" && cmd.Column != "" && cmd.isTyped("column"),
		cmd.Gradebook != "" && (cmd.Column == "" || cmd.Points == 0):
		return errors.New("to fill a gradebook, give all three of --gradebook, --column and --points")
	case cmd.onlyFills():
		return cmd.validateFill()
	case cmd.Overwrite && !cmd.Record:
		return errors.New("--overwrite needs --record")
	case cmd.ValidOnly && cmd.isTyped("valid-only") && !cmd.Record:
		return errors.New("--valid-only needs --record")
	case cmd.Record && (cmd.Submissions+cmd.Output != "" || cmd.Format != "text"):
		return errors.New("--record runs one front end, and writes only beside the tests")
	}
	return cmp.Or(cmd.validateClass(), cmd.validate(cmd.Command))
}

func isTestFile(path string) bool {
	return files.IsSource(strings.TrimSuffix(strings.TrimSuffix(path, ".out"), ".expected"))
}

func (cmd *gradeCommand) grader() (grader grade.Grader, err error) {
	grader = grade.Grader{
		Language: cmd.language, Deadline: cmd.Deadline, GiveUp: int(cmd.GiveUp),
		Jobs: cmp.Or(cmd.Jobs, runtime.GOMAXPROCS(0)),
	}
	effort := causes.ForOne
	if cmd.Shrink {
		effort = causes.Shrink
	} else if cmd.Submissions != "" {
		effort = causes.ForAClass
	}
	grader.Explainer = causes.NewExplainer(effort)
	grader.ClassPath, err = java.FindClassPath(cmd.Classpath)
	if err == nil && cmd.User != "" {
		grader.User, err = process.LookUpUser(cmd.User)
	}
	if err != nil {
		return grader, err
	}
	return cmd.withRunningFlags(grader)
}

// withRunningFlags gives a grader the flags that may differ from student to student.
func (cmd *gradeCommand) withRunningFlags(grader grade.Grader) (_ grade.Grader, err error) {
	grader.Command = cmd.Command
	grader.JavaClass = cmd.Java
	grader.Build = cmd.Build
	grader.Prefer = cmd.Prefer
	grader.Timeout = cmd.Timeout
	grader.Protocol, err = cmd.protocol()
	grader.KeepsNames = cmd.KeepNames
	grader.Stage = cmd.stage()
	grader.Stream = grade.Stream(cmd.Stream)
	if err == nil && cmd.Java != "" {
		err = java.CheckTools()
	}
	return grader, err
}

// load is called before run. Filling a gradebook needs no language.
func (cmd *gradeCommand) load(c *console) exitCode {
	if cmd.onlyFills() {
		return exitOK
	}
	return cmd.languageFlags.load(c)
}

func (cmd *gradeCommand) run(c *console) exitCode {
	if cmd.onlyFills() {
		return cmd.fillOnly(c)
	}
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
	if err := cmd.checkOutputs(); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if grader.Sandbox, err = cmd.sandbox(grader, suite, c); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	ctx, stop := untilInterrupted()
	defer stop()

	if cmd.Submissions != "" {
		return cmd.gradeClass(ctx, grader, suite, c)
	}
	runs := suite.RunCount()
	grader.Progress = func(done int) { c.showProgress(fmt.Sprintf("%d of %d tests", done, runs)) }
	job, err := cmd.job(grader, suite)
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if cmd.Record {
		return cmd.record(ctx, job, suite, c)
	}
	graded, err := job.Run(ctx, suite)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; no report was written")
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	}
	return cmd.writeReport(graded.Report, c)
}

// untilInterrupted returns the context in which to run front ends, so that they and their folders are cleared away after Ctrl-C.
func untilInterrupted() (context.Context, context.CancelFunc) {
	// Ignoring it, as main does, would be inherited by the command.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
}

// checkOutputs finds out before a long run whether its results could be saved.
func (cmd *gradeCommand) checkOutputs() error {
	for _, path := range []string{cmd.Output, cmd.Overview} {
		if path == "" {
			continue
		}
		if err := files.CheckWritable(path); err != nil {
			return files.CannotWrite(path, err)
		}
	}
	replacesFile := cmd.Submissions == "" && cmd.Output != "" && !files.IsStream(cmd.Output)
	if replacesFile && class.IsGradebook(cmd.Output) {
		return fmt.Errorf("%s is a class's gradebook: give --submissions, or another --output", cmd.Output)
	}
	return nil
}

// job says where the one front end is. In the sandbox even the current folder is copied, without the suite.
func (cmd *gradeCommand) job(grader grade.Grader, suite grade.Suite) (grade.Job, error) {
	if cmd.Project == "" && !cmd.Sandbox {
		return grade.Job{Grader: grader}, nil
	}
	project := cmp.Or(cmd.Project, ".")
	var leftOut []string
	if cmd.Sandbox {
		leftOut = slices.AppendSeq(cmd.privatePaths(suite), maps.Values(suite.Files()))
	}
	if home, err := os.UserHomeDir(); err == nil && cmd.Sandbox && files.Resolve(home) == files.Resolve(project) {
		return grade.Job{}, errors.New("the sandbox would get a copy of your home folder: name the project's own with --project")
	}
	submission, err := submissions.OpenOne(project, leftOut)
	return grade.Job{Grader: grader, Submission: &submission}, err
}

func (cmd *gradeCommand) writeReport(report grade.Report, c *console) exitCode {
	write := map[string]func(io.Writer) error{
		"json":       report.WriteJSON,
		"junit":      report.WriteJUnit,
		"text":       func(w io.Writer) error { return report.WriteText(w, cmd.All) },
		"gradescope": func(w io.Writer) error { return report.WriteGradescope(w, cmd.visibility(), cmd.Points) },
	}[cmd.Format]
	if cmd.Output == "" {
		_ = write(c.stdout)
	} else if err := files.Save(cmd.Output, write); err != nil {
		return c.failf(exitUnjudged, "%v", err)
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
