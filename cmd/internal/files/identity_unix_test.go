//go:build linux || darwin

package files

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

func oldSource(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "A.java")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func expectRefusal(t *testing.T, path string, err error, reason string) {
	t.Helper()
	contents, _ := os.ReadFile(path)
	leftOver, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".minijava*"))
	if err == nil || !strings.Contains(err.Error(), reason) || string(contents) != "old" || len(leftOver) > 0 {
		t.Errorf("got %v, %q and %v, want a refusal for %q", err, contents, leftOver, reason)
	}
}

func TestReplaceRefusesAFileThatHasChanged(t *testing.T) {
	path := oldSource(t)
	expectRefusal(t, path, Replace(path, "older", "new"), "changed it")
}

func TestReplaceRefusesAHardLink(t *testing.T) {
	path := oldSource(t)
	if err := os.Link(path, path+".link"); err != nil {
		t.Skip("this file system has no hard links")
	}
	expectRefusal(t, path, Replace(path, "old", "new"), "hard link")
}

func TestReplaceKeepsExtendedAttributes(t *testing.T) {
	path := oldSource(t)
	if unix.Setxattr(path, "user.grade", []byte("A"), 0) != nil {
		t.Skip("this file system has no extended attributes")
	}
	err := Replace(path, "old", "new")
	if value, _ := attribute(path, "user.grade"); err != nil || string(value) != "A" {
		t.Errorf("got %v and %q", err, value)
	}
}

func TestReplaceKeepsTheOwner(t *testing.T) {
	const someone = 4321
	path := oldSource(t)
	if os.Chown(path, someone, someone) != nil {
		t.Skip("only the superuser can give a file away")
	}
	err := Replace(path, "old", "new")
	var now unix.Stat_t
	if unix.Stat(path, &now) != nil || err != nil || now.Uid != someone || now.Gid != someone {
		t.Errorf("got %v, and the owner %d:%d", err, now.Uid, now.Gid)
	}
}

func TestANewFileObeysTheUmask(t *testing.T) {
	defer unix.Umask(unix.Umask(0o077))
	path := filepath.Join(t.TempDir(), "grades.csv")
	if err := Save(path, func(io.Writer) error { return nil }); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("got %v, %v", info, err)
	}
}
