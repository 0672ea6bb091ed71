package submissions

import (
	"io/fs"
	"os"
	"slices"
	"strings"
)

// A layout tells a class from what wraps it, and from one student's project.
type layout struct {
	projectFiles []string // such as Makefile or miniJava/Compiler.java
	isZipped     bool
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

// A census counts what is directly in a folder.
type census struct {
	folders  []string
	archives int
	projects int  // the folders that hold a project's file, at any depth
	isExport bool // by its roster or its names
	isOwn    bool // It has a project's file itself, or a folder src.
}

func (l layout) censusOf(entries []entry) (c census) {
	for name, group := range byTop(entries) {
		_, isExported := readExportName(name, true)
		c.isExport = c.isExport || isExported || name == metadataName
		switch {
		case !isFile(name, group):
			c.folders = append(c.folders, name)
			c.isOwn = c.isOwn || name == "src"
			if slices.ContainsFunc(group, l.isInnerProjectFile) {
				c.projects++
			}
		case archiveStem(name) != "", strings.HasSuffix(name, ".jar") && group[0].isArchive(l.projectFiles):
			c.archives++
		}
	}
	isProjectFile := func(e entry) bool { return slices.Contains(l.projectFiles, e.name) }
	c.isOwn = c.isOwn || slices.ContainsFunc(entries, isProjectFile)
	return c
}

func (l layout) isInnerProjectFile(e entry) bool {
	return slices.ContainsFunc(l.projectFiles, func(file string) bool { return strings.HasSuffix(e.name, "/"+file) })
}

// withoutWrappers steps into the one folder that holds the whole class, if there is one.
// It might be the only student's, so it takes some sign.
func (l layout) withoutWrappers(entries []entry) []entry {
	inner := entries
	for c := l.censusOf(inner); len(c.folders) == 1 && c.archives == 0 && !c.isExport && !c.isOwn; {
		inner = under(c.folders[0], inner)
		c = l.censusOf(inner)
		if c.isExport || l.isClass(c) {
			return inner
		}
	}
	return entries
}

func (l layout) isClass(c census) bool {
	isZipOfMany := l.isZipped && len(c.folders)+c.archives > 1
	return !c.isOwn && (isZipOfMany || c.projects+c.archives > 1)
}

// isOneProject allows for an instructor's own Makefile beside the students' folders.
func (l layout) isOneProject(entries []entry) bool {
	c := l.censusOf(entries)
	hasSources := slices.Contains(c.folders, "src")
	return !c.isExport && (hasSources || c.isOwn && c.projects+c.archives < 2)
}

// withoutLinksAtTop is for a folder that is a student's own, whose links must not be followed.
func withoutLinksAtTop(entries []entry) (kept []entry) {
	isLink := map[string]bool{}
	for _, e := range entries {
		top, _, isBelow := strings.Cut(e.name, "/")
		if !isBelow {
			info, err := os.Lstat(e.onDisk)
			isLink[top] = err == nil && info.Mode()&fs.ModeSymlink != 0
		}
		switch {
		case !isLink[top]:
			kept = append(kept, e)
		case !isBelow:
			kept = append(kept, entry{name: top, mode: fs.ModeSymlink})
		}
	}
	return kept
}
