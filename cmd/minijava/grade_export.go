package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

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

func (cmd *gradeCommand) fillOnly(c *console) exitCode {
	book, err := readBook(cmd.Output)
	if err != nil {
		return c.failf(exitUnjudged, "cannot take the marks from %s: %s", cmd.Output, reason(err))
	}
	export, err := cmd.readExport(book, c)
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	filling := export.Fill(book, cmd.Points)
	if filling.HasNewTimes && !files.IsStream(cmd.Output) {
		err = writeFile(cmd.Output, book.Write)
	}
	if err == nil {
		err = cmd.writeExport(export, filling, c.stdout)
	}
	if err != nil {
		return c.failf(exitUnjudged, "%v", err)
	}
	return exitOK
}

// filledExport returns the path of the copy of the course's own gradebook.
func (cmd *gradeCommand) filledExport() string {
	return strings.TrimSuffix(cmd.Gradebook, filepath.Ext(cmd.Gradebook)) + "-filled.csv"
}

// readExport also finds out whether the book could be filled into it.
func (cmd *gradeCommand) readExport(book *gradebook.Book, c *console) (export *gradebook.Export, err error) {
	saved, err := files.Input{Path: cmd.Gradebook}.Read(c.stdin)
	if err == nil {
		export, err = gradebook.ReadExport(saved, cmd.Column)
	}
	if err == nil {
		err = book.CheckAdjustments()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot fill %s: %s", cmd.Gradebook, reason(err))
	}
	if err := files.CheckWritable(cmd.filledExport()); err != nil {
		return nil, cannotWrite(cmd.filledExport(), err)
	}
	if maximum, isKnown := export.Maximum(); isKnown && cmd.Points > maximum {
		c.warnf("--points=%g is more than the column's maximum, which is %g", cmd.Points, maximum)
	}
	if cmd.Feedback != "" {
		export.AskForComments()
	}
	return export, nil
}

func (cmd *gradeCommand) writeExport(export *gradebook.Export, filling gradebook.Filling, messages io.Writer) error {
	if filling.Filled > 0 {
		if err := writeFile(cmd.filledExport(), export.Write); err != nil {
			return err
		}
		fmt.Fprintf(messages, "Wrote %s, to import, with points for %s\n",
			escape.Terminal(cmd.filledExport()), spelling.Counted(filling.Filled, "student"))
	}
	list := func(heading string, names []string) {
		if len(names) > 0 {
			fmt.Fprintf(messages, "%s: %s\n", heading, escape.Terminal(strings.Join(names, "; ")))
		}
	}
	list("Changed", filling.Changed)
	list("Adjusted", filling.Adjusted)
	list("Late, and not adjusted", filling.Late)
	for _, doubt := range filling.Doubts {
		fmt.Fprintf(messages, "Not filled for %s\n", escape.Terminal(doubt))
	}
	list("No one row is theirs", filling.NoRow)
	list("Left as they were, with no score", filling.NoScore)
	list("Left as they were, with an entry that is not a number", filling.NoNumber)
	list("Left as they were, with no submission", filling.NoSubmission)
	switch {
	case filling.Filled > 0:
		return nil
	case len(filling.NoRow)+len(filling.Doubts) > 0:
		return fmt.Errorf("nobody in %s got points, so no copy was written; --roster can say whose each submission is",
			cmd.Gradebook)
	}
	return fmt.Errorf("nobody in %s got points, so no copy was written", cmd.Gradebook)
}
