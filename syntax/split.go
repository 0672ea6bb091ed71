package syntax

import "strings"

// SplitAtClasses cuts text into at most n parts of about equal size, so that they
// can be judged at once. If every part is a program of the dialect, so is the whole:
// a cut within a comment or a class only leaves a part invalid.
func SplitAtClasses(text string, dialect Dialect, n int) []string {
	const longestSearch = 1 << 20 // One enormous class is not worth searching through.
	var parts []string
	for ; n > 1 && dialect != Appel; n-- { // There only the first part would have a main class.
		share := len(text) / n
		further := strings.Index(text[share:min(len(text), share+longestSearch)], "\nclass ")
		if further >= 0 {
			parts, text = append(parts, text[:share+further+1]), text[share+further+1:]
		}
	}
	return append(parts, text)
}
