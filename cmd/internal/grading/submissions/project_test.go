package submissions

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// folderOf writes some files. One whose contents have "new" in them is a day newer than the others.
func folderOf(t *testing.T, contents map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range contents {
		path := filepath.Join(folder, name)
		modified := time.Now().Add(-48 * time.Hour)
		if strings.Contains(text, "new") {
			modified = modified.Add(24 * time.Hour)
		}
		err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600), os.Chtimes(path, modified, modified))
		if err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// gradedIn says for each student of a class what the project's run and parser.c hold, and what the notes are.
func gradedIn(t *testing.T, folder string) (lines []string) {
	t.Helper()
	class, err := Open(folder, []string{"run"})
	if err != nil {
		t.Fatal(err)
	}
	defer class.Close()
	for _, s := range class.Submissions {
		unpacked, err := s.Unpack(t.TempDir(), []string{"run"})
		if err != nil {
			t.Fatal(err, unpacked.Notes)
		}
		project := unpacked.Project("", []string{"run"})
		run, _ := os.ReadFile(filepath.Join(project, "run"))
		parser, _ := os.ReadFile(filepath.Join(project, "src", "parser.c"))
		lines = append(lines, fmt.Sprintf("%s: %s %s %q", s.Submitter.Name, run, parser, unpacked.Notes))
	}
	return lines
}

