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

func (rc *recovery) shown(i int) string {
	if rc.at(i).isMadeUp() {
		return rc.nameOf(rc.at(i).terminal())
	}
	return Shown(rc.text(i))
}

// spanOf returns the place of some tokens, or for none the end of the one before.
func (rc *recovery) spanOf(from, to int) syntax.Span {
	if from == to {
		return syntax.Span{Start: rc.at(from - 1).End, End: rc.at(from - 1).End}
	}
	return syntax.Span{Start: rc.at(from).Start, End: rc.at(to - 1).End}
}

func (rc *recovery) explain(r repair) reporter.Diagnostic {
	d := reporter.Diagnostic{Code: reporter.UnexpectedToken, Span: rc.spanOf(r.from, r.to)}
	d.Expected = rc.Describe(rc.expectedAt(rc.stuck))
	switch {
	case r.cause == misspelling:
		rc.explainMisspelling(&d, r)
	case r.cause == swapped:
		d.Message = fmt.Sprintf("%s and %s are in the wrong order", rc.shown(r.from), rc.shown(r.from+1))
		d.Label = "swap them"
		d.Fixes = []reporter.Fix{layout.Fix(rc.source, d.Span, rc.text(r.from+1)+" "+rc.text(r.from))}
	case r.cause == unfinishedLine:
		rc.explainUnfinished(&d, r)
	case r.cause == cutOff:
		d.Code = reporter.MissingToken
		d.Message = "expected " + d.Expected + ", but the file ends"
	case r.cause == notCode:
		return rc.finder().Explain(r.passage, rc.commentOpener)
	case r.cause == doubledLine:
		d, _ = layout.DoubledLine(rc.source, rc.at(r.from).Start)
	case r.cause == runTogether:
		d = layout.RunTogether(rc.source, d.Span, r.with[0].End)
	case rc.ruleInWords(r.rule) != "":
		d.Span = rc.spanOf(r.from, min(r.to, rc.startOfNextLine(r.from)))
		d.Message = rc.ruleInWords(r.rule) + " is not allowed here: expected " + rc.Describe(rc.expectedAt(r.from))
	case r.cause == misplaced:
		d.Span = rc.at(rc.stuck).Span
		rc.explainUnexpected(&d, rc.stuck)
	case r.cause == garbled:
		rc.explainGarbled(&d, r)
	case r.isInsertion():
		rc.explainInsertion(&d, r)
	case r.isDeletion():
		rc.explainDeletion(&d, r)
	default:
		rc.explainReplacement(&d, r)
	}
	if d.Applicability == reporter.Guess && d.Fixes != nil && rc.isSure(r) {
		d.Applicability = reporter.Safe // unless checkSafety finds otherwise
	}
	return d
}

// explainUnexpected claims no cause, unless a keyword starts a line where it cannot.
func (rc *recovery) explainUnexpected(d *reporter.Diagnostic, i int) {
	wanted := rc.Describe(rc.expectedAt(i))
	areTwoOperands := rc.isClass(rc.at(i-1).Class) && rc.isClass(rc.at(i).Class) && !rc.startsLine(i) // as in "1 2"
	switch {
	case i < rc.stuck:
		d.Message = "unexpected " + rc.shown(i) + " before " + rc.shown(i+1)
	case areTwoOperands && strings.Contains(wanted, anOperator):
		d.Message = rc.sideBySide(i)
	case rc.isKeyword(rc.at(i).Word) && rc.at(i).Class == grammar.NoTerminal:
		d.Message = rc.shown(i) + " is not allowed here: expected " + wanted
	default:
		d.Message = "expected " + wanted + ", but found " + rc.shown(i)
	}
}

func (rc *recovery) explainGarbled(d *reporter.Diagnostic, r repair) {
	meant := rc.spelt(r.from, r.with)
	d.Span = rc.spanOf(r.from, max(r.to, r.from+1))
	d.Message = "expected " + d.Expected + ", but found " + rc.shown(r.from)
	d.Label = "write something like " + problems.Quoted(strings.TrimSpace(meant))
	d.Fixes = []reporter.Fix{layout.Fix(rc.source, rc.spanOf(r.from, r.to), meant)}
	d.Applicability = reporter.Placeholder
}

