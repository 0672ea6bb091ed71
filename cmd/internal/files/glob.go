package files

import (
	"path"

	"github.com/bmatcuk/doublestar/v4"
)

// A Glob picks files by their paths. In it, * and ? stay within one name, and ** is any
// number of folders. It may start at any folder of a path, and takes all below a folder that it matches.
type Glob string

// Check returns what is wrong with a glob, such as a [ that is not closed.
func (g Glob) Check() error {
	if !doublestar.ValidatePattern(string(g)) {
		return path.ErrBadPattern
	}
	return nil
}

// Matches reports whether the glob picks a path with slashes.
func (g Glob) Matches(name string) bool {
	return doublestar.MatchUnvalidated("**/"+path.Clean(string(g))+"/**", name)
}