func TestWhichWorkIsGraded(t *testing.T) {
	type contents = map[string]string
	whole := zipOf(t, contents{"pa1/run": "zip", "pa1/src/parser.c": "zip", "pa1/src/main.c": ""})
	const uuid = "550e8400-e29b-41d4-a716-446655440000"
	for name, c := range map[string]struct {
		contents contents
		want     string
	}{
		"two assignments": {contents{"a/pa1/run": "1", "a/pa2/run": "2"}, `2  ["graded pa2, the last by its number, and not pa1"]`},
		"the newer folder, whatever its documents": {
			contents{"a/x/y/run": "new", "a/z/run": "old", "a/z/README.md": "new"}, `new  ["graded x, the newest, and not z"]`,
		},
		"the starter code":        {contents{"a/src/run": "mine", "a/starter/run": "new"}, `mine  ["graded src, going by the names, and not starter"]`},
		"a project in a project":  {contents{"a/run": "top", "a/lexer/run": "new"}, `top  []`},
		"two folders in a zip":    {contents{"a/w.zip": zipOf(t, contents{"v1/run": "1", "v2/run": "2"})}, `2  ["graded w.zip/v2, the last by its number, and not w.zip/v1"]`},
		"a folder beside its zip": {contents{"a/pa1.zip": whole, "a/pa1/run": "new"}, `new  ["graded pa1, the newest, and not pa1.zip"]`},
		"a project that holds an old zip of itself": {
			contents{"a/pa1.zip": whole, "a/run": "new", "a/src/parser.c": "new"}, `new new ["graded the files at the top, the newest, and not pa1.zip"]`,
		},
		"a corrected file beside a zip": {
			contents{"a/pa1.zip": whole, "a/parser.c": "new", "a/report.pdf": ""}, `zip new ["graded parser.c, the newest, and not pa1.zip/pa1/src/parser.c"]`,
		},
		"the main file and another, beside a zip": {
			contents{"a/pa1.zip": whole, "a/run": "new", "a/list.h": ""},
			`new zip ["graded run, the newest, and not pa1.zip/pa1/run" "added list.h to pa1.zip"]`,
		},
		"the same file beside a zip": {contents{"a/pa1.zip": whole, "a/parser.c": "zip"}, `zip zip []`},
		"a file that was uploaded before the zip": {
			contents{"a_1_5_parser.c": "new", "a_1_6_pa1.zip": whole}, `zip zip ["graded a_1_6_pa1.zip/pa1/src/parser.c, the newest, and not a_1_5_parser.c"]`,
		},
		"a file with several namesakes": {
			contents{"a/w.zip": zipOf(t, contents{"run": "zip", "x/t.c": "", "y/t.c": ""}), "a/t.c": "new"},
			`zip  ["did not use t.c, since w.zip has several files of that name"]`,
		},
		"a browser's name":        {contents{"a/run (1)": "only"}, `only  []`},
		"beside the first name":   {contents{"a/run (1)": "old", "a/run": "new"}, `new  ["graded run, the newest, and not run (1)"]`},
		"Canvas's name for many":  {contents{"a_1_5_run": "first", "a_1_9_run-" + uuid: "last"}, `last  ["graded a_1_9_run-` + uuid + `, and not the earlier a_1_5_run"]`},
		"a zip with no ending":    {contents{"a/work": whole}, `zip zip []`},
		"a tar that holds itself": {contents{"a/w.tgz": tarOf(t, contents{"run": "tar", "w.tgz": ""})}, `tar  []`},
		"a tar called a zip":      {contents{"a/w.zip": tarOf(t, contents{"run": "tar"})}, `tar  []`},
		"a jar of sources":        {contents{"a.jar": zipOf(t, contents{"META-INF/MANIFEST.MF": "", "run": "jar"})}, `jar  []`},
		"a library and a report": {
			contents{
				"a/pa1.zip": whole, "a/report.docx": zipOf(t, contents{"[Content_Types].xml": ""}),
				"cup.jar": zipOf(t, contents{"META-INF/MANIFEST.MF": "", "Symbol.class": ""}),
			},
			`zip zip []`,
		},
	} {
		c.contents["b/run"] = "" // so that it is a class
		got := gradedIn(t, folderOf(t, c.contents))
		if diff := cmp.Diff([]string{"a: " + c.want, "b:   []"}, got); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestArchivesThatOtherProgramsMade(t *testing.T) {
	if _, err := exec.LookPath("bsdtar"); err != nil {
		t.Skip("needs bsdtar, which is not installed")
	}
	project := folderOf(t, map[string]string{"pa1/run": "packed"})
	for _, ending := range []string{".7z", ".tar.xz", ".tar.bz2", ".tar.gz", ".tar", ".zip"} {
		class := folderOf(t, map[string]string{"b/run": ""})
		archive := filepath.Join(class, "a"+ending)
		if output, err := exec.Command("bsdtar", "-a", "-cf", archive, "-C", project, "pa1").CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		named := gradedIn(t, class)[0]
		if err := os.Rename(archive, filepath.Join(class, "a")); err != nil {
			t.Fatal(err)
		}
		if unnamed, want := gradedIn(t, class)[0], "a: packed  []"; named != want || unnamed != want {
			t.Errorf("%s: got %s, and with no ending %s", ending, named, unnamed)
		}
	}
}

// rarOf stores one file in the format of RAR 4, since no free program writes that.
func rarOf(name, contents string) string {
	little := binary.LittleEndian
	withChecksum := func(block []byte) string {
		return string(little.AppendUint16(nil, uint16(crc32.ChecksumIEEE(block)))) + string(block)
	}
	const fixedSize, unix, version, stored, mode = 32, 3, 20, 0x30, 0o100644
	file := little.AppendUint16([]byte{0x74, 0, 0x80}, uint16(fixedSize+len(name)))
	file = little.AppendUint32(little.AppendUint32(file, uint32(len(contents))), uint32(len(contents)))
	file = little.AppendUint32(append(file, unix), crc32.ChecksumIEEE([]byte(contents)))
	file = little.AppendUint16(append(file, 0, 0, 0x21, 0, version, stored), uint16(len(name)))
	file = append(little.AppendUint32(file, mode), name...)
	return "Rar!\x1A\x07\x00" + withChecksum([]byte{0x73, 0, 0, 13, 0, 0, 0, 0, 0, 0, 0}) + withChecksum(file) + contents
}

func TestARarIsRead(t *testing.T) {
	got := gradedIn(t, folderOf(t, map[string]string{"a.rar": rarOf(`pa1\run`, "packed"), "b/run": ""}))
	if got[0] != "a: packed  []" {
		t.Error(got)
	}
}

func TestWhatIsPassedOverCountsTowardsTheLimit(t *testing.T) {
	var seen tally
	skipped := entry{name: ".git/objects/pack", size: mostBytes}
	if err := errors.Join(seen.count(skipped), seen.count(skipped)); err != nil {
		t.Fatal(err)
	}
	if err := seen.count(skipped); !errors.Is(err, errTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestNamesThatAreNotUTF8(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a system that allows such names")
	}
	got := gradedIn(t, folderOf(t, map[string]string{"Jos\xE9/pr\xE1ctica/run": "his", "b/run": ""}))
	if got[0] != "José: his  []" {
		t.Error(got)
	}
}

func TestPrivateFilesAreLeftOutOfACopy(t *testing.T) {
	folder := folderOf(t, map[string]string{"run": "", "suite/a/pass1.java": "", "pa1.toml": "", "src/suite": ""})
	s, err := OpenOne(folder, []string{filepath.Join(folder, "suite"), filepath.Join(folder, "pa1.toml"), folder})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, e := range s.entries {
		names = append(names, e.name)
	}
	if diff := cmp.Diff([]string{"run", "src", "src/suite", "suite", "suite/a"}, names); diff != "" {
		t.Error(diff)
	}
}
