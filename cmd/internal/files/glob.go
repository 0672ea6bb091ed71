package files

import (
	"path"
	"slices"
	"strings"
)

// A Glob picks files by their paths. In it, * and ? stay within one name, and ** is any
// number of folders. It may start at any folder of a path, and takes all below a folder that it matches.
type Glob string

// Check returns what is wrong with a glob, such as a [ that is not closed.
func (g Glob) Check() error {
	_, err := path.Match(string(g), "")
	return err
}

// Matches reports whether the glob picks a path with slashes.
func (g Glob) Matches(name string) bool {
	parts := strings.Split(path.Clean(string(g)), "/")
	return matchParts(append([]string{"**"}, parts...), strings.Split(name, "/"))
}

func matchParts(glob, names []string) bool {
	// taken[n] says whether the glob so far can take the first n names.
	taken := make([]bool, len(names)+1)
	taken[0] = true
	for _, part := range glob {
		next := make([]bool, len(taken))
		for n := range taken {
			if part == "**" {
				next[n] = slices.Contains(taken[:n+1], true)
			} else if n > 0 && taken[n-1] {
				next[n], _ = path.Match(part, names[n-1]) // See Check.
			}
		}
		taken = next
	}
	return slices.Contains(taken, true)
}
