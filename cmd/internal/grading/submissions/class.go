// Package submissions reads a class's work as it arrives: a folder or a zip, of folders
// and archives, as Gradescope, Canvas, Moodle or a person lays them out.
//
//	entries.go, archives.go     the files of a folder or an archive
//	layout.go                   where in those the class is, if they are a class at all
//	exports.go, gradescope.go   whose work each one is, by Canvas, Moodle or Gradescope
//	roster.go                   the same, by the instructor's own list
//	find.go                     the one that a person means by a name
//	unpack.go, project.go       a safe copy of one submission, and the project in it
//	measure.go                  the age, size and name of each version of that
//	loose.go                    single files that are versions of others
//	fingerprint.go              whether it is the same as before
//	upload.go                   the zip in which feedback goes back
package submissions

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/student"
)

// A Submission is the work of one student, or of a group.
type Submission struct {
	Name      string            // of its folder or file
	Submitter student.Student   // as that name tells
	Students  []student.Student // who get its mark
	IsLate    bool
	Submitted string // when, as the export says it; may be empty

	entries  []entry
	lack     string   // what was handed in, if that is no files
	replaced []string // notes on files that were uploaded again
}

func newSubmission(name string, by student.Student, entries []entry) Submission {
	return Submission{Name: name, Submitter: by, Students: []student.Student{by}, entries: entries}
}

// A Class is all the submissions, in order.
type Class struct {
	Submissions []Submission
	Ignored     []string // loose files that are nobody's
	IsOneOnly   bool     // The path held one student's project, and not a folder for each.
	archive     *zip.ReadCloser
}

// Open reads the list of a class's submissions. A student's project is known by some files that it may hold.
func Open(path string, projectFiles []string) (class Class, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return class, err
	}
	var entries []entry
	if info.IsDir() {
		entries, err = entriesOfFolder(path)
	} else {
		entries, err = class.openZip(path)
	}
	if err != nil {
		return class, err
	}
	entries = slices.DeleteFunc(entries, entry.isLitter)
	if inner, wraps := wrappedClass(entries, projectFiles); info.IsDir() && wraps {
		return inner, nil
	}
	l := layout{projectFiles: projectFiles, isZipped: !info.IsDir()}
	if inner := l.withoutWrappers(entries); l.isOneProject(inner) {
		class.Submissions = []Submission{ofPath(path, entries)}
		class.IsOneOnly = true
	} else {
		err = class.sortOut(inner, projectFiles)
	}
	if err == nil && len(class.Submissions) == 0 {
		err = fmt.Errorf("%s has no student's folder or archive in it", path)
	}
	if err != nil {
		class.Close()
	}
	return class, err
}

// OpenOne reads one student's folder or archive. Of a folder it leaves out some files, which may lie anywhere.
func OpenOne(path string, leftOut []string) (Submission, error) {
	info, err := os.Stat(path)
	if err != nil {
		return Submission{}, err
	}
	if info.IsDir() {
		entries, err := entriesOfFolder(files.Resolve(path))
		return ofPath(path, without(leftOut, withoutLinksAtTop(entries))), err
	}
	open := func() (io.ReadCloser, error) { return os.Open(path) }
	return ofPath(path, []entry{{name: asText(filepath.Base(path)), mode: info.Mode(), open: open}}), nil
}

// without leaves out some files, and the files in some folders. The folders stay, since a build may expect them.
func without(paths []string, entries []entry) []entry {
	isLeftOut := map[string]bool{}
	for _, path := range paths {
		isLeftOut[files.Resolve(path)] = true
	}
	return slices.DeleteFunc(entries, func(e entry) bool {
		path := e.onDisk
		for range strings.Count(e.name, "/") { // up to the top of the submission
			if !isLeftOut[path] {
				path = filepath.Dir(path)
			}
		}
		return isLeftOut[path] && !e.mode.IsDir()
	})
}

func ofPath(path string, entries []entry) Submission {
	absolute, _ := filepath.Abs(path) // so that "." has a name
	name := asText(filepath.Base(cmp.Or(absolute, path)))
	return newSubmission(name, student.Student{Name: cmp.Or(archiveStem(name), name)}, entries)
}

func (c *Class) openZip(path string) (entries []entry, err error) {
	c.archive, err = zip.OpenReader(path)
	switch {
	case c.archive != nil: // The error may be only of a name, which is refused later.
		return entriesOfZip(&c.archive.Reader), nil
	case errors.Is(err, zip.ErrFormat):
		return nil, fmt.Errorf("%s is neither a folder nor a zip file; for one student's archive, use --project", path)
	}
	return nil, err
}

// wrappedClass opens the class's zip, if a folder holds nothing else.
func wrappedClass(entries []entry, projectFiles []string) (inner Class, wraps bool) {
	if len(entries) != 1 || archiveStem(entries[0].name) == "" {
		return inner, false
	}
	inner, err := Open(entries[0].onDisk, projectFiles)
	if err == nil && len(inner.Submissions) == 1 {
		inner.Close()
	}
	return inner, err == nil && len(inner.Submissions) > 1
}

// Close lets go of the class's zip file.
func (c Class) Close() {
	if c.archive != nil {
		_ = c.archive.Close()
	}
}

func (c *Class) sortOut(entries []entry, projectFiles []string) error {
	tops := byTop(entries)
	metadata, err := readMetadata(tops[metadataName])
	if err != nil {
		return err
	}
	delete(tops, metadataName)
	names := slices.Sorted(maps.Keys(tops))
	mayBeCanvas := !repeatsFileID(names)
	places := map[student.Student]int{}
	for _, name := range names {
		if exported, ok := readExportName(name, mayBeCanvas); ok {
			c.submissionOf(exported, places).add(exported, tops[name])
		} else if s, ok := plainSubmission(name, tops[name], projectFiles); ok {
			c.Submissions = append(c.Submissions, s)
		} else {
			c.Ignored = append(c.Ignored, tops[name][0].name)
		}
	}
	for i := range c.Submissions {
		c.Submissions[i].keepLatestUploads()
	}
	c.takeMetadata(metadata)
	return nil
}

// plainSubmission names a student after a folder or an archive.
func plainSubmission(name string, group []entry, projectFiles []string) (s Submission, isSubmission bool) {
	switch {
	case name == "" || name == "..":
		return s, false
	case !isFile(name, group):
		return newSubmission(name, student.Student{Name: name}, under(name, group)), true
	}
	stem := cmp.Or(archiveStem(name), strings.TrimSuffix(name, ".jar"))
	return newSubmission(name, student.Student{Name: stem}, group), group[0].isArchive(projectFiles)
}

// submissionOf returns the one submission for all the files and folders that have one student's ID.
func (c *Class) submissionOf(exported exportName, places map[student.Student]int) *Submission {
	key := exported.by
	if key.HasID() { // The name may have changed between two downloads.
		key.Name = ""
	}
	if _, isKnown := places[key]; !isKnown {
		places[key] = len(c.Submissions)
		c.Submissions = append(c.Submissions, newSubmission(exported.whole, exported.by, nil))
	}
	return &c.Submissions[places[key]]
}
