package submissions

import (
	"cmp"
	"os"
	"path"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/versions"
)

// versionsOf takes some folders, of which only the first few hold a project.
func (c *Copy) versionsOf(folders []string, projects int) (all []versions.Version) {
	for i, folder := range folders {
		version := c.versionOf(folder, folders)
		version.Shown = c.shownName(ownPart(folder, folders))
		version.IsEmpty = i >= projects
		all = append(all, version)
	}
	return all
}

// versionOf measures a file, or the code in a folder without the rivals in that.
func (c *Copy) versionOf(name string, rivals []string) versions.Version {
	top, _, _ := strings.Cut(name, "/")
	version := versions.Version{Path: c.asHandedIn(name), Shown: c.shownName(name), Upload: c.uploads[top].fileID}
	version.IsPacked = c.archiveAround(name) != ""
	code := []string{name}
	if info, err := os.Lstat(c.pathOf(name)); err == nil && info.IsDir() {
		code = slices.DeleteFunc(c.filesBelow(name, rivals), isDocument)
	}
	for _, file := range code {
		info, err := os.Lstat(c.pathOf(file))
		if err != nil {
			continue
		}
		version.Upload = max(version.Upload, c.uploads[file].fileID)
		version.Size += info.Size()
		if info.ModTime().After(version.Modified) {
			version.Modified = info.ModTime()
		}
	}
	return version
}

// filesBelow passes over some folders, and over the contents of archives.
func (c *Copy) filesBelow(folder string, skipped []string) (names []string) {
	for _, e := range c.entriesIn(folder) {
		name := path.Join(folder, e.Name())
		switch {
		case !e.IsDir():
			names = append(names, name)
		case !slices.Contains(skipped, name) && !c.isUnpacked[name]:
			names = append(names, c.filesBelow(name, skipped)...)
		}
	}
	return names
}

// isDocument knows the files whose age says nothing of the code beside them.
func isDocument(name string) bool {
	endings := []string{".md", ".txt", ".pdf", ".doc", ".docx", ".odt", ".html", ".png", ".jpg"}
	return slices.Contains(endings, strings.ToLower(path.Ext(name)))
}

// ownPart returns as much of a path as sets it apart: of pa1/src and pa2/src, those are pa1 and pa2.
func ownPart(name string, all []string) string {
	isShared := func(folder string) bool {
		return slices.ContainsFunc(all, func(other string) bool { return other != name && files.IsWithin(other, folder) })
	}
	part := name
	for part != "." && !isShared(path.Dir(part)) {
		part = path.Dir(part)
	}
	return part
}

// asHandedIn puts the names of archives in place of the folders that hold their contents.
func (c *Copy) asHandedIn(name string) string {
	return strings.TrimSuffix(strings.ReplaceAll(name+"/", unpackedEnding+"/", "/"), "/")
}

// shownName also calls an upload what the download does.
func (c *Copy) shownName(name string) string {
	if name == "." {
		return "the files at the top"
	}
	top, _, _ := strings.Cut(name, "/")
	return c.asHandedIn(cmp.Or(c.uploads[top].name, top) + name[len(top):])
}
