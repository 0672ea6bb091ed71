// Package autograder packs what Gradescope needs to grade a front end.
package autograder

import (
	"archive/zip"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"minijava/cmd/minijava/internal/files"
)

var (
	//go:embed setup.sh
	setupScript string
	//go:embed run_autograder
	runScript string
)

// A Plan says what goes into an autograder.
type Plan struct {
	Binary    string   // the path of a minijava for Linux
	Suites    []string // folders
	Packages  []string // to install
	Arguments []string // for grade
}

// Write writes the zip file.
func (p Plan) Write(w io.Writer) error {
	binary, err := os.ReadFile(p.Binary)
	if err != nil {
		return err
	} else if !isForGradescope(binary) {
		return fmt.Errorf("%s is no program for Linux on amd64", p.Binary)
	}
	archive := zip.NewWriter(w)
	err = errors.Join(
		add(archive, "setup.sh", 0o755, []byte(strings.Replace(setupScript, "@PACKAGES@", forShell(p.Packages), 1))),
		add(archive, "run_autograder", 0o755,
			[]byte(strings.Replace(runScript, "@ARGUMENTS@", forShell(p.Arguments), 1))),
		add(archive, "minijava", 0o755, binary))
	for i, folder := range p.Suites {
		to := "suite"
		if name := filepath.Base(folder); len(p.Suites) > 1 || name == "pass" || name == "fail" { // The name may be a label.
			to = path.Join(to, fmt.Sprint(i+1), name)
		}
		err = errors.Join(err, addFolder(archive, folder, to))
	}
	return errors.Join(err, archive.Close())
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

// addFolder takes only what belongs to a suite: its folder may hold solutions, or this very zip.
func addFolder(archive *zip.Writer, folder, to string) error {
	return fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		ending := strings.ToLower(path.Ext(name))
		if err != nil || entry.IsDir() {
			return err
		}
		isOfSuite := files.IsSource(name) || ending == ".out" || ending == ".expected" || entry.Name() == "manifest.json"
		if !isOfSuite {
			return err
		}
		contents, err := os.ReadFile(filepath.Join(folder, name))
		return errors.Join(err, add(archive, path.Join(to, name), 0o644, contents))
	})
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
