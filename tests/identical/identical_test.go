// Package identical shows that a change has changed no behaviour: the built binary must
// print what that of an earlier commit does, byte for byte. "make identical" runs it.
package identical

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const ourBinary = "../../bin/minijava"

// earlier returns the path of a file in the earlier commit's built checkout.
func earlier(t *testing.T, path string) string {
	t.Helper()
	if os.Getenv("RELEASE") == "" {
		t.Skip(`needs an earlier commit: run "make identical"`)
	}
	return filepath.Join(os.Getenv("RELEASE"), path)
}

// elapsed matches the one thing that differs from run to run: the times in a JUnit report.
var elapsed = regexp.MustCompile(` time="[\d.]+"`)

// transcript returns all that a run prints, and how it ends.
func transcript(binary string, args []string) string {
	var stdout, stderr bytes.Buffer
	command := exec.Command(binary, args...)
	command.Stdout = &stdout
	command.Stderr = &stderr
	err := command.Run()
	timeless := elapsed.ReplaceAllString(stdout.String(), "")
	return fmt.Sprintf("%s\n-- stderr --\n%s\n-- exit --\n%v", timeless, &stderr, err)
}

// wantSame runs both binaries at once, and compares their transcripts.
func wantSame(t *testing.T, args ...string) {
	t.Helper()
	earlierBinary := earlier(t, "bin/minijava")
	then := make(chan string)
	go func() { then <- transcript(earlierBinary, args) }()
	now := transcript(ourBinary, args)
	wantEqual(t, fmt.Sprintf("%.300q", args), <-then, now)
}

// wantEqual shows the first line that differs.
func wantEqual(t *testing.T, what, then, now string) {
	t.Helper()
	if then == now {
		return
	}
	thenLines := strings.Split(then, "\n")
	nowLines := strings.Split(now, "\n")
	i := 0
	for i+1 < min(len(thenLines), len(nowLines)) && thenLines[i] == nowLines[i] {
		i++
	}
	t.Fatalf("%s, line %d, which starts %.120q (-then +now):\n%.3000s",
		what, i+1, thenLines[i], cmp.Diff(thenLines[i], nowLines[i]))
}

// wantSameFolder compares the folders that a command of each binary writes.
func wantSameFolder(t *testing.T, command string, flags ...string) {
	t.Helper()
	written := func(binary string) string {
		folder := filepath.Join(t.TempDir(), "out")
		transcript(binary, append([]string{command, folder}, flags...))
		var all strings.Builder
		for _, path := range filesIn(t, folder) {
			fmt.Fprintf(&all, "-- %s --\n%s", strings.TrimPrefix(path, folder), read(t, path))
		}
		return all.String()
	}
	wantEqual(t, fmt.Sprint(command, flags), written(earlier(t, "bin/minijava")), written(ourBinary))
}

func filesIn(t *testing.T, folder string) (paths []string) {
	t.Helper()
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files in %s: %v", folder, err)
	}
	return paths
}

func read(t *testing.T, path string) string {
	t.Helper()
	contents, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(contents)
}

// folderOf writes each text to a file of its own, in a new folder.
func folderOf(t *testing.T, extension string, texts []string) string {
	t.Helper()
	folder := t.TempDir()
	for i, text := range texts {
		path := filepath.Join(folder, fmt.Sprintf("%05d%s", i, extension))
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
