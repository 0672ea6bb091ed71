package files

import (
	"errors"
	"fmt"
	"io/fs"
)

// Reason strips the system call and the path from a file error.
func Reason(err error) string { return withoutPath(err).Error() }

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// CannotWrite names a file in the error from writing it. It returns nil for nil.
func CannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
}
