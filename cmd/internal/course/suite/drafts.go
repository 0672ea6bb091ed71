package suite

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/syntax"
)

// A draft is a program whose names, numbers and layout are still to be chosen.
type draft struct {
	words  []string // with the name of a class, such as "id", for any token of that
	meant  []string // if it is invalid, the valid sentence whose layout it takes
	about  []string // its cases
	starts []int    // the word where each of those after the first starts
	valid  bool
	topic  string  // "" until [planner.topicOf] is asked
	cases  []draft // that were packed into it; nil for one that is a single case

	operators []string       // the binary ones that a valid one holds, or that its file will
	fixedGaps map[int]string // by the word that each stands before; the last stands after all
	isTight   bool           // with no blank that could be left out
	isLexical bool           // It is a test of the scanner.
	isTidy    bool           // Its slip is a piece of code, and so is spaced as code is.
}

// joint stands between two parts of a word that have nothing between them. It is no UTF-8, so no grammar has it.
const joint = "\xFF"

func draftOf(words []string, about string) draft {
	return draft{words: words, meant: words, about: []string{about}}
}

// with returns d with some words in place of the one at an index.
func (d draft) with(at int, about string, words ...string) draft {
	return draft{words: slices.Concat(d.words[:at], words, d.words[at+1:]), meant: d.meant, about: []string{about}}
}

// withGap returns d with some text in place of the blanks before a word.
func (d draft) withGap(at int, about, gap string) draft {
	d.fixedGaps = map[int]string{at: gap}
	d.about = []string{about}
	return d
}

// spell returns the text of each word. Without a source of randomness, that is the same each time.
func (d draft) spell(l target, random *rand.Rand) []string {
	var parts []string
	for _, word := range d.words {
		parts = append(parts, strings.Split(word, joint)...)
	}
	parts = l.Spell(parts, random)
	texts := make([]string, len(d.words))
	for i, word := range d.words {
		count := 1 + strings.Count(word, joint)
		texts[i] = strings.Join(parts[:count], "")
		parts = parts[count:]
	}
	return texts
}

// plainly writes a draft on one line, the same way each time.
func (d draft) plainly(l target) string {
	text, _ := d.join(l, d.spell(l, nil), nil)
	return text
}

// render writes a draft as a person would, and returns where each word starts.
// Without a source of randomness, that is in the usual way.
func (d draft) render(l target, random *rand.Rand) (string, []int) {
	indent := "    "
	if random != nil {
		indent = []string{indent, "  ", "\t"}[random.IntN(3)]
	}
	gaps := slices.Repeat([]string{" "}, len(d.words))
	if d.valid || d.isTidy {
		gaps = usualGaps(l, d.words, indent)
	}
	if !d.valid {
		d.layOutAsMeant(gaps, usualGaps(l, d.meant, indent))
	}
	return d.join(l, d.spell(l, random), gaps)
}

// usualGaps returns what a person would put before each word. A word may be several tokens, or a comment.
func usualGaps(l target, words []string, indent string) []string {
	d := draftOf(words, "")
	text, offsets := d.join(l, d.spell(l, nil), nil)
	var texts []string
	tokenAt := map[int]int{}
	for _, span := range l.Tokens(syntax.NewSource("", text), nil, false) {
		if span.Start < span.End {
			tokenAt[int(span.Start)] = len(texts)
			texts = append(texts, text[span.Start:span.End])
		}
	}
	ofTokens := l.Gaps(texts, indent)
	gaps := slices.Repeat([]string{" "}, len(words))
	for i, offset := range offsets {
		if token, startsToken := tokenAt[offset]; startsToken && token > 0 {
			gaps[i] = ofTokens[token]
		}
	}
	return gaps
}

// layOutAsMeant copies the gaps before and after a slip, where the words are those that were meant.
func (d draft) layOutAsMeant(gaps, meantGaps []string) {
	shared := min(len(d.words), len(d.meant))
	for back := 1; back <= shared; back++ {
		isMeant := d.words[len(d.words)-back] == d.meant[len(d.meant)-back]
		if isMeant || !d.isTidy {
			gaps[len(d.words)-back] = meantGaps[len(d.meant)-back]
		}
		if !isMeant {
			break
		}
	}
	for i := range shared {
		gaps[i] = meantGaps[i]
		if d.words[i] != d.meant[i] {
			break
		}
	}
}

// join returns the whole text, and where each word starts. Without gaps, it puts a blank between any two.
func (d draft) join(l target, texts, gaps []string) (string, []int) {
	if gaps == nil {
		gaps = slices.Repeat([]string{" "}, len(texts))
	}
	var text strings.Builder
	offsets := make([]int, len(texts))
	for i, word := range texts {
		gap, isFixed := d.fixedGaps[i]
		switch {
		case isFixed, i == 0:
		case gaps[i] != "" && !d.isTight && !l.isTight:
			gap = gaps[i]
		case !l.StayApart(texts[i-1], word):
			gap = " "
		}
		text.WriteString(gap)
		offsets[i] = text.Len()
		text.WriteString(word)
	}
	ending, isFixed := d.fixedGaps[len(texts)]
	if !isFixed {
		ending = l.ending
	}
	return text.String() + ending, offsets
}
