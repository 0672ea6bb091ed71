//go:build !linux && !darwin

package files

import "os"

// passOnIdentity has nothing to do here: a new file takes its rights from its folder.
func passOnIdentity(string, *os.File) error { return nil }

// IsOwn cannot tell here. It is asked only of temporary files, and on Windows each user has a folder for those.
func IsOwn(string) bool { return true }
