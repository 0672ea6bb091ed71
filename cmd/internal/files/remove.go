package files

import (
	"io/fs"
	"os"
	"path/filepath"
)

// RemoveAll also removes what a command made read-only.
func RemoveAll(folder string) {
	if os.RemoveAll(folder) == nil {
		return
	}
	_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	os.RemoveAll(folder)
}
