package submissions

import (
	"cmp"
	"regexp"
	"sync"
)

// An exportName is what the name of a file or folder in Canvas's or Moodle's export tells.
type exportName struct {
	student  Student
	isLate   bool
	original string // the name that the student gave the file
	lack     string // if it is no file of the student's, what it is
}

var exportPatterns = sync.OnceValue(func() (p struct{ canvas, anonymous, moodle *regexp.Regexp }) {
	// After the user comes fileid_original, which is numbered if it was sent before; or what was typed in.
	const what = `_(?:(?P<file>\d+)_(?P<stem>.+?)(?:-\d+)?(?P<ending>(?:\.tar)?\.\w+)?|(?P<typed>link|text)\.html)$`
	p.canvas = regexp.MustCompile(`^(?P<name>[^_].*?)_(?i:(?P<late>late)_)?(?P<id>\d+)` + what)
	p.anonymous = regexp.MustCompile(`^(?i:(?P<late>late)_)?(?P<name>anon_(?P<id>[A-Za-z0-9]+))` + what)
	p.moodle = regexp.MustCompile(
		`^(?P<name>.+)_(?P<id>\d+)_assignsubmission_(?:file|(?P<typed>[a-z]+))(?:_(?P<stem>.*))?$`)
	return p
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

func readExportName(name string, mayBeCanvas bool) (exportName, bool) {
	groups := groupsOf(exportPatterns().moodle, name)
	if groups == nil {
		groups = groupsOf(exportPatterns().anonymous, name)
	}
	if groups == nil && mayBeCanvas {
		groups = groupsOf(exportPatterns().canvas, name)
	}
	exported := exportName{
		student:  Student{Name: groups["name"], ID: groups["id"]},
		isLate:   groups["late"] != "",
		original: cmp.Or(groups["stem"]+groups["ending"], name),
	}
	switch groups["typed"] {
	case "":
	case "link":
		exported.lack = "only a link was handed in, and no files"
	default:
		exported.lack = "only text was handed in, and no files"
	}
	return exported, groups != nil
}

// repeatsFileID reports whether names only look like Canvas's, as pa1_2027_01_ann.zip
// and pa1_2027_01_bob.zip do. Taken for one student's files, they would lose a row.
func repeatsFileID(names []string) bool {
	seen := map[[3]string]bool{}
	for _, name := range names {
		groups := groupsOf(exportPatterns().canvas, name)
		head := [3]string{groups["name"], groups["id"], groups["file"]}
		if groups["file"] != "" && seen[head] {
			return true
		}
		seen[head] = true
	}
	return false
}
