package submissions

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/versions"
)

// A Copy is a submission that has been unpacked.
type Copy struct {
	Notes []string // on what was refused, left out or chosen

	folder    string
	archives  map[string]string // the path of each that has been unpacked, by the folder that holds its contents
	uploads   map[string]upload // by the names at the top
	isInPlace bool
	hasChosen bool // The archives and the loose files have been settled.
}

// InPlace takes a project's own folder for a copy. Nothing in it will be changed.
func InPlace(folder string) *Copy { return &Copy{folder: folder, isInPlace: true, hasChosen: true} }

// Folder returns the folder of the whole copy.
func (c *Copy) Folder() string { return c.folder }

// Project returns the folder to build and run in. That is known by a file in the first list that some
// folder has a file of. If there is none, it is the first folder that holds more than a folder.
func (c *Copy) Project(preferred string, knownFiles ...[]string) string {
	if c.isInPlace {
		return c.folder
	}
	for _, names := range knownFiles {
		if holders := c.holdersOf(names, "."); len(holders) > 0 {
			return c.choose(preferred, holders)
		}
	}
	c.choose(preferred, nil)
	return c.withoutWrappers()
}

// holdersOf returns the outermost folders that hold one of some files. An archive directly in one may be its rival.
func (c *Copy) holdersOf(names []string, folder string) (holders []string) {
	holds := slices.ContainsFunc(names, func(name string) bool {
		isWithin := filepath.IsLocal(name) && filepath.Clean(name) != "."
		_, err := os.Stat(c.pathOf(path.Join(folder, name)))
		return isWithin && err == nil
	})
	if holds {
		holders = append(holders, folder)
	}
	for _, e := range c.entriesIn(folder) {
		inner := path.Join(folder, e.Name())
		if e.IsDir() && (!holds || c.archives[inner] != "") {
			holders = append(holders, c.holdersOf(names, inner)...)
		}
	}
	return holders
}

func (c *Copy) pathOf(name string) string { return filepath.Join(c.folder, name) }

// entriesIn leaves out hidden files, and archives that have been unpacked.
func (c *Copy) entriesIn(folder string) []fs.DirEntry {
	entries, _ := os.ReadDir(c.pathOf(folder)) // What cannot be listed counts as empty.
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
		return strings.HasPrefix(e.Name(), ".") || c.archives[unpackedFolder(path.Join(folder, e.Name()))] != ""
	})
}

func (c *Copy) withoutWrappers() string {
	folder := "."
	for {
		entries := c.entriesIn(folder)
		if len(entries) != 1 || !entries[0].IsDir() {
			return c.pathOf(folder)
		}
		folder = path.Join(folder, entries[0].Name())
	}
}

// Choose returns the one to grade of some folders in the copy that each hold a project, and notes the choice.
func (c *Copy) Choose(preferred string, folders []string) string {
	var holders []string
	for _, folder := range folders {
		if name, err := filepath.Rel(c.folder, folder); err == nil {
			holders = append(holders, filepath.ToSlash(name))
		}
	}
	return c.choose(preferred, holders)
}

// choose also settles the archives the first time: it removes those that have lost, and brings loose files into the one that has won.
func (c *Copy) choose(preferred string, holders []string) string {
	const mostRivals = 200 // Each is compared with each.
	isFirstTime := !c.hasChosen
	c.hasChosen = true
	var empty []string
	if isFirstTime {
		holders = slices.DeleteFunc(slices.Clone(holders), func(folder string) bool { return c.isOnlyCorrections(folder, holders) })
		empty = c.archivesWithout(holders)
	}
	if len(holders) == 0 { // Any of the archives may be the work.
		holders, empty = empty, nil
	}
	if len(holders) == 0 {
		return ""
	}
	rivals := slices.Concat(holders, empty)
	chosen := rivals[0]
	if len(rivals) > 1 {
		version, note := versions.Choose(c.versionsOf(rivals[:min(len(rivals), mostRivals)], len(holders)), preferred)
		c.Notes = append(c.Notes, note)
		chosen = rivals[slices.IndexFunc(rivals, func(folder string) bool { return c.asHandedIn(folder) == version.Path })]
	}
	if isFirstTime {
		c.removeOtherArchives(chosen, holders)
		c.applyLooseFiles(chosen)
	}
	return c.pathOf(chosen)
}

// archivesWithout returns the archives at the top that hold none of the projects, unless a project lies outside of all archives.
func (c *Copy) archivesWithout(holders []string) (empty []string) {
	if slices.ContainsFunc(holders, func(folder string) bool { return c.archiveAround(folder) == "" }) {
		return nil
	}
	for _, e := range c.entriesIn(".") {
		holdsProject := slices.ContainsFunc(holders, func(folder string) bool { return isWithin(folder, e.Name()) })
		if c.archives[e.Name()] != "" && !holdsProject {
			empty = append(empty, e.Name())
		}
	}
	return empty
}

// archiveAround returns the folder of the innermost archive that a path is in, or "".
func (c *Copy) archiveAround(name string) string {
	for ; name != "."; name = path.Dir(name) {
		if c.archives[name] != "" {
			return name
		}
	}
	return ""
}

// removeOtherArchives keeps their sources and jars from mixing with the chosen ones. Other
// folders stay, since a build may well reach into the folder beside its own.
func (c *Copy) removeOtherArchives(chosen string, holders []string) {
	for _, holder := range holders {
		if archive := c.archiveAround(holder); archive != "" && !isWithin(chosen, archive) {
			os.RemoveAll(c.pathOf(archive))
		}
	}
}

func isWithin(name, folder string) bool {
	return folder == "." || name == folder || strings.HasPrefix(name, folder+"/")
}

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
		case !slices.Contains(skipped, name) && c.archives[name] == "":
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
		return slices.ContainsFunc(all, func(other string) bool { return other != name && isWithin(other, folder) })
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
