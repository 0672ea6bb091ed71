package mend

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

func (m *mender) shown(i int) string {
	if m.at(i).isMadeUp() {
		return m.nameOf(m.at(i).terminal())
	}
	return Shown(m.text(i))
}

// spanOf returns the place of some tokens, or for none the end of the one before.
func (m *mender) spanOf(from, to int) syntax.Span {
	if from == to {
		return syntax.Span{Start: m.at(from - 1).End, End: m.at(from - 1).End}
	}
	return syntax.Span{Start: m.at(from).Start, End: m.at(to - 1).End}
}

func (m *mender) explain(r repair) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: m.spanOf(r.from, r.to)}
	d.Expected = m.Describe(m.expectedAt(m.stuck))
	switch {
	case r.cause == misspelling:
		m.explainMisspelling(&d, r)
	case r.cause == swapped:
		d.Message = fmt.Sprintf("%s and %s are in the wrong order", m.shown(r.from), m.shown(r.from+1))
		d.Label = "swap them"
		d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, m.text(r.from+1)+" "+m.text(r.from))}
	case r.cause == unfinishedLine:
		m.explainUnfinished(&d, r)
	case r.cause == notCode:
		return m.finder().Explain(r.passage, m.commentOpener)
	case r.cause == doubledLine:
		d, _ = layout.DoubledLine(m.source, m.at(r.from).Start)
	case r.cause == runTogether:
		d = layout.RunTogether(m.source, d.Span, r.with[0].End)
	case r.rule != "":
		d.Span = m.spanOf(r.from, min(r.to, m.startOfNextLine(r.from)))
		d.Message = m.ruleInWords(r.rule) + " is not allowed here: expected " + m.Describe(m.expectedAt(r.from))
	case r.cause == misplaced:
		d.Span = m.at(m.stuck).Span
		m.explainUnexpected(&d, m.stuck)
	case r.isInsertion():
		m.explainInsertion(&d, r)
	case r.isDeletion():
		m.explainDeletion(&d, r)
	default:
		m.explainReplacement(&d, r)
	}
	if d.Applicability == reporter.Guess && d.Fixes != nil && m.isSure(r) {
		d.Applicability = reporter.Safe // unless checkSafety finds otherwise
	}
	return d
}

// explainUnexpected claims no cause, unless a keyword starts a line where it cannot.
func (m *mender) explainUnexpected(d *reporter.Diagnostic, i int) {
	wanted := m.Describe(m.expectedAt(i))
	switch {
	case i < m.stuck:
		d.Message = "unexpected " + m.shown(i) + " before " + m.shown(i+1)
	case m.isClass(m.at(i-1).Class) && m.isClass(m.at(i).Class) && strings.Contains(wanted, anOperator) && !m.startsLine(i):
		d.Message = m.sideBySide(i)
	case m.isKeyword(m.at(i).Word) && m.at(i).Class == grammar.NoTerminal:
		d.Message = m.shown(i) + " is not allowed here: expected " + wanted
	default:
		d.Message = "expected " + wanted + ", but found " + m.shown(i)
	}
}

func (m *mender) explainMisspelling(d *reporter.Diagnostic, r repair) {
	keyword := m.word(r.with[0].Word)
	d.Code = reporter.MisspeltKeyword
	d.Message = m.shown(r.from) + " looks like a misspelling of " + Quoted(keyword)
	if strings.EqualFold(m.text(r.from), keyword) {
		d.Message = m.shown(r.from) + " must be written " + Quoted(keyword) + ": capitals matter"
	}
	d.Label = "write " + Quoted(keyword)
	d.Fixes = []reporter.Fix{{Span: d.Span, Text: keyword}}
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
		d.Message = fmt.Sprintf("the file ends before its blocks do: missing %s", Quoted(strings.TrimSpace(m.spelt(r.from, r.with))))
	case m.isCloser[first] && last == m.terminator && len(r.with) == 2:
		d.Message = fmt.Sprintf("this line is unfinished: missing %s and %s", m.nameOf(first), m.nameOf(last))
	default:
		d.Message = fmt.Sprintf("this line is unfinished: expected %s after %s", m.wantedAt(r.from, first), m.shown(r.from-1))
	}
}

// wantedAt names a terminal. Where that is just one of many ways to start something, it names that.
func (m *mender) wantedAt(i int, terminal grammar.Terminal) string {
	expected := m.expectedAt(i)
	if m.isClass(terminal) && len(expected.Rules) == 1 && !slices.Contains(expected.Others, terminal) {
		return m.ruleInWords(expected.Rules[0])
	}
	return m.nameOf(terminal)
}

