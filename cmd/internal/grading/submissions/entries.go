package submissions

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"minijava/cmd/internal/files"
	"minijava/syntax"
)

// An entry is a file, a folder or a link, in a folder or an archive. Its name is as
// untrusted as its contents.
type entry struct {
	name string // with slashes
	mode fs.FileMode
	open func() (io.ReadCloser, error)

	onDisk   string // its path, unless it is in an archive
	size     int64  // as a student's archive says it
	modified time.Time
	upload   upload // Only the entries of Canvas's export have one.
}

func (e entry) isLitter() bool {
	return slices.ContainsFunc(strings.Split(e.name, "/"), func(part string) bool {
		return files.IsLitter(part) || part == ".git"
	})
}

// entriesOfFolder follows links at the top, which are the instructor's, and no others.
func entriesOfFolder(folder string) (entries []entry, err error) {
	top, err := os.ReadDir(folder)
	for _, first := range top {
		entries = appendTree(entries, filepath.Join(folder, first.Name()), asText(first.Name()), os.Stat)
	}
	return entries, err
}

// appendTree adds a file, or a folder with all in it. The walks of io/fs would refuse a name that is not UTF-8.
func appendTree(entries []entry, onDisk, name string, stat func(string) (fs.FileInfo, error)) []entry {
	e := entry{name: name, onDisk: onDisk, open: func() (io.ReadCloser, error) { return os.Open(onDisk) }}
	info, err := stat(onDisk)
	var inner []fs.DirEntry
	if err == nil && info.IsDir() && !e.isLitter() {
		inner, err = os.ReadDir(onDisk)
	}
	if info != nil {
		e.mode = info.Mode()
		e.modified = info.ModTime()
	}
	entries = append(entries, e)
	if err != nil && e.mode.IsDir() { // A file that cannot be opened stands for its contents, and so gets the student a note.
		entries = append(entries, entry{name: name + "/…", open: func() (io.ReadCloser, error) { return nil, err }})
	}
	for _, child := range inner {
		entries = appendTree(entries, filepath.Join(onDisk, child.Name()), name+"/"+asText(child.Name()), os.Lstat)
	}
	return entries
}

func entriesOfZip(archive *zip.Reader) (entries []entry) {
	for _, file := range archive.File {
		e := entry{name: tidied(file.Name), mode: file.Mode(), open: unlessEncrypted(file.Flags, file.Open), modified: file.Modified}
		if strings.HasSuffix(file.Name, `\`) {
			e.mode = fs.ModeDir
		}
		entries = append(entries, e)
	}
	return entries
}

// unlessEncrypted takes the flags of a file in a zip.
func unlessEncrypted(flags uint16, open func() (io.ReadCloser, error)) func() (io.ReadCloser, error) {
	const encrypted = 1
	if flags&encrypted == 0 {
		return open
	}
	return func() (io.ReadCloser, error) { return nil, errors.New("it is protected by a password") }
}

// asText reads a name that may not be UTF-8, as from Windows.
func asText(name string) string { return syntax.NewSource("", name).Text() }

// tidied takes a name in an archive, where Windows tools write backslashes.
func tidied(name string) string {
	name = strings.ReplaceAll(asText(name), `\`, "/")
	return strings.TrimPrefix(strings.TrimSuffix(name, "/"), "./")
}

// under returns the entries within a folder, named from there.
func under(folder string, entries []entry) (within []entry) {
	for _, e := range entries {
		if rest, ok := strings.CutPrefix(e.name, folder+"/"); ok {
			e.name = rest
			within = append(within, e)
		}
	}
	return within
}
