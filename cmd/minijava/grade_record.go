package main

import (
	"context"
	"fmt"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax/escape"
)

// record keeps what a reference prints as the suite's expected output.
func (cmd *gradeCommand) record(ctx context.Context, grader grade.Grader, suite grade.Suite, c *console) exitCode {
	recording, err := grader.Record(ctx, suite)
	c.showProgress("")
	switch {
	case ctx.Err() != nil:
		return c.failf(exitUnjudged, "interrupted; nothing was written")
	case err != nil:
		return c.failf(exitUnjudged, "%v", err)
	case len(recording.Changes) > 0 && !cmd.Overwrite:
		return c.failf(exitUnjudged, "nothing was written, since %d files hold other output, such as %s. "+
			"To replace them, add --overwrite", len(recording.Changes), recording.Changes[0])
	}
	written, err := recording.Write()
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	if recording.Silent > 0 {
		c.warnf("for %d tests it printed only on a stream that is not recorded: see --stream", recording.Silent)
	}
	for _, result := range recording.Disagreements {
		name := escape.Terminal(result.Name)
		fmt.Fprintf(c.stdout, "%s: %s (%s)\n", name, result.Outcome, escape.Terminal(result.Got))
	}
	fmt.Fprintf(c.stdout, "Wrote the output of %d tests, and left %d as they were. Grade with --stage=output.\n",
		written, recording.Unchanged)
	if len(recording.Disagreements) == 0 {
		return exitOK
	}
	fmt.Fprintf(c.stdout,
		"On the %d above, the reference disagrees with the label. Nothing is kept of a crash or a time-out.\n",
		len(recording.Disagreements))
	return exitWrong
}
