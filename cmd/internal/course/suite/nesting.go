package suite

import (
	"slices"
	"strings"
)

// planNesting puts a construct that has brackets between its own brackets, as in "a [ b [ i ] ] = 1".
// That finds a parser which looks ahead to the first closing bracket, and not to the matching one.
func (p *planner) planNesting() {
	isTried := map[string]bool{}
	for _, words := range p.sentences {
		for opener := range words {
			closer := matchingBracket(words, opener)
			if closer < 0 || words[opener] == "{" {
				continue
			}
			upToOpener := words[max(0, opener-2) : opener+1]
			fromCloser := words[closer:min(len(words), closer+2)]
			place := strings.Join(slices.Concat(upToOpener, fromCloser), " ") // such as "; id [ ] ="
			if !isTried[place] {
				isTried[place] = true
				p.nest(words, opener, closer)
			}
		}
	}
}

// matchingBracket returns the index of the bracket that closes the one at an index, or else -1.
func matchingBracket(words []string, opener int) int {
	closer, isOpener := map[string]string{"(": ")", "[": "]", "{": "}"}[words[opener]]
	depth := 0
	for i := opener; isOpener && i < len(words); i++ {
		switch words[i] {
		case words[opener]:
			depth++
		case closer:
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// nest takes as few words before the opener as make a construct that fits between the brackets.
func (p *planner) nest(words []string, opener, closer int) {
	const longestHead = 3 // as in "a . f ( )"
	for start := opener; start >= max(0, opener-longestHead); start-- {
		construct := words[start : closer+1]
		nested := slices.Concat(words[:opener+1], construct, words[closer:])
		if p.hasSentence(nested) {
			end := min(len(nested), opener+len(construct)+3) // just past the outer closer
			p.add(&p.essential, draftOf(nested, "nested brackets: "+strings.Join(nested[max(0, opener-2):end], " ")))
			return
		}
	}
}
