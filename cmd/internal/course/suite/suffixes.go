package suite

import (
	"slices"
	"strings"

	"minijava/parser/grammarfile"
)

// suffixesAfter returns the postfix operators that can follow an operand: single symbols, and
// the usual ones for elements, members and calls. Those have another operand within them.
func (p *planner) suffixesAfter(operand, inner string) [][]string {
	vocabulary := p.Vocabulary()
	suffixes := [][]string{{"[", inner, "]"}, {".", inner}, {".", inner, "(", ")"}, {"(", inner, ")"}, {"instanceof", inner}}
	if slices.Contains(slices.Concat(vocabulary.Unreserved, vocabulary.Keywords), "length") {
		suffixes = append(suffixes, []string{".", "length"})
	}
	for _, symbol := range vocabulary.Symbols {
		if !isPunctuation(symbol) {
			suffixes = append(suffixes, []string{symbol})
		}
	}
	return slices.DeleteFunc(suffixes, func(suffix []string) bool {
		isBinary := slices.Contains(p.operators.binary, suffix[0])
		return isBinary || !p.hasSureSentence(p.operators.in(slices.Concat([]string{operand}, suffix)...))
	})
}

// planSuffixes plans each suffix before each other, and before an operator. That finds a parser which takes "a.length" and then stops.
func (p *planner) planSuffixes() {
	o := p.operators
	classes := p.Vocabulary().Classes
	names := slices.IndexFunc(classes, func(class grammarfile.Class) bool { return p.isNameClass(class.Name) })
	if names < 0 || len(o.binary) == 0 {
		return
	}
	name := classes[names].Name
	suffixes := p.suffixesAfter(name, name)
	for _, first := range suffixes {
		for _, second := range append(slices.Clip(suffixes), []string{o.binary[0], name}) {
			expression := slices.Concat([]string{name}, first, second)
			if words := o.in(expression...); p.hasSentence(words) {
				p.add(&p.essential, draftOf(words, "after a suffix: "+strings.Join(expression, " ")))
			}
		}
	}
}
