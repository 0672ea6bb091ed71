package main

import (
	"context"
	"errors"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/class"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/submissions"
)

func (cmd *gradeCommand) validateClass() error {
	if cmd.Submissions == "" {
		if cmd.Resume || cmd.Roster+cmd.Feedback+cmd.Overview+cmd.Only+cmd.Gradebook != "" {
			return errors.New("--roster, --feedback, --overview, --resume, --only and --gradebook need --submissions")
		}
		return nil
	}
	switch {
	case cmd.Format != "text":
		return errors.New("--submissions writes a CSV gradebook, so it takes no --format; --overview writes JSON")
	case cmd.Project != "":
		return errors.New("--project is for one student and --submissions for a class, so give only one of them")
	case cmd.Feedback == "" && (cmd.Shrink || cmd.All):
		return errors.New("with --submissions, --shrink and --all are for the reports of --feedback")
	case cmd.Resume && (cmd.Output == "" || files.IsStream(cmd.Output)):
		return errors.New("--resume needs --output, with the gradebook to go on from")
	}
	return nil
}

// onlyFills reports whether there is nothing to grade, but a course's gradebook to fill.
func (cmd *gradeCommand) onlyFills() bool {
	return cmd.Fill || cmd.Gradebook != "" && len(cmd.Suite) == 0
}

func (cmd *gradeCommand) validateFill() error {
	switch {
	case cmd.Gradebook == "":
		return errors.New("--fill needs --gradebook, --column and --points")
	case cmd.Output == "":
		return errors.New("name the marks to fill in, as in --output=grades.csv; or to grade first, give --suite")
	case cmd.Only != "" || cmd.Record:
		return errors.New("--only and --record are for grading, and need --suite without --fill")
	}
	return cmd.validatePoints()
}

func (cmd *gradeCommand) export() class.Export {
	return class.Export{Path: cmd.Gradebook, Column: cmd.Column, Points: cmd.Points, WithComments: cmd.Feedback != ""}
}

func (cmd *gradeCommand) fillOnly(c *console) exitCode {
	if err := cmd.export().Fill(cmd.Output, c.forClass()); err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	return exitOK
}

func (cmd *gradeCommand) gradeClass(ctx context.Context, grader grade.Grader, suite grade.Suite, c *console) exitCode {
	overview, err := class.Grade(ctx, class.Options{
		Suite:  suite,
		Method: cmd.method(grader),
		OwnMethods: func(all []submissions.Submission) (map[int]class.Method, error) {
			return cmd.ownMethods(all, grader, c)
		},
		Submissions:      cmd.Submissions,
		Roster:           cmd.Roster,
		Resume:           cmd.Resume,
		Only:             cmd.Only,
		Output:           cmd.Output,
		Overview:         cmd.Overview,
		Feedback:         cmd.Feedback,
		ListsAllFailures: cmd.All,
		Export:           cmd.export(),
	}, c.forClass())
	switch {
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	case overview.Perfect < overview.Submissions:
		return exitWrong
	}
	return exitOK
}

// method returns a grader together with the flags that its marks come from.
func (cmd *gradeCommand) method(grader grade.Grader) class.Method {
	values := cmd.values(cmd.Command)
	values.Put("deadline", cmd.Deadline.String(), "0s")
	if len(cmd.Classpath) > 0 {
		values.Put("classpath", grader.ClassPath.Fingerprint(), "")
	}
	cmd.putSandboxValues(values)
	return class.Method{Grader: grader, Settings: values}
}

func (c *console) forClass() class.Console {
	return class.Console{
		Stdout: c.stdout, Stderr: c.stderr, StdoutFile: c.outputFile,
		Warn: func(message string) { c.warnf("%s", message) },
		Note: func(message string) { c.notef("%s", message) },
	}
}
