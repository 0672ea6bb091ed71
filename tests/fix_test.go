package tests

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestFixKeepsHowAFileWasSaved(t *testing.T) {
	t.Parallel()
	const written = "// café – €\nclass A {\n  void f() {\n    g(“né”)\n    if (a) {\n      g();\n    g();\n  }\n}"
	const meant = "// café – €\nclass A {\n  void f() {\n    g(\"né\");\n    if (a) {\n      g();\n    }\n    g();\n  }\n}"
	for name, saveAs := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			save := func(text string) string {
				saved, err := saveAs.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
				if err != nil {
					t.Fatal(err)
				}
				return saved
			}
			folder := t.TempDir()
			path := filepath.Join(folder, "my é.java")
			check := func(how string) {
				if got, _ := os.ReadFile(path); string(got) != save(meant) {
					t.Errorf("%s, %q, by %s: got %q", name, lineEnd, how, got)
				}
			}
			write(t, path, save(written))
			minijava("fix", "--write", path)
			check("--write")
			if _, err := exec.LookPath("patch"); err == nil {
				write(t, path, save(written))
				pipe := exec.Command("sh", "-c", "minijava fix *.java | patch -s -p0")
				pipe.Dir = folder
				_ = pipe.Run() // The result tells.
				check("patch")
			}
		}
	}
}

func TestAnInterruptedFixLeavesNoFileBehind(t *testing.T) {
	t.Parallel()
	if runtime.GOOS == "windows" {
		t.Skip("a test cannot send an interrupt on Windows")
	}
	const files, tries = 200, 8
	folder := t.TempDir()
	for i := range files {
		if err := os.WriteFile(filepath.Join(folder, strconv.Itoa(i)+".java"), []byte("class A { int n }"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for try := range tries {
		fix := exec.Command(binary, "fix", "--write", folder)
		output, err := fix.StdoutPipe()
		if err != nil || fix.Start() != nil {
			t.Fatal("cannot start the binary")
		}
		_, _ = bufio.NewReader(output).ReadString('\n') // It is now amid the files.
		time.Sleep(time.Duration(try) * 100 * time.Microsecond)
		_ = fix.Process.Signal(os.Interrupt)
		_ = fix.Wait()
		if entries, _ := os.ReadDir(folder); len(entries) != files {
			t.Fatalf("the folder has %d entries, and had %d", len(entries), files)
		}
	}
}
