package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"minijava/cmd/internal/files"
	"minijava/reporter"
)

// refusal words the reason why the input could not be read.
func refusal(in files.Input, err error) reporter.Report {
	switch {
	case errors.Is(err, files.ErrNoSources):
		return reporter.Refusal(in.Name(), reporter.NoSources, err.Error(), "--extension names other endings")
	case errors.Is(err, files.ErrTooLarge):
		return reporter.Refusal(in.Name(), reporter.TooLarge, err.Error(), "")
	}
	hint := ""
	if errors.Is(err, fs.ErrNotExist) {
		hint = missingFileHint(in.Path)
	}
	return reporter.Refusal(in.Name(), reporter.Unreadable, "cannot read this file: "+files.Reason(err), hint)
}

// commandHint suggests the command that word may be a slip for, or returns "".
func commandHint(word string) string {
	var names []string
	for _, entry := range commands() {
		names = append(names, entry.name)
	}
	if name := reporter.Closest(word, names); name != "" && name != word {
		return "did you mean the command 'minijava " + name + "'?"
	}
	return ""
}

// missingFileHint suggests what a path that does not exist was meant to be, or returns "".
func missingFileHint(path string) string {
	if hint := commandHint(path); hint != "" {
		return hint
	}
	const mostNeighbours = 1000 // keeps a long list of missing files linear
	folder, name := filepath.Split(path)
	var neighbours []string
	if listing, err := os.Open(filepath.Join(folder, ".")); err == nil {
		neighbours, _ = listing.Readdirnames(mostNeighbours)
		listing.Close()
	}
	for _, meant := range []string{name + ".java", name} {
		if found := reporter.Closest(meant, neighbours); found != "" && found != name {
			return "did you mean '" + folder + found + "'?"
		}
	}
	return ""
}
