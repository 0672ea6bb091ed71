package submissions

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"minijava/cmd/internal/grading/student"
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

func studentsIn(s Submission) string {
	var students []string
	for _, one := range s.Students {
		text := one.Name
		for _, kind := range student.Kinds() {
			if id := one.IDs[kind]; id != "" {
				text += fmt.Sprintf(" %s=%s", kind, id)
			}
		}
		students = append(students, "{"+text+"}")
	}
	return fmt.Sprint(students)
}

func classOf(t *testing.T, contents map[string]string) Class {
	t.Helper()
	path := filepath.Join(t.TempDir(), "class.zip")
	if err := os.WriteFile(path, []byte(zipOf(t, contents)), 0o600); err != nil {
		t.Fatal(err)
	}
	class, err := Open(path, []string{"run"})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(class.Close)
	return class
}

// describe gives a line for each submission in a zip of the contents, with the files of the project.
func describe(t *testing.T, contents map[string]string) (lines []string) {
	t.Helper()
	for _, s := range classOf(t, contents).Submissions {
		folder := t.TempDir()
		unpacked, err := s.Unpack(folder, []string{"run"})
		if err != nil {
			unpacked.Notes = append(unpacked.Notes, err.Error())
		}
		names, _ := fs.Glob(os.DirFS(unpacked.Project("", []string{"run"})), "[a-zA-Z]*[^dpz]")
		lines = append(lines, fmt.Sprint(studentsIn(s), " ", s.IsLate, s.Submitted, " ", names, unpacked.Notes))
	}
	return lines
}

