// Package submissions reads a class's work as it arrives: a folder or a zip, of folders
// and archives, as Gradescope, Canvas, Moodle or a person lays them out.
//
//	entries.go             the files of a folder or an archive
//	layout.go              where in those the class is, if they are a class at all
//	names.go, roster.go    whose work each one is
//	unpack.go              a safe copy of one submission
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
)

// A Student is one who handed work in. All but the name may be empty.
type Student struct{ Name, ID, Email string }

// A Submission is the work of one student, or of a group.
type Submission struct {
	Name     string // of its folder or file
	Students []Student
	IsLate   bool
	entries  []entry
	lack     string // what was handed in, if that is no files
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
	if inner, wraps := wrappedClass(path, entries, projectFiles); info.IsDir() && wraps {
		return inner, nil
	}
	l := layout{projectFiles: projectFiles, isZipped: !info.IsDir()}
	if inner := l.withoutWrappers(entries); l.isOneProject(inner) {
		class.Submissions = []Submission{ofPath(path, entries)}
		class.IsOneOnly = true
	} else {
		err = class.sortOut(inner)
	}
	if err == nil && len(class.Submissions) == 0 {
		err = fmt.Errorf("%s has no student's folder or archive in it", path)
	}
	if err != nil {
		class.Close()
	}
	return class, err
}

// OpenOne reads one student's folder or archive.
func OpenOne(path string) (Submission, error) {
	info, err := os.Stat(path)
	if err != nil {
		return Submission{}, err
	}
	if info.IsDir() {
		entries, err := entriesOfFolder(path)
		return ofPath(path, withoutLinksAtTop(path, entries)), err
	}
	open := func() (io.ReadCloser, error) { return os.Open(path) }
	return ofPath(path, []entry{{filepath.Base(path), info.Mode(), open}}), nil
}

func ofPath(path string, entries []entry) Submission {
	absolute, _ := filepath.Abs(path) // so that "." has a name
	name := filepath.Base(cmp.Or(absolute, path))
	return Submission{Name: name, Students: []Student{{Name: cmp.Or(archiveStem(name), name)}}, entries: entries}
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
func wrappedClass(folder string, entries []entry, projectFiles []string) (inner Class, wraps bool) {
	if len(entries) != 1 || archiveStem(entries[0].name) == "" {
		return inner, false
	}
	inner, err := Open(filepath.Join(folder, entries[0].name), projectFiles)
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

func (c *Class) sortOut(entries []entry) error {
	tops := byTop(entries)
	roster, err := readRoster(tops[rosterName])
	if err != nil {
		return err
	}
	delete(tops, rosterName)
	names := slices.Sorted(maps.Keys(tops))
	mayBeCanvas := !repeatsFileID(names)
	byID := map[string]int{}
	for _, name := range names {
		if exported, ok := readExportName(name, mayBeCanvas); ok {
			c.addExported(name, exported, tops[name], byID)
			continue
		}
		s, isSubmission := plainSubmission(name, tops[name])
		if !isSubmission {
			c.Ignored = append(c.Ignored, tops[name][0].name)
			continue
		}
		if key := s.Students[0].Name; len(roster[key]) > 0 {
			s.Students = roster[key]
			delete(roster, key)
		}
		c.Submissions = append(c.Submissions, s)
	}
	for _, name := range slices.Sorted(maps.Keys(roster)) { // An export has no folder for one without files.
		if len(roster[name]) > 0 {
			c.Submissions = append(c.Submissions, Submission{Name: name, Students: roster[name]})
		}
	}
	return nil
}

// plainSubmission names a student after a folder or an archive.
func plainSubmission(name string, group []entry) (s Submission, isSubmission bool) {
	s = Submission{Name: name, Students: []Student{{Name: name}}, entries: under(name, group)}
	if name == "" || name == ".." {
		return s, false
	}
	if !isFile(name, group) {
		return s, true
	}
	s.Students[0].Name = cmp.Or(archiveStem(name), name)
	s.entries = group
	return s, archiveStem(name) != "" || isOtherArchive(name)
}

// addExported joins all the files and folders that have one student's ID.
func (c *Class) addExported(name string, exported exportName, group []entry, byID map[string]int) {
	i, isKnown := byID[exported.student.ID]
	if !isKnown {
		i = len(c.Submissions)
		byID[exported.student.ID] = i
		c.Submissions = append(c.Submissions, Submission{Name: name, Students: []Student{exported.student}})
	}
	s := &c.Submissions[i]
	s.IsLate = s.IsLate || exported.isLate
	switch {
	case exported.lack != "":
		s.lack = exported.lack
	case isFile(name, group):
		group[0].name = exported.original
		s.entries = append(s.entries, group...)
	default:
		s.entries = append(s.entries, under(name, group)...)
	}
}
