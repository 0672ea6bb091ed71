package java

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
)

// A ClassPath is a course's own jars, and folders of classes.
type ClassPath []string

// FindClassPath takes lists as java does, such as "cup.jar:lib/*". A folder also stands for the jars in it.
func FindClassPath(lists []string) (found ClassPath, err error) {
	for _, entry := range filepath.SplitList(strings.Join(lists, string(filepath.ListSeparator))) {
		if filepath.Base(entry) == "*" {
			entry = filepath.Dir(entry)
		}
		info, err := os.Stat(entry)
		if err != nil {
			return nil, fmt.Errorf("--classpath: %w", err)
		}
		found = append(found, entry)
		if info.IsDir() {
			found = append(found, jarsIn(entry)...)
		}
	}
	return found, nil
}

func jarsIn(folder string) (jars []string) {
	entries, _ := os.ReadDir(folder) // An error comes again when the folder is copied.
	for _, entry := range entries {
		if isJar(entry.Name()) {
			jars = append(jars, filepath.Join(folder, entry.Name()))
		}
	}
	return jars
}

func isJar(name string) bool {
	return strings.EqualFold(filepath.Ext(name), ".jar") && !files.IsLitter(name)
}

// Names returns what each entry is called in a copy: a name that a JVM can open in any locale.
func (c ClassPath) Names() (names []string) {
	for i, entry := range c {
		name := fmt.Sprint(i + 1)
		if isJar(entry) {
			name += ".jar"
		}
		names = append(names, name)
	}
	return names
}

// Files returns the path of each file in the class path, by its path in a copy.
func (c ClassPath) Files() (map[string]string, error) {
	paths := map[string]string{}
	for i, name := range c.Names() {
		if info, err := os.Stat(c[i]); err != nil || !info.IsDir() {
			paths[name] = c[i]
			continue
		}
		err := fs.WalkDir(os.DirFS(c[i]), ".", func(inner string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && filepath.Ext(inner) == ".class" {
				paths[name+"/"+inner] = filepath.Join(c[i], inner)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return paths, nil
}

// CopyTo copies the class path into a new folder, which another user can read and no student can spoil for the next.
func (c ClassPath) CopyTo(folder string) (copied ClassPath, err error) {
	paths, err := c.Files()
	if err != nil {
		return nil, err
	}
	for name, path := range paths {
		contents, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if err := writeFile(filepath.Join(folder, name), contents); err != nil {
			return nil, err
		}
	}
	for _, name := range c.Names() {
		copied = append(copied, filepath.Join(folder, name))
	}
	return copied, nil
}

// Fingerprint sums up the files. It stays the same if they are moved.
func (c ClassPath) Fingerprint() string {
	sum := files.NewFingerprint()
	paths, _ := c.Files() // An error comes again when they are copied.
	for _, name := range slices.Sorted(maps.Keys(paths)) {
		contents, _ := os.ReadFile(paths[name])
		sum.Add(name, string(contents))
	}
	return sum.String()
}

// Environment returns the variable that gives the class path to a student's own build or command.
func (c ClassPath) Environment(inherited string) []string {
	if len(c) == 0 {
		return nil
	}
	entries := slices.Concat([]string{cmp.Or(inherited, ".")}, c)
	return []string{"CLASSPATH=" + strings.Join(entries, string(filepath.ListSeparator))}
}
