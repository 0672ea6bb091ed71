package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/gradebook"
	"minijava/syntax/escape"
)

// filledExport returns the path of the copy of the course's own gradebook.
func (cmd *gradeCommand) filledExport() string {
	return strings.TrimSuffix(cmd.Gradebook, filepath.Ext(cmd.Gradebook)) + "-filled.csv"
}

func (cmd *gradeCommand) readExport() (export *gradebook.Export, err error) {
	saved, err := files.Input{Path: cmd.Gradebook}.Read(os.Stdin)
	if err == nil {
		export, err = gradebook.ReadExport(saved, cmd.Column)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot fill %s: %s", cmd.Gradebook, reason(err))
	}
	if err := files.CheckWritable(cmd.filledExport()); err != nil {
		return nil, fmt.Errorf("cannot write %s: %s", cmd.filledExport(), reason(err))
	}
	return export, nil
}

func (r *classRun) fillExport(messages io.Writer) error {
	filling := r.export.Fill(r.book, r.Points)
	if err := files.WriteAtomically(r.filledExport(), r.export.Write); err != nil {
		return fmt.Errorf("cannot write %s: %s", r.filledExport(), reason(err))
	}
	fmt.Fprintf(messages, "Wrote %s, to import, with points for %d students\n",
		escape.Terminal(r.filledExport()), filling.Filled)
	list := func(heading string, names []string) {
		if len(names) > 0 {
			fmt.Fprintf(messages, "%s: %s\n", heading, escape.Terminal(strings.Join(names, "; ")))
		}
	}
	list("No one row is theirs", filling.NoRow)
	list("Left as they were, with no score", filling.NoScore)
	list("Left as they were, with no submission", filling.NoSubmission)
	return nil
}