func TestClassLayouts(t *testing.T) {
	t.Parallel()
	project := map[string]string{"pa1/README": "", "pa1/final/run": "#!/bin/sh", "__MACOSX/pa1/._run": ""}
	const roster = "---\nsubmission_1:\n  :submitters:\n  - :name: \"Zo\\xEB O'Neil\"\n    :sid: '007'\n    :email: z@example.edu\n" +
		"  - :name: !binary |-\n      Sm9zw6k=\n    :sid: \n    :email: j@example.edu\n  :created_at: 2027-01-30 23:52:07.938335000 Z\n  :results:\n    output: |\n      :submitters:\n" +
		"  :history:\n  - :submitters:\n    - :name: Dropped Out\nsubmission_2:\n  :score: 0.0\n  :submitters:\n    - :sid: 12\n      :name: 'A ''long''\n        name'\n"
	for name, c := range map[string]struct {
		contents map[string]string
		want     []string
	}{
		"Gradescope": {
			map[string]string{"export/" + metadataName: roster, "export/submission_1/a.zip": zipOf(t, project), "export/submission_2/run": "", "__MACOSX/export/._x": ""},
			[]string{"[{Zoë O'Neil school=007 email=z@example.edu} {José email=j@example.edu}] false2027-01-30 23:52:07 Z [run] []", "[{A 'long' name school=12}] false [run] []"},
		},
		"Canvas": {
			map[string]string{"doejo_LATE_12_345_pa_1-2.tar.gz": tarOf(t, project), "roeal_7_1_A-1.java": "", "roeal_7_2_B.java": "", "notes.txt": ""},
			[]string{"[{doejo canvas=12}] true [run] []", "[{roeal canvas=7}] false [A.java B.java] []"},
		},
		"Canvas's other names": {
			map[string]string{
				"de_la_cruzana_LATE_3_4_run": "", "LATE_anon_x7Kq2_5_run": "", "anon_9_link.html": "", "limei_6_text.html": "",
				"roeal_7_link.html": "", "roeal_7_8_run": "",
			},
			[]string{
				"[{anon_x7Kq2 anonymous=x7Kq2}] true [run] []", "[{anon_9 anonymous=9}] false [] [only a link was handed in, and no files]",
				"[{de_la_cruzana canvas=3}] true [run] []", "[{limei canvas=6}] false [] [only text was handed in, and no files]",
				"[{roeal canvas=7}] false [run] []",
			},
		},
		"Moodle": {
			map[string]string{
				"Jo Doe_12_assignsubmission_file_/a.zip": zipOf(t, project), "Jo Doe_12_assignsubmission_onlinetext_/onlinetext.html": "",
				"Mei Li_7_assignsubmission_onlinetext/onlinetext.html": "", "Zoë Roe_3_assignsubmission_file_run": "",
			},
			[]string{"[{Jo Doe moodle=12}] false [run] []", "[{Mei Li moodle=7}] false [] [only text was handed in, and no files]", "[{Zoë Roe moodle=3}] false [run] []"},
		},
		"Moodle's groups": {
			map[string]string{"Team A_502_assignsubmission_file/run": "", "Default group_assignsubmission_file/run": ""},
			[]string{"[{Default group}] false [run] []", "[{Team A moodle=502}] false [run] []"},
		},
		"several archives of one student": {
			map[string]string{
				"a_1_9004_pa1.zip": zipOf(t, map[string]string{"run": "", "older": ""}), "a_1_10100_pa1-1.zip": zipOf(t, project),
				"b_2_7_z.zip": zipOf(t, map[string]string{"run": "", "older": ""}), "b_2_8_a.zip": zipOf(t, project),
				"c_3_4_pa1.zip": zipOf(t, project), "c_3_5_tests.zip": zipOf(t, map[string]string{"test": ""}),
			},
			[]string{
				"[{a canvas=1}] false [run] [graded a_1_10100_pa1-1.zip, and not the earlier a_1_9004_pa1.zip]",
				"[{b canvas=2}] false [run] [graded b_2_8_a.zip, the newest, and not b_2_7_z.zip]",
				"[{c canvas=3}] false [run] [graded c_3_4_pa1.zip, the one archive with a project, and not c_3_5_tests.zip]",
			},
		},
		"one student's archive": {
			map[string]string{"run": "", "lexer/a.c": "", "parser/b.c": ""}, []string{"[{class}] false [lexer parser run] []"},
		},
		"one student's folder in an archive": {
			map[string]string{"ada/run": "", "ada/lexer/a.c": "", "ada/parser/b.c": ""}, []string{"[{ada}] false [lexer parser run] []"},
		},
		"two wrappers": {
			map[string]string{"notes.txt": "", "fall/pa1/ada/run": "", "fall/pa1/bob/run": ""},
			[]string{"[{ada}] false [run] []", "[{bob}] false [run] []"},
		},
		"named like Canvas's, but by date": {
			map[string]string{"pa1_2027_01_ann.zip": zipOf(t, project), "pa1_2027_01_bob.zip": zipOf(t, project)},
			[]string{"[{pa1_2027_01_ann}] false [run] []", "[{pa1_2027_01_bob}] false [run] []"},
		},
		"by hand": {
			map[string]string{"class/ada.ZIP": zipOf(t, map[string]string{`a\b\run`: ""}), "class/bob/x/y/run": "", "class/cy.rar": "", "class/di.zip": "text"},
			[]string{
				"[{ada}] false [run] []", "[{bob}] false [run] []",
				"[{cy}] false [cy.rar] [refused cy.rar: it is damaged, or is no archive that we know nothing is left to grade]",
				"[{di}] false [] [refused di.zip: it is damaged, or is no archive that we know nothing is left to grade]",
			},
		},
		"what must be refused": {
			map[string]string{
				"a.zip": zipOf(t, map[string]string{"../out": "", "/out": "", "link": "->..", "run": ""}), "b.tgz": tarOf(t, map[string]string{"link": "->run", "run": ""}),
			},
			[]string{
				"[{a}] false [run] [refused ../out: it would lie outside the submission refused /out: it would lie outside the submission refused link: it is a link]",
				"[{b}] false [run] [refused link: it is a link]",
			},
		},
	} {
		if diff := cmp.Diff(c.want, describe(t, c.contents)); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestWhatIsNobodysWorkIsNamed(t *testing.T) {
	class := classOf(t, map[string]string{"ann/run": "", "bob/run": "", "notes.txt": "", "../run": ""})
	if len(class.Submissions) != 2 || !slices.Equal(class.Ignored, []string{"../run", "notes.txt"}) {
		t.Errorf("there are %d submissions, and %q is ignored", len(class.Submissions), class.Ignored)
	}
}

func TestCopiesKeepTheOrderOfFileTimes(t *testing.T) {
	for _, newest := range []time.Time{time.Now().Add(-time.Hour), time.Now().Add(9 * time.Hour)} {
		open := func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("")), nil }
		s := Submission{entries: []entry{
			{name: "Main.java", open: open, modified: newest},
			{name: "Main.class", open: open, modified: newest.Add(-time.Minute)},
		}}
		folder := t.TempDir()
		_, err := s.Unpack(folder, nil)
		source, sourceErr := os.Stat(filepath.Join(folder, "Main.java"))
		product, productErr := os.Stat(filepath.Join(folder, "Main.class"))
		if err := errors.Join(err, sourceErr, productErr); err != nil {
			t.Fatal(err)
		}
		if source.ModTime().Sub(product.ModTime()).Round(time.Second) != time.Minute || source.ModTime().After(time.Now()) {
			t.Errorf("the source has the time %v, and its product %v", source.ModTime(), product.ModTime())
		}
	}
}

