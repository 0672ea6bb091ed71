package stages

import (
	"fmt"
	"strings"
)

// difference shows the first place where your output is not what the test expects.
func (t Test) difference(expected, actual []string) *Failure {
	at := sharedStart(expected, actual)
	switch {
	case t.command() == "tokens":
		return &Failure{Expected: token(expected, at), Actual: token(actual, at)}
	// if tree
	case len(expected) > 1:
		return displayDifference(expected, actual, at)
		// fi
	}
	expectedWords := strings.Fields(strings.Join(expected, " "))
	actualWords := strings.Fields(strings.Join(actual, " "))
	at = sharedStart(expectedWords, actualWords)
	return &Failure{Expected: wordsAround(expectedWords, at), Actual: wordsAround(actualWords, at)}
}

func sharedStart(a, b []string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// token puts a line of the list of tokens into words.
func token(list []string, at int) string {
	if at >= len(list) {
		return "no more tokens"
	}
	cells := strings.SplitN(list[at], "\t", 3) // its place, its kind and its spelling
	if len(cells) < 3 {
		return "the end of the text, at " + cells[0]
	}
	return fmt.Sprintf(`the token "%s" of the kind %s, at %s`, cells[2], cells[1], cells[0])
}

func wordsAround(words []string, at int) string {
	from := max(0, at-3)
	to := min(len(words), at+12)
	shown := strings.Join(words[from:to], " ")
	if from > 0 {
		shown = "... " + shown
	}
	if to < len(words) {
		shown += " ..."
	}
	return shown
}
