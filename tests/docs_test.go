package tests

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func pages(t *testing.T) []string { return append(glob(t, "../docs/*.md"), "../README.md") }

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n.*?```\n")
	link         = regexp.MustCompile(`\]\(([^)#:]+)[)#]`)
)

// TestDocsShowRealOutput runs each "$ command" in the docs' console blocks, in a
// folder that holds a copy of docs/. UPDATE_DOCS=1 writes their output into the pages.
func TestDocsShowRealOutput(t *testing.T) {
	t.Parallel()
	need(t, "sh")
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			if filepath.Base(page) == "sandbox.md" {
				needSandbox(t)
			}
			folder := t.TempDir()
			if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("../docs")); err != nil {
				t.Fatal(err)
			}
			shown := read(t, page)
			actual := consoleBlock.ReplaceAllStringFunc(shown, func(block string) string { return replay(folder, block) })
			if os.Getenv("UPDATE_DOCS") != "" {
				write(t, page, actual)
			} else if diff := cmp.Diff(shown, actual); diff != "" {
				t.Errorf("(-shown +real):\n%s", diff)
			}
		})
	}
}

func replay(folder, block string) string {
	transcript := "```console\n"
	for line := range strings.Lines(block) {
		if command, ok := strings.CutPrefix(line, "$ "); ok {
			shell := exec.Command("sh", "-c", strings.Replace(command, "bin/minijava", "minijava", 1))
			shell.Dir = folder
			output, _ := shell.CombinedOutput() // Many examples show a failure.
			transcript += line + string(output)
		}
	}
	return transcript + "```\n"
}

func TestDocsLinkToFilesThatExist(t *testing.T) {
	for _, page := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(read(t, page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func TestDocsLinkToHeadingsThatExist(t *testing.T) {
	anchored := regexp.MustCompile(`\]\(([^)#:]*)#([^)]+)\)`)
	asAnchor := strings.NewReplacer(" ", "-", "'", "", "?", "", ",", "", "`", "")
	for _, page := range pages(t) {
		for _, match := range anchored.FindAllStringSubmatch(read(t, page), -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if !strings.Contains(asAnchor.Replace(strings.ToLower(read(t, target))), "#-"+match[2]+"\n") {
				t.Errorf("%s: %s has no heading %s", page, target, match[2])
			}
		}
	}
}

func TestEveryCodeIsDocumented(t *testing.T) {
	page := read(t, "../docs/diagnostics.md")
	codes := regexp.MustCompile(`Code = "(.*)"`).FindAllStringSubmatch(read(t, "../reporter/codes.go"), -1)
	if len(codes) == 0 {
		t.Fatal("found no codes")
	}
	for _, code := range codes {
		if !strings.Contains(page, "| `"+code[1]+"` |") {
			t.Errorf("docs/diagnostics.md has no row for %s", code[1])
		}
	}
}
