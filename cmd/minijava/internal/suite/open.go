package suite

import (
	"slices"
	"strings"

	"minijava/syntax/feature"
	"minijava/syntax/grammar"
)

// isOpenPoint reports whether a test turns on something that handouts leave open, so
// that a right front end may fail it.
func (p *planner) isOpenPoint(t template, text string) bool {
	if strings.ContainsAny(strings.ReplaceAll(text, "\r\n", "\n"), "\r\f\v") {
		return true
	}
	if !t.valid {
		return p.failsByUnusedWord(t.words)
	}
	isBeyondASCII := strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
	return isBeyondASCII || !p.dialect.Has(feature.FreeMain) && usesSpecialName(t.words)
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
