package class

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/gradebook"
	"minijava/syntax/spelling"
)

// A store is a gradebook and the place where it is saved.
//
// A person may save the file in a spreadsheet at any time. So the store remembers every change
// that the run has made, and makes them all again in whatever the file holds by then. Say that Ada's
// adjust cell gets -10% after we have graded Bo: we read that file, enter Bo's mark again, and save both.
type store struct {
	book    *gradebook.Book
	path    string // of a file or a stream; "" for neither
	console Console
	unlock  func()

	onDisk    string // what the file held when we last read or wrote it
	unfit     error  // why that is no gradebook of ours; nil if it is one, or is empty
	changes   []change
	hasWarned map[string]bool
	hasSaved  bool
}

// A change is something that a run does to a gradebook. It returns any warnings.
type change func(*gradebook.Book) []string

// quietly makes a change of something that gives no warnings.
func quietly(do func(*gradebook.Book)) change {
	return func(b *gradebook.Book) []string {
		do(b)
		return nil
	}
}

// openStore reads any gradebook that is there, even to grade everyone afresh: a person may have typed in it.
func openStore(path string, console Console) (*store, error) {
	s := &store{book: gradebook.New(), path: path, console: console, unlock: func() {}, hasWarned: map[string]bool{}}
	if err := s.lock(); err != nil {
		return nil, err
	}
	if err := s.takeInEdits(); err != nil {
		s.unlock()
		return nil, err
	}
	return s, nil
}

// isFile reports whether the book can be saved more than once.
func (s *store) isFile() bool { return s.path != "" && !files.IsStream(s.path) }

// lock uses a file beside the gradebook, since each save replaces the gradebook's own.
func (s *store) lock() error {
	if !s.isFile() {
		return nil
	}
	folder, name := filepath.Split(files.Resolve(s.path))
	unlock, err := files.Lock(filepath.Join(folder, "."+name+".lock"))
	switch {
	case errors.Is(err, files.ErrLocked):
		return fmt.Errorf("another run of minijava is using %s; wait for that to end, or stop it", s.path)
	case err != nil: // Some network drives have no locks.
		s.console.Warn(fmt.Sprintf("cannot lock %s (%s), so start no other run on it", s.path, files.Reason(err)))
	default:
		s.unlock = unlock
	}
	return nil
}

func (s *store) apply(c change) {
	s.changes = append(s.changes, c)
	s.warnOnce(c(s.book)...)
}

// warnOnce is quiet when a change is made again, and gives the same warning.
func (s *store) warnOnce(warnings ...string) {
	for _, warning := range warnings {
		if !s.hasWarned[warning] {
			s.console.Warn(warning)
		}
		s.hasWarned[warning] = true
	}
}

// takeInEdits reads the file again if it has changed.
func (s *store) takeInEdits() error {
	if !s.isFile() {
		return nil
	}
	saved, err := files.Input{Path: s.path}.Read(nil)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("cannot read %s: %s", s.path, files.Reason(err))
	}
	if saved == s.onDisk {
		return nil
	}
	s.onDisk = saved
	s.unfit = nil
	if saved == "" {
		return nil
	}
	book, err := gradebook.Read(saved)
	if err != nil {
		s.unfit = err
		return nil
	}
	if len(book.Unread) > 0 {
		s.warnOnce(fmt.Sprintf("%s was not saved as UTF-8, so these are put back as they were: %s. "+
			"If you had corrected one, do that again and save as 'CSV UTF-8'", s.path, spelling.FirstFew(book.Unread)))
	}
	s.book = book
	for _, c := range s.changes {
		s.warnOnce(c(book)...)
	}
	return nil
}

func (s *store) save() error {
	if !s.isFile() {
		return files.Save(s.path, s.book.Write)
	}
	const mostTries = 5 // Another is needed only if a person saves while we do.
	err := files.ErrChanged
	for try := 0; try < mostTries && errors.Is(err, files.ErrChanged); try++ {
		err = s.mergeAndWrite()
	}
	return err
}

func (s *store) mergeAndWrite() error {
	if err := s.takeInEdits(); err != nil {
		return err
	}
	if err := s.keepWhatWasThere(); err != nil {
		return err
	}
	return s.write()
}

// write fails if the file has changed since it was read.
func (s *store) write() error {
	var text strings.Builder
	_ = s.book.Write(&text) // A builder never fails.
	if err := files.Update(s.path, s.onDisk, text.String()); err != nil {
		return err
	}
	s.onDisk = text.String()
	s.hasSaved = true
	return nil
}

func (s *store) keepWhatWasThere() error {
	copyPath := s.previousPath()
	switch {
	case s.unfit != nil:
		copyPath = files.FreeName(s.path + ".kept")
		s.console.Warn(fmt.Sprintf("%s was not a gradebook that minijava wrote; what it held is now in %s", s.path, copyPath))
		s.unfit = nil
	case s.hasSaved:
		return nil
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