func TestFingerprintGoesByNamesAndContents(t *testing.T) {
	class := classOf(t, map[string]string{"a/run": "1", "b/run": "1", "b/.DS_Store": "", "c/run": "2", "d/walk": "1"})
	var same []bool
	for _, s := range class.Submissions {
		same = append(same, s.Fingerprint() == class.Submissions[0].Fingerprint())
	}
	if diff := cmp.Diff([]bool{true, true, false, false}, same); diff != "" {
		t.Error(diff)
	}
}

func TestUploadIsNamedAsEachSystemReadsIt(t *testing.T) {
	class := classOf(t, map[string]string{
		"a_LATE_1_5_pa1.zip": "", "b_2_6_Main.java": "", "c_3_7_pa1.tgz": "", "c_3_8_notes.txt": "", "d_4_link.html": "",
		"e_5_9_pa1.tar.xz": "", "f_6_10_pa1.tar.bz2": "", "g_7_11_pa1.7z": "", "h_8_12_pa1.RAR": "",
		"Jo Doe_501_assignsubmission_file/run": "", "Al Roe_502_assignsubmission_file_run": "",
	})
	var packed bytes.Buffer
	upload := NewUpload(&packed)
	for _, s := range slices.DeleteFunc(class.Submissions, func(s Submission) bool { return !s.TakesUpload() }) {
		if err := upload.Add(s, "for "+s.Submitter.Name); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(t.TempDir(), "upload.zip")
	if err := errors.Join(upload.Close(), os.WriteFile(path, packed.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	whole, _ := OpenOne(path, nil)
	if _, err := whole.Unpack(folder, nil); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"a_LATE_1_5_pa1.zip.unpacked/feedback.txt": "for a", "b_2_6_Main.java": "for b", "c_3_7_pa1.tgz.unpacked/feedback.txt": "for c",
		"e_5_9_pa1.tar.xz.unpacked/feedback.txt": "for e", "f_6_10_pa1.tar.bz2.unpacked/feedback.txt": "for f",
		"g_7_11_pa1.7z.unpacked/feedback.txt": "for g", "h_8_12_pa1.RAR.unpacked/feedback.txt": "for h",
		"Jo Doe_501_assignsubmission_file_/feedback.txt": "for Jo Doe", "Al Roe_502_assignsubmission_file_/feedback.txt": "for Al Roe",
	} {
		if got, err := os.ReadFile(filepath.Join(folder, "upload.zip.unpacked", name)); string(got) != want {
			t.Errorf("%s holds %q: %v", name, got, err)
		}
	}
}

func TestUnpackingStopsAtTheLimit(t *testing.T) {
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer root.Close()
	packed := zipOf(t, map[string]string{"run": strings.Repeat("0", 5000)})
	open := func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(packed)), nil }
	u := unpacker{root: root, isUnpacked: map[string]bool{}, bytes: mostBytes - 4000, times: map[string]time.Time{}}
	if err := u.add(".", entry{name: "a.zip", open: open}, 0); !errors.Is(err, errTooLarge) || u.bytes > mostBytes+1 {
		t.Errorf("got %v after %d bytes", err, u.bytes)
	}
}
