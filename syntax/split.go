package syntax

import (
	"strings"

	"minijava/syntax/feature"
)

// SplitAtClasses cuts text into at most n parts of about equal size, so that they
// can be judged at once. If every part is a program of the dialect, so is the whole:
// a cut within a comment or a class only leaves a part invalid.
func SplitAtClasses(text string, dialect Dialect, n int) []string {
	const longestSearch = 1 << 20 // One enormous class is not worth searching through.
	var parts []string
	for ; n > 1 && dialect.Has(feature.FreeMain); n-- { // Or else only the first part would have a main class.
		share := len(text) / n
		ahead := text[share:min(len(text), share+longestSearch)]
		further := strings.Index(ahead, "\nclass ")
		if further < 0 && dialect.Has(feature.PublicClass) {
			further = strings.Index(ahead, "\npublic class ")
		}
		if further >= 0 {
			parts = append(parts, text[:share+further+1])
			text = text[share+further+1:]
		}
	}
	return append(parts, text)
}
