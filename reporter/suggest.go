package reporter

import "minijava/syntax/spelling"

// Closest returns the candidate that word is most likely a slip for: the same but
// for capitals and a letter or two. It returns "" if there is none.
func Closest(word string, candidates []string) string { return spelling.Closest(word, candidates) }
