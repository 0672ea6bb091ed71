package suite

import "minijava/parser/grammarfile"

// A target is a language, with the blanks that its programs can have.
type target struct {
	*grammarfile.Language
	isTight bool   // with no blank that could be left out
	ending  string // of each file
}

// targetFor takes the first way of spacing under which the most sentences are programs.
// A scanner that skips nothing rejects "1 + 2\n", so its tests must be written as "1+2".
func targetFor(l *grammarfile.Language, sentences [][]string) (best target) {
	const tried = 8
	sentences = evenSelection(sentences, tried)
	endings := []string{"\n", ""}
	if l.HasLineEnds() { // Then one more would be a token.
		endings = []string{""}
	}
	mostAccepted := -1
	for _, isTight := range []bool{false, true} {
		for _, ending := range endings {
			t := target{Language: l, isTight: isTight, ending: ending}
			if accepted := t.countAccepted(sentences); accepted > mostAccepted {
				best = t
				mostAccepted = accepted
			}
		}
	}
	return best
}

func (t target) countAccepted(sentences [][]string) (count int) {
	for _, words := range sentences {
		if t.hasSentence(words) {
			count++
		}
	}
	return count
}

func (t target) hasSentence(words []string) bool { return t.Accepts(draftOf(words, "").plainly(t)) }
