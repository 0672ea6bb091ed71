package suite

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/parser/grammarfile"
)

// A draft is a program for a grammar file, whose names, numbers and layout are still to be chosen.
type draft struct {
	words []string
	meant []string // the valid sentence whose layout it takes
	about string
	valid bool

	fixedGaps map[int]string // by the word that each stands before; the last stands after all
	isTight   bool           // with no blank that could be left out
}

func draftOf(words []string, about string) draft {
	return draft{words: words, meant: words, about: about}
}

// with returns d with some words in place of the one at an index.
func (d draft) with(at int, about string, words ...string) draft {
	return draft{words: slices.Concat(d.words[:at], words, d.words[at+1:]), meant: d.meant, about: about}
}

// withGap returns d with some text in place of the blanks before a word.
func (d draft) withGap(at int, about, gap string) draft {
	d.fixedGaps = map[int]string{at: gap}
	d.about = about
	return d
}

// plainly writes a draft on one line, the same way each time.
func (d draft) plainly(l *grammarfile.Language) string {
	return d.join(l, l.Spell(d.words, nil), slices.Repeat([]string{" "}, len(d.words)))
}

// render writes a draft as a person would. Without a source of randomness, that is in the usual way.
func (d draft) render(l *grammarfile.Language, random *rand.Rand) string {
	indent := "    "
	if random != nil {
		indent = []string{indent, "  ", "\t"}[random.IntN(3)]
	}
	meantGaps := l.Gaps(l.Spell(d.meant, nil), indent)
	gaps := slices.Repeat([]string{" "}, len(d.words))
	// Before and after the slip, the words are those that were meant.
	for back := 1; back <= min(len(d.words), len(d.meant)); back++ {
		gaps[len(d.words)-back] = meantGaps[len(d.meant)-back]
		if d.words[len(d.words)-back] != d.meant[len(d.meant)-back] {
			break
		}
	}
	for i := range min(len(d.words), len(d.meant)) {
		gaps[i] = meantGaps[i]
		if d.words[i] != d.meant[i] {
			break
		}
	}
	return d.join(l, l.Spell(d.words, random), gaps)
}

func (d draft) join(l *grammarfile.Language, texts, gaps []string) string {
	var text strings.Builder
	for i, word := range texts {
		gap, isFixed := d.fixedGaps[i]
		switch {
		case isFixed, i == 0:
		case gaps[i] != "" && !d.isTight:
			gap = gaps[i]
		case !l.StayApart(texts[i-1], word):
			gap = " "
		}
		text.WriteString(gap + word)
	}
	ending, isFixed := d.fixedGaps[len(texts)]
	if !isFixed && !l.HasLineEnds() {
		ending = "\n"
	}
	return text.String() + ending
}
