// Package submissions reads a class's work as it arrives: a folder or a zip, of
// folders and archives, as Gradescope, Canvas or a person lays them out.
package submissions

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A Student is one who handed work in. All but the name may be empty.
type Student struct{ Name, ID, Email string }

// A Submission is the work of one student, or of a group.
type Submission struct {
	Name     string // of its folder or file
	Students []Student
	IsLate   bool
	entries  []entry
}

// A Class is all the submissions, in order.
type Class struct {
	Submissions []Submission
	Ignored     []string // loose files that are nobody's
	archive     *zip.ReadCloser
}

// Open reads the list of a class's submissions.
func Open(path string) (class Class, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return class, err
	}
	var entries []entry
	if info.IsDir() {
		entries, err = entriesOfFolder(path)
	} else if class.archive, err = zip.OpenReader(path); class.archive != nil {
		entries = entriesOfZip(&class.archive.Reader)
		err = nil
	} else if errors.Is(err, zip.ErrFormat) {
		err = fmt.Errorf("%s is neither a folder nor a zip file", path)
	}
	if err == nil {
		err = class.sortOut(withoutWrapper(slices.DeleteFunc(entries, entry.isLitter), !info.IsDir()))
	}
	if err == nil && len(class.Submissions) == 0 {
		err = fmt.Errorf("%s has no student's folder or archive in it", path)
	}
	if err != nil {
		class.Close()
	}
	return class, err
}

// Close lets go of the class's zip file.
func (c Class) Close() {
	if c.archive != nil {
		_ = c.archive.Close()
	}
}

// byTop groups entries by the first part of their names.
func byTop(entries []entry) map[string][]entry {
	groups := map[string][]entry{}
	for _, e := range entries {
		if top, _, _ := strings.Cut(e.name, "/"); !strings.HasPrefix(top, ".") || top == ".." {
			groups[top] = append(groups[top], e)
		}
	}
	return groups
}

func isFile(top string, group []entry) bool { return group[0].name == top && !group[0].mode.IsDir() }

// withoutWrapper steps into the one folder that holds the whole class, if there is one.
// It might be the only student's, so it takes some sign.
func withoutWrapper(entries []entry, isZipped bool) []entry {
	tops := byTop(entries)
	if len(tops) != 1 {
		return entries
	}
	inner := under(slices.Collect(maps.Keys(tops))[0], entries)
	children := byTop(inner)
	folders := 0
	archives := 0
	for name, group := range children {
		switch {
		case name == rosterName || canvasName().MatchString(name):
			return inner
		case name == "src":
			return entries
		case !isFile(name, group):
			folders++
		case archiveStem(name) != "":
			archives++
		}
	}
	if isZipped && folders+archives > 1 || archives > 1 && archives == len(children) {
		return inner
	}
	return entries
}

// Canvas calls a file surnamefirst_[LATE_]userid_fileid_original, and numbers the original if it was sent before.
var canvasName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([^_]+)_(?i:(late)_)?(\d+)_\d+_(.+?)(?:-\d+)?((?:\.tar)?\.\w+)?$`)
})

// repeatsFileID reports whether names only look like Canvas's, as pa1_2027_01_ann.zip
// and pa1_2027_01_bob.zip do. Taken for one student's files, they would lose a row.
func repeatsFileID(names []string) bool {
	seen := map[string]bool{}
	for _, name := range names {
		if at := canvasName().FindStringSubmatchIndex(name); at != nil {
			const original = 4 // the group
			head := name[:at[2*original]]
			if seen[head] {
				return true
			}
			seen[head] = true
		}
	}
	return false
}

func (c *Class) sortOut(entries []entry) error {
	tops := byTop(entries)
	roster, err := readRoster(tops[rosterName])
	if err != nil {
		return err
	}
	delete(tops, rosterName)
	names := slices.Sorted(maps.Keys(tops))
	byCanvasID := map[string]int{}
	mayBeCanvas := !repeatsFileID(names)
	for _, name := range names {
		group := tops[name]
		s := Submission{Name: name, Students: []Student{{Name: name}}, entries: under(name, group)}
		canvas := canvasName().FindStringSubmatch(name)
		switch {
		case name == "" || name == "..":
			c.Ignored = append(c.Ignored, group[0].name)
			continue
		case canvas != nil && mayBeCanvas:
			if isFile(name, group) {
				group[0].name = canvas[4] + canvas[5]
				s.entries = group
			}
			s.Students = []Student{{Name: canvas[1], ID: canvas[3]}}
			s.IsLate = canvas[2] != ""
			if i, again := byCanvasID[canvas[3]]; again {
				c.Submissions[i].entries = append(c.Submissions[i].entries, s.entries...)
				c.Submissions[i].IsLate = c.Submissions[i].IsLate || s.IsLate
				continue
			}
			byCanvasID[canvas[3]] = len(c.Submissions)
		case !isFile(name, group):
		case archiveStem(name) != "" || isOtherArchive(name):
			s.Students[0].Name = cmp.Or(archiveStem(name), name)
			s.entries = group
		default:
			c.Ignored = append(c.Ignored, name)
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
