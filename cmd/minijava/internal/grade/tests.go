// Package grade runs someone's front end, in any language, over a test suite.
package grade

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/cmd/minijava/internal/files"
	"minijava/cmd/minijava/internal/suite"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

// A Stage says what is compared besides the verdict.
type Stage string

// The stages.
const (
	Verdicts Stage = "verdict"
	Trees    Stage = "ast"
	Outputs  Stage = "output"
)

// A Test is one file of a suite.
type Test struct {
	Name     string
	valid    bool
	source   string
	expected []string            // the lines that the stage compares; nil if the suite has none
	cases    suite.ManifestEntry // what the manifest says it tests
	language language.Language   // the manifest's; nil if there is none
}

// A Suite is the tests in some folders.
type Suite struct {
	Tests   []Test
	Skipped []string // the sources that nothing labels valid or invalid
	Files   []string // the paths of all that was read
	stage   Stage
}

// Load reads every labelled source in and below the folders, with what the stage compares.
func Load(folders []string, stage Stage) (Suite, error) {
	s := Suite{stage: stage}
	for _, folder := range folders {
		prefix := ""
		before := len(s.Tests)
		if len(folders) > 1 {
			prefix = folder
		}
		label := files.LabelOfFolder(filepath.Base(folder), files.Unlabelled)
		if err := s.load(folder, prefix, label); err != nil {
			return s, err
		}
		if len(s.Tests) == before {
			return s, fmt.Errorf("the suite %s has no passN.java or failN.java, no x.valid.mj or x.invalid.mj, "+
				"and no sources in pass/ or fail/", folder)
		}
	}
	if stage != Verdicts && !slices.ContainsFunc(s.Tests, func(t Test) bool { return t.expected != nil }) {
		return s, fmt.Errorf("--stage=%s has nothing to compare: no test has a .out or .expected file beside it", stage)
	}
	return s, nil
}

func (s *Suite) load(folder, prefix string, outer files.Label) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	manifest := readManifest(folder)
	ofManifest, err := languageOf(manifest, folder)
	if err != nil {
		return err
	}
	if manifest.Format != 0 {
		s.Files = append(s.Files, filepath.Join(folder, suite.ManifestName))
	}
	if manifest.Grammar != "" {
		s.Files = append(s.Files, filepath.Join(folder, filepath.Base(manifest.Grammar)))
	}
	cases := map[string]suite.ManifestEntry{}
	paths := map[string]string{} // by the name in lower case
	for _, file := range manifest.Files {
		cases[file.Name] = file
	}
	for _, entry := range entries {
		paths[strings.ToLower(entry.Name())] = filepath.Join(folder, entry.Name())
	}
	for _, entry := range entries {
		name := entry.Name()
		path := filepath.Join(folder, entry.Name())
		test := Test{Name: filepath.ToSlash(filepath.Join(prefix, name)), cases: cases[name], language: ofManifest}
		switch {
		case files.IsLitter(name):
		case entry.IsDir():
			err = s.load(path, test.Name, files.LabelOfFolder(name, outer))
		case files.IsSource(name), test.cases.Name != "":
			err = s.add(test, files.LabelOfFile(name, outer), path, expectedFor(name, paths))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// expectedFor returns the path of the file that holds a test's output, or "".
func expectedFor(name string, paths map[string]string) string {
	whole := strings.ToLower(name)
	stem := strings.TrimSuffix(whole, filepath.Ext(whole))
	return cmp.Or(paths[whole+".out"], paths[stem+".out"], paths[whole+".expected"], paths[stem+".expected"])
}

func (s *Suite) add(test Test, kind files.Label, path, expectedPath string) (err error) {
	if kind == files.Unlabelled && (s.stage != Outputs || expectedPath == "") {
		s.Skipped = append(s.Skipped, test.Name)
		return nil
	}
	test.valid = kind != files.Invalid
	test.source, err = readFile(path)
	if err != nil {
		return err
	}
	if expectedPath != "" && (s.stage == Outputs || s.stage == Trees && test.valid) {
		saved, err := readFile(expectedPath)
		if err != nil {
			return err
		}
		s.Files = append(s.Files, expectedPath)
		test.expected = s.stage.linesOf(syntax.NewSource("", saved).Text())
		if test.expected == nil {
			return fmt.Errorf("%s holds no tree display; for other output, use --stage=output", expectedPath)
		}
	}
	s.Files = append(s.Files, path)
	s.Tests = append(s.Tests, test)
	return nil
}

// readFile refuses what would hang the run or fill the memory.
func readFile(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	if !info.Mode().IsRegular() || info.Size() > syntax.MaxSourceSize {
		return "", &fs.PathError{Op: "read", Path: path, Err: errors.New("not a regular file of at most 256 MiB")}
	}
	contents, err := os.ReadFile(path)
	return string(contents), err
}

// readManifest does without a manifest that is missing or not ours: it only adds detail.
func readManifest(folder string) (manifest suite.Manifest) {
	saved, err := readFile(filepath.Join(folder, suite.ManifestName))
	if err != nil || json.Unmarshal([]byte(syntax.NewSource("", saved).Text()), &manifest) != nil {
		return suite.Manifest{}
	}
	return manifest
}

// languageOf returns nil if the manifest names none, or a dialect that we do not know.
func languageOf(manifest suite.Manifest, folder string) (language.Language, error) {
	var dialect syntax.Dialect
	if dialect.UnmarshalText([]byte(manifest.Dialect)) == nil {
		return language.OfDialect(dialect), nil
	}
	if manifest.Grammar == "" {
		return nil, nil
	}
	path := filepath.Join(folder, filepath.Base(manifest.Grammar))
	contents, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the suite's grammar: %w", err)
	}
	file, report := grammarfile.Read(path, contents)
	if file == nil {
		first := report.Errors()[0]
		return nil, fmt.Errorf("%s:%d: %s", path, report.Source.Position(first.Span.Start).Line, first.Message)
	}
	return language.File{Language: file}, nil
}

// about says what the test is for. A valid file holds many cases: this is the one at
// offset, or if that is not known just their number.
func (t Test) about(offset int) string {
	cases, starts := t.cases.Tests, t.cases.Starts
	switch {
	case len(cases) <= 1:
		return strings.Join(cases, "")
	case offset == nowhere || len(starts) != len(cases)-1:
		return fmt.Sprintf("one of %d cases, which the manifest lists", len(cases))
	}
	at := 0
	start := 0
	for i := range starts {
		if start <= starts[i] && starts[i] <= offset {
			at = i + 1
			start = starts[i]
		}
	}
	return cases[at]
}
