package files

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Save replaces the file at path, so that a reader sees all of the old contents or all of the new.
// An error names the file.
func Save(path string, write func(io.Writer) error) error {
	return CannotWrite(path, writeAtomically(path, write))
}

func writeAtomically(path string, write func(io.Writer) error) error {
	if IsStream(path) {
		device, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return err
		}
		return errors.Join(writeBuffered(device, write), device.Close())
	}
	return swapIn(path, func(file *os.File) error { return writeBuffered(file, write) })
}

// ErrChanged means that a file no longer holds what was read from it.
var ErrChanged = errors.New("something else has just changed it")

// Update is [Save] for a file that must still hold some old contents. A missing file holds "".
func Update(path, old, contents string) error {
	return CannotWrite(path, swapIn(path, func(file *os.File) error {
		_, err := file.WriteString(contents)
		err = cmp.Or(err, file.Sync()) // The wait for the disk must come before the check.
		return cmp.Or(err, checkUnchanged(path, old))
	}))
}

func checkUnchanged(path, old string) error {
	now, err := Input{Path: path}.Read(nil)
	switch {
	case err != nil && !errors.Is(err, os.ErrNotExist):
		return err
	case now != old:
		return ErrChanged
	}
	return nil
}

// swapIn fills a new file beside the one at path, and then gives it that one's name and permissions.
func swapIn(path string, fill func(*os.File) error) error {
	path = withoutLinks(path)
	file, err := createBeside(path)
	if err != nil {
		return err
	}
	if info, missing := os.Stat(path); missing == nil {
		err = file.Chmod(info.Mode().Perm())
	}
	err = errors.Join(err, fill(file), file.Sync(), file.Close())
	if err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name())
	}
	return err
}

// Replace changes the contents of a source atomically. It refuses one that is read-only, that
// no longer holds the old contents, or that would lose its owner, an attribute or a hard link.
func Replace(path, old, contents string) error {
	switch info, err := os.Stat(path); {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errNotRegular
	case info.Mode().Perm()&0o222 == 0:
		return errors.New("it is read-only")
	}
	return swapIn(path, func(file *os.File) error {
		if _, err := file.WriteString(contents); err != nil {
			return err
		}
		if err := passOnIdentity(path, file); err != nil {
			return err
		}
		return checkUnchanged(path, old)
	})
}

// KeepCopy copies a file that is about to be replaced, unless it is missing or there is such a copy already.
func KeepCopy(path, copyPath string) error {
	contents, err := os.ReadFile(path)
	if _, copyErr := os.Stat(copyPath); copyErr == nil || errors.Is(err, os.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	return swapIn(copyPath, func(file *os.File) error {
		_, err := file.Write(contents)
		return err
	})
}

// FreeName returns a path, with a number after it if a file has that name already.
func FreeName(path string) string {
	name := path
	for n := 2; ; n++ {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
		name = path + strconv.Itoa(n)
	}
}

// CheckWritable finds out before a long run whether its report could be saved.
func CheckWritable(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return errors.New("it is a folder")
	} else if IsStream(path) {
		return nil
	}
	file, err := createBeside(path)
	if err != nil {
		return err
	}
	return errors.Join(file.Close(), os.Remove(file.Name()))
}

// IsStream reports whether path cannot be replaced: it is a device or a pipe, or
// stands for a file that is open, as /dev/fd/3 does.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	folder, _ := filepath.EvalSymlinks(filepath.Dir(path))
	isOfSystem := folder == "/dev" || folder == "/dev/fd" || strings.HasPrefix(folder, "/proc/")
	return err == nil && (!info.Mode().IsRegular() || isOfSystem)
}

// Is reports whether path names a file that is open.
func Is(path string, open *os.File) bool {
	named, err := os.Stat(path)
	info, openErr := open.Stat()
	return err == nil && openErr == nil && os.SameFile(named, info)
}

// createBeside leaves the permissions to the umask, which os.CreateTemp does not.
func createBeside(path string) (*os.File, error) {
	name := ".minijava" + strconv.FormatUint(rand.Uint64(), 36)
	return os.OpenFile(filepath.Join(filepath.Dir(path), name), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
}

func writeBuffered(file *os.File, write func(io.Writer) error) error {
	out := bufio.NewWriter(file)
	if err := write(out); err != nil {
		return err
	}
	return out.Flush()
}
