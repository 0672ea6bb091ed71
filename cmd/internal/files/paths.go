package files

import (
	"cmp"
	"path/filepath"
	"strings"
)

// Resolve returns a path as the system sees it, absolute and without links, whether or not the file is there yet.
func Resolve(path string) string {
	absolute, _ := filepath.Abs(path) // It fails only if the current folder is gone.
	folder, name := filepath.Split(absolute)
	return withoutLinks(filepath.Join(withoutLinks(folder), name))
}

func withoutLinks(path string) string {
	target, _ := filepath.EvalSymlinks(path)
	return cmp.Or(target, path)
}

// ResolveAll resolves each of some paths, and leaves out "".
func ResolveAll(paths []string) (resolved []string) {
	for _, path := range paths {
		if path != "" {
			resolved = append(resolved, Resolve(path))
		}
	}
	return resolved
}

// IsWithin reports whether a path is a folder or lies below it. Both have slashes, and are
// either absolute or relative to the same place. It looks only at their text.
func IsWithin(path, folder string) bool {
	if folder == "." {
		return true
	}
	rest, hasPrefix := strings.CutPrefix(path, strings.TrimSuffix(folder, "/"))
	return hasPrefix && (rest == "" || rest[0] == '/')
}
