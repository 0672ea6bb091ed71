package files

import (
	"cmp"
	"path/filepath"
	"strings"
)

// A Label is what the name of a test, or of its folder, says of it.
type Label int

// The labels.
const (
	Unlabelled Label = iota
	Valid
	Invalid
)

// clearLabel knows the words that can only be labels.
func clearLabel(word string) Label {
	return map[string]Label{"pass": Valid, "valid": Valid, "fail": Invalid, "invalid": Invalid}[word]
}

// likelyLabel knows those that may also be a test's subject, as in pass/error/ or fail/good_name.java.
func likelyLabel(word string) Label {
	return map[string]Label{"ok": Valid, "good": Valid, "error": Invalid, "errors": Invalid, "bad": Invalid}[word]
}

// LabelOf takes the clearest sign in a path first: in a folder fail/, password.mj must fail.
func LabelOf(path string) Label {
	path = strings.ToLower(filepath.ToSlash(path))
	parts := strings.Split(path, "/")
	name := parts[len(parts)-1]
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	ending := strings.TrimPrefix(filepath.Ext(stem), ".") // as in x.valid.mj
	firstWord := stem[:len(stem)-len(strings.TrimLeft(stem, "abcdefghijklmnopqrstuvwxyz"))]
	start := clearLabel(stem[:min(len(stem), len("pass"))])

	var clearName, clearFolder, likelyFolder Label
	if len(firstWord) == len("pass") {
		clearName = start
	}
	for _, folder := range parts[:len(parts)-1] { // The innermost counts.
		clearFolder = cmp.Or(clearLabel(folder), clearFolder)
		likelyFolder = cmp.Or(likelyLabel(folder), likelyFolder)
	}
	initial := map[string]Label{"p_": Valid, "f_": Invalid}[stem[:min(len(stem), len("p_"))]]
	return cmp.Or(clearLabel(ending), clearName, clearFolder, likelyFolder,
		start, likelyLabel(ending), clearLabel(firstWord), likelyLabel(firstWord), initial)
}

// Label returns the label of an input, by its name and the folders in its path.
func (in Input) Label() Label { return LabelOf(in.Path) }
