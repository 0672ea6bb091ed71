package main

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/reporter"
)

const standardInput = "-"

var (
	errNoSources          = errors.New("this folder holds no .java or .mjava file")
	errStandardInputTwice = errors.New("standard input (-) can be read only once")
	errNotRegular         = errors.New("not a regular file")
)

// An input is a file to judge, or a path that turned out to hold none.
type input struct {
	path string
	err  error
}

func (in input) name() string {
	if in.path == standardInput {
		return "<stdin>"
	}
	return in.path
}

// open returns the file, and how to close it.
func (in input) open(c *console) (file *os.File, done func(), err error) {
	switch {
	case in.err != nil:
		return nil, nil, in.err
	case in.path == standardInput:
		return c.stdin, func() {}, nil
	}
	file, err = os.Open(in.path)
	return file, func() { file.Close() }, err
}

func (in input) read(c *console) (string, error) {
	file, done, err := in.open(c)
	if err != nil {
		return "", err
	}
	defer done()
	return readAll(file, sizeOf(file))
}

// refusal words the reason why the input could not be read.
func (in input) refusal(err error) reporter.Report {
	switch {
	case errors.Is(err, errNoSources):
		return reporter.Refusal(in.name(), reporter.NoSources, err.Error(), "")
	case errors.Is(err, errTooLarge):
		return reporter.Refusal(in.name(), reporter.TooLarge, err.Error(), "")
	}
	hint := ""
	if errors.Is(err, fs.ErrNotExist) {
		hint = missingFileHint(in.path)
	}
	return reporter.Refusal(in.name(), reporter.Unreadable, "cannot read this file: "+reason(err), hint)
}

// findInputs expands each folder among paths to the sources below it, sorted.
func findInputs(paths []string) ([]input, error) {
	if i := slices.Index(paths, standardInput); i >= 0 && slices.Contains(paths[i+1:], standardInput) {
		return nil, errStandardInputTwice
	}
	var inputs []input
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() || path == standardInput {
			inputs = append(inputs, input{path: path})
			continue
		}
		found := sourcesBelow(nil, path)
		if len(found) == 0 {
			found = []input{{path, errNoSources}}
		}
		slices.SortFunc(found, func(a, b input) int { return cmp.Compare(a.path, b.path) })
		inputs = append(inputs, found...)
	}
	return inputs, nil
}

// sourcesBelow does not follow links to folders, which could form a cycle.
func sourcesBelow(found []input, folder string) []input {
	entries, err := os.ReadDir(folder)
	if err != nil {
		found = append(found, input{folder, err})
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		switch {
		case entry.IsDir():
			found = sourcesBelow(found, path)
		case strings.HasSuffix(path, ".java") || strings.HasSuffix(path, ".mjava"):
			found = append(found, input{path, checkRegular(path, entry)})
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
