package advice

import (
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// The ways to repair a quote, the likeliest first.
const (
	costWholeQuote   = costLexical - 1 // both quotes are there, but of the wrong kind
	costQuoteAtEnd   = costLexical + 1
	costQuoteWithin  = costLexical + 2
	costOpeningQuote = costLexical + 3
	costStrayQuote   = costLexical + 4
)

// A quoteEdit is one way to repair a runaway string.
type quoteEdit struct {
	span           syntax.Span
	text           string
	cost           int
	message, label string // if the scanner's would mislead
}

// quoteRepairs tries the missing quote at each place on the line of runaway string i.
func (a Adviser) quoteRepairs(i int) (repairs []Proposal) {
	from := i
	for from > i-tape.LongestItem && !a.StartsLine(from) && a.isAsWritten(from-1) {
		from--
	}
	from = min(from, a.stuck)
	runaway := a.Token(i).Span
	edits := []quoteEdit{{span: at(runaway.End), text: a.ScannersView(i).Fixes[0].Text, cost: costQuoteAtEnd}}
	for offset := runaway.End - 1; offset > max(runaway.Start, runaway.End-tape.LongestLine); offset-- {
		if edit, ok := a.closingQuoteAt(offset, runaway.End); ok {
			edits = append(edits, edit)
		}
	}
	edits = append(edits, a.partnersOf(runaway.Start, a.Token(from).Start)...)
	for _, edit := range edits {
		for _, r := range a.retype(from, i+1, a.explainQuote(i, edit)) {
			r.Cost = edit.cost
			repairs = append(repairs, r)
		}
	}
	return repairs
}

func (a Adviser) isAsWritten(i int) bool { return a.Token(i).Start >= a.Settled && !a.IsMadeUp(i) }

// closingQuoteAt returns the edit that ends a runaway string at offset, if it may have been meant to.
func (a Adviser) closingQuoteAt(offset, end syntax.Offset) (quoteEdit, bool) {
	before := a.Source.Text()[offset-1]
	rest := a.Source.Text()[offset:end]
	isBefore := func(chars string) bool { return len(rest) > 1 && strings.IndexByte(chars, rest[1]) >= 0 }
	replacing := func(length int) syntax.Span { return syntax.SpanOf(int(offset), int(offset)+length) }
	switch {
	case strings.HasPrefix(rest, "”") || strings.HasPrefix(rest, "“"):
		return quoteEdit{span: replacing(len("”")), text: `"`, cost: costLexical}, true
	case rest[0] == '\'' && isBefore(`);,+ `): // "text');
		return quoteEdit{span: replacing(len("'")), text: `"`, cost: costLexical}, true
	case rest[0] == '"' && before == '\\' && isBefore(`);,`): // "C:\");
		return quoteEdit{
			span: at(offset), text: `\`, cost: costLexical,
			message: "a backslash before the closing quote keeps this string open", label: `write '\\' for a backslash`,
		}, true
	case rest[0] == '+' && before == ' ' && a.startsWithVariable(rest[1:]): // "n is + n
		return quoteEdit{span: at(offset), text: `" `, cost: costQuoteAtEnd}, true
	case strings.IndexByte(`);,+] `, rest[0]) >= 0:
		return quoteEdit{span: at(offset), text: `"`, cost: costQuoteWithin}, true
	}
	return quoteEdit{}, false
}

func (a Adviser) startsWithVariable(text string) bool {
	tokens, _ := a.Rescan(text[:min(len(text), tape.LongestItem)])
	return len(tokens) > 0 && a.names.MayBe(text[tokens[0].Start:tokens[0].End], evidence.Variable)
}

// partnersOf takes a quote for a closing one, whose string starts after lineStart, or for none at all.
func (a Adviser) partnersOf(quote, lineStart syntax.Offset) (edits []quoteEdit) {
	const message = "this quote has no partner"
	text := a.Source.Text()
	for offset := max(lineStart, quote-tape.LongestLine); offset < quote; offset++ {
		// A string may start after one of these, or at a space that follows anything else.
		if offset == 0 || strings.IndexByte(`(,+= `, text[offset-1]) >= 0 != (text[offset] == ' ') {
			edits = append(edits,
				quoteEdit{at(offset), `"`, costOpeningQuote, message, `add a '"' earlier on this line`})
		}
	}
	return append(edits, quoteEdit{syntax.Span{Start: quote, End: quote + 1}, "", costStrayQuote, message, "remove it"})
}

func (a Adviser) explainQuote(i int, edit quoteEdit) reporter.Diagnostic {
	d := a.ScannersView(i)
	d.Fixes = []reporter.Fix{{Span: edit.span, Text: edit.text}}
	d.Applicability = safeIf(edit.cost != costStrayQuote && edit.cost != costQuoteAtEnd)
	switch {
	case edit.message != "":
		d.Message = edit.message
		d.Label = edit.label
		d.Help = ""
		d.Span.End = d.Span.Start + 1
	case edit.span.Start < a.Token(i).End:
		d.Label = `end it after this, with a '"'`
		d.Help = ""
		d.Span.End = edit.span.Start
	}
	return d
}

// longString tries the next quote, on a later line, as the end of runaway string i.
func (a Adviser) longString(i int) []Proposal {
	quote, fixes := layout.StringOverLines(a.Source.Text(), a.Token(i).End)
	if fixes == nil {
		return nil
	}
	d := a.ScannersView(i)
	d.Fixes = fixes
	repairs := a.asLiteral(i, quote+1, d)
	for n := range repairs {
		repairs[n].Cost = CostNamed
	}
	return repairs
}
