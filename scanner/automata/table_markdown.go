package automata

import (
	"regexp"
	"strings"
	"sync"
)

// markdownMarks match emphasis and code. Each group is a mark, and no part of the table.
var markdownMarks = sync.OnceValue(func() []*regexp.Regexp {
	return []*regexp.Regexp{
		regexp.MustCompile(`(\*\*\*)[^*|\n]+(\*\*\*)`),
		regexp.MustCompile(`(\*\*)(?:\\?\*)?[^*|\n]+?(?:\\\*)?(\*\*)`), // A third star marks an accepting state.
		regexp.MustCompile(`\| *(?:→|->)? *(\*)[\pL\pN]+(\*) *`),
		regexp.MustCompile("(`)[^`|\\n]+(`) *\\|"),
		regexp.MustCompile(`\| *(?:→|->)? *(\\)\* *[\pL\pN{]`),
		regexp.MustCompile(`[\pL\pN}] *(\\)\* *\|`),
	}
})

// withoutMarkdown puts blanks in place of Markdown's marks, so that all else stays where it is.
// The stars of "**A**" make a name bold, and do not make its state accepting.
func withoutMarkdown(text string) string {
	if !strings.Contains(text, "**") && !strings.Contains(text, "|") {
		return text
	}
	blanked := []byte(text)
	for _, marks := range markdownMarks() {
		for _, match := range marks.FindAllSubmatchIndex(blanked, -1) {
			for group := 2; group < len(match); group += 2 {
				copy(blanked[match[group]:match[group+1]], "   ")
			}
		}
	}
	return string(blanked)
}
