package grade

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax"
)

// takeIn notes what a folder's manifest says of the suite as a whole.
func (l *loader) takeIn(manifest suite.Manifest, folder string) {
	if manifest.Format != 0 {
		l.others = append(l.others, filepath.Join(folder, suite.ManifestName))
	}
	if manifest.Grammar != "" {
		l.others = append(l.others, filepath.Join(folder, filepath.Base(manifest.Grammar)))
	}
	l.plan = cmp.Or(l.plan, manifest.Structure)
	for _, dropped := range manifest.Dropped {
		if dropped.Valid {
			l.Dropped = append(l.Dropped, dropped.Source)
		}
	}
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
	return language.OfGrammar(file), nil
}
