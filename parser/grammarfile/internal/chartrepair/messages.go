package chartrepair

import (
	"fmt"
	"strings"

	"minijava/parser/grammarfile/internal/problems"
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
	case r.cause == cutOff:
		d.Code = reporter.MissingToken
		d.Message = "expected " + d.Expected + ", but the file ends"
	case r.cause == notCode:
		return m.finder().Explain(r.passage, m.commentOpener)
	case r.cause == doubledLine:
		d, _ = layout.DoubledLine(m.source, m.at(r.from).Start)
	case r.cause == runTogether:
		d = layout.RunTogether(m.source, d.Span, r.with[0].End)
	case m.ruleInWords(r.rule) != "":
		d.Span = m.spanOf(r.from, min(r.to, m.startOfNextLine(r.from)))
		d.Message = m.ruleInWords(r.rule) + " is not allowed here: expected " + m.Describe(m.expectedAt(r.from))
	case r.cause == misplaced:
		d.Span = m.at(m.stuck).Span
		m.explainUnexpected(&d, m.stuck)
	case r.cause == garbled:
		m.explainGarbled(&d, r)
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
	areTwoOperands := m.isClass(m.at(i-1).Class) && m.isClass(m.at(i).Class) && !m.startsLine(i) // as in "1 2"
	switch {
	case i < m.stuck:
		d.Message = "unexpected " + m.shown(i) + " before " + m.shown(i+1)
	case areTwoOperands && strings.Contains(wanted, anOperator):
		d.Message = m.sideBySide(i)
	case m.isKeyword(m.at(i).Word) && m.at(i).Class == grammar.NoTerminal:
		d.Message = m.shown(i) + " is not allowed here: expected " + wanted
	default:
		d.Message = "expected " + wanted + ", but found " + m.shown(i)
	}
}

func (m *mender) explainGarbled(d *reporter.Diagnostic, r repair) {
	meant := m.spelt(r.from, r.with)
	d.Span = m.spanOf(r.from, max(r.to, r.from+1))
	d.Message = "expected " + d.Expected + ", but found " + m.shown(r.from)
	d.Label = "write something like " + problems.Quoted(strings.TrimSpace(meant))
	d.Fixes = []reporter.Fix{layout.Fix(m.source, m.spanOf(r.from, r.to), meant)}
	d.Applicability = reporter.Placeholder
}

func (m *mender) explainMisspelling(d *reporter.Diagnostic, r repair) {
	keyword := m.word(r.with[0].Word)
	d.Code = reporter.MisspeltKeyword
	d.Message = m.shown(r.from) + " looks like a misspelling of " + problems.Quoted(keyword)
	if strings.EqualFold(m.text(r.from), keyword) {
		d.Message = m.shown(r.from) + " must be written " + problems.Quoted(keyword) + ": capitals matter"
	}
	d.Label = "write " + problems.Quoted(keyword)
	d.Fixes = []reporter.Fix{{Span: d.Span, Text: keyword}}
}

func (m *mender) closesNothing(i int) string {
	return fmt.Sprintf("there is a %s with no %s for it to close", m.shown(i), m.nameOf(m.openerOf(m.at(i).Word)))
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
		d.Message = fmt.Sprintf("the file ends in %d extra %s: there is no %s for them to close",
			r.to-i, m.shown(i), m.nameOf(m.openerOf(word)))
		d.Label = "remove them"
	case r.to > i+1:
		d.Message = "no '()' goes after " + m.shown(i-1)
	case m.isCloser[word] && hasOpener && i < m.stuck && m.isOfBlocks(word):
		d.Message = fmt.Sprintf("extra %s: it ends the block of line %d too early", m.shown(i), m.lineAt(m.at(opener).Start))
		d.Related = []reporter.Related{{Span: m.at(opener).Span, Message: "that block starts here"}}
	case m.isCloser[word] && hasOpener && i < m.stuck:
		d.Message = fmt.Sprintf("extra %s: it closes its %s too early", m.shown(i), m.shown(opener))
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
	d.Fixes = []reporter.Fix{layout.Fix(m.source, d.Span, m.exampleOf(terminal))}
	if m.isClass(terminal) {
		d.Applicability = reporter.Placeholder
	}
	switch {
	case terminal == m.names && isWord(m.text(i)) && m.at(i).Class == grammar.NoTerminal && !m.startsLine(i):
		d.Code = reporter.KeywordAsName
		d.Message = m.shown(i) + " is a reserved word, so it cannot be a name"
	case m.isCloser[m.at(i).Word] && m.surplus[m.at(i).Word] < 0 && i < m.stuck:
		d.Message = m.closesNothing(i)
	case r.hasRival || i == m.stuck && m.isKeyword(m.at(i).Word) && m.startsLine(i):
		m.explainUnexpected(d, i)
	case i < m.stuck && m.isClass(terminal): // As in "5.length": a '5' is an expression too, until the '.' comes.
		d.Message = "expected " + m.nameOf(terminal) + " before " + m.shown(i+1) + ", but found " + m.shown(i)
	default:
		d.Message = "expected " + m.wantedAt(i, m.alternativesTo(r)...) + ", but found " + m.shown(i)
	}
}
