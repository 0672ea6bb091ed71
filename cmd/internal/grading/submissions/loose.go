package submissions

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"sync"
	"time"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/versions"
	"minijava/syntax/spelling"
)

// copySuffix is what a browser adds to the name of a file that it has saved before, and Canvas to one that was uploaded many times.
const copySuffix = ` ?\(\d+\)|-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}`

var renamedCopy = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(.+?)(?:` + copySuffix + `)+(\.\w+)?$`)
})

// restoreNames gives "Compiler (1).java" its name back, which javac and make need. If the name is taken, one of the two is chosen.
func (c *Copy) restoreNames(names []string) {
	copiesOf := map[string][]string{}
	for _, name := range names {
		folder, base := path.Split(name)
		isCandidate := (folder == "" || path.Ext(name) == ".java") && !c.isUnpacked[unpackedFolder(name)]
		if isCandidate && renamedCopy().MatchString(base) {
			original := folder + renamedCopy().ReplaceAllString(base, "$1$2")
			copiesOf[original] = append(copiesOf[original], name)
		}
	}
	for _, original := range slices.Sorted(maps.Keys(copiesOf)) {
		if !isDocument(original) {
			c.keepOneAs(original, copiesOf[original])
		}
	}
}

// keepOneAs chooses among a file, if it is there, and some other versions of it. Only the chosen one is left, under that name.
func (c *Copy) keepOneAs(name string, others []string) {
	rivals := fewOf(others)
	if info, err := os.Lstat(c.pathOf(name)); err == nil && info.Mode().IsRegular() {
		rivals = append([]string{name}, rivals...)
	}
	var all []versions.Version
	for _, rival := range rivals {
		all = append(all, c.versionOf(rival, nil))
	}
	place, note := versions.Choose(all, "")
	chosen := rivals[place]
	if slices.ContainsFunc(rivals, func(rival string) bool { return !c.areEqual(rival, chosen) }) {
		c.Notes = append(c.Notes, note)
	}
	if chosen != name {
		c.move(chosen, name)
	}
	for _, other := range others {
		_ = os.Remove(c.pathOf(other)) // One of them may have been moved.
	}
}

func (c *Copy) areEqual(a, b string) bool {
	first, firstErr := os.ReadFile(c.pathOf(a))
	second, secondErr := os.ReadFile(c.pathOf(b))
	return firstErr == nil && secondErr == nil && bytes.Equal(first, second)
}

func (c *Copy) move(from, to string) {
	if err := os.Rename(c.pathOf(from), c.pathOf(to)); err != nil {
		c.Notes = append(c.Notes, fmt.Sprintf("could not use %s as %s", c.shownName(from), c.shownName(to)))
	}
	if moved, isUpload := c.uploads[from]; isUpload && path.Dir(to) == "." {
		c.uploads[to] = moved
	}
}

// isOnlyCorrections reports whether a folder that seems to hold a project has just a few files beside an archive with the whole.
func (c *Copy) isOnlyCorrections(folder string, holders []string) bool {
	isPlainFolder := func(e fs.DirEntry) bool { return e.IsDir() && !c.isUnpacked[path.Join(folder, e.Name())] }
	if slices.ContainsFunc(c.entriesIn(folder), isPlainFolder) {
		return false
	}
	countCode := func(folder string) int { return len(slices.DeleteFunc(c.filesBelow(folder, nil), isDocument)) }
	return slices.ContainsFunc(holders, func(holder string) bool {
		archive := c.archiveAround(holder)
		return archive != "" && path.Dir(archive) == folder && countCode(archive) > countCode(folder)
	})
}

// applyLooseFiles takes each file beside the project's archive for a version of its namesake in there, or else for an addition.
func (c *Copy) applyLooseFiles(project string) {
	archive := c.archiveAround(project)
	if archive == "" {
		return
	}
	namesakes := map[string][]string{}
	for _, name := range c.filesBelow(archive, nil) {
		namesakes[path.Base(name)] = append(namesakes[path.Base(name)], name)
	}
	var added []string
	for _, e := range c.entriesIn(path.Dir(archive)) {
		loose := path.Join(path.Dir(archive), e.Name())
		targets := nearestTo(project, namesakes[e.Name()])
		switch {
		case e.IsDir():
		case len(targets) == 1:
			c.correct(targets[0], loose)
		case len(targets) > 1:
			const note = "did not use %s, since %s has several files of that name"
			c.Notes = append(c.Notes, fmt.Sprintf(note, c.shownName(loose), c.shownName(archive)))
		case !isDocument(loose):
			added = append(added, c.shownName(loose))
			c.move(loose, path.Join(project, e.Name()))
		}
	}
	if len(added) > 0 {
		c.Notes = append(c.Notes, fmt.Sprintf("added %s to %s", spelling.FirstFew(added), c.shownName(archive)))
	}
}

// correct keeps a class file in the archive from passing for newer than the corrected source.
func (c *Copy) correct(target, loose string) {
	c.keepOneAs(target, []string{loose})
	_ = os.Chtimes(c.pathOf(target), time.Time{}, time.Now().Add(-time.Second))
}

// nearestTo returns those of some files that are in a folder, or else in the nearest folder around it.
func nearestTo(folder string, names []string) []string {
	for {
		within := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !files.IsWithin(name, folder) })
		if len(within) > 0 || folder == "." {
			return within
		}
		folder = path.Dir(folder)
	}
}
