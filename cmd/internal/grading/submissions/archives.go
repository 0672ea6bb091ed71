package submissions

import (
	"archive/tar"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/klauspost/compress/zip"
	"github.com/mholt/archives"
)

var errNoArchive = errors.New("it is damaged, or is no archive that we know")

// A file with one of these endings must be an archive, of whichever kind. Others may be one.
var archiveEndings = []string{".zip", ".7z", ".rar", ".tar", ".tar.gz", ".tgz", ".tar.xz", ".txz", ".tar.bz2", ".tbz2", ".tar.zst"}

// archiveStem returns the name of an archive without its ending, or "" for a name that does not promise one.
func archiveStem(name string) string {
	for _, ending := range archiveEndings {
		if stem := len(name) - len(ending); stem > 0 && strings.EqualFold(name[stem:], ending) {
			return name[:stem]
		}
	}
	return ""
}

// eachInArchive visits the entries of an archive of any kind, which it knows by the contents alone.
func eachInArchive(contents *io.SectionReader, visit func(entry) error) (err error) {
	defer func() {
		if bug := recover(); bug != nil { // One student's file must not end the run.
			err = errNoArchive
		}
	}()
	ctx := context.Background()
	contents = io.NewSectionReader(contents, 0, contents.Size()) // It may have been read before.
	format, _, _ := archives.Identify(ctx, "", contents)
	extractor, isArchive := format.(archives.Extractor)
	if !isArchive {
		return errNoArchive
	}
	err = extractor.Extract(ctx, contents, func(_ context.Context, file archives.FileInfo) error {
		return visit(entryInArchive(file))
	})
	if err != nil && !errors.Is(err, errTooLarge) {
		return fmt.Errorf("it is damaged, or has a password (%w)", err)
	}
	return err
}

func entryInArchive(file archives.FileInfo) entry {
	e := entry{
		name: tidied(file.NameInArchive), mode: file.Mode(), size: file.Size(), modified: file.ModTime(),
		open: func() (io.ReadCloser, error) { return file.Open() },
	}
	if strings.HasSuffix(file.NameInArchive, `\`) {
		e.mode = fs.ModeDir
	}
	switch header := file.Header.(type) {
	case *tar.Header:
		if header.Typeflag == tar.TypeLink {
			e.mode |= fs.ModeSymlink
		}
	case zip.FileHeader:
		e.open = unlessEncrypted(header.Flags, e.open)
	}
	return e
}

// holdsWork is for a file whose name does not say that it is an archive. A jar and a Word file are zips,
// and list their parts in a file of their own. Those count only if they also hold a project.
func holdsWork(contents *io.SectionReader, projectFiles []string) bool {
	var isPackage, holdsProject bool
	var seen tally
	err := eachInArchive(contents, func(e entry) error {
		isPackageList := strings.HasPrefix(e.name, "META-INF/") || e.name == "[Content_Types].xml"
		hasItsName := func(file string) bool { return path.Base(file) == path.Base(e.name) }
		switch {
		case isPackageList:
			isPackage = true
		case e.mode.IsRegular() && slices.ContainsFunc(projectFiles, hasItsName):
			holdsProject = true
		}
		return seen.count(e)
	})
	isReadable := err == nil || errors.Is(err, errTooLarge) // One that is too large is refused later, with a note.
	isPlainArchive := isReadable && seen.entries > 0 && !isPackage
	return holdsProject || isPlainArchive
}

// isArchive reports whether a file among the submissions is a student's archive.
func (e entry) isArchive(projectFiles []string) bool {
	if archiveStem(e.name) != "" {
		return true
	}
	if !e.mode.IsRegular() {
		return false
	}
	in, err := e.open()
	if err != nil {
		return false
	}
	defer in.Close()
	contents, _ := io.ReadAll(io.LimitReader(in, mostBytes)) // What is cut short is no archive.
	return holdsWork(io.NewSectionReader(bytes.NewReader(contents), 0, int64(len(contents))), projectFiles)
}
