package spelling

import (
	"fmt"
	"strings"
)

// Listed joins words with commas and a conjunction, as in "a, b or c".
func Listed(words []string, conjunction string) string {
	last := len(words) - 1
	if last <= 0 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// FirstFew lists the start of some names, and counts the rest: "a, b, … h and 3 more".
func FirstFew(names []string) string {
	const few = 8
	if len(names) <= few {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
}
