package chartrepair

import (
	"fmt"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/problems"
	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

func (m *mender) explainInsertion(d *reporter.Diagnostic, r repair) {
	i := r.from
	terminal := r.with[0].terminal()
	text := m.spelt(i, r.with)
	alternatives := m.alternativesTo(r)
	d.Code = reporter.MissingToken
	d.Message = m.wordInsertion(r, m.wantedAt(i, alternatives...))
	d.Label = "insert " + m.nameOf(terminal)
	d.Related = m.unclosed(i, terminal)
	if len(r.with) > 1 {
		d.Label = "insert " + problems.Quoted(text)
	}
	if len(alternatives) > 1 {
		d.Label = "insert one, such as " + m.nameOf(terminal)
	}
	if m.isClass(terminal) || m.mayLackOperator(r) || len(alternatives) > 1 {
		d.Applicability = reporter.Placeholder
	}
	if m.isFirstWord(r) {
		d.Span = syntax.Span{Start: m.at(i).Start, End: m.at(i).Start}
		text = strings.TrimSpace(text) + " "
	}
	d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, text)}
}

func (m *mender) wordInsertion(r repair, wanted string) string {
	i := r.from
	terminal := r.with[0].terminal()
	closer := m.closerOf[terminal]
	opener, hasOpener := m.openerBefore(i, terminal)
	failsAtItsCloser := m.isOpener(terminal) && m.at(m.stuck).Word == closer
	switch {
	case m.isFirstWord(r):
		return "missing " + wanted + " before " + m.shown(i)
	case hasOpener && m.isOfBlocks(terminal):
		return fmt.Sprintf("missing %s for the %s of line %d", wanted, m.shown(opener), m.lineAt(m.at(opener).Start))
	case m.mayLackOperator(r):
		return m.sideBySide(i)
	case len(r.with) > 1:
		return "missing " + problems.Quoted(m.spelt(i, r.with)) + " after " + m.shown(i-1)
	case failsAtItsCloser && !m.isOfBlocks(closer) && r.hasRival:
		return m.closesNothing(m.stuck)
	case m.isOfBlocks(closer) && m.endsItem(i-1) && i < m.stuck:
		const cause = "a line that opens a block may be missing after this one"
		return fmt.Sprintf("a %s further down has no %s: %s", m.nameOf(closer), wanted, cause)
	case m.isClass(terminal):
		return "expected " + wanted + " after " + m.shown(i-1)
	}
	return "missing " + wanted + " after " + m.shown(i-1)
}

// isFirstWord is true of a word that is missed on its own line, and not at the end of the one above.
func (m *mender) isFirstWord(r repair) bool {
	terminal := r.with[0].terminal()
	isWord := (m.isClass(terminal) || m.isKeyword(terminal)) && !m.isCloser[terminal]
	isBetweenLines := m.startsLine(r.from) && !m.isEnd(r.from)
	followsBoundary := m.roleOf(m.at(r.from-1).Word) != layout.Plain
	usuallyLeads := m.isLeader[terminal] && !m.isOpener(terminal) // "if" does, but a line may end in "begin".
	startsItem := followsBoundary || usuallyLeads
	return r.from == 0 || isWord && isBetweenLines && startsItem
}

// mayLackOperator is true of a ',' too, where an operator would do as well.
func (m *mender) mayLackOperator(r repair) bool {
	terminal := r.with[0].terminal()
	isDoubtfulComma := m.word(terminal) == "," && r.hasRival && m.isClass(m.at(r.from).Class)
	return (m.isOperatorSign(terminal) || isDoubtfulComma) && m.isOperand(r.from-1) && m.isOperand(r.from)
}

