package submissions

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"minijava/cmd/internal/files"
	"minijava/syntax/escape"
)

// The limits on one submission, with all the archives in it unpacked.
const (
	mostBytes   = 256 << 20
	mostEntries = 50_000
	mostNesting = 3 // of archives in archives
)

var errTooLarge = errors.New("the submission is larger than the limit of 256 MiB or 50,000 files")

const unpackedEnding = ".unpacked"

func unpackedFolder(archiveName string) string { return archiveName + unpackedEnding }

// Unpack copies the submission into an empty folder, with its archives unpacked. A jar counts as one
// if it holds one of a project's files. After an error, the submission cannot be graded.
func (s Submission) Unpack(folder string, projectFiles []string) (*Copy, error) {
	c := &Copy{folder: folder, isUnpacked: map[string]bool{}, uploads: map[string]upload{}}
	if len(s.entries) == 0 && s.lack != "" {
		return c, errors.New(s.lack)
	}
	root, err := os.OpenRoot(folder) // Nothing gets out of it, whatever the names.
	if err != nil {
		return c, err
	}
	defer root.Close()
	u := unpacker{root: root, projectFiles: projectFiles, isUnpacked: c.isUnpacked, times: map[string]time.Time{}}
	for _, e := range s.entries {
		c.uploads[e.name] = e.upload
		c.uploads[unpackedFolder(e.name)] = e.upload
		err = u.add(".", e, 0)
		if err != nil {
			break
		}
	}
	if err == nil && u.files == 0 && len(u.refused) > 0 {
		err = errors.New("nothing is left to grade")
	}
	u.restoreTimes()
	const mostNotes = 3
	if more := len(u.refused) - mostNotes; more > 0 {
		u.refused = append(u.refused[:mostNotes], fmt.Sprintf("and %d more", more))
	}
	c.Notes = slices.Concat(s.replaced, u.refused)
	c.restoreNames(slices.Sorted(maps.Keys(u.times)))
	return c, err
}

type unpacker struct {
	root         *os.Root
	projectFiles []string
	seen         tally
	bytes, files int64
	refused      []string
	isUnpacked   map[string]bool      // as in a [Copy]
	times        map[string]time.Time // of the files, as they were saved
}

// A tally counts entries, whether or not they are copied. Those that are passed over take time to unpack too.
type tally struct{ entries, bytes int64 }

func (t *tally) count(e entry) error {
	const mostSeen = 2 * mostBytes
	t.entries++
	t.bytes += min(max(0, e.size), mostSeen+1)
	if t.entries > mostEntries || t.bytes > mostSeen {
		return errTooLarge
	}
	return nil
}

// restoreTimes lets make and Ant tell stale build products from fresh ones. Times in the future,
// as from another time zone, would have them build for ever: then all are moved back alike.
func (u *unpacker) restoreTimes() {
	const margin = 2 * time.Second // Some tools compare whole seconds.
	now := time.Now().Add(-margin)
	var ahead time.Duration
	for _, modified := range u.times {
		ahead = max(ahead, modified.Sub(now))
	}
	for name, modified := range u.times {
		_ = u.root.Chtimes(name, now, modified.Add(-ahead)) // A time that the system cannot hold stays as it is.
	}
}

func (u *unpacker) refuse(e entry, reason string) {
	u.refused = append(u.refused, fmt.Sprintf("refused %s: %s", escape.Shorten(e.name, 80), reason))
}

func (u *unpacker) add(folder string, e entry, nesting int) error {
	if err := u.seen.count(e); err != nil {
		return err
	}
	name := path.Join(folder, e.name)
	switch {
	case e.name == "" || e.name == ".":
	case !filepath.IsLocal(e.name) || len(e.name) > 2 && e.name[1:3] == ":/":
		u.refuse(e, "it would lie outside the submission")
	case e.isLitter():
	case e.mode&fs.ModeSymlink != 0:
		u.refuse(e, "it is a link")
	case e.mode.IsDir():
		_ = u.root.MkdirAll(name, 0o700) // If that fails, so does any file in it.
	case !e.mode.IsRegular():
		u.refuse(e, "it is not an ordinary file")
	default:
		err := u.copy(name, e)
		mayBeArchive := archiveStem(name) != "" || path.Dir(e.name) == "."
		if err == nil && mayBeArchive && nesting < mostNesting {
			err = u.unpackArchive(name, nesting)
		}
		if errors.Is(err, errTooLarge) {
			return errTooLarge
		}
		if err != nil {
			u.refuse(e, files.Reason(err))
		}
	}
	return nil
}

func (u *unpacker) copy(name string, e entry) error {
	in, err := e.open()
	if err != nil {
		return err
	}
	defer in.Close()
	contents := bufio.NewReader(in)
	mode := fs.FileMode(0o600)
	start, _ := contents.Peek(len("#!"))
	if e.mode&0o111 != 0 || string(start) == "#!" { // A zip from Windows has no modes.
		mode = 0o700
	}
	if err := u.root.MkdirAll(path.Dir(name), 0o700); err != nil {
		return err
	}
	if mode == 0o700 { // A command that starts meanwhile would inherit this file open, and so keep it from being run.
		syscall.ForkLock.RLock()
		defer syscall.ForkLock.RUnlock()
	}
	out, err := u.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return err
	}
	n, err := io.Copy(out, io.LimitReader(contents, mostBytes-u.bytes+1))
	u.bytes += n
	u.files++
	u.times[name] = e.modified
	if u.bytes > mostBytes {
		err = errTooLarge
	}
	return errors.Join(err, out.Close())
}

// unpackArchive puts the contents of an archive beside it, in a folder of its name.
func (u *unpacker) unpackArchive(name string, nesting int) error {
	file, err := u.root.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	contents := io.NewSectionReader(file, 0, info.Size())
	isItself := nesting > 0 && info.Size() == 0 // as tar packs the archive that it is writing
	isArchive := archiveStem(name) != "" || holdsWork(contents, u.projectFiles)
	if isItself || !isArchive {
		return nil
	}
	u.files--
	u.isUnpacked[unpackedFolder(name)] = true
	return eachInArchive(contents, func(e entry) error { return u.add(unpackedFolder(name), e, nesting+1) })
}