func (rc *recovery) explainMisspelling(d *reporter.Diagnostic, r repair) {
	keyword := rc.word(r.with[0].Word)
	d.Code = reporter.MisspeltKeyword
	d.Message = rc.shown(r.from) + " looks like a misspelling of " + problems.Quoted(keyword)
	if strings.EqualFold(rc.text(r.from), keyword) {
		d.Message = rc.shown(r.from) + " must be written " + problems.Quoted(keyword) + ": capitals matter"
	}
	d.Label = "write " + problems.Quoted(keyword)
	d.Fixes = []reporter.Fix{{Span: d.Span, Text: keyword}}
}

func (rc *recovery) closesNothing(i int) string {
	return fmt.Sprintf("there is a %s with no %s for it to close", rc.shown(i), rc.nameOf(rc.openerOf(rc.at(i).Word)))
}

func (rc *recovery) sideBySide(i int) string {
	return rc.shown(i-1) + " and " + rc.shown(i) + " stand side by side, with no operator between them"
}

func (rc *recovery) isOperand(i int) bool {
	word := rc.at(i).Word
	return rc.isClass(rc.at(i).Class) || rc.isKeyword(word) || rc.isCloser[word] || rc.isOpener(word)
}

func (rc *recovery) explainDeletion(d *reporter.Diagnostic, r repair) {
	i := r.from
	word := rc.at(i).Word
	d.Label = "remove it"
	d.Fixes = []reporter.Fix{layout.Removal(rc.source, d.Span)}
	switch opener, hasOpener := rc.openerBefore(i, word); {
	case r.to > i+1 && rc.isCloser[word]:
		d.Message = fmt.Sprintf("the file ends in %d extra %s: there is no %s for them to close",
			r.to-i, rc.shown(i), rc.nameOf(rc.openerOf(word)))
		d.Label = "remove them"
	case r.to > i+1:
		d.Message = "no '()' goes after " + rc.shown(i-1)
	case rc.isCloser[word] && hasOpener && i < rc.stuck && rc.isOfBlocks(word):
		d.Message = fmt.Sprintf("extra %s: it ends the block of line %d too early", rc.shown(i), rc.lineAt(rc.at(opener).Start))
		d.Related = []reporter.Related{{Span: rc.at(opener).Span, Message: "that block starts here"}}
	case rc.isCloser[word] && hasOpener && i < rc.stuck:
		d.Message = fmt.Sprintf("extra %s: it closes its %s too early", rc.shown(i), rc.shown(opener))
	case rc.isCloser[word] && rc.surplus[word] < 0:
		d.Message = fmt.Sprintf("extra %s: there is no %s for it to close", rc.shown(i), rc.nameOf(rc.openerOf(word)))
	case rc.isOpener(word) && rc.surplus[rc.closerOf[word]] > 0:
		d.Message = "this " + rc.shown(i) + " is never closed"
	case rc.text(i) == rc.text(i-1):
		d.Message = rc.shown(i) + " is written twice"
	default:
		rc.explainUnexpected(d, i)
	}
}

func (rc *recovery) explainReplacement(d *reporter.Diagnostic, r repair) {
	i := r.from
	terminal := r.with[0].terminal()
	d.Label = "write " + rc.nameOf(terminal)
	d.Fixes = []reporter.Fix{layout.Fix(rc.source, d.Span, rc.exampleOf(terminal))}
	if rc.isClass(terminal) {
		d.Applicability = reporter.Placeholder
	}
	switch {
	case terminal == rc.names && isWord(rc.text(i)) && rc.at(i).Class == grammar.NoTerminal && !rc.startsLine(i):
		d.Code = reporter.KeywordAsName
		d.Message = rc.shown(i) + " is a reserved word, so it cannot be a name"
	case rc.isCloser[rc.at(i).Word] && rc.surplus[rc.at(i).Word] < 0 && i < rc.stuck:
		d.Message = rc.closesNothing(i)
	case r.hasRival || i == rc.stuck && rc.isKeyword(rc.at(i).Word) && rc.startsLine(i):
		rc.explainUnexpected(d, i)
	case i < rc.stuck && rc.isClass(terminal): // As in "5.length": a '5' is an expression too, until the '.' comes.
		d.Message = "expected " + rc.nameOf(terminal) + " before " + rc.shown(i+1) + ", but found " + rc.shown(i)
	default:
		d.Message = "expected " + rc.wantedAt(i, rc.alternativesTo(r)...) + ", but found " + rc.shown(i)
	}
}
