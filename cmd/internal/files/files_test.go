package files

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestFileThatShrinksIsAnError(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large.java")
	if err := os.WriteFile(path, []byte(strings.Repeat(" ", largeFile)), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := Input{Path: path}.Open(nil)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	file.size *= 4 // as if it had been that large when it was opened
	whole := func(text string) []string { return []string{text} }
	_, err = file.AllParts(whole, func(text string) bool { return !strings.Contains(text, "x") })
	if !errors.Is(err, errShrank) && runtime.GOOS != "windows" {
		t.Errorf("mapped: got %v, want %v", err, errShrank)
	}
	if _, err := file.ReadAll(); !errors.Is(err, errShrank) {
		t.Errorf("read: got %v, want %v", err, errShrank)
	}
}

func TestFailedWriteKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path, full := filepath.Join(folder, "report"), errors.New("the disk is full")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := Save(path, func(w io.Writer) error {
		fmt.Fprint(w, strings.Repeat("new", 10_000))
		return full
	})
	contents, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(folder); !errors.Is(err, full) || string(contents) != "old" || len(entries) != 1 {
		t.Errorf("got %v, %.20q and %d files", err, contents, len(entries))
	}
}

func TestUpdateKeepsAFileThatHasChanged(t *testing.T) {
	path := filepath.Join(t.TempDir(), "grades.csv")
	if err := Update(path, "", "first"); err != nil {
		t.Fatal(err)
	}
	err := Update(path, "earlier", "second")
	if contents, _ := os.ReadFile(path); !errors.Is(err, ErrChanged) || string(contents) != "first" {
		t.Errorf("got %v and %q", err, contents)
	}
}
