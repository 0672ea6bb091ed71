package spelling

import "strings"

// Listed joins words with commas and a conjunction, as in "a, b or c".
func Listed(words []string, conjunction string) string {
	last := len(words) - 1
	if last <= 0 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
