package suite

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"minijava/cmd/internal/course/structure"
	"minijava/cmd/internal/language"
)

// The files in a suite's folder that say what each test is for, and what language that is in if no dialect.
const (
	ManifestName = "manifest.json"
	GrammarName  = "grammar.ebnf"
)

// IsExtension reports whether the names of tests can end in a dot and that.
func IsExtension(extension string) bool {
	isTaken := slices.Contains([]string{"out", "expected", "json", "ebnf"}, strings.ToLower(extension))
	return !isTaken && regexp.MustCompile(`^[A-Za-z0-9_+-]{1,20}$`).MatchString(extension)
}

// A Manifest is the contents of that file.
type Manifest struct {
	Format  int             `json:"format"`
	Dialect string          `json:"dialect,omitempty"`
	Grammar string          `json:"grammar,omitempty"` // a file in the same folder, in place of a dialect
	Seed    uint64          `json:"seed"`
	Files   []ManifestEntry `json:"files"`
	Dropped []DroppedCase   `json:"dropped,omitempty"`
	// Structure is missing in a suite of an earlier release, and in a kit's stage.
	Structure *structure.Plan `json:"structure,omitempty"`
}

// A ManifestEntry describes one test.
type ManifestEntry struct {
	Name  string   `json:"name"`
	Valid bool     `json:"valid"`
	Topic string   `json:"topic,omitempty"`
	Tests []string `json:"tests"`
	// Starts holds the byte where each of Tests after the first starts. It may be missing.
	Starts []int `json:"starts,omitempty"`
}

// A DroppedCase is a program that is no test, since a reference disputed its label.
type DroppedCase struct {
	Valid  bool   `json:"valid"`
	Source string `json:"source"`
}

// CheckFolder returns an error if a folder holds a suite, with which another must not be mixed.
func CheckFolder(folder string, l language.Language) error {
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	ofASuite := regexp.MustCompile(`^(pass|fail)(.*\.java(\.out)?|\d+\.\w+)$`)
	for _, entry := range entries {
		if entry.Name() == ManifestName || entry.Name() == ManifestFor(l).Grammar || ofASuite.MatchString(entry.Name()) {
			return fmt.Errorf("it already holds %s, and nothing is ever overwritten", entry.Name())
		}
	}
	return nil
}

// Write creates the suite's files in folder. It overwrites nothing, does not mix
// with another suite, and on failure removes what it wrote.
func (s Suite) Write(folder string) (err error) {
	if err := CheckFolder(folder, s.Language); err != nil {
		return err
	}
	manifest := s.manifest()
	err = os.MkdirAll(folder, 0o777)
	if err != nil {
		return err
	}

	var written []string
	create := func(name, contents string) {
		if err != nil {
			return
		}
		var file *os.File
		file, err = os.OpenFile(filepath.Join(folder, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil {
			written = append(written, file.Name())
			_, err = file.WriteString(contents)
			err = errors.Join(err, file.Close())
		}
	}
	for _, test := range s.Tests {
		create(test.Name, test.Source)
		if test.Tree != "" {
			create(test.Name+".out", test.Tree)
		}
	}
	if manifest.Grammar != "" {
		create(manifest.Grammar, s.Language.Grammar().Source().Text())
	}
	create(ManifestName, manifest.String())
	if err != nil {
		for _, path := range written {
			_ = os.Remove(path)
		}
	}
	return err
}

// ManifestFor returns a manifest with no tests. If it names a grammar, that file must stand beside it.
func ManifestFor(l language.Language) Manifest {
	if dialect := l.Facts().Dialect; dialect != nil {
		return Manifest{Format: 1, Dialect: dialect.String()}
	}
	return Manifest{Format: 1, Grammar: GrammarName}
}

func (s Suite) manifest() Manifest {
	manifest := ManifestFor(s.Language)
	manifest.Seed = s.Seed
	manifest.Structure = &s.Structure
	for _, test := range s.Tests {
		manifest.Files = append(manifest.Files, ManifestEntry{test.Name, test.Valid, test.Topic, test.About, test.Starts})
	}
	for _, test := range s.Dropped {
		manifest.Dropped = append(manifest.Dropped, DroppedCase{test.Valid, test.Source})
	}
	return manifest
}

// String returns the contents of the file.
func (m Manifest) String() string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	_ = encoder.Encode(m) // Nothing in it can fail to encode.
	return text.String()
}
