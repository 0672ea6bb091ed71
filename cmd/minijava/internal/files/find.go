// Package files finds, maps and reads the inputs of a command, and writes its
// outputs atomically.
package files

import (
	"cmp"
	"errors"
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
	ErrNoSources          = errors.New("this folder holds no .java, .mjava or .mj file")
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

// Find expands each folder among paths to the sources below it, sorted.
func Find(paths []string) ([]Input, error) {
	return find(paths, func(folder string) []Input { return sourcesBelow(nil, folder, IsLitter) })
}

// FindToChange is [Find] without what nobody who names a folder means to have changed. It
// leaves out hidden folders, and a link that leads outside reads as [ErrLeadsOutside].
func FindToChange(paths []string) ([]Input, error) {
	isHidden := func(name string) bool { return IsLitter(name) || strings.HasPrefix(name, ".") }
	return find(paths, func(folder string) []Input {
		found := sourcesBelow(nil, folder, isHidden)
		for i, in := range found {
			if in.err == nil && leadsOutside(in.Path, folder) {
				found[i].err = ErrLeadsOutside
			}
		}
		return found
	})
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

func find(paths []string, expand func(folder string) []Input) ([]Input, error) {
	if i := slices.Index(paths, StandardInput); i >= 0 && slices.Contains(paths[i+1:], StandardInput) {
		return nil, ErrStandardInputTwice
	}
	var inputs []Input
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() || path == StandardInput {
			inputs = append(inputs, Input{Path: path})
			continue
		}
		found := expand(path)
		if len(found) == 0 {
			found = []Input{{path, ErrNoSources}}
		}
		slices.SortFunc(found, func(a, b Input) int { return cmp.Compare(a.Path, b.Path) })
		inputs = append(inputs, found...)
	}
	return inputs, nil
}

// IsSource reports whether a name ends like that of a MiniJava program, in any letter case.
func IsSource(name string) bool {
	return slices.Contains([]string{".java", ".mjava", ".mj"}, strings.ToLower(filepath.Ext(name)))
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
func sourcesBelow(found []Input, folder string, skipsFolder func(name string) bool) []Input {
	entries, err := os.ReadDir(folder)
	if err != nil {
		found = append(found, Input{folder, err})
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		switch {
		case IsLitter(entry.Name()), entry.IsDir() && skipsFolder(entry.Name()):
		case entry.IsDir():
			found = sourcesBelow(found, path, skipsFolder)
		case IsSource(path):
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
