package automata

import (
	"slices"
	"strings"
	"unicode"
)

// The many ways in which a table marks its start, its accepting states and a missing move.

const (
	acceptingMarks = "*∗⋆★←↔"
	arrowHeads     = ">▶►▸▷"
	shafts         = "-=–—<"
)

// arrows are Unicode's blocks of them.
var arrows = Set{{0x2190, 0x21FF}, {0x2794, 0x27BF}, {0x27F0, 0x27FF}, {0x2900, 0x297F}}

// isArrow is false for '←', which leaves an accepting state.
func isArrow(r rune) bool {
	return strings.ContainsRune(arrowHeads, r) || arrows.contains(r) && r != '←'
}

func isMark(r rune) bool {
	return isArrow(r) || unicode.IsSpace(r) || strings.ContainsRune(acceptingMarks+shafts, r)
}

func marksStart(marks string) bool { return strings.ContainsFunc(marks, isArrow) }

func marksAccepting(marks string) bool {
	return strings.ContainsAny(marks, acceptingMarks) || strings.Contains(marks, "<-")
}

// cutMarks parts "->q0" or "q1*" into a name and its marks.
func cutMarks(text string) (name, marks string, endsInStar bool) {
	name = strings.TrimLeftFunc(text, isMark)
	marks = text[:len(text)-len(name)]
	if name != "" && !marksStart(marks) && !marksAccepting(marks) { // A shaft alone is part of the name.
		name = strings.TrimLeft(text, "-")
		marks = ""
	}
	if bare := strings.TrimRight(name, "*∗ \u00a0"); bare != name {
		return bare, marks + "*", true
	}
	return name, marks, false
}

func isNoMove(text string) bool {
	return slices.Contains([]string{"", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "⌀", "Φ", "φ", "ϕ"}, text)
}
