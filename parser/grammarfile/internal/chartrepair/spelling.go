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
func (m *mender) respellings() (edits []repair) {
	earliest := min(m.stuck-nearby, m.startOfLine(max(0, m.stuck-1)))
	for i := m.stuck; i >= max(m.settled, earliest); i-- {
		if !m.isName(m.at(i)) {
			continue
		}
		for _, terminal := range m.expectedAt(i).Terminals {
			if m.isKeyword(terminal) && m.looksLike(m.text(i), m.word(terminal)) {
				keyword := Token{grammar.Token{Word: terminal}, m.at(i).Span}
				edits = append(edits, repair{edit: edit{i, i + 1, []Token{keyword}}, cause: misspelling, cost: costMisspelt})
			}
		}
		if words, isTwo := m.partWords(i); isTwo {
			edits = append(edits, repair{edit: edit{i, i + 1, words}, cause: runTogether, cost: costMisspelt + 1})
		}
	}
	return edits
}

// looksLike is false for a short name that the text has often, such as "i" beside "if".
func (m *mender) looksLike(name, keyword string) bool {
	const short = 3
	isOwnName := len(name) == 1 || len(name) <= short && m.uses[name] > 1 && !strings.EqualFold(name, keyword)
	return !isOwnName && spelling.Closest(name, []string{keyword}) != ""
}

// partWords returns the two tokens of "elseif", "returnsum" or "classShop".
func (m *mender) partWords(i int) (words []Token, isTwo bool) {
	const longestKeyword = 12
	written := m.text(i)
	for cut := 2; m.isName(m.at(i)) && cut < min(len(written), longestKeyword); cut++ {
		first := grammar.Token{Word: m.grammar.Terminal(written[:cut])}
		second := grammar.Token{Word: m.grammar.Terminal(written[cut:])}
		isName := m.uses[written[cut:]] > 0 || m.uses[written] == 1 && unicode.IsUpper(rune(written[cut]))
		if !m.isKeyword(second.Word) && isName {
			second = grammar.Token{Class: m.names}
		}
		if m.isKeyword(first.Word) && (m.isKeyword(second.Word) || second.Class != grammar.NoTerminal) {
			middle := m.at(i).Start + syntax.Offset(cut)
			return []Token{
				{first, syntax.Span{Start: m.at(i).Start, End: middle}},
				{second, syntax.Span{Start: middle, End: m.at(i).End}},
			}, true
		}
	}
	return nil, false
}
