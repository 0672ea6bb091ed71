package submissions

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"minijava/syntax/escape"
)

// The limits on one submission, with all the archives in it unpacked.
const (
	mostBytes   = 256 << 20
	mostEntries = 50_000
	mostNesting = 3 // of archives in archives
)

var errTooLarge = errors.New("the submission is larger than the limit of 256 MiB or 50,000 files")

// Unpack copies the submission into an empty folder, with its archives unpacked. The
// notes name what was refused. After an error, it cannot be graded.
func (s Submission) Unpack(folder string) (notes []string, err error) {
	if len(s.entries) == 0 && s.lack != "" {
		return nil, errors.New(s.lack)
	}
	root, err := os.OpenRoot(folder) // Nothing gets out of it, whatever the names.
	if err != nil {
		return nil, err
	}
	defer root.Close()
	u := unpacker{root: root}
	for _, e := range s.entries {
		err = u.add(".", e, 0)
		if err != nil {
			break
		}
	}
	if err == nil && u.files == 0 && len(u.refused) > 0 {
		err = errors.New("nothing is left to grade")
	}
	const mostNotes = 3
	if more := len(u.refused) - mostNotes; more > 0 {
		u.refused = append(u.refused[:mostNotes], fmt.Sprintf("and %d more", more))
	}
	return u.refused, err
}

type unpacker struct {
	root                  *os.Root
	bytes, entries, files int64
	refused               []string
}

func (u *unpacker) refuse(e entry, reason string) {
	u.refused = append(u.refused, fmt.Sprintf("refused %s: %s", escape.Shorten(e.name, 80), reason))
}

func (u *unpacker) add(folder string, e entry, nesting int) error {
	u.entries++
	if u.entries > mostEntries {
		return errTooLarge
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
		u.refuse(e, "it is no ordinary file")
	case isOtherArchive(name) && path.Dir(name) == ".":
		u.refuse(e, "only zip and tar.gz files can be unpacked")
	default:
		err := u.copy(name, e)
		if err == nil && archiveStem(name) != "" && nesting < mostNesting {
			err = u.unpackArchive(name, nesting)
		}
		if errors.Is(err, errTooLarge) {
			return err
		} else if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			u.refuse(e, pathError.Err.Error())
		} else if err != nil {
			u.refuse(e, err.Error())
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
	u.files--
	return eachInArchive(file, info.Size(), func(e entry) error {
		return u.add(archiveStem(name)+".unpacked", e, nesting+1)
	})
}

// ProjectIn returns the folder of the project that lies somewhere in an unpacked submission:
// the first that holds one of the given files, or else the first that holds more than a folder.
func ProjectIn(folder string, knownFiles []string) string {
	for queue := []string{folder}; len(queue) > 0; queue = queue[1:] {
		for _, name := range knownFiles {
			isWithin := filepath.IsLocal(name) && filepath.Clean(name) != "."
			if _, err := os.Stat(filepath.Join(queue[0], name)); err == nil && isWithin {
				return queue[0]
			}
		}
		queue = append(queue, foldersIn(queue[0])...)
	}
	for {
		entries, _ := os.ReadDir(folder)
		entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
			return archiveStem(e.Name()) != "" || strings.HasPrefix(e.Name(), ".")
		})
		if len(entries) != 1 || !entries[0].IsDir() {
			return folder
		}
		folder = filepath.Join(folder, entries[0].Name())
	}
}

func foldersIn(folder string) (folders []string) {
	entries, _ := os.ReadDir(folder)
	for _, e := range entries {
		if e.IsDir() {
			folders = append(folders, filepath.Join(folder, e.Name()))
		}
	}
	return folders
}
