package main

import (
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/syntax"
)

func openWith(t *testing.T, contents string) *files.File {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("files are not mapped on Windows")
	}
	path := filepath.Join(t.TempDir(), "large.java")
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := files.Input{Path: path}.Open(nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(file.Close)
	return file
}

func TestShortcutPassesOnlyCleanFiles(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	half := strings.Repeat("class A { int n; }\n", 60_000)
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
		got, err := isLargeAndClean(openWith(t, c.text), language.OfDialect(syntax.MiniJava), parser.Options{SkipTree: true})
		if got != c.want || err != nil {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
}

func TestACheckWithoutFlagsHasKongsDefaults(t *testing.T) {
	t.Setenv("MINIJAVA_DIALECT", "")
	console := newConsole(os.Stdin, os.Stdout, os.Stderr)
	spared, _ := parseArgs([]string{"a,b.java", "c"}, console)
	byKong, _ := parseArgs([]string{"--", "a,b.java", "c"}, console)
	if !reflect.DeepEqual(spared, byKong) {
		t.Errorf("got %+v, want %+v", spared, byKong)
	}
}
