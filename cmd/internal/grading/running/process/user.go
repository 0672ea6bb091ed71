package process

import (
	"io/fs"
	"os"
	"path/filepath"
)

// A User is an account that commands run as, in place of ours. A nil *User is ourselves.
type User struct {
	Name     string
	uid, gid int
}

// Own gives the user a folder and all in it. None of the user's commands may have had it before.
func (u *User) Own(folder string) error {
	if u == nil {
		return nil
	}
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == folder {
			return err
		}
		return os.Lchown(path, u.uid, u.gid)
	})
	if err != nil {
		return err
	}
	return os.Lchown(folder, u.uid, u.gid) // Last, so that the user cannot change what is walked.
}
