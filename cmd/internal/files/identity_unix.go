//go:build linux || darwin

package files

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"golang.org/x/sys/unix"
)

// passOnIdentity gives the file that will replace the one at path its owner, its group and
// its extended attributes. A hard link cannot be passed on.
func passOnIdentity(path string, heir *os.File) error {
	var old unix.Stat_t
	if err := unix.Stat(path, &old); err != nil {
		return err
	}
	if old.Nlink > 1 {
		return errors.New("it has a hard link, which would keep the old text")
	}
	if heir.Chown(int(old.Uid), int(old.Gid)) != nil && !isOwnedLike(heir, old) {
		return errors.New("it would lose its owner or its group")
	}
	names, _ := filled(func(buffer []byte) (int, error) { return unix.Listxattr(path, buffer) })
	for name := range strings.FieldsFuncSeq(string(names), func(r rune) bool { return r == 0 }) {
		if !passOnAttribute(path, heir.Name(), name) {
			return fmt.Errorf("it would lose its extended attribute %q", name)
		}
	}
	return nil
}

// isOwnedLike is for the file systems that refuse even a change that is none.
func isOwnedLike(file *os.File, other unix.Stat_t) bool {
	var own unix.Stat_t
	return unix.Stat(file.Name(), &own) == nil && own.Uid == other.Uid && own.Gid == other.Gid
}

func passOnAttribute(from, to, name string) bool {
	value, err := attribute(from, name)
	if err != nil {
		return false
	}
	if given, err := attribute(to, name); err == nil && string(given) == string(value) {
		return true // The system has set it, and may let nobody else do that.
	}
	return unix.Setxattr(to, name, value, 0) == nil
}

func attribute(path, name string) ([]byte, error) {
	return filled(func(buffer []byte) (int, error) { return unix.Getxattr(path, name, buffer) })
}

// filled calls a function that fills a buffer, and that with none says how large that must be.
func filled(fill func(buffer []byte) (int, error)) ([]byte, error) {
	size, err := fill(nil)
	if err != nil || size == 0 {
		return nil, err
	}
	buffer := make([]byte, size)
	size, err = fill(buffer)
	return buffer[:max(0, size)], err
}

// IsOwn reports whether a file belongs to the user who runs us. It does not follow a link.
func IsOwn(path string) bool {
	var info unix.Stat_t
	return unix.Lstat(path, &info) == nil && int(info.Uid) == os.Geteuid()
}
