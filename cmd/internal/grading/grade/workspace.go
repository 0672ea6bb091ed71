package grade

import (
	"errors"
	"os"
	"path/filepath"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/grading/running/sandbox"
)

// A workspace is the one temporary folder of a run.
type workspace struct {
	folder string
	unlock func()
}

const (
	workspacePrefix = "minijava-grade-"
	lockName        = "lock"
	lockedName      = "locked" // It is made once the lock has been taken, so a workspace that is just being made is safe.
)

func openWorkspace() (workspace, error) {
	removeAbandonedWorkspaces()
	folder, err := makeFolderIn(os.TempDir(), workspacePrefix)
	if err != nil {
		return workspace{}, err
	}
	unlock, err := files.Lock(filepath.Join(folder, lockName))
	if err != nil { // Where there are no locks, no other run will take it for abandoned.
		return workspace{folder, func() {}}, nil
	}
	_ = os.WriteFile(filepath.Join(folder, lockedName), nil, 0o600) // The same goes for this.
	return workspace{folder, unlock}, nil
}

func (w workspace) close() {
	w.unlock()
	files.RemoveAll(w.folder)
}

// removeAbandonedWorkspaces clears up after runs that were killed, and so could not do that themselves.
func removeAbandonedWorkspaces() {
	folders, _ := filepath.Glob(filepath.Join(os.TempDir(), workspacePrefix+"*"))
	for _, folder := range folders {
		if _, err := os.Stat(filepath.Join(folder, lockedName)); err != nil || !files.IsOwn(folder) {
			continue
		}
		if unlock, err := files.Lock(filepath.Join(folder, lockName)); err == nil {
			process.KillMarked(folder)
			workspace{folder, unlock}.close()
		}
	}
}

// makeFolderIn returns the absolute path of a new folder, which another user can pass through but not list.
func makeFolderIn(parent, prefix string) (string, error) {
	folder, err := os.MkdirTemp(parent, prefix)
	if err != nil {
		return "", err
	}
	absolute, err := filepath.Abs(folder)
	return absolute, errors.Join(err, os.Chmod(folder, 0o711))
}

// An area holds the folders of one front end.
type area struct {
	whole string
	sandbox.Folders
}

func makeArea(parent string) (area, error) {
	whole, err := makeFolderIn(parent, "")
	if err != nil {
		return area{}, err
	}
	a := area{whole, sandbox.Folders{
		Home:    filepath.Join(whole, "home"),
		Temp:    filepath.Join(whole, "tmp"),
		Project: filepath.Join(whole, "submission"),
		Shared:  filepath.Join(whole, "files"),
	}}
	return a, errors.Join(
		os.Mkdir(a.Home, 0o700), os.Mkdir(a.Temp, 0o700), os.Mkdir(a.Project, 0o700),
		os.Mkdir(a.Shared, 0o700), os.Chmod(a.Shared, 0o711),
	)
}

func (a area) remove() {
	process.KillMarked(a.whole)
	files.RemoveAll(a.whole)
}

// rightsIn opens the area to a front end's commands. The box must be closed after them.
func (g Grader) rightsIn(a area, whenFull func()) (rights process.Rights, err error) {
	rights = process.Rights{User: g.User, Home: a.Home, Temp: a.Temp}
	if err := errors.Join(g.User.Own(a.Home), g.User.Own(a.Temp), g.User.Own(a.Project)); err != nil {
		return rights, err
	}
	rights.Box, err = g.Sandbox.Open(a.Folders, whenFull)
	return rights, err
}
