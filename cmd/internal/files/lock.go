package files

import (
	"errors"
	"os"

	"github.com/gofrs/flock"
)

// ErrLocked means that another run holds a lock.
var ErrLocked = errors.New("it is locked")

// Lock takes the lock that a file stands for. The file is there only until unlock is called.
// If this process is killed the file stays, but it no longer locks anything.
func Lock(path string) (unlock func(), err error) {
	lock := flock.New(path, flock.SetPermissions(0o666))
	isOurs, err := lock.TryLock()
	switch {
	case err != nil:
		return nil, err
	case !isOurs:
		return nil, ErrLocked
	}
	held, heldErr := lock.Stat()
	named, namedErr := os.Stat(path)
	if heldErr != nil || namedErr != nil || !os.SameFile(held, named) { // Its last holder has just removed it.
		_ = lock.Unlock()
		return nil, ErrLocked
	}
	return func() {
		err := os.Remove(path)
		_ = lock.Unlock()
		if err != nil { // Windows removes no file that is open.
			_ = os.Remove(path)
		}
	}, nil
}
