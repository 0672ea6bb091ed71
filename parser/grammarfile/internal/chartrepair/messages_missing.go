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

func (rc *recovery) explainInsertion(d *reporter.Diagnostic, r repair) {
	i := r.from
	terminal := r.with[0].terminal()
	text := rc.spelt(i, r.with)
	alternatives := rc.alternativesTo(r)
	d.Code = reporter.MissingToken
	d.Message = rc.wordInsertion(r, rc.wantedAt(i, alternatives...))
	d.Label = "insert " + rc.nameOf(terminal)
	d.Related = rc.unclosed(i, terminal)
	if len(r.with) > 1 {
		d.Label = "insert " + problems.Quoted(text)
	}
	if len(alternatives) > 1 {
		d.Label = "insert one, such as " + rc.nameOf(terminal)
	}
	if rc.isClass(terminal) || rc.mayLackOperator(r) || len(alternatives) > 1 {
		d.Applicability = reporter.Placeholder
	}
	if rc.isFirstWord(r) {
		d.Span = syntax.Span{Start: rc.at(i).Start, End: rc.at(i).Start}
		text = strings.TrimSpace(text) + " "
	}
	d.Fixes = []reporter.Fix{layout.Fix(rc.source, d.Span, text)}
}

func (rc *recovery) wordInsertion(r repair, wanted string) string {
	i := r.from
	terminal := r.with[0].terminal()
	closer := rc.closerOf[terminal]
	opener, hasOpener := rc.openerBefore(i, terminal)
	failsAtItsCloser := rc.isOpener(terminal) && rc.at(rc.stuck).Word == closer
	switch {
	case rc.isFirstWord(r):
		return "missing " + wanted + " before " + rc.shown(i)
	case hasOpener && rc.isOfBlocks(terminal):
		return fmt.Sprintf("missing %s for the %s of line %d", wanted, rc.shown(opener), rc.lineAt(rc.at(opener).Start))
	case rc.mayLackOperator(r):
		return rc.sideBySide(i)
	case len(r.with) > 1:
		return "missing " + problems.Quoted(rc.spelt(i, r.with)) + " after " + rc.shown(i-1)
	case failsAtItsCloser && !rc.isOfBlocks(closer) && r.hasRival:
		return rc.closesNothing(rc.stuck)
	case rc.isOfBlocks(closer) && rc.endsItem(i-1) && i < rc.stuck:
		const cause = "a line that opens a block may be missing after this one"
		return fmt.Sprintf("a %s further down has no %s: %s", rc.nameOf(closer), wanted, cause)
	case rc.isClass(terminal):
		return "expected " + wanted + " after " + rc.shown(i-1)
	}
	return "missing " + wanted + " after " + rc.shown(i-1)
}

// isFirstWord is true of a word that is missed on its own line, and not at the end of the one above.
func (rc *recovery) isFirstWord(r repair) bool {
	terminal := r.with[0].terminal()
	isWord := (rc.isClass(terminal) || rc.isKeyword(terminal)) && !rc.isCloser[terminal]
	isBetweenLines := rc.startsLine(r.from) && !rc.isEnd(r.from)
	followsBoundary := rc.roleOf(rc.at(r.from-1).Word) != layout.Plain
	usuallyLeads := rc.isLeader[terminal] && !rc.isOpener(terminal) // "if" does, but a line may end in "begin".
	startsItem := followsBoundary || usuallyLeads
	return r.from == 0 || isWord && isBetweenLines && startsItem
}

// mayLackOperator is true of a ',' too, where an operator would do as well.
func (rc *recovery) mayLackOperator(r repair) bool {
	terminal := r.with[0].terminal()
	isSuspectComma := rc.word(terminal) == "," && r.hasRival && rc.isClass(rc.at(r.from).Class)
	return (rc.isOperatorSign(terminal) || isSuspectComma) && rc.isOperand(r.from-1) && rc.isOperand(r.from)
}

