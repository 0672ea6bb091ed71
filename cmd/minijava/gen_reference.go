package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/reference"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// panel returns the parsers of --reference.
func (cmd *genCommand) panel(c *console) (*reference.Panel, error) {
	panel := &reference.Panel{Language: cmd.language, Extension: cmd.Extension}
	panel.Progress = func(parser string, done, total int) {
		c.showProgress(fmt.Sprintf("%s: %d of %d tests", escape.Terminal(parser), done, total))
	}
	for _, path := range cmd.Reference {
		job, err := referenceJob(path, cmd.Dir, c)
		if err != nil {
			return nil, err
		}
		panel.Parsers = append(panel.Parsers, reference.Parser{Name: path, Job: job})
	}
	return panel, nil
}

// referenceJob reads a settings file as "grade --record" would, which leaves out the keys for a class. Only verdicts count.
func referenceJob(settings, suiteFolder string, c *console) (grade.Job, error) {
	var cmd gradeCommand
	arguments := []string{"--settings=" + settings, "--suite=" + suiteFolder, "--record", "--output=", "--format=text"}
	if _, err := kong.Must(&cmd).Parse(arguments); err != nil {
		if !strings.Contains(err.Error(), settings) {
			err = fmt.Errorf("%s: %w", settings, err)
		}
		return grade.Job{}, err
	}
	if cmd.Protocol == string(grade.NoVerdict) {
		return grade.Job{}, errors.New(settings + ": a reference must give verdicts, so its protocol cannot be none")
	}
	grader, err := cmd.grader()
	if err != nil {
		return grade.Job{}, err
	}
	grader.Stage = grade.Verdicts
	if grader.Sandbox, err = cmd.sandbox(grader, grade.Suite{}, c); err != nil {
		return grade.Job{}, err
	}
	return cmd.job(grader, grade.Suite{})
}

// generate is [suite.Generate] with the references, if there are any.
func (cmd *genCommand) generate(options suite.Options, c *console) (suite.Suite, []reference.Dispute, error) {
	if len(cmd.Reference) == 0 {
		generated, err := suite.Generate(options)
		return generated, nil, err
	}
	panel, err := cmd.panel(c)
	if err != nil {
		return suite.Suite{}, nil, referenceError{err}
	}
	ctx, stop := untilInterrupted()
	defer stop()
	defer c.showProgress("")
	options.Referee = func(tests []suite.Test) ([]bool, error) {
		isDisputed, err := panel.Disputes(ctx, tests)
		return isDisputed, asReferenceError(err)
	}
	generated, err := suite.Generate(options)
	if err != nil {
		return generated, nil, err
	}
	disputes, err := panel.Explain(ctx, generated)
	return generated, disputes, asReferenceError(err)
}

// A referenceError is the fault of a reference or its settings, and not ours.
type referenceError struct{ error }

func asReferenceError(err error) error {
	if err == nil {
		return nil
	}
	return referenceError{err}
}

func (e referenceError) report(c *console) exitCode {
	if errors.Is(e.error, context.Canceled) {
		return c.failf(exitUnjudged, "interrupted; no suite was written")
	}
	code := c.failf(exitUnjudged, "no suite was written: %v", e.error)
	if refusal, isRefusal := errors.AsType[*reference.Refusal](e.error); isRefusal && refusal.Advice != nil {
		showLines(c.stderr, strings.Join(refusal.Advice, "\n"))
	}
	return code
}

func showDisputes(checked suite.Suite, disputes []reference.Dispute, c *console) {
	if len(checked.Dropped) == 0 {
		fmt.Fprintln(c.stdout, "Every reference agrees with every label.")
		return
	}
	fmt.Fprintf(c.stdout, "Left out %s on which a reference disagrees with the language. Decide who is right:\n",
		spelling.Counted(len(checked.Dropped), "case"))
	for _, d := range disputes {
		fmt.Fprintf(c.stdout, "\n%s, %s: it %s\n",
			escape.Terminal(strings.Join(d.Parsers, " and ")), spelling.Counted(d.Cases, "case"), escape.Terminal(d.Summary))
		for line := range strings.Lines(d.Program) {
			fmt.Fprintf(c.stdout, "    %s\n", escape.Terminal(strings.TrimSuffix(line, "\n")))
		}
	}
}
