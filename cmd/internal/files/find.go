// Package files finds, maps and reads the inputs of a command, and writes its
// outputs atomically.
package files

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// StandardInput is the path that stands for standard input.
const StandardInput = "-"

// Reasons why a path gives no source.
var (
	ErrNoSources          = errors.New("this folder holds no file")
	ErrStandardInputTwice = errors.New("standard input (-) can be read only once")
	ErrLeadsOutside       = errors.New("it is a link to a file outside the folder")
	errNotRegular         = errors.New("not a regular file")
)

// An Input is a file to read, or a path that turned out to hold none.
type Input struct {
	Path string
	err  error
}

// Name returns what messages call the input.
func (in Input) Name() string {
	if in.Path == StandardInput {
		return "<stdin>"
	}
	return in.Path
}

// Find expands each folder among paths to the sources below it, sorted. Those are the files
// with one of the extensions, or if there are none with one of the usual.
func Find(paths, extensions []string) ([]Input, error) {
	return newFinder(extensions).find(paths)
}

// FindToChange is [Find] without what nobody who names a folder means to have changed. It
// leaves out hidden folders, and a link that leads outside reads as [ErrLeadsOutside].
func FindToChange(paths, extensions []string) ([]Input, error) {
	f := newFinder(extensions)
	f.staysInside = true
	return f.find(paths)
}

type finder struct {
	extensions  []string // in lower case, with their dots
	staysInside bool
}

var usualExtensions = []string{".java", ".mjava", ".mj"}

func newFinder(extensions []string) (f finder) {
	if len(extensions) == 0 {
		return finder{extensions: usualExtensions}
	}
	for _, extension := range extensions {
		f.extensions = append(f.extensions, "."+strings.ToLower(strings.TrimLeft(extension, "*. ")))
	}
	return f
}

func (f finder) takes(name string) bool {
	return slices.Contains(f.extensions, strings.ToLower(filepath.Ext(name)))
}

// expand returns the sources in and below a folder, or else one input that says that it has none.
func (f finder) expand(folder string) []Input {
	found := f.sourcesBelow(nil, folder)
	for i, in := range found {
		if f.staysInside && in.err == nil && leadsOutside(in.Path, folder) {
			found[i].err = ErrLeadsOutside
		}
	}
	if len(found) == 0 {
		return []Input{{folder, fmt.Errorf("%w that ends in %s", ErrNoSources, strings.Join(f.extensions, " or "))}}
	}
	slices.SortFunc(found, func(a, b Input) int { return cmp.Compare(a.Path, b.Path) })
	return found
}

func leadsOutside(path, folder string) bool {
	relative, err := filepath.Rel(resolved(folder), resolved(path))
	return err != nil || !filepath.IsLocal(relative)
}

// resolved returns a path that is absolute and has no links, or "".
func resolved(path string) string {
	absolute, _ := filepath.Abs(path)
	target, _ := filepath.EvalSymlinks(absolute)
	return target
}

func (f finder) find(paths []string) ([]Input, error) {
	if i := slices.Index(paths, StandardInput); i >= 0 && slices.Contains(paths[i+1:], StandardInput) {
		return nil, ErrStandardInputTwice
	}
	var inputs []Input
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() || path == StandardInput {
			inputs = append(inputs, Input{Path: path})
			continue
		}
		inputs = append(inputs, f.expand(path)...)
	}
	return inputs, nil
}

// IsSource reports whether a name ends like that of a MiniJava program, in any letter case.
func IsSource(name string) bool {
	return newFinder(nil).takes(name)
}

// IsLitter reports whether a file or folder is one that an archiver, an editor or a system leaves behind.
func IsLitter(name string) bool {
	switch name {
	case "__MACOSX", ".DS_Store", "Thumbs.db":
		return true
	}
	return strings.HasPrefix(name, "._") || strings.HasPrefix(name, ".#")
}

// sourcesBelow does not follow links to folders, which could form a cycle.
func (f finder) sourcesBelow(found []Input, folder string) []Input {
	entries, err := os.ReadDir(folder)
	if err != nil {
		found = append(found, Input{folder, err})
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		switch {
		case IsLitter(entry.Name()):
		case entry.IsDir() && f.staysInside && strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir():
			found = f.sourcesBelow(found, path)
		case f.takes(path):
			found = append(found, Input{path, checkRegular(path, entry)})
		}
	}
	return found
}

// checkRegular keeps a named pipe in a student's folder from hanging the run.
func checkRegular(path string, entry fs.DirEntry) error {
	if entry.Type().IsRegular() {
		return nil
	}
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return errNotRegular
	}
	return err
}
