package starter

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// conditions holds, for each word that a marker may use, whether it is true of a kit.
type conditions map[string]bool

// tailor keeps the lines of a source that a kit needs. Those between
//
//	// if CONDITION
//	// fi
//
// are kept if the condition holds. It is a word, or "!" and a word, or several of those with "|" between.
func tailor(source string, holds conditions) (string, error) {
	var kept strings.Builder
	var open []bool
	for line := range strings.Lines(source) {
		text := strings.TrimSpace(line)
		condition, opens := strings.CutPrefix(text, "// if ")
		switch {
		case opens:
			isTrue, err := holds.evaluate(condition)
			if err != nil {
				return "", err
			}
			open = append(open, isTrue)
		case text == "// fi" && len(open) == 0:
			return "", errors.New("a fi has no if")
		case text == "// fi":
			open = open[:len(open)-1]
		case !slices.Contains(open, false):
			kept.WriteString(line)
		}
	}
	if len(open) > 0 {
		return "", errors.New("an if has no fi")
	}
	return kept.String(), nil
}

func (c conditions) evaluate(condition string) (holds bool, err error) {
	for term := range strings.SplitSeq(condition, "|") {
		word, isNegated := strings.CutPrefix(term, "!")
		isTrue, isKnown := c[word]
		if !isKnown {
			return false, fmt.Errorf("there is no condition %q", word)
		}
		holds = holds || isTrue != isNegated
	}
	return holds, nil
}

// insert puts lines that are made for the language in place of those between
//
//	// insert NAME
//	// inserted
//
// It comes after all other markers, so that nothing from a grammar file is taken for one.
func insert(source string, pieces map[string][]string) string {
	var result strings.Builder
	isInside := false
	for line := range strings.Lines(source) {
		name, opens := strings.CutPrefix(strings.TrimSpace(line), "// insert ")
		switch {
		case opens:
			writeLines(&result, marginOf(line), pieces[name]...)
			isInside = true
		case strings.TrimSpace(line) == "// inserted":
			isInside = false
		case !isInside:
			result.WriteString(line)
		}
	}
	return result.String()
}

func marginOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

func writeLines(to *strings.Builder, margin string, lines ...string) {
	for _, line := range lines {
		to.WriteString(strings.TrimRight(margin+line, " \t") + "\n")
	}
}

// tidy removes the empty lines that markers leave doubled, or before a closing brace.
func tidy(text string) string {
	var result strings.Builder
	isAfterEmpty := false
	for line := range strings.Lines(strings.TrimSpace(text) + "\n") {
		if line == "\n" {
			isAfterEmpty = true
			continue
		}
		if isAfterEmpty && strings.TrimSpace(line) != "}" {
			result.WriteString("\n")
		}
		result.WriteString(line)
		isAfterEmpty = false
	}
	return result.String()
}
