// Package autograder packs what Gradescope needs to grade a front end.
package autograder

import (
	"archive/zip"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/running/java"
)

var (
	//go:embed setup.sh
	setupScript string
	//go:embed run_autograder
	runScript string
)

// A Plan says what goes into an autograder.
type Plan struct {
	Binary    string            // the path of a minijava for Linux
	Suites    []string          // folders
	Files     map[string]string // the path of what belongs to those, by its place: a folder may also hold solutions, or this very zip
	HasGlobs  bool              // among the arguments, which may go by the folders' names
	Grammar   string            // the text of a grammar file, or ""
	ClassPath java.ClassPath
	Packages  []string // to install
	Arguments []string // for grade
	Deadline  time.Duration
}

// Write writes the zip file.
func (p Plan) Write(w io.Writer) error {
	binary, err := os.ReadFile(p.Binary)
	if err != nil {
		return err
	} else if !isForGradescope(binary) {
		return fmt.Errorf("%s is not a program for Linux on amd64", p.Binary)
	}
	archive := zip.NewWriter(w)
	arguments := forShell(p.Arguments)
	if p.Grammar != "" {
		arguments = `--grammar="$root/source/grammar.ebnf" ` + arguments
		err = add(archive, "grammar.ebnf", 0o644, []byte(p.Grammar))
	}
	classPath, classPathErr := p.addClassPath(archive)
	run := strings.NewReplacer(
		"@SUITES@", p.suiteFlags(),
		"@ARGUMENTS@", classPath+arguments,
		"@DEADLINE@", fmt.Sprintf("%.0fs", p.Deadline.Seconds()),
		"@END@", fmt.Sprintf("%.0fs", (p.Deadline+time.Minute).Seconds()),
	).Replace(runScript)
	err = errors.Join(err, classPathErr,
		add(archive, "setup.sh", 0o755, []byte(strings.Replace(setupScript, "@PACKAGES@", forShell(p.Packages), 1))),
		add(archive, "run_autograder", 0o755, []byte(run)),
		add(archive, "minijava", 0o755, binary))
	for i, folder := range p.Suites {
		err = errors.Join(err, p.addFolder(archive, folder, path.Join("suite", p.placeOf(i))))
	}
	return errors.Join(err, archive.Close())
}

// placeOf returns where a suite goes within the zip's folder of tests.
// It keeps its name if that may be a label, a topic or a part of a glob.
func (p Plan) placeOf(suite int) string {
	name := filepath.Base(p.Suites[suite])
	mayLabel := p.HasGlobs || files.LabelOf(name+"/") != files.Unlabelled
	if len(p.Suites) > 1 || mayLabel {
		return path.Join(fmt.Sprint(suite+1), name)
	}
	return "."
}

// suiteFlags name each suite by itself, so that its tests have the same topics as they do at home.
func (p Plan) suiteFlags() string {
	var words []string
	for i := range p.Suites {
		words = append(words, "--suite", p.placeOf(i))
	}
	return forShell(words)
}

func isForGradescope(binary []byte) bool {
	const machineAt, amd64 = 18, 0x3E
	return len(binary) > machineAt && string(binary[:4]) == "\x7FELF" && binary[machineAt] == amd64
}

func add(archive *zip.Writer, name string, mode fs.FileMode, contents []byte) error {
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
	header.SetMode(mode)
	file, err := archive.CreateHeader(header)
	if err == nil {
		_, err = file.Write(contents)
	}
	return err
}

func addFile(archive *zip.Writer, from, to string) error {
	contents, err := os.ReadFile(from)
	return errors.Join(err, add(archive, to, 0o644, contents))
}

func (p Plan) addFolder(archive *zip.Writer, folder, to string) (err error) {
	for _, place := range slices.Sorted(maps.Keys(p.Files)) {
		if name, ok := nameWithin(folder, place); ok {
			err = errors.Join(err, addFile(archive, p.Files[place], path.Join(to, name)))
		}
	}
	return err
}

func nameWithin(folder, file string) (name string, isWithin bool) {
	name, err := filepath.Rel(folder, file)
	return filepath.ToSlash(name), err == nil && filepath.IsLocal(name)
}

// addClassPath returns the flags that name what it has added.
func (p Plan) addClassPath(archive *zip.Writer) (flags string, err error) {
	paths, err := p.ClassPath.Files()
	entries := map[string]bool{} // A folder of nothing but jars is not among them.
	for _, name := range slices.Sorted(maps.Keys(paths)) {
		err = errors.Join(err, addFile(archive, paths[name], "classpath/"+name))
		entry, _, _ := strings.Cut(name, "/")
		entries[entry] = true
	}
	for _, entry := range p.ClassPath.Names() {
		if entries[entry] {
			flags += `--classpath="$root/source/classpath/` + entry + `" `
		}
	}
	return flags, err
}

// forShell writes words so that bash reads them as they are.
func forShell(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		isPlain := word != "" && strings.Trim(strings.ToLower(word), "abcdefghijklmnopqrstuvwxyz0123456789=./_-") == ""
		quoted[i] = word
		if !isPlain {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
