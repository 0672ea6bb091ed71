package main

import (
	"context"
	"fmt"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// record keeps what a reference prints as the suite's expected output.
func (cmd *gradeCommand) record(ctx context.Context, job grade.Job, suite grade.Suite, c *console) exitCode {
	recording, err := job.Record(ctx, suite, cmd.ValidOnly)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; nothing was written")
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	case len(recording.Changes) > 0 && !cmd.Overwrite:
		return c.failf(exitUnjudged, "nothing was written, since other output is already in %s, such as %s. "+
			"To replace it, add --overwrite", spelling.Counted(len(recording.Changes), "file"), recording.Changes[0])
	}
	written, err := recording.Write()
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if recording.Silent > 0 {
		c.warnf("for %s, the front end printed only on a stream that is not recorded: see --stream",
			spelling.Counted(recording.Silent, "test"))
	}
	if recording.Messages > 0 {
		c.warnf("the reference's own error messages were recorded for %s, and a right front end that words them differently fails those. "+
			"To prevent that, delete their outputs and record with --valid-only", spelling.Counted(recording.Messages, "invalid test"))
	}
	if recording.Leftovers > 0 {
		c.warnf("an earlier output is still there for %s; delete it if only the verdict is to count",
			spelling.Counted(recording.Leftovers, "invalid test"))
	}
	for _, result := range recording.Disagreements {
		name := escape.Terminal(result.Name)
		fmt.Fprintf(c.stdout, "%s: %s (%s)\n", name, result.Outcome, escape.Terminal(result.Got))
	}
	fmt.Fprintf(c.stdout, "Wrote the output of %s, and left %d unchanged. Grade with --stage=output.\n",
		spelling.Counted(written, "test"), recording.Unchanged)
	if len(recording.Disagreements) == 0 {
		return exitOK
	}
	fmt.Fprintf(c.stdout,
		"On the %d above, the reference disagrees with the label. Nothing is kept of a crash or a time-out.\n",
		len(recording.Disagreements))
	return exitWrong
}
