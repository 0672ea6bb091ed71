// Package starter writes the students' starter kit.
//
// The folder kit is the solution: ordinary code, which is compiled, linted and
// tested with the rest. The students' version is cut from it, so the two cannot drift.
package starter

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

//go:embed kit
var kit embed.FS

// Stages is how many stages the kit has.
const Stages = 8

const (
	importedHereAs = `"minijava/cmd/minijava/internal/starter/kit/`
	goMod          = "module minijava\n\ngo 1.22\n"
)

// Write creates the kit in folder, with the first solved stages filled in. The
// folder must be empty, or not yet exist.
func Write(folder string, solved int) error {
	if entries, err := os.ReadDir(folder); len(entries) > 0 {
		return errors.New("it is not empty")
	} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := create(folder, "go.mod", goMod); err != nil {
		return err
	}
	return fs.WalkDir(kit, "kit", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		contents, err := kit.ReadFile(path)
		if err != nil {
			return err
		}
		text, err := cut(strings.ReplaceAll(string(contents), importedHereAs, `"minijava/`), solved)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		// Here the command has another name, or "go install ./..." would install two minijavas.
		return create(folder, strings.Replace(strings.TrimPrefix(path, "kit/"), "cmd/frontend/", "cmd/minijava/", 1),
			text)
	})
}

func create(folder, name, text string) error {
	path := filepath.Join(folder, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(strings.TrimRight(text, "\n")+"\n"), 0o666)
}