func (rc *recovery) explainUnfinished(d *reporter.Diagnostic, r repair) {
	first := r.with[0].terminal()
	last := r.with[len(r.with)-1].terminal()
	d.Code = reporter.MissingToken
	d.Applicability = reporter.Placeholder
	d.Label = "finish it"
	d.Fixes = []reporter.Fix{layout.Fix(rc.source, d.Span, rc.spelt(r.from, r.with))}
	d.Related = rc.unclosed(r.from, first)
	switch {
	case r.from == 0:
		d.Message = "expected " + d.Expected + ", but the file is empty"
	case rc.isEnd(r.from) && rc.isOfBlocks(first):
		d.Message = "the file ends before its blocks do: missing " + problems.Quoted(strings.TrimSpace(rc.spelt(r.from, r.with)))
	case rc.isCloser[first] && last == rc.terminator && len(r.with) == 2:
		d.Message = fmt.Sprintf("this line is unfinished: missing %s and %s", rc.nameOf(first), rc.nameOf(last))
	default:
		d.Message = fmt.Sprintf("this line is unfinished: expected %s after %s", rc.wantedAt(r.from, first), rc.shown(r.from-1))
	}
}

// alternativesTo returns the first terminal that a repair puts in, and the like ones that would get as far.
func (rc *recovery) alternativesTo(r repair) []grammar.Terminal {
	chosen := r.with[0].terminal()
	alternatives := []grammar.Terminal{chosen}
	if !r.hasRival || len(r.with) > 1 {
		return alternatives
	}
	cost := rc.insertionCost(r.from, chosen)
	for _, other := range rc.expectedAt(r.from).Terminals {
		isLike := other != chosen && other != grammar.End && rc.insertionCost(r.from, other) == cost
		if isLike && rc.try(edit{r.from, r.to, []Token{rc.madeUp(r.from, other)}}, r.reach) == r.reach {
			alternatives = append(alternatives, other)
		}
	}
	return alternatives
}

// wantedAt names some terminals. Where those are just some of the ways to start something, it names that.
func (rc *recovery) wantedAt(i int, terminals ...grammar.Terminal) string {
	expected := rc.expectedAt(i)
	isOneOfMany := len(terminals) > few || rc.isClass(terminals[0])
	startsRule := len(expected.Rules) == 1 && !slices.Contains(expected.Others, terminals[0])
	if isOneOfMany && startsRule && rc.ruleInWords(expected.Rules[0]) != "" {
		return rc.ruleInWords(expected.Rules[0])
	}
	return rc.Describe(grammar.Expectation{Terminals: terminals, Others: terminals})
}

// spelt returns text for tokens that go before token i.
func (rc *recovery) spelt(i int, tokens []Token) string {
	var text strings.Builder
	previous := rc.word(rc.at(i - 1).Word)
	for _, token := range tokens {
		terminal := token.terminal()
		word := rc.exampleOf(terminal)
		switch {
		case rc.isOfBlocks(terminal) && rc.startsLine(i) && len(tokens) == 1:
			opener, _ := rc.openerBefore(i, terminal)
			text.WriteString(layout.LineEndNear(rc.source.Text(), rc.at(i).Start))
			text.WriteString(layout.MarginOfLine(rc.source.Text(), rc.at(opener).Start))
		case i > 0 && !strings.ContainsAny(word[:1], "()[];,.\r\n") && !strings.ContainsAny(previous, "([."):
			text.WriteString(" ")
		}
		text.WriteString(word)
		previous = word
	}
	return text.String()
}

// openerBefore returns the opener that a closer before token i would pair with.
func (rc *recovery) openerBefore(i int, closer grammar.Terminal) (opener int, isFound bool) {
	depth := 0
	for opener = i - 1; opener >= max(0, i-farthestBracket); opener-- {
		if word := rc.at(opener).Word; word == closer {
			depth++
		} else if rc.closerOf[word] == closer {
			if depth == 0 {
				return opener, true
			}
			depth--
		}
	}
	return i, false
}

func (rc *recovery) unclosed(i int, closer grammar.Terminal) []reporter.Related {
	opener, isFound := rc.openerBefore(i, closer)
	if !rc.isCloser[closer] || !isFound || rc.at(opener).isMadeUp() {
		return nil
	}
	return []reporter.Related{{Span: rc.at(opener).Span, Message: "to close this " + rc.shown(opener)}}
}
