package automata

import (
	"slices"
	"strings"
	"unicode"
)

// A state's name is a word, or as in a subset or product construction a list: {0,1}, [q, s] or (p,q).

const emptySetName = "{}"

func isListSeparator(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

// membersOf returns what is between the brackets of a list, if text is one list.
func membersOf(text string) (members []string, isList bool) {
	if len(text) < 2 || !slices.Contains([]string{"{}", "[]", "()"}, text[:1]+text[len(text)-1:]) {
		return nil, false
	}
	inside := text[1 : len(text)-1]
	return strings.FieldsFunc(inside, isListSeparator), !strings.ContainsAny(inside, "{}[]()")
}

// tidyName takes the blanks out of a list. It also takes "q0,q1" for one.
func tidyName(name string) string {
	if name == "∅" {
		return emptySetName
	}
	if members, isList := membersOf(name); isList {
		return name[:1] + strings.Join(members, ",") + name[len(name)-1:]
	}
	if members, isList := membersOf("{" + name + "}"); isList && strings.Contains(name, ",") {
		return "{" + strings.Join(members, ",") + "}"
	}
	return name
}

// keyOf gives the same for all ways to write one set. A pair between parentheses keeps its order.
func keyOf(name string) string {
	name = tidyName(name)
	members, isList := membersOf(name)
	if !isList || name[0] == '(' {
		return name
	}
	slices.Sort(members)
	return "{" + strings.Join(members, ",") + "}"
}

func isFitName(name string) bool {
	members, isList := membersOf(name)
	if isList {
		name = strings.Join(members, "")
	}
	return !strings.ContainsFunc(name, spoilsName)
}

func spoilsName(r rune) bool {
	return !unicode.IsGraphic(r) || unicode.IsSpace(r) || strings.ContainsRune(",{}*#∅", r)
}

// asStateName changes any text as little as it takes for a table to hold it.
func asStateName(text string) string {
	if name := tidyName(text); isFitName(name) && keyOf(name)[0] == '{' {
		return name
	}
	name := strings.Map(func(r rune) rune {
		if spoilsName(r) || isMark(r) || strings.ContainsRune("[]()", r) {
			return '_'
		}
		return r
	}, text)
	if isNoMove(name) {
		return name + "_"
	}
	return name
}

// namesIn cuts a cell into the names of states, and leaves each list within it whole.
func namesIn(cell string) []string {
	depth := 0
	return strings.FieldsFunc(cell, func(r rune) bool {
		depth += nestingOf(r)
		return depth <= 0 && isListSeparator(r)
	})
}

func nestingOf(r rune) int {
	switch r {
	case '{', '[', '(':
		return 1
	case '}', ']', ')':
		return -1
	}
	return 0
}