// spelt returns text for tokens that go before token i.
func (m *mender) spelt(i int, tokens []Token) string {
	var text strings.Builder
	for _, token := range tokens {
		terminal := token.terminal()
		word := cmp.Or(m.classes[terminal].Example, m.word(terminal))
		switch {
		case m.isOfBlocks(terminal) && m.startsLine(i) && len(tokens) == 1:
			opener, _ := m.openerBefore(i, terminal)
			text.WriteString(layout.LineEndNear(m.source.Text(), m.at(i).Start))
			text.WriteString(layout.MarginOfLine(m.source.Text(), m.at(opener).Start))
		case i > 0 && !strings.ContainsAny(word[:1], "()[];,.\r\n") && !strings.ContainsAny(m.word(m.at(i-1).Word), "([."):
			text.WriteString(" ")
		}
		text.WriteString(word)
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

func (m *mender) explainInsertion(d *reporter.Diagnostic, r repair) {
	i := r.from
	terminal := r.with[0].terminal()
	wanted := m.wantedAt(i, terminal)
	text := m.spelt(i, r.with)
	d.Code = reporter.MissingToken
	d.Message = "missing " + wanted + " after " + m.shown(i-1)
	d.Label = "insert " + m.nameOf(terminal)
	d.Related = m.unclosed(i, terminal)
	if m.isClass(terminal) {
		d.Message = "expected " + wanted + " after " + m.shown(i-1)
		d.Applicability = reporter.Placeholder
	}
	if len(r.with) > 1 {
		d.Message = "missing " + Quoted(text) + " after " + m.shown(i-1)
		d.Label = "insert " + Quoted(text)
	}
	if m.roleOf(terminal) == layout.Opener && m.endsItem(i-1) && i < m.stuck {
		d.Message = fmt.Sprintf("a %s further down has no %s: a line that opens a block may be missing after this one",
			m.nameOf(m.closerOf[terminal]), wanted)
	}
	if closer := m.closerOf[terminal]; m.isOpener(terminal) && !m.isOfBlocks(closer) && r.hasRival && m.at(m.stuck).Word == closer {
		d.Message = fmt.Sprintf("there is a %s with no %s for it to close", m.shown(m.stuck), wanted)
	}
	mayBeOperator := m.isOperatorSign(terminal) || m.word(terminal) == "," && r.hasRival && m.isClass(m.at(i).Class)
	if mayBeOperator && m.isOperand(i-1) && m.isOperand(i) {
		d.Message = m.sideBySide(i)
		d.Applicability = reporter.Placeholder
	}
	if opener, isFound := m.openerBefore(i, terminal); isFound && m.isOfBlocks(terminal) {
		d.Message = fmt.Sprintf("missing %s for the %s of line %d", wanted, m.shown(opener), m.lineAt(m.at(opener).Start))
	}
	// The first word of a line is missed on that line, and not at the end of the one above.
	isFirstWord := (m.isClass(terminal) || m.isKeyword(terminal)) && !m.isCloser[terminal] && m.roleOf(m.at(i-1).Word) != layout.Plain
	if i == 0 || isFirstWord && m.startsLine(i) && !m.isEnd(i) {
		d.Message = "missing " + wanted + " before " + m.shown(i)
		d.Span = syntax.Span{Start: m.at(i).Start, End: m.at(i).Start}
		text = strings.TrimSpace(text) + " "
	}
	d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, text)}
}

func (m *mender) sideBySide(i int) string {
	return m.shown(i-1) + " and " + m.shown(i) + " stand side by side, with no operator between them"
}

func (m *mender) isOperand(i int) bool {
	word := m.at(i).Word
	return m.isClass(m.at(i).Class) || m.isKeyword(word) || m.isCloser[word] || m.isOpener(word)
}

func (m *mender) explainDeletion(d *reporter.Diagnostic, r repair) {
	i := r.from
	word := m.at(i).Word
	d.Label = "remove it"
	d.Fixes = []reporter.Fix{layout.Removal(m.source, d.Span)}
	switch opener, hasOpener := m.openerBefore(i, word); {
	case r.to > i+1 && m.isCloser[word]:
		d.Message = fmt.Sprintf("the file ends in %d extra %s: there is no %s for them to close", r.to-i, m.shown(i), m.nameOf(m.openerOf(word)))
		d.Label = "remove them"
	case r.to > i+1:
		d.Message = "no '()' goes after " + m.shown(i-1)
	case m.isCloser[word] && hasOpener && i < m.stuck && m.isOfBlocks(word):
		d.Message = fmt.Sprintf("extra %s: it ends the block of line %d too early", m.shown(i), m.lineAt(m.at(opener).Start))
		d.Related = []reporter.Related{{Span: m.at(opener).Span, Message: "that block starts here"}}
	case m.isCloser[word] && m.surplus[word] < 0:
		d.Message = fmt.Sprintf("extra %s: there is no %s for it to close", m.shown(i), m.nameOf(m.openerOf(word)))
	case m.isOpener(word) && m.surplus[m.closerOf[word]] > 0:
		d.Message = "this " + m.shown(i) + " is never closed"
	case m.text(i) == m.text(i-1):
		d.Message = m.shown(i) + " is written twice"
	default:
		m.explainUnexpected(d, i)
	}
}

func (m *mender) explainReplacement(d *reporter.Diagnostic, r repair) {
	i := r.from
	terminal := r.with[0].terminal()
	d.Label = "write " + m.nameOf(terminal)
	d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, cmp.Or(m.classes[terminal].Example, m.word(terminal)))}
	if m.isClass(terminal) {
		d.Applicability = reporter.Placeholder
	}
	switch {
	case terminal == m.names && isWord(m.text(i)) && m.at(i).Class == grammar.NoTerminal && !m.startsLine(i):
		d.Code = reporter.KeywordAsName
		d.Message = m.shown(i) + " is a reserved word, so it cannot be a name"
	case m.isCloser[m.at(i).Word] && m.surplus[m.at(i).Word] < 0 && i < m.stuck:
		d.Message = fmt.Sprintf("there is a %s with no %s for it to close", m.shown(i), m.nameOf(m.openerOf(m.at(i).Word)))
	case r.hasRival || i == m.stuck && m.isKeyword(m.at(i).Word) && m.startsLine(i):
		m.explainUnexpected(d, i)
	default:
		d.Message = "expected " + m.wantedAt(i, terminal) + ", but found " + m.shown(i)
	}
}
