package grade

import (
	"fmt"
	"slices"
	"strings"
)

// A shape is a tree of only tokens and brackets, such as [1 + [2 * 3]]. Its blanks and line ends do not count.

func isShape(lines []string) bool {
	return len(lines) == 1 && strings.HasPrefix(lines[0], "[") && strings.HasSuffix(lines[0], "]")
}

func withoutBlanks(text string) string { return strings.Join(strings.Fields(text), "") }

// shapesIn returns what could be meant as a shape in some output, the longest first: all from the first
// line that starts with a bracket to the last that ends with one, and each line that does both.
func shapesIn(output string) (shapes []string) {
	lines := Outputs.LinesOf(output)
	first, last := -1, -1
	for i, line := range lines {
		line = strings.TrimSpace(line)
		if first < 0 && strings.HasPrefix(line, "[") {
			first = i
		}
		if strings.HasSuffix(line, "]") {
			last = i
		}
		if isShape([]string{line}) {
			shapes = append(shapes, line)
		}
	}
	if 0 <= first && first < last {
		shapes = append(shapes, strings.Join(strings.Fields(strings.Join(lines[first:last+1], " ")), " "))
	}
	slices.SortStableFunc(shapes, func(a, b string) int { return len(b) - len(a) })
	return shapes
}

// judgeShape sets the outcome if the shape differs, and says how.
func judgeShape(result *Result, want, output string) (got string) {
	shapes := shapesIn(output)
	wanted := withoutBlanks(want)
	if slices.ContainsFunc(shapes, func(shape string) bool { return withoutBlanks(shape) == wanted }) {
		return ""
	}
	result.Outcome = WrongTree
	if shapes == nil {
		result.Answer.Symptom = "no tree in brackets on standard output"
		return result.Answer.Symptom
	}
	same := sharedStart(wanted, withoutBlanks(shapes[0]))
	result.Diff = fmt.Sprintf("expected  %s\ngot       %s\n", partAround(want, same), partAround(shapes[0], same))
	result.Answer.Symptom = "trees that group tokens in another way"
	return "another tree"
}

func sharedStart(a, b string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// partAround returns a few words of a shape before the place where so many bytes have passed, and more after it.
func partAround(shape string, passed int) string {
	const before, after = 4, 14
	words := strings.Fields(shape)
	at := 0
	for at < len(words)-1 && passed >= len(words[at]) {
		passed -= len(words[at])
		at++
	}
	part := fmt.Sprintf("%.200s", strings.Join(words[max(0, at-before):min(len(words), at+after)], " "))
	if at > before {
		part = "… " + part
	}
	if at+after < len(words) {
		part += " …"
	}
	return part
}
