package submissions

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// In these tests a file whose contents start with "->" is a link.
func zipOf(t *testing.T, contents map[string]string) string {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate}
		if strings.HasPrefix(contents[name], "->") {
			header.SetMode(fs.ModeSymlink)
		}
		file, err := archive.CreateHeader(header)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(file, contents[name])
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func tarOf(t *testing.T, contents map[string]string) string {
	t.Helper()
	var packed bytes.Buffer
	zipped := gzip.NewWriter(&packed)
	archive := tar.NewWriter(zipped)
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		header := &tar.Header{Name: name, Size: int64(len(contents[name])), Mode: 0o644}
		if target, isLink := strings.CutPrefix(contents[name], "->"); isLink {
			header = &tar.Header{Name: name, Typeflag: tar.TypeLink, Linkname: target}
		}
		if err := archive.WriteHeader(header); err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(archive, contents[name][:header.Size])
	}
	if err := errors.Join(archive.Close(), zipped.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// describe opens a zip of the contents, and gives a line for each student, with the files of the project.
func describe(t *testing.T, contents map[string]string) (lines []string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "class.zip")
	if err := os.WriteFile(path, []byte(zipOf(t, contents)), 0o600); err != nil {
		t.Fatal(err)
	}
	class, err := Open(path, []string{"run"})
	if err != nil {
		t.Fatal(err)
	}
	defer class.Close()
	for _, s := range class.Submissions {
		folder := t.TempDir()
		notes, err := s.Unpack(folder)
		if err != nil {
			notes = append(notes, err.Error())
		}
		names, _ := fs.Glob(os.DirFS(ProjectIn(folder, []string{"run"})), "[a-zA-Z]*[^dpz]")
		lines = append(lines, fmt.Sprint(s.Students, s.IsLate, names, notes))
	}
	return lines
}

func TestClassLayouts(t *testing.T) {
	project := map[string]string{"pa1/README": "", "pa1/final/run": "#!/bin/sh", "__MACOSX/pa1/._run": ""}
	const roster = "---\nsubmission_1:\n  :submitters:\n  - :name: \"Zo\\xEB O'Neil\"\n    :sid: '007'\n    :email: z@example.edu\n" +
		"  - :name: !binary |-\n      Sm9zw6k=\n    :sid: \n    :email: j@example.edu\n  :results:\n    output: |\n      :submitters:\n" +
		"  :history:\n  - :submitters:\n    - :name: Dropped Out\nsubmission_2:\n  :score: 0.0\n  :submitters:\n    - :sid: 12\n      :name: 'A ''long''\n        name'\n"
	for name, c := range map[string]struct {
		contents map[string]string
		want     []string
	}{
		"Gradescope": {
			map[string]string{"export/" + rosterName: roster, "export/submission_1/a.zip": zipOf(t, project), "export/submission_2/run": "", "__MACOSX/export/._x": ""},
			[]string{"[{Zoë O'Neil 007 z@example.edu} {José  j@example.edu}] false [run] []", "[{A 'long' name 12 }] false [run] []"},
		},
		"Canvas": {
			map[string]string{"doejo_LATE_12_345_pa_1-2.tar.gz": tarOf(t, project), "roeal_7_1_A-1.java": "", "roeal_7_2_B.java": "", "notes.txt": ""},
			[]string{"[{doejo 12 }] true [run] []", "[{roeal 7 }] false [A.java B.java] []"},
		},
		"Canvas's other names": {
			map[string]string{
				"de_la_cruzana_LATE_3_4_run": "", "LATE_anon_x7Kq2_5_run": "", "anon_9_link.html": "", "limei_6_text.html": "",
				"roeal_7_link.html": "", "roeal_7_8_run": "",
			},
			[]string{
				"[{anon_x7Kq2 x7Kq2 }] true [run] []", "[{anon_9 9 }] false [] [only a link was handed in, and no files]",
				"[{de_la_cruzana 3 }] true [run] []", "[{limei 6 }] false [] [only text was handed in, and no files]",
				"[{roeal 7 }] false [run] []",
			},
		},
		"Moodle": {
			map[string]string{
				"Jo Doe_12_assignsubmission_file_/a.zip": zipOf(t, project), "Jo Doe_12_assignsubmission_onlinetext_/onlinetext.html": "",
				"Mei Li_7_assignsubmission_onlinetext/onlinetext.html": "", "Zoë Roe_3_assignsubmission_file_run": "",
			},
			[]string{"[{Jo Doe 12 }] false [run] []", "[{Mei Li 7 }] false [] [only text was handed in, and no files]", "[{Zoë Roe 3 }] false [run] []"},
		},
		"one student's archive": {
			map[string]string{"run": "", "lexer/a.c": "", "parser/b.c": ""}, []string{"[{class  }] false [lexer parser run] []"},
		},
		"one student's folder in an archive": {
			map[string]string{"ada/run": "", "ada/lexer/a.c": "", "ada/parser/b.c": ""}, []string{"[{ada  }] false [lexer parser run] []"},
		},
		"two wrappers": {
			map[string]string{"notes.txt": "", "fall/pa1/ada/run": "", "fall/pa1/bob/run": ""},
			[]string{"[{ada  }] false [run] []", "[{bob  }] false [run] []"},
		},
		"named like Canvas's, but by date": {
			map[string]string{"pa1_2027_01_ann.zip": zipOf(t, project), "pa1_2027_01_bob.zip": zipOf(t, project)},
			[]string{"[{pa1_2027_01_ann  }] false [run] []", "[{pa1_2027_01_bob  }] false [run] []"},
		},
		"by hand": {
			map[string]string{"class/ada.ZIP": zipOf(t, map[string]string{`a\b\run`: ""}), "class/bob/x/y/run": "", "class/cy.rar": "", "class/di.zip": "text"},
			[]string{
				"[{ada  }] false [run] []", "[{bob  }] false [run] []",
				"[{cy.rar  }] false [] [refused cy.rar: only zip and tar.gz files can be unpacked nothing is left to grade]",
				"[{di  }] false [] [refused di.zip: it is damaged, or no zip or tar file nothing is left to grade]",
			},
		},
		"what must be refused": {
			map[string]string{
				"a.zip": zipOf(t, map[string]string{"../out": "", "/out": "", "link": "->..", "run": ""}), "b.tgz": tarOf(t, map[string]string{"link": "->run", "run": ""}),
				"c.zip": zipOf(t, map[string]string{"run": strings.Repeat("0", mostBytes+1)}),
			},
			[]string{
				"[{a  }] false [run] [refused ../out: it would lie outside the submission refused /out: it would lie outside the submission refused link: it is a link]",
				"[{b  }] false [run] [refused link: it is a link]", "[{c  }] false [run] [" + errTooLarge.Error() + "]",
			},
		},
	} {
		if diff := cmp.Diff(c.want, describe(t, c.contents)); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}
