package submissions

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"sync"

	"minijava/cmd/internal/grading/student"
)

// An exportName is what the name of a file or folder in Canvas's or Moodle's export tells.
type exportName struct {
	whole    string
	by       student.Student
	isLate   bool
	fileID   uint64 // Canvas's; a later upload has a higher one
	original string // the name that the student gave the file
	lack     string // if it is no file of the student's, what it is
}

// An upload is a file as Canvas knows it.
type upload struct {
	name   string // in the export
	fileID uint64
}

var exportPatterns = sync.OnceValue(func() map[student.Kind]*regexp.Regexp {
	// After the user comes fileid_original, which is numbered if it was sent before; or what was typed in.
	const what = `_(?:(?P<file>\d+)_(?P<stem>.+?)(?:-\d+|` + copySuffix + `)?(?P<ending>(?:\.tar)?\.\w+)?|(?P<typed>link|text)\.html)$`
	return map[student.Kind]*regexp.Regexp{
		// doejo_LATE_12_345_pa1-2.zip
		student.Canvas: regexp.MustCompile(`^(?P<name>[^_].*?)_(?i:(?P<late>late)_)?(?P<id>\d+)` + what),
		// anon_x7Kq2_345_pa1.zip
		student.Anonymous: regexp.MustCompile(`^(?i:(?P<late>late)_)?(?P<name>anon_(?P<id>[A-Za-z0-9]+))` + what),
		// "Jo Doe_501_assignsubmission_file_". The group of those who have no group has no number.
		student.Moodle: regexp.MustCompile(
			`^(?P<name>.+?)_(?:(?P<id>\d*)_)?assignsubmission_(?:file|(?P<typed>[a-z]+))(?:_(?P<stem>.*))?$`),
	}
})

// groupsOf returns the named groups of a match, or nil.
func groupsOf(pattern *regexp.Regexp, name string) map[string]string {
	match := pattern.FindStringSubmatch(name)
	if match == nil {
		return nil
	}
	groups := map[string]string{}
	for i, group := range pattern.SubexpNames() {
		groups[group] = match[i]
	}
	return groups
}

// KindOfIDIn returns the kind of the ID that comes with a submission of this name.
func KindOfIDIn(name string) student.Kind {
	for _, kind := range []student.Kind{student.Moodle, student.Anonymous, student.Canvas} {
		if exportPatterns()[kind].MatchString(name) {
			return kind
		}
	}
	return student.School
}

func readExportName(name string, mayBeCanvas bool) (exportName, bool) {
	kind := KindOfIDIn(name)
	if kind == student.School || kind == student.Canvas && !mayBeCanvas {
		return exportName{}, false
	}
	groups := groupsOf(exportPatterns()[kind], name)
	exported := exportName{
		whole:    name,
		by:       student.Student{Name: groups["name"]}.With(kind, groups["id"]),
		isLate:   groups["late"] != "",
		original: cmp.Or(groups["stem"]+groups["ending"], name),
	}
	exported.fileID, _ = strconv.ParseUint(groups["file"], 10, 64) // There may be none.
	switch groups["typed"] {
	case "":
	case "link":
		exported.lack = "only a link was handed in, and no files"
	default:
		exported.lack = "only text was handed in, and no files"
	}
	return exported, true
}

// repeatsFileID reports whether names only look like Canvas's, as pa1_2027_01_ann.zip
// and pa1_2027_01_bob.zip do. Taken for one student's files, they would lose a row.
func repeatsFileID(names []string) bool {
	seen := map[[3]string]bool{}
	for _, name := range names {
		groups := groupsOf(exportPatterns()[student.Canvas], name)
		head := [3]string{groups["name"], groups["id"], groups["file"]}
		if groups["file"] != "" && seen[head] {
			return true
		}
		seen[head] = true
	}
	return false
}

// add takes in one file or folder of an export.
func (s *Submission) add(exported exportName, group []entry) {
	s.IsLate = s.IsLate || exported.isLate
	switch {
	case exported.lack != "":
		s.lack = exported.lack
	case isFile(exported.whole, group):
		file := group[0]
		file.name = exported.original
		file.upload = upload{exported.whole, exported.fileID}
		s.entries = append(s.entries, file)
	default:
		s.entries = append(s.entries, under(exported.whole, group)...)
	}
}

// keepLatestUploads is for a folder that holds two of Canvas's downloads, and so both pa1.zip and pa1-1.zip.
// The submission is then named after the last archive.
func (s *Submission) keepLatestUploads() {
	slices.SortStableFunc(s.entries, func(a, b entry) int { return cmp.Compare(a.upload.fileID, b.upload.fileID) })
	latest := map[string]upload{}
	for _, e := range s.entries {
		latest[e.name] = e.upload
	}
	var kept []entry
	for _, e := range s.entries {
		last := latest[e.name]
		if last == e.upload {
			kept = append(kept, e)
			continue
		}
		s.replaced = append(s.replaced, fmt.Sprintf("graded %s, and not the earlier %s", last.name, e.upload.name))
		if s.Name == e.upload.name {
			s.Name = last.name
		}
	}
	s.entries = kept
	for _, e := range kept {
		if e.upload.fileID != 0 && archiveStem(e.name) != "" {
			s.Name = e.upload.name
		}
	}
}
