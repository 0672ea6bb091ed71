// Package grade runs someone's front end, in any language, over a test suite.
package grade

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"minijava/cmd/minijava/internal/suite"
	"minijava/syntax"
)

// A Test is one file of a suite.
type Test struct {
	Name   string
	valid  bool
	source string
	tree   []string // the expected display's lines; nil if the suite has none
	about  string   // what the manifest says it tests
	// dialect is the manifest's, for shrinking; "" if there is none.
	dialect string
}

// Load reads every passN.java and failN.java in and below the folders.
func Load(folders []string) ([]Test, error) {
	var tests []Test
	for _, folder := range folders {
		prefix, before := "", len(tests)
		if len(folders) > 1 {
			prefix = folder
		}
		var err error
		if tests, err = loadFolder(tests, folder, prefix); err != nil {
			return nil, err
		}
		if len(tests) == before {
			return nil, fmt.Errorf("the suite %s has no passN.java or failN.java", folder)
		}
	}
	return tests, nil
}

func loadFolder(tests []Test, folder, prefix string) ([]Test, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	about, dialect := readManifest(folder)
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(folder, entry.Name())
		test := Test{Name: filepath.ToSlash(filepath.Join(prefix, name)), valid: strings.HasPrefix(name, "pass"), about: about[name], dialect: dialect}
		switch {
		case entry.IsDir():
			tests, err = loadFolder(tests, path, test.Name)
		case (test.valid || strings.HasPrefix(name, "fail")) && strings.HasSuffix(name, ".java"):
			err = test.read(path)
			tests = append(tests, test)
		}
		if err != nil {
			return nil, err
		}
	}
	return tests, nil
}

func (t *Test) read(path string) (err error) {
	if t.source, err = readFile(path); err != nil || !t.valid {
		return err
	}
	expected, err := readFile(path + ".out")
	if os.IsNotExist(err) {
		return nil
	}
	if t.tree = displayIn(syntax.NewSource("", expected).Text()); err == nil && t.tree == nil {
		return fmt.Errorf("%s.out holds no tree display", path)
	}
	return err
}

// readFile refuses what would hang the run or fill the memory.
func readFile(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	if !info.Mode().IsRegular() || info.Size() > syntax.MaxSourceSize {
		return "", &fs.PathError{Op: "read", Path: path, Err: fmt.Errorf("not a regular file of at most 256 MiB")}
	}
	contents, err := os.ReadFile(path)
	return string(contents), err
}

// readManifest does without a manifest that is missing or not ours: it only adds detail.
func readManifest(folder string) (about map[string]string, dialect string) {
	var manifest suite.Manifest
	text, err := readFile(filepath.Join(folder, suite.ManifestName))
	if err != nil || json.Unmarshal([]byte(text), &manifest) != nil {
		return nil, ""
	}
	about = map[string]string{}
	for _, file := range manifest.Files {
		if len(file.Tests) > 0 {
			about[file.Name] = file.Tests[0]
		}
		if len(file.Tests) > 1 {
			about[file.Name] += fmt.Sprintf(" (and %d more)", len(file.Tests)-1)
		}
	}
	return about, manifest.Dialect
}
