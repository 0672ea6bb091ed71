package suite

import "minijava/parser/grammarfile"

// A target is a language, with the blanks that its programs can have.
type target struct {
	*grammarfile.Language
	isTight bool   // with no blank that could be left out
	ending  string // of each file
}

// targetFor takes the first way of spacing under which the most sentences are programs. A scanner need
// not skip blanks or line ends, and with those in every file, its suite would have no valid test.
func targetFor(l *grammarfile.Language, sentences [][]string) (best target) {
	const tried = 8
	mostAccepted := -1
	for _, t := range []target{{l, false, "\n"}, {l, false, ""}, {l, true, "\n"}, {l, true, ""}} {
		if t.ending != "" && l.HasLineEnds() {
			continue
		}
		accepted := 0
		for _, words := range evenSelection(sentences, tried) {
			if l.Accepts(draftOf(words, "").plainly(t)) {
				accepted++
			}
		}
		if accepted > mostAccepted {
			best = t
			mostAccepted = accepted
		}
	}
	return best
}
