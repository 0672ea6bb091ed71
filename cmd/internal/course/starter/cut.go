package starter

import (
	"fmt"
	"strconv"
	"strings"
)

// A cutter takes the solution out of the gaps of unsolved stages. A gap is
//
//	// gap STAGE: hint
//	// choices RULE...
//	the solution
//	// end: stub
//
// The second line may be left out; it stands for the hints of those rules' conflicts.
// The stub, which may be "nothing", keeps the code compiling; "; " separates its lines.
// A bare "// end" gives code that stops, and names the stage. The stub "todo" is for
// a gap that more code follows, which go vet would call unreachable after a panic.
type cutter struct {
	host
	solved   int
	hintsFor func(rule string) []string

	result   strings.Builder
	stage    int // of the gap; 0 outside one
	function string
}

func (c *cutter) cut(source string) (string, error) {
	for line := range strings.Lines(source) {
		if err := c.take(line); err != nil {
			return "", err
		}
	}
	if c.stage != 0 {
		return "", fmt.Errorf("a gap of stage %d never ends", c.stage)
	}
	return c.result.String(), nil
}

func (c *cutter) take(line string) error {
	text := strings.TrimSpace(line)
	opener, opens := strings.CutPrefix(text, "// gap ")
	rules, hasChoices := strings.CutPrefix(text, "// choices ")
	stub, hasStub := strings.CutPrefix(text, "// end: ")
	closes := hasStub || text == "// end"
	switch {
	case opens && c.stage != 0, closes && c.stage == 0:
		return fmt.Errorf("a misplaced marker: %s", text)
	case opens:
		return c.open(marginOf(line), opener)
	case hasChoices:
		for rule := range strings.FieldsSeq(rules) {
			c.writeIfUnsolved(marginOf(line), comments(c.hintsFor(rule))...)
		}
	case closes:
		c.writeIfUnsolved(marginOf(line), c.stubLines(stub)...)
		c.stage = 0
	case c.stage == 0:
		if name := c.declaredIn(line); name != "" {
			c.function = name
		}
		c.result.WriteString(line)
	case c.stage <= c.solved:
		c.result.WriteString(c.solvedLine(line, c.solved))
	}
	return nil
}

func (c *cutter) open(margin, marker string) error {
	number, hint, _ := strings.Cut(marker, ": ")
	c.stage, _ = strconv.Atoi(number)
	if c.stage < 1 || c.stage > Stages {
		return fmt.Errorf("a marker with no such stage: %s", marker)
	}
	c.writeIfUnsolved(margin, comments(wrap(toDo(c.stage, hint), ""))...)
	return nil
}

func (c *cutter) writeIfUnsolved(margin string, lines ...string) {
	if c.stage > c.solved {
		writeLines(&c.result, margin, lines...)
	}
}

func (c *cutter) stubLines(stub string) []string {
	switch stub {
	case "nothing":
		return nil
	case "todo":
		return []string{fmt.Sprintf("stopAt(toDo(%q, %d))", c.function, c.stage)}
	case "// end":
		return []string{c.stop(c.function, c.stage)}
	}
	return strings.Split(strings.ReplaceAll(stub, "; ", ";\n"), "\n")
}

func toDo(stage int, hint string) string { return fmt.Sprintf("TODO(stage %d): %s", stage, hint) }
