package stages

import (
	"fmt"
	"strings"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/syntax/escape"
)

// notesName is the file that a kit's runner reads, since Java has no reader for the manifest's JSON.
// Each line has a test's name, what it is about and its first error, between tabs.
const notesName = "tests.tsv"

// Files returns the contents of a stage's folder, by name. The names sort as the tests do.
func (s Stage) Files(l language.Language) map[string]string {
	files := map[string]string{}
	manifest := suite.ManifestFor(l)
	if manifest.Grammar != "" {
		files[manifest.Grammar] = l.Grammar().Source().Text()
	}
	var notes strings.Builder
	digits := max(3, len(fmt.Sprint(len(s.Tests))))
	for i, test := range s.Tests {
		label := "invalid"
		if test.IsValid {
			label = "valid"
		}
		name := fmt.Sprintf("%0*d.%s.%s", digits, i+1, label, l.Facts().Extension)
		files[name] = test.Source
		if test.Output != "" {
			files[name+".out"] = test.Output
		}
		if test.Starts != nil {
			files[name+".pos"] = strings.Join(test.Starts, "\n") + "\n"
		}
		if test.Places != nil {
			files[name+".err"] = strings.Join(test.Places, "\n") + "\n"
		}
		fmt.Fprintf(&notes, "%s\t%s\t%s\n", name, onOneLine(test.About), onOneLine(test.Fault))
		entry := suite.ManifestEntry{Name: name, Valid: test.IsValid, Tests: []string{test.About}}
		manifest.Files = append(manifest.Files, entry)
	}
	files[suite.ManifestName] = manifest.String()
	files[notesName] = notes.String()
	return files
}

func onOneLine(text string) string { return escape.Terminal(strings.Join(strings.Fields(text), " ")) }
