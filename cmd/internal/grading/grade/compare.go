package grade

import (
	"fmt"
	"strings"
)

// ExpectedIn is [Stage.LinesOf] for what a suite has beside a test. There a tree may also be a shape.
func (s Stage) ExpectedIn(text string) []string {
	if lines := Outputs.LinesOf(text); s == Trees && isShape(lines) {
		return lines
	}
	return s.LinesOf(text)
}

// LinesOf returns the lines of text that the stage compares, or nil if it has no tree display to compare.
func (s Stage) LinesOf(text string) []string {
	if s == Trees {
		return displayIn(text)
	}
	lines := strings.Split(strings.TrimRight(withLineFeeds(strings.TrimPrefix(text, "\uFEFF")), " \t\n"), "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " \t")
	}
	return lines
}

func withLineFeeds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// isSameLine allows for an editor that has trimmed the one line of the display that ends in a blank.
func isSameLine(want, got string) bool {
	return want == got || strings.HasSuffix(want, `"parametername`) && got == want+" "
}

// displayIn returns the lines of the tree display in text, or nil if there is none.
func displayIn(text string) (lines []string) {
	for line := range strings.Lines(withLineFeeds(strings.TrimPrefix(text, "\uFEFF"))) {
		line = strings.TrimSuffix(line, "\n")
		if lines != nil || strings.HasPrefix(line, "======= AST Display") {
			lines = append(lines, line)
		}
		if lines != nil && line != "" && strings.Trim(line, "= ") == "" {
			break
		}
	}
	return lines
}

// firstDifference shows where two displays part. Lines are between bars, because a
// space at the end counts. The symptom is those two lines without their names.
func firstDifference(want, got []string) (shown, symptom string) {
	const context = 3
	at := 0
	for at < min(len(want), len(got)) && isSameLine(want[at], got[at]) {
		at++
	}
	var diff strings.Builder
	show := func(label string, lines []string, from, to int) {
		for i := from; i < min(to, len(lines)); i++ {
			fmt.Fprintf(&diff, "%-8s %3d |%.200s|\n", label, i+1, lines[i])
		}
		if from >= len(lines) && label != "" {
			fmt.Fprintf(&diff, "%-8s     the end of the display\n", label)
		}
	}
	show("", want, max(0, at-context), at)
	show("expected", want, at, at+context)
	show("got", got, at, at+context)
	return diff.String(), symptomOf(nodeAt(want, at), nodeAt(got, at))
}

// nodeAt returns the kind of node on line i of a display, or "" past its end.
func nodeAt(lines []string, i int) string {
	if i >= len(lines) {
		return ""
	}
	afterName := lines[i][strings.LastIndex(lines[i], `"`)+1:]
	return strings.Trim(afterName, ". []0123456789")
}

func symptomOf(wanted, got string) string {
	areExpressions := strings.Contains(wanted, "Expr") && strings.Contains(got, "Expr")
	if areExpressions || strings.Contains(wanted, "Operator") {
		return "trees that group an expression in another way"
	}
	return "trees that differ at " + wanted
}