func (m *mender) explainUnfinished(d *reporter.Diagnostic, r repair) {
	first := r.with[0].terminal()
	last := r.with[len(r.with)-1].terminal()
	d.Code = reporter.MissingToken
	d.Applicability = reporter.Placeholder
	d.Label = "finish it"
	d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, m.spelt(r.from, r.with))}
	d.Related = m.unclosed(r.from, first)
	switch {
	case r.from == 0:
		d.Message = "expected " + d.Expected + ", but the file is empty"
	case m.isEnd(r.from) && m.isOfBlocks(first):
		d.Message = "the file ends before its blocks do: missing " + problems.Quoted(strings.TrimSpace(m.spelt(r.from, r.with)))
	case m.isCloser[first] && last == m.terminator && len(r.with) == 2:
		d.Message = fmt.Sprintf("this line is unfinished: missing %s and %s", m.nameOf(first), m.nameOf(last))
	default:
		d.Message = fmt.Sprintf("this line is unfinished: expected %s after %s", m.wantedAt(r.from, first), m.shown(r.from-1))
	}
}

// alternativesTo returns the first terminal that a repair puts in, and the like ones that would get as far.
func (m *mender) alternativesTo(r repair) []grammar.Terminal {
	chosen := r.with[0].terminal()
	alternatives := []grammar.Terminal{chosen}
	if !r.hasRival || len(r.with) > 1 {
		return alternatives
	}
	for _, other := range m.expectedAt(r.from).Terminals {
		isLike := other != chosen && other != grammar.End && m.insertionCost(r.from, other) == m.insertionCost(r.from, chosen)
		if isLike && m.try(edit{r.from, r.to, []Token{m.madeUp(r.from, other)}}, r.reach) == r.reach {
			alternatives = append(alternatives, other)
		}
	}
	return alternatives
}

// wantedAt names some terminals. Where those are just some of the ways to start something, it names that.
func (m *mender) wantedAt(i int, terminals ...grammar.Terminal) string {
	expected := m.expectedAt(i)
	isOneOfMany := len(terminals) > few || m.isClass(terminals[0])
	startsRule := len(expected.Rules) == 1 && !slices.Contains(expected.Others, terminals[0])
	if isOneOfMany && startsRule && m.ruleInWords(expected.Rules[0]) != "" {
		return m.ruleInWords(expected.Rules[0])
	}
	return m.Describe(grammar.Expectation{Terminals: terminals, Others: terminals})
}

// spelt returns text for tokens that go before token i.
func (m *mender) spelt(i int, tokens []Token) string {
	var text strings.Builder
	previous := m.word(m.at(i - 1).Word)
	for _, token := range tokens {
		terminal := token.terminal()
		word := m.exampleOf(terminal)
		switch {
		case m.isOfBlocks(terminal) && m.startsLine(i) && len(tokens) == 1:
			opener, _ := m.openerBefore(i, terminal)
			text.WriteString(layout.LineEndNear(m.source.Text(), m.at(i).Start))
			text.WriteString(layout.MarginOfLine(m.source.Text(), m.at(opener).Start))
		case i > 0 && !strings.ContainsAny(word[:1], "()[];,.\r\n") && !strings.ContainsAny(previous, "([."):
			text.WriteString(" ")
		}
		text.WriteString(word)
		previous = word
	}
	return text.String()
}

// openerBefore returns the opener that a closer before token i would pair with.
func (m *mender) openerBefore(i int, closer grammar.Terminal) (opener int, isFound bool) {
	depth := 0
	for opener = i - 1; opener >= max(0, i-farthestBracket); opener-- {
		if word := m.at(opener).Word; word == closer {
			depth++
		} else if m.closerOf[word] == closer {
			if depth == 0 {
				return opener, true
			}
			depth--
		}
	}
	return i, false
}

func (m *mender) unclosed(i int, closer grammar.Terminal) []reporter.Related {
	opener, isFound := m.openerBefore(i, closer)
	if !m.isCloser[closer] || !isFound || m.at(opener).isMadeUp() {
		return nil
	}
	return []reporter.Related{{Span: m.at(opener).Span, Message: "to close this " + m.shown(opener)}}
}
