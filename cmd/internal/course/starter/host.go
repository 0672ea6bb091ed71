package starter

import (
	"fmt"
	"io/fs"
	"strings"

	"minijava/syntax/escape"
)

// A host is how one programming language says things.
type host interface {
	// declaredIn returns the name of the function that a line declares, or "".
	declaredIn(line string) string
	// stop returns a statement that ends the run, since a function is still to do.
	stop(function string, stage int) string
	// solvedLine returns a line of the solution as it stands when so many stages are solved.
	solvedLine(line string, solved int) string
	// translate turns a piece of the kit's code in Go, with none of the user's text in it, into the same here.
	translate(code string) string
	quote(text string) string
	// kindName and functionName join some words, which are in lower case.
	kindName(words []string) string
	functionName(words []string) string
}

// A maker makes the code of one kit.
type maker struct {
	*kit
	host
	holds  conditions
	pieces map[string][]string
	kinds  kindNames
}

func (k *kit) newMaker(h host) *maker {
	return &maker{kit: k, host: h, holds: k.conditions(), kinds: nameKinds(k.lexicon, h)}
}

// make returns a source as the kit has it, or "" if the kit has no use for it.
func (m *maker) make(path string) (string, error) {
	source, err := sources.ReadFile(path)
	if err != nil {
		return "", err
	}
	text, err := tailor(string(source), m.holds)
	if err == nil {
		c := cutter{host: m.host, solved: m.Solved, hintsFor: m.hints.of}
		text, err = c.cut(text)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return strings.TrimPrefix(tidy(insert(text, m.pieces)), "\n"), nil
}

// quotedCommands lists what the front end is asked to do in each stage.
func (m *maker) quotedCommands() string {
	var commands []string
	for _, stage := range m.stages {
		commands = append(commands, m.quote(string(stage.Command)))
	}
	return strings.Join(commands, ", ")
}

// filesBelow returns the paths of the sources in a folder.
func filesBelow(folder string) (paths []string) {
	_ = fs.WalkDir(sources, folder, func(path string, entry fs.DirEntry, _ error) error { // They are built in.
		if !entry.IsDir() {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

// comments makes a comment of each line, whatever it holds. Java reads \u as an escape even there.
func comments(lines []string) (commented []string) {
	for _, line := range lines {
		line = strings.ReplaceAll(escape.Terminal(line), "ε", "(nothing)")
		commented = append(commented, "// "+strings.ReplaceAll(line, `\u`, `\ u`))
	}
	return commented
}

// wrap cuts a text into lines at its blanks. All but the first get the indent.
func wrap(text, indent string) (lines []string) {
	const width = 108
	line := ""
	for i, word := range strings.Split(text, " ") {
		switch {
		case i == 0:
			line = word
		case len(line)+1+len(word) > width && strings.TrimSpace(line) != "":
			lines = append(lines, line)
			line = indent + word
		default:
			line += " " + word
		}
	}
	return append(lines, line)
}
