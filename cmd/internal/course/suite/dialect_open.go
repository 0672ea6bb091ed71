package suite

import (
	"slices"
	"strconv"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// setOpenPointsApart moves the drafts that turn on something that handouts leave open, so that a
// right front end may fail them. Those that were only extra are dropped.
func (p dialectPlanner) setOpenPointsApart() {
	unused := p.unusedKeywords()
	isOpen := func(d draft) bool { return p.isOpenPoint(d, unused) }
	for _, d := range p.essential {
		if isOpen(d) {
			d.about = []string{"an open point: " + d.about[0]}
			p.open = append(p.open, d)
		}
	}
	p.essential = slices.DeleteFunc(p.essential, isOpen)
	p.extra = slices.DeleteFunc(p.extra, isOpen)
}

func (p dialectPlanner) isOpenPoint(d draft, unusedKeywords []string) bool {
	text := d.plainly(p.target)
	hasOddBlanks := strings.ContainsAny(strings.ReplaceAll(text, "\r\n", "\n"), "\r\f\v")
	switch {
	case hasOddBlanks, slices.ContainsFunc(d.words, isOddInteger):
		return true
	case !d.valid:
		return p.isValidWithNames(d.words, unusedKeywords)
	}
	isBeyondASCII := strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
	return isBeyondASCII || slices.ContainsFunc(d.words, p.isJavasKeywordAsName) ||
		!p.dialect.Has(feature.FreeMain) && usesSpecialName(d.words)
}

// isOddInteger reports whether a word is digits that Java would take for octal, or that are too many for an int.
func isOddInteger(word string) bool {
	if word == "" || strings.Trim(word, "0123456789") != "" {
		return false
	}
	_, err := strconv.ParseInt(word, 10, 32)
	return err != nil || len(word) > 1 && word[0] == '0'
}

func (p dialectPlanner) isJavasKeywordAsName(word string) bool {
	isWord := func(keyword syntax.Kind) bool { return keyword.String() == word }
	ofJava := p.dialect.With(feature.JavaKeywords | feature.ReservedNull).Keywords()
	return slices.ContainsFunc(ofJava, isWord) && !slices.ContainsFunc(p.dialect.Keywords(), isWord)
}

// unusedKeywords returns the words that are reserved, but in no rule.
func (p dialectPlanner) unusedKeywords() (unused []string) {
	for _, keyword := range p.dialect.Keywords() {
		if _, _, isUsed := p.holding(keyword.String()); !isUsed {
			unused = append(unused, keyword.String())
		}
	}
	return unused
}

// isValidWithNames reports whether some words would be valid, were certain keywords only names.
func (p dialectPlanner) isValidWithNames(words, keywords []string) bool {
	asNames := slices.Clone(words)
	for i, word := range words {
		if slices.Contains(keywords, word) {
			asNames[i] = "id"
		}
	}
	return !slices.Equal(asNames, words) && p.hasSentence(asNames)
}

// usesSpecialName reports whether a word that a main class or an array spells out stands as an ordinary name.
func usesSpecialName(words []string) bool {
	for i, word := range words {
		before := strings.Join(words[max(0, i-2):i], " ")
		isCalled := i+1 < len(words) && words[i+1] == "("
		switch {
		case word == "main" && before != "static void",
			word == "String" && before != "main (",
			word == "length" && (isCalled || !strings.HasSuffix(before, ".")):
			return true
		}
	}
	return false
}
