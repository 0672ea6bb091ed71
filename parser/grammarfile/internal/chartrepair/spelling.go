package chartrepair

import (
	"strings"
	"unicode"

	"minijava/syntax"
	"minijava/syntax/grammar"
	"minijava/syntax/spelling"
)

// respellings returns the edits that find a keyword in a name. Such a name parses on
// as a call, perhaps to the end of its line, so they go back further than the others.
func (rc *recovery) respellings() (edits []repair) {
	earliest := min(rc.stuck-nearby, rc.startOfLine(max(0, rc.stuck-1)))
	for i := rc.stuck; i >= max(rc.settled, earliest); i-- {
		if !rc.isName(rc.at(i)) {
			continue
		}
		for _, terminal := range rc.expectedAt(i).Terminals {
			if rc.isKeyword(terminal) && rc.looksLike(rc.text(i), rc.word(terminal)) {
				keyword := Token{grammar.Token{Word: terminal}, rc.at(i).Span}
				edits = append(edits, repair{edit: edit{i, i + 1, []Token{keyword}}, cause: misspelling, cost: costMisspelt})
			}
		}
		if words, isTwo := rc.partWords(i); isTwo {
			edits = append(edits, repair{edit: edit{i, i + 1, words}, cause: runTogether, cost: costMisspelt + 1})
		}
	}
	return edits
}

// looksLike is false for a short name that the text has often, such as "i" beside "if".
func (rc *recovery) looksLike(name, keyword string) bool {
	const short = 3
	isOwnName := len(name) == 1 || len(name) <= short && rc.uses[name] > 1 && !strings.EqualFold(name, keyword)
	return !isOwnName && spelling.Closest(name, []string{keyword}) != ""
}

// partWords returns the two tokens of "elseif", "returnsum" or "classShop".
func (rc *recovery) partWords(i int) (words []Token, isTwo bool) {
	const longestKeyword = 12
	written := rc.text(i)
	for cut := 2; rc.isName(rc.at(i)) && cut < min(len(written), longestKeyword); cut++ {
		first := grammar.Token{Word: rc.grammar.Terminal(written[:cut])}
		second := grammar.Token{Word: rc.grammar.Terminal(written[cut:])}
		isName := rc.uses[written[cut:]] > 0 || rc.uses[written] == 1 && unicode.IsUpper(rune(written[cut]))
		if !rc.isKeyword(second.Word) && isName {
			second = grammar.Token{Class: rc.names}
		}
		if rc.isKeyword(first.Word) && (rc.isKeyword(second.Word) || second.Class != grammar.NoTerminal) {
			middle := rc.at(i).Start + syntax.Offset(cut)
			return []Token{
				{first, syntax.Span{Start: rc.at(i).Start, End: middle}},
				{second, syntax.Span{Start: middle, End: rc.at(i).End}},
			}, true
		}
	}
	return nil, false
}
