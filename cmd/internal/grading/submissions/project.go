package submissions

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/versions"
)

// A Copy is a submission that has been unpacked.
type Copy struct {
	Notes []string // on what was refused, left out or chosen

	folder     string
	isUnpacked map[string]bool   // has the folders that hold the contents of an archive
	uploads    map[string]upload // by the names at the top
	isInPlace  bool
	hasChosen  bool // The archives and the loose files have been settled.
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
		isBelow := filepath.IsLocal(name) && filepath.Clean(name) != "."
		_, err := os.Stat(c.pathOf(path.Join(folder, name)))
		return isBelow && err == nil
	})
	if holds {
		holders = append(holders, folder)
	}
	for _, e := range c.entriesIn(folder) {
		inner := path.Join(folder, e.Name())
		if e.IsDir() && (!holds || c.isUnpacked[inner]) {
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
		return strings.HasPrefix(e.Name(), ".") || c.isUnpacked[unpackedFolder(path.Join(folder, e.Name()))]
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
	holders = fewOf(holders)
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
	rivals := fewOf(slices.Concat(holders, empty))
	chosen := rivals[0]
	if len(rivals) > 1 {
		place, note := versions.Choose(c.versionsOf(rivals, len(holders)), preferred)
		c.Notes = append(c.Notes, note)
		chosen = rivals[place]
	}
	if isFirstTime {
		c.removeOtherArchives(chosen, holders)
		c.applyLooseFiles(chosen)
	}
	return c.pathOf(chosen)
}

// fewOf bounds the rivals in a choice, since each is compared with each.
func fewOf(rivals []string) []string {
	const mostRivals = 200
	return rivals[:min(len(rivals), mostRivals)]
}

// archivesWithout returns the archives at the top that hold none of the projects, unless a project lies outside of all archives.
func (c *Copy) archivesWithout(holders []string) (empty []string) {
	if slices.ContainsFunc(holders, func(folder string) bool { return c.archiveAround(folder) == "" }) {
		return nil
	}
	for _, e := range c.entriesIn(".") {
		holdsProject := slices.ContainsFunc(holders, func(folder string) bool { return files.IsWithin(folder, e.Name()) })
		if c.isUnpacked[e.Name()] && !holdsProject {
			empty = append(empty, e.Name())
		}
	}
	return empty
}

// archiveAround returns the folder of the innermost archive that a path is in, or "".
func (c *Copy) archiveAround(name string) string {
	for ; name != "."; name = path.Dir(name) {
		if c.isUnpacked[name] {
			return name
		}
	}
	return ""
}

// removeOtherArchives keeps their sources and jars from mixing with the chosen ones. Other
// folders stay, since a build may well reach into the folder beside its own.
func (c *Copy) removeOtherArchives(chosen string, holders []string) {
	for _, holder := range holders {
		if archive := c.archiveAround(holder); archive != "" && !files.IsWithin(chosen, archive) {
			os.RemoveAll(c.pathOf(archive))
		}
	}
}
