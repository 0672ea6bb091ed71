//go:build !linux && !darwin

package files

import "os"

// passOnIdentity has nothing to do here: a new file takes its rights from its folder.
func passOnIdentity(string, *os.File) error { return nil }
