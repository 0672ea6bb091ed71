// Package starter writes the students' starter kit for a language.
//
// The folders kit and javakit hold the solutions: ordinary code, which is compiled,
// linted and tested with the rest. A student's kit is made from it, so the two cannot drift.
//
//	tailor.go, cut.go        the markers in that code: what a language needs, and the gaps
//	conditions.go, names.go  what holds for a language, and what its tokens and rules are called
//	scanner.go, skeleton.go  what is written for a language, in any programming language
//	obstacles.go, levels.go  which rules need which technique of recursive descent
//	hints.go, lessons.go     what a gap says of that, and what a brief teaches
//	host.go, go.go, java*.go how each programming language says it
//	texts.go, handout.go     the README, the briefs and the handout
package starter

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/cmd/internal/language"
	"minijava/syntax"
)

//go:embed kit javakit texts
var sources embed.FS

// The last stage of the scanner, and the last of all.
const (
	ScannerStages = stages.Recovery
	Stages        = stages.Tree
)

// GrammarName is the file in which a kit has its language as a grammar file.
const GrammarName = "course.ebnf"

// A Host is the programming language that the students write in.
type Host string

// The hosts. With None there are only the briefs and the tests.
const (
	Go   Host = "go"
	Java Host = "java"
	None Host = "none"
)

// Options say what kit to write.
type Options struct {
	Language language.Language
	Host     Host
	Solved   int // the stages up to this one are filled in; for a grammar file, at most ScannerStages
}

// A kit is the files of one kit, while they are made.
type kit struct {
	Options
	stages []stages.Stage
	files  map[string]string // by their paths, with slashes

	code     language.Language // that the code is for: see chooseCode
	lexicon  stages.Lexicon    // of that
	hints    hints             // for its parser
	base     syntax.Dialect
	isByHand bool // the parser, and not a skeleton that is made from the rules
}

// Write creates a kit in a folder, which must be empty or not yet exist.
func Write(folder string, options Options) error {
	entries, err := os.ReadDir(folder)
	if len(entries) > 0 {
		return errors.New("it is not empty")
	} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	files, err := filesOf(options)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(folder, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(files[name]), 0o666); err != nil {
			return err
		}
	}
	return nil
}

func filesOf(options Options) (map[string]string, error) {
	all, err := stages.Of(options.Language)
	if err != nil {
		return nil, err
	}
	k := &kit{Options: options, stages: all, files: map[string]string{}}
	k.chooseCode()
	for _, stage := range all {
		for name, contents := range stage.Files(k.Language) {
			k.files[fmt.Sprintf("stages/stage%d/%s", stage.Number, name)] = contents
		}
	}
	switch k.Host {
	case Go:
		err = k.addGo()
	case Java:
		err = k.addJava()
	}
	return k.files, errors.Join(err, k.addTexts())
}

// chooseCode takes a hand-written parser where there is one for the language, or where one is asked for.
func (k *kit) chooseCode() {
	k.code = k.Language
	if dialect := k.Language.Facts().Dialect; dialect != nil {
		k.base = baseOf(*dialect)
		k.isByHand = k.Solved > ScannerStages || dialect.Features() == k.base.Features()
		if k.isByHand { // It needs all the tokens and nodes of its base.
			k.code = language.OfDialect(k.base.With(dialect.Features()))
		}
	}
	k.lexicon = stages.LexiconOf(k.code)
	k.hints = hintsOf(k.parsedLanguage())
}

// baseOf returns the dialect with a hand-written solution that another is a change of.
func baseOf(dialect syntax.Dialect) syntax.Dialect {
	if dialect.Base() == syntax.Appel {
		return syntax.Appel
	}
	return syntax.Comp520
}

// OtherBase returns the dialect whose parser the kit holds, if that is not the kit's own.
func (o Options) OtherBase() (base syntax.Dialect, isOther bool) {
	dialect := o.Language.Facts().Dialect
	if dialect == nil || o.Solved <= ScannerStages {
		return base, false
	}
	base = baseOf(*dialect)
	return base, dialect.Features() != base.Features()
}
