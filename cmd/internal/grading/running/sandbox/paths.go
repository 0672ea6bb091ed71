package sandbox

import (
	"cmp"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/files"
)

// systemPaths hold programs and libraries, and what those ask of the kernel. Any may be missing.
var systemPaths = []string{
	"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/opt", "/snap", "/nix/store",
	"/proc", "/sys/devices/system", "/sys/fs/cgroup", "/sys/kernel/mm", "/dev/random", "/dev/urandom",
}

// configuration can be read but for its secrets. Tests put another folder in its place.
var configuration = "/etc"

// writableDevices keep nothing.
var writableDevices = []string{"/dev/null", "/dev/zero", "/dev/full"}

// usualReadable returns what can be read with no flag.
func usualReadable(private, libraries []string) (readable []string) {
	home, _ := os.UserHomeDir() // There may be none.
	// The current folder is likely to hold solutions, and the temporary one holds other submissions.
	hidden := slices.Concat(private, files.ResolveAll([]string{home, ".", os.TempDir()}), secretsIn(files.Resolve(configuration)))
	toolHomes := files.ResolveAll(slices.Collect(maps.Values(toolHomes())))
	for _, path := range slices.Concat(files.ResolveAll(systemPaths), files.ResolveAll([]string{configuration}), toolHomes, libraries) {
		readable = append(readable, allBut(path, hidden)...)
	}
	for _, path := range toolPaths(hidden, files.Resolve(home)) {
		if !isWithinAny(path, readable) {
			readable = append(readable, path)
		}
	}
	return slices.DeleteFunc(readable, func(path string) bool { return isWithinAny(path, private) })
}

// toolHomes returns the folders in which some tools look for the rest of themselves, by the variables that name them.
func toolHomes() map[string]string {
	homes := map[string]string{}
	if home, err := os.UserHomeDir(); err == nil { // Rust's would look in the box's home.
		homes["RUSTUP_HOME"] = filepath.Join(home, ".rustup")
	}
	for _, name := range []string{"JAVA_HOME", "GOROOT", "RUSTUP_HOME"} {
		homes[name] = cmp.Or(os.Getenv(name), homes[name])
		if _, err := os.Stat(homes[name]); err != nil {
			delete(homes, name)
		}
	}
	return homes
}

// secretsIn returns what not every user may read. That matters if we are root.
func secretsIn(folder string) (secrets []string) {
	const readableByAll = 0o004
	_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
		info, err := os.Lstat(path)
		if err != nil || info.Mode()&readableByAll != 0 {
			return nil
		}
		secrets = append(secrets, path)
		if info.IsDir() {
			return fs.SkipDir
		}
		return nil
	})
	return secrets
}

// allBut returns paths that cover a folder, but for what is hidden below it. Landlock can only allow
// a folder whole. So with /opt/course/suite hidden, /opt gives /opt/jdk and /opt/course/lib.
func allBut(path string, hidden []string) (parts []string) {
	if !holdsAny(path, hidden) {
		return []string{path}
	}
	entries, _ := os.ReadDir(path) // What cannot be listed stays closed.
	for _, entry := range entries {
		part := filepath.Join(path, entry.Name())
		isLink := entry.Type()&fs.ModeSymlink != 0 // A link is as readable as its target.
		if !isLink && !slices.Contains(hidden, part) {
			parts = append(parts, allBut(part, hidden)...)
		}
	}
	return parts
}

// toolPaths returns the programs on the PATH, and the installations that they belong to.
func toolPaths(hidden []string, home string) []string {
	var programs, installations []string
	isSeen := map[string]bool{}
	for _, folder := range filepath.SplitList(os.Getenv("PATH")) {
		for _, program := range programsIn(folder) {
			programs = append(programs, program)
			if bin := filepath.Dir(program); !isSeen[bin] {
				isSeen[bin] = true
				installations = append(installations, installationOf(bin, hidden, home)...)
			}
		}
	}
	return append(installations, programs...)
}

// programsIn follows links. A relative folder, such as ".", is one in the submission.
func programsIn(folder string) (programs []string) {
	if !filepath.IsAbs(folder) {
		return nil
	}
	folder = files.Resolve(folder)
	entries, _ := os.ReadDir(folder) // The PATH may name what is not there.
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if entry.Type()&fs.ModeSymlink != 0 {
			path = files.Resolve(path)
		}
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Mode()&0o111 != 0 {
			programs = append(programs, path)
		}
	}
	return programs
}

// installationOf returns what the programs in a folder need. For ~/jdk/bin that is ~/jdk, which
// is known by the lib beside its bin. Of ~/.local, which holds much else, it is only bin and lib.
func installationOf(bin string, hidden []string, home string) []string {
	prefix := filepath.Dir(bin)
	lib := filepath.Join(prefix, "lib")
	holdsHidden := func(folder string) bool { return slices.Contains(hidden, folder) || holdsAny(folder, hidden) }
	_, noLib := os.Stat(lib)
	isDotFolder := filepath.Dir(prefix) == home && strings.HasPrefix(filepath.Base(prefix), ".")
	switch {
	case filepath.Base(bin) == "shims" && !holdsHidden(prefix): // of a manager of versions, such as pyenv
		return []string{prefix}
	case filepath.Base(bin) != "bin" || holdsHidden(bin):
		return nil
	case noLib != nil || holdsHidden(files.Resolve(lib)):
		return []string{bin}
	case isDotFolder || holdsHidden(prefix):
		return []string{bin, files.Resolve(lib)}
	}
	return []string{prefix}
}

func isWithinAny(path string, folders []string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return files.IsWithin(path, folder) })
}

func holdsAny(folder string, paths []string) bool {
	return slices.ContainsFunc(paths, func(path string) bool { return path != folder && files.IsWithin(path, folder) })
}
