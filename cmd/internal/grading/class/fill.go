package class

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// An Export says how to fill the gradebook that was exported from a course system.
type Export struct {
	Path         string // "" if there is none
	Column       string
	Points       float64 // for a score of 100
	WithComments bool    // where the export has a column for them
}

// FilledPath returns the path of the copy that gets the points.
func (e Export) FilledPath() string {
	return strings.TrimSuffix(e.Path, filepath.Ext(e.Path)) + "-filled.csv"
}

// Fill fills the export with the marks in a gradebook of ours, and grades nothing.
func (e Export) Fill(bookPath string, console Console) error {
	s, err := openStore(bookPath, console)
	if err != nil {
		return err
	}
	defer s.unlock()
	if s.onDisk == "" || s.unfit != nil { // It is a stream, or else reading it says what is wrong.
		if s.book, err = readBook(bookPath); err != nil {
			return fmt.Errorf("cannot take the marks from %s: %s", bookPath, files.Reason(err))
		}
	}
	export, err := e.read(s.book, console)
	if err != nil {
		return err
	}
	filling := export.Fill(s.book, e.Points)
	if filling.HasNewTimes && s.isFile() {
		if err := s.write(); err != nil {
			return err
		}
	}
	return e.write(export, filling, console.Stdout)
}

// cannotFill returns nil for nil.
func (e Export) cannotFill(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot fill %s: %s", e.Path, files.Reason(err))
}

// read also finds out whether the book could be filled into the export.
func (e Export) read(book *gradebook.Book, console Console) (export *gradebook.Export, err error) {
	saved, err := files.Input{Path: e.Path}.Read(os.Stdin)
	if err == nil {
		export, err = gradebook.ReadExport(saved, e.Column)
	}
	if err == nil {
		err = book.CheckAdjustments()
	}
	if err != nil {
		return nil, e.cannotFill(err)
	}
	if err := files.CheckWritable(e.FilledPath()); err != nil {
		return nil, files.CannotWrite(e.FilledPath(), err)
	}
	if maximum, isKnown := export.Maximum(); isKnown && e.Points > maximum {
		console.Warn(fmt.Sprintf("--points=%g is more than the column's maximum, which is %g", e.Points, maximum))
	}
	if e.WithComments {
		export.AskForComments()
	}
	return export, nil
}

func (e Export) write(export *gradebook.Export, filling gradebook.Filling, messages io.Writer) error {
	if filling.Filled > 0 {
		if err := files.Save(e.FilledPath(), export.Write); err != nil {
			return err
		}
		fmt.Fprintf(messages, "Wrote %s, to import, with points for %s\n",
			escape.Terminal(e.FilledPath()), spelling.Counted(filling.Filled, "student"))
	}
	list := func(heading string, names []string) {
		if len(names) > 0 {
			fmt.Fprintf(messages, "%s: %s\n", heading, escape.Terminal(strings.Join(names, "; ")))
		}
	}
	list("Changed", filling.Changed)
	list("Adjusted", filling.Adjusted)
	list("Late, and not adjusted", filling.Late)
	list("Filled, but only a draft", filling.Drafts)
	for _, warning := range filling.Warnings {
		fmt.Fprintf(messages, "Not filled for %s\n", escape.Terminal(warning))
	}
	list("No one row is theirs", filling.NoRow)
	list("Left as they were, with a locked grade", filling.Locked)
	list("Left as they were, with no score", filling.NoScore)
	list("Left as they were, with an entry that is not a number", filling.NoNumber)
	list("Left as they were, with no submission", filling.NoSubmission)
	switch {
	case filling.Filled > 0:
		return nil
	case len(filling.NoRow)+len(filling.Warnings) > 0:
		return fmt.Errorf("nobody in %s got points, so no copy was written; --roster can say whose each submission is",
			e.Path)
	}
	return fmt.Errorf("nobody in %s got points, so no copy was written", e.Path)
}
