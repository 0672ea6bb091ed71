package submissions

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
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
		_ = fs.WalkDir(os.DirFS(folder), first.Name(), func(name string, found fs.DirEntry, err error) error {
			e := entry{name: name, open: func() (io.ReadCloser, error) { return os.Open(filepath.Join(folder, name)) }}
			var info fs.FileInfo
			if err == nil {
				info, err = found.Info()
			}
			if err != nil { // It comes to light when that student's work is copied.
				e.open = func() (io.ReadCloser, error) { return nil, err }
			} else {
				e.mode = info.Mode()
				e.modified = info.ModTime()
			}
			if err == nil && e.isLitter() && found.IsDir() {
				return fs.SkipDir
			}
			entries = append(entries, e)
			return nil
		})
	}
	return entries, err
}

func entriesOfZip(archive *zip.Reader) (entries []entry) {
	for _, file := range archive.File {
		// Windows tools write backslashes, and names that are not UTF-8.
		name := strings.ReplaceAll(syntax.NewSource("", file.Name).Text(), `\`, "/")
		e := entry{name: trimmed(name), mode: file.Mode(), open: file.Open, modified: file.Modified}
		if strings.HasSuffix(name, "/") {
			e.mode = fs.ModeDir
		}
		if file.Flags&1 != 0 {
			e.open = func() (io.ReadCloser, error) { return nil, errors.New("it is protected by a password") }
		}
		entries = append(entries, e)
	}
	return entries
}

func trimmed(name string) string { return strings.TrimPrefix(strings.TrimSuffix(name, "/"), "./") }

// archiveStem returns the name of an archive without its ending, or "" for any other file.
func archiveStem(name string) string {
	for _, ending := range []string{".zip", ".tar.gz", ".tgz", ".tar"} {
		if stem := len(name) - len(ending); stem > 0 && strings.EqualFold(name[stem:], ending) {
			return name[:stem]
		}
	}
	return ""
}

// eachInArchive visits the entries of a zip or a tar file, whichever its contents are.
func eachInArchive(file *os.File, size int64, visit func(entry) error) error {
	archive, err := zip.NewReader(file, size)
	if err == nil || errors.Is(err, zip.ErrInsecurePath) {
		for _, e := range entriesOfZip(archive) {
			if err := visit(e); err != nil {
				return err
			}
		}
		return nil
	}
	var stream io.Reader = io.NewSectionReader(file, 0, size)
	if unzipped, err := gzip.NewReader(io.NewSectionReader(file, 0, size)); err == nil {
		stream = io.LimitReader(unzipped, 2*mostBytes) // Entries that are passed over take time too.
	}
	reader := tar.NewReader(stream)
	for seen := 0; ; seen++ {
		header, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF) && seen > 0:
			return nil
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			return errors.New("it is damaged, or is not a zip or tar file")
		case header.Typeflag == tar.TypeXGlobalHeader:
			continue
		}
		open := func() (io.ReadCloser, error) { return io.NopCloser(reader), nil }
		e := entry{name: trimmed(header.Name), mode: header.FileInfo().Mode(), open: open, modified: header.ModTime}
		if header.Typeflag == tar.TypeLink {
			e.mode |= fs.ModeSymlink
		}
		if err := visit(e); err != nil {
			return err
		}
	}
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

func isOtherArchive(name string) bool {
	isPacked := slices.Contains([]string{".rar", ".7z", ".xz", ".bz2", ".gz"}, strings.ToLower(path.Ext(name)))
	return isPacked && archiveStem(name) == ""
}
