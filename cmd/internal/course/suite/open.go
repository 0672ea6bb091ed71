package suite

import (
	"slices"
	"strconv"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// isOpenPoint reports whether a test turns on something that handouts leave open, so
// that a right front end may fail it.
func (p *planner) isOpenPoint(t template, text string) bool {
	if strings.ContainsAny(strings.ReplaceAll(text, "\r\n", "\n"), "\r\f\v") {
		return true
	}
	if slices.ContainsFunc(t.words, isOddInteger) {
		return true
	}
	if !t.valid {
		return p.failsByUnusedWord(t.words)
	}
	isBeyondASCII := strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
	return isBeyondASCII || slices.ContainsFunc(t.words, p.isJavasKeywordAsName) ||
		!p.dialect.Has(feature.FreeMain) && usesSpecialName(t.words)
}

// isOddInteger reports whether a word is digits that Java would take for octal, or that are too many for an int.
func isOddInteger(word string) bool {
	if word == "" || strings.Trim(word, "0123456789") != "" {
		return false
	}
	_, err := strconv.ParseInt(word, 10, 32)
	return err != nil || len(word) > 1 && word[0] == '0'
}

func (p *planner) isJavasKeywordAsName(word string) bool {
	isWord := func(keyword syntax.Kind) bool { return keyword.String() == word }
	ofJava := p.dialect.With(feature.JavaKeywords | feature.ReservedNull).Keywords()
	return slices.ContainsFunc(ofJava, isWord) && !slices.ContainsFunc(p.dialect.Keywords(), isWord)
}

// failsByUnusedWord reports whether the words would be valid, were only the grammar's own words reserved.
func (p *planner) failsByUnusedWord(words []string) bool {
	if p.unusedWords == nil {
		p.unusedWords = map[string]bool{}
		for _, keyword := range p.dialect.Keywords() {
			p.unusedWords[keyword.String()] = true
		}
		for _, sample := range p.samples {
			for i := 0; i < len(sample.Words) && sample.Slip == grammar.NoSlip; i++ {
				delete(p.unusedWords, sample.Words[i])
			}
		}
	}
	asNames := slices.Clone(words)
	for i, word := range words {
		if p.unusedWords[word] {
			asNames[i] = "id"
		}
	}
	return !slices.Equal(asNames, words) && p.grammar.AcceptsText(plainly(asNames))
}

// usesSpecialName reports whether a word that a main class or an array spells out stands as an ordinary name.
func usesSpecialName(words []string) bool {
	for i, word := range words {
		before := strings.Join(words[max(0, i-2):i], " ")
		after := words[min(i+1, len(words)-1)]
		switch {
		case word == "main" && before != "static void",
			word == "String" && before != "main (",
			word == "length" && (!strings.HasSuffix(before, ".") || after == "("):
			return true
		}
	}
	return false
}
