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

var labels = map[string]Label{"pass": Valid, "valid": Valid, "fail": Invalid, "invalid": Invalid}

// LabelOfFolder returns the label of what is in a folder, given that of the folder around it.
func LabelOfFolder(name string, outer Label) Label {
	return cmp.Or(labels[strings.ToLower(name)], outer)
}

// LabelOfFile takes the clearest sign first: in a folder fail/, password.mj must fail.
func LabelOfFile(name string, folder Label) Label {
	stem := strings.ToLower(strings.TrimSuffix(name, filepath.Ext(name)))
	start := stem[:min(len(stem), len("pass"))]
	firstWord := stem[:len(stem)-len(strings.TrimLeft(stem, "abcdefghijklmnopqrstuvwxyz"))]
	if firstWord != start {
		firstWord = ""
	}
	return cmp.Or(labels[strings.TrimPrefix(filepath.Ext(stem), ".")], labels[firstWord], folder, labels[start])
}

// Label returns the label of an input, by its name and the folders in its path.
func (in Input) Label() Label {
	folder := Unlabelled
	for name := range strings.SplitSeq(filepath.Dir(in.Path), string(filepath.Separator)) {
		folder = LabelOfFolder(name, folder)
	}
	return LabelOfFile(filepath.Base(in.Path), folder)
}
