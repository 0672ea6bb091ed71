package files

import (
	"os"
	"path/filepath"
	"strings"
)

// SplitAtCommas returns the paths that a list such as "parser.y,lexer.l" names. A comma is
// a part of a path wherever that names a file that exists.
func SplitAtCommas(list string) []string { return SplitAtCommasIn("", list) }

// SplitAtCommasIn is [SplitAtCommas] for paths that are relative to a folder. It returns them as they are written.
func SplitAtCommasIn(folder, list string) (paths []string) {
	exists := func(path string) bool {
		if folder != "" && !filepath.IsAbs(path) {
			path = filepath.Join(folder, path)
		}
		_, err := os.Stat(path)
		return err == nil
	}
	for pieces := strings.Split(list, ","); len(pieces) > 0; {
		taken := len(pieces)
		for taken > 1 && !exists(strings.Join(pieces[:taken], ",")) {
			taken--
		}
		path := strings.Join(pieces[:taken], ",")
		if !exists(path) { // "parser.y, lexer.l"
			path = strings.TrimSpace(path)
		}
		if path != "" {
			paths = append(paths, path)
		}
		pieces = pieces[taken:]
	}
	if paths == nil {
		return []string{list}
	}
	return paths
}
