package main

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"minijava/parser"
)

func openWith(t *testing.T, contents string) *os.File {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("files are not mapped on Windows")
	}
	path := filepath.Join(t.TempDir(), "large.java")
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}

func TestShortcutPassesOnlySpotlessFiles(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	half := strings.Repeat("class A { int n; }\n", largeFile/19)
	for name, c := range map[string]struct {
		text string
		want bool
	}{
		"valid":                {half + half, true},
		"marked":               {"\uFEFF" + half + half, true},
		"error at the start":   {"}" + half + half, false},
		"error at the end":     {half + half + "class", false},
		"warning":              {half + "/* /* */" + half, false},
		"open class":           {half + "class B {\n" + half, false},
		"open comment":         {"/*" + half + half, false},
		"Ctrl-Z within":        {half + "\x1a\n" + half, false},
		"cut within a comment": {"/*" + half + half + "*/", false},
	} {
		got, err := isSpotless(openWith(t, c.text), int64(len(c.text)), parser.Options{SkipTree: true})
		if got != c.want || err != nil {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
}

func TestFileThatShrinksIsAnError(t *testing.T) {
	// Mapping more than the file holds is what a shrinking file comes to.
	file := openWith(t, strings.Repeat(" ", largeFile))
	if _, err := isSpotless(file, 4*largeFile, parser.Options{SkipTree: true}); !errors.Is(err, errShrank) {
		t.Errorf("mapped: got %v, want %v", err, errShrank)
	}
	if _, err := readAll(file, 4*largeFile); !errors.Is(err, errShrank) {
		t.Errorf("read: got %v, want %v", err, errShrank)
	}
}
