package submissions

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// KeepOneProject removes all but the newest of several archives that each hold a project, and
// notes which that is. A project is known by some files, at any depth.
func (c *Copy) KeepOneProject(projectFiles []string) {
	if len(c.archives) < 2 || c.holdsProject(".", projectFiles) {
		return
	}
	rivals := slices.DeleteFunc(slices.Clone(c.archives), func(a archive) bool {
		return !c.holdsProject(a.folder(), projectFiles)
	})
	if len(rivals) == 0 {
		rivals = c.archives
	}
	newest := slices.MaxFunc(rivals, olderFirst)
	for _, rival := range rivals {
		if rival.folder() != newest.folder() {
			os.RemoveAll(filepath.Join(c.folder, rival.folder()))
		}
	}
	var others []string
	for _, a := range c.archives {
		if a.name != newest.name {
			others = append(others, a.shownName())
		}
	}
	why := "the newest archive"
	if len(rivals) == 1 {
		why = "the one archive with a project"
	}
	c.Notes = append(c.Notes, fmt.Sprintf("graded %s, %s, and not %s", newest.shownName(), why, strings.Join(others, " or ")))
}

func (a archive) shownName() string { return cmp.Or(a.upload.name, a.name) }

// olderFirst trusts the files in an archive more than its own time, which may be that of the download.
func olderFirst(a, b archive) int {
	return cmp.Or(
		cmp.Compare(a.upload.fileID, b.upload.fileID),
		a.newest.Compare(b.newest),
		a.modified.Compare(b.modified),
		strings.Compare(archiveStem(a.name), archiveStem(b.name)), // pa1-final after pa1
	)
}

// holdsProject does not look into the archives that were handed in, unless it starts in one.
func (c *Copy) holdsProject(start string, projectFiles []string) (holds bool) {
	isArchive := map[string]bool{}
	for _, a := range c.archives {
		isArchive[a.folder()] = a.folder() != start
	}
	_ = fs.WalkDir(os.DirFS(c.folder), start, func(name string, _ fs.DirEntry, _ error) error {
		if isArchive[name] {
			return fs.SkipDir
		}
		isThisFile := func(file string) bool { return strings.HasSuffix("/"+name, "/"+file) }
		holds = holds || name != "." && slices.ContainsFunc(projectFiles, isThisFile)
		return nil
	})
	return holds
}

// Project returns the folder of the project that lies somewhere in the copy: the first
// that holds one of the given files, or else the first that holds more than a folder.
func (c *Copy) Project(knownFiles []string) string {
	for queue := []string{c.folder}; len(queue) > 0; queue = queue[1:] {
		for _, name := range knownFiles {
			isWithin := filepath.IsLocal(name) && filepath.Clean(name) != "."
			if _, err := os.Stat(filepath.Join(queue[0], name)); err == nil && isWithin {
				return queue[0]
			}
		}
		queue = append(queue, foldersIn(queue[0])...)
	}
	folder := c.folder
	for {
		entries, _ := os.ReadDir(folder)
		entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
			return archiveStem(e.Name()) != "" || strings.HasPrefix(e.Name(), ".")
		})
		if len(entries) != 1 || !entries[0].IsDir() {
			return folder
		}
		folder = filepath.Join(folder, entries[0].Name())
	}
}

func foldersIn(folder string) (folders []string) {
	entries, _ := os.ReadDir(folder)
	for _, e := range entries {
		if e.IsDir() {
			folders = append(folders, filepath.Join(folder, e.Name()))
		}
	}
	return folders
}
