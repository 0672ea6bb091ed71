package class

import (
	"errors"
	"fmt"
	"os"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/gradebook"
)

// A store is a gradebook and the place where it is saved.
type store struct {
	book    *gradebook.Book
	path    string // of a file or a stream; "" for neither
	console Console

	hasSaved  bool
	isForeign bool // The file holds something other than a gradebook of ours.
}

// openStore reads any gradebook that is there, even to grade everyone afresh: a person may have typed in it.
func openStore(path string, needsMarks bool, console Console) (*store, error) {
	s := &store{book: gradebook.New(), path: path, console: console}
	info, err := os.Stat(path)
	isEmpty := errors.Is(err, os.ErrNotExist) || err == nil && info.Size() == 0
	if !s.isFile() || isEmpty {
		return s, nil
	}
	book, err := readBook(path)
	switch {
	case err == nil:
		s.book = book
	case needsMarks:
		return nil, fmt.Errorf("cannot go on from %s: %s", path, files.Reason(err))
	default:
		s.isForeign = true
	}
	return s, nil
}

// IsGradebook reports whether a file is a gradebook of ours.
func IsGradebook(path string) bool {
	_, err := readBook(path)
	return err == nil
}

func readBook(path string) (*gradebook.Book, error) {
	saved, err := files.Input{Path: path}.Read(nil)
	if err != nil {
		return nil, err
	}
	return gradebook.Read(saved)
}

// isFile reports whether the book can be saved more than once.
func (s *store) isFile() bool { return s.path != "" && !files.IsStream(s.path) }

func (s *store) save() error {
	if !s.hasSaved && s.isFile() {
		if err := s.keepWhatWasThere(); err != nil {
			return err
		}
	}
	s.hasSaved = true
	return files.Save(s.path, s.book.Write)
}

func (s *store) keepWhatWasThere() error {
	copyPath := s.previousPath()
	if s.isForeign {
		copyPath = files.FreeName(s.path + ".kept")
		s.console.Warn(fmt.Sprintf("%s was not a gradebook that minijava wrote; what it held is now in %s", s.path, copyPath))
	}
	return files.CannotWrite(copyPath, files.KeepCopy(s.path, copyPath))
}

// previousPath is where the gradebook of an earlier run stays, until the new one is whole.
func (s *store) previousPath() string { return s.path + ".previous" }

func (s *store) hasPrevious() bool {
	_, err := os.Stat(s.previousPath())
	return err == nil
}

func (s *store) dropPrevious() {
	if s.isFile() {
		_ = os.Remove(s.previousPath()) // There may be none.
	}
}
