package class

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/student"
	"minijava/cmd/internal/grading/submissions"
	"minijava/syntax/escape"
	"minijava/syntax/spelling"
)

// A reportFolder holds a report for each student of a class. Its zero value holds none.
type reportFolder struct {
	folder string
	class  []submissions.Submission
	paths  [][]string // for each submission, one for each of its students
}

func openReportFolder(folder string, class []submissions.Submission) (reportFolder, error) {
	f := reportFolder{folder: folder, class: class, paths: make([][]string, len(class))}
	if folder == "" {
		return f, nil
	}
	namesakes := map[string]int{}
	for place, s := range class {
		for _, who := range s.Students {
			stem := reportStem(who)
			namesakes[strings.ToLower(stem)]++
			if count := namesakes[strings.ToLower(stem)]; count > 1 {
				stem += fmt.Sprint(".", count)
			}
			f.paths[place] = append(f.paths[place], filepath.Join(folder, stem+".txt"))
		}
	}
	return f, os.MkdirAll(folder, 0o777)
}

func reportStem(who student.Student) string {
	const longestName, longestID = 50, 20
	text := escape.Shorten(cmp.Or(who.Name, who.IDs[student.Email]), longestName) + " " + escape.Shorten(who.ID(), longestID)
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
	return cmp.Or(strings.Join(words, "-"), "student")
}

// lacks reports whether a report on a submission is wanted, and is not there.
func (f reportFolder) lacks(place int) bool {
	return slices.ContainsFunc(f.paths[place], func(path string) bool {
		_, err := os.Stat(path)
		return err != nil
	})
}

func (f reportFolder) write(place int, report func(io.Writer) error) error {
	for _, path := range f.paths[place] {
		if err := files.Save(path, report); err != nil {
			return err
		}
	}
	return nil
}

// edit changes those reports on a submission that are there.
func (f reportFolder) edit(place int, change func(text string) string) error {
	for _, path := range f.paths[place] {
		saved, missing := os.ReadFile(path)
		if missing != nil {
			continue
		}
		if err := files.Update(path, string(saved), change(string(saved))); err != nil {
			return err
		}
	}
	return nil
}

// writeUpload packs the reports as they are in the folder, with those of earlier runs and any edits to them.
func (f reportFolder) writeUpload(messages io.Writer) error {
	if f.folder == "" || !slices.ContainsFunc(f.class, submissions.Submission.TakesUpload) {
		return nil
	}
	path := filepath.Clean(f.folder) + "-upload.zip"
	if name := filepath.Base(f.folder); name == "." || name == ".." {
		path = filepath.Join(f.folder, "feedback-upload.zip")
	}
	packed := 0
	err := files.Save(path, func(w io.Writer) error {
		upload := submissions.NewUpload(w)
		for place, s := range f.class {
			report, missing := os.ReadFile(f.paths[place][0])
			if missing != nil || !s.TakesUpload() {
				continue
			}
			if err := upload.Add(s, string(report)); err != nil {
				return err
			}
			packed++
		}
		return upload.Close()
	})
	if err == nil {
		fmt.Fprintf(messages, "Wrote %s, to upload, with %s\n", escape.Terminal(path), spelling.Counted(packed, "report"))
	}
	return err
}
