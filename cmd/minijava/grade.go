package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/grade"
	"minijava/syntax/escape"
)

type gradeCommand struct {
	Command     []string      `arg:"" help:"The front end, after --. The test's path replaces {}, or else goes last."`
	Suite       []string      `required:"" sep:"none" placeholder:"DIR" help:"One or more folders of passN.java, failN.java and passN.java.out."`
	Stage       string        `enum:"verdict,ast" default:"verdict" placeholder:"STAGE" help:"verdict (default), or ast to compare trees too."`
	Protocol    string        `enum:"exit,verdict" default:"exit" placeholder:"HOW" help:"exit (default): 0 or 4. verdict: a first line of Success or Error."`
	Timeout     time.Duration `default:"4s" help:"The time for one test."`
	Jobs        int           `placeholder:"N" help:"Tests to run at once (default: one a core)."`
	Format      string        `enum:"text,json,gradescope,junit" default:"text" placeholder:"FORMAT" help:"text (default), json, gradescope or junit."`
	Visibility  string        `enum:"visible,hidden,after_due_date,after_published" default:"visible" placeholder:"WHEN" help:"For Gradescope: visible (default), hidden, after_due_date or after_published."`
	Output      string        `placeholder:"FILE" help:"Write the report here."`
	Shrink      bool          `help:"Cut the first failing inputs down to small ones that still fail."`
	Submissions string        `placeholder:"DIR" help:"Run the command in each folder of DIR, and write a CSV gradebook."`
	dialectFlag
}

// Help is called by kong.
func (*gradeCommand) Help() string {
	return `This is no sandbox: the command runs with your rights.

Examples:

  minijava grade --suite suite -- java -cp bin miniJava.Compiler
  minijava grade --suite suite --stage ast --shrink -- ./parser {}
  minijava grade --suite suite --submissions class -- ./run.sh`
}

// Validate is called by kong.
func (cmd *gradeCommand) Validate() error {
	switch {
	case cmd.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	case cmd.Jobs < 0:
		return errors.New("--jobs cannot be negative")
	case cmd.Submissions != "" && (cmd.Format != "text" || cmd.Shrink):
		return errors.New("--submissions writes a CSV gradebook, so it takes no --format or --shrink")
	case slices.Contains([]string{".java", ".mjava"}, filepath.Ext(strings.TrimSuffix(cmd.Output, ".out"))):
		return errors.New("--output must not name a source file or an expected tree")
	}
	return nil
}

// spreadSuites lets "--suite a b" name two folders, as long as "--" ends the flags.
func spreadSuites(args []string) []string {
	var spread []string
	flags, inSuites := slices.Index(args, "--"), false
	for i, arg := range args {
		if i >= flags || strings.HasPrefix(arg, "-") {
			inSuites = i < flags && (arg == "--suite" || strings.HasPrefix(arg, "--suite="))
		} else if inSuites && args[i-1] != "--suite" {
			spread = append(spread, "--suite")
		}
		spread = append(spread, arg)
	}
	return spread
}

func (cmd *gradeCommand) run(c *console) exitCode {
	tests, err := grade.Load(cmd.Suite)
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if cmd.Output != "" {
		if err := files.CheckWritable(cmd.Output); err != nil {
			return c.failf(exitUnjudged, "cannot write %s: %s", cmd.Output, reason(err))
		}
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // Ignoring it, as main does, would be inherited by the command.

	grader := grade.Grader{
		Command: cmd.Command, ByFirstLine: cmd.Protocol == "verdict", CompareTrees: cmd.Stage == "ast",
		Timeout: cmd.Timeout, Jobs: cmd.Jobs, Shrink: cmd.Shrink, Dialect: cmd.dialect().String(),
	}
	if grader.Jobs == 0 {
		grader.Jobs = runtime.GOMAXPROCS(0)
	}
	run := cmd.gradeOne
	if cmd.Submissions != "" {
		run = cmd.gradeClass
	}
	result, err := run(ctx, grader, tests, c)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; nothing was written")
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

func progressOf(label string, total int, c *console) func(int) {
	return func(done int) { c.showProgress(fmt.Sprintf("%s%d of %d tests", label, done, total)) }
}

func (cmd *gradeCommand) gradeOne(ctx context.Context, grader grade.Grader, tests []grade.Test, c *console) (graded, error) {
	grader.Progress = progressOf("", len(tests), c)
	report, err := grader.Run(ctx, tests)
	if err != nil {
		return graded{}, err
	}
	result := graded{summary: report.Summary(), write: map[string]func(io.Writer) error{
		"text": report.WriteText, "json": report.WriteJSON, "junit": report.WriteJUnit,
		"gradescope": func(w io.Writer) error { return report.WriteGradescope(w, cmd.Visibility) },
	}[cmd.Format]}
	if report.Failed > 0 {
		result.code = exitWrong
	}
	return result, nil
}

func (cmd *gradeCommand) gradeClass(ctx context.Context, grader grade.Grader, tests []grade.Test, c *console) (graded, error) {
	students, err := grade.Students(cmd.Submissions)
	if err != nil {
		return graded{}, err
	}
	var submissions []grade.Submission
	perfect, broken := 0, 0
	for i, student := range students {
		label := fmt.Sprintf("%s (%d of %d): ", escape.Terminal(escape.Shorten(student, 30)), i+1, len(students))
		grader.Progress = progressOf(label, len(tests), c)
		submission, err := grader.RunSubmission(ctx, cmd.Submissions, student, tests)
		if err != nil {
			return graded{}, err
		}
		if submissions = append(submissions, submission); submission.Problem != nil {
			broken++
		} else if submission.Report.Failed == 0 {
			perfect++
		}
	}
	if broken == len(students) { // Then the fault is in the command.
		return graded{}, fmt.Errorf("in every submission: %w", submissions[0].Problem)
	}
	result := graded{
		write:   func(w io.Writer) error { return grade.WriteGradebook(w, submissions) },
		summary: fmt.Sprintf("%d submissions: %d passed every test, %d could not be run", len(students), perfect, broken),
	}
	if perfect < len(students) {
		result.code = exitWrong
	}
	return result, nil
}
