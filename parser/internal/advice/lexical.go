package advice

import (
	"slices"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// The scanner's repairs are blind: it closes a string at the end of the line, and
// splits a name at a character that it deletes. These proposals edit the text in
// other ways and scan it again, so that one slip does not bring false errors.

// Lexical returns the proposals for stray characters and quotes at the failure.
func (a Adviser) Lexical() []Proposal {
	var ofRunaway []Proposal
	if i, ok := a.runawayOnLine(); ok {
		ofRunaway = append(a.quoteRepairs(i), a.longString(i)...)
	}
	stray := a.stuck
	if a.Kind(stray) != syntax.Stray {
		stray++
		if a.Kind(stray) != syntax.Stray || !a.Abuts(stray) {
			return append(a.foreignQuote(a.stuck), ofRunaway...)
		}
	}
	return slices.Concat(a.foreignQuote(stray), a.joinWord(stray), ofRunaway)
}

// runawayOnLine returns the runaway string that ends the line of the failure, if there is one.
func (a Adviser) runawayOnLine() (i int, ok bool) {
	if !a.Facts.HasRunaways {
		return 0, false
	}
	for i = a.stuck; i < a.stuck+tape.LongestItem; i++ {
		if i > a.stuck && a.StartsLine(i) {
			break
		}
		if a.Kind(i) == syntax.Runaway {
			return i, true
		}
	}
	return 0, false
}

// retype returns the repair that applies the fixes of d to the text of tokens[from:to].
func (a Adviser) retype(from, to int, d reporter.Diagnostic) []Proposal {
	whole := a.Span(from, to)
	if whole.End-whole.Start > tape.LongestLine {
		return nil
	}
	end := reporter.Fix{Span: a.Span(to, to)}
	text, origins := a.applyFixes(whole.Start, append(slices.Clip(d.Fixes), end))
	origins = append(origins, whole.End)
	tokens, clean := a.Rescan(text)
	a.Spend(workOfRescan + len(text))
	if !clean {
		return nil
	}
	for i, token := range tokens {
		tokens[i].Span = syntax.Span{Start: origins[token.Start], End: origins[token.End]}
		if token.Kind == syntax.String {
			tokens[i].Kind = a.StringKind()
		}
	}
	edit := tape.Edit{From: from, To: to, With: tokens}
	return []Proposal{{Edit: edit, Cost: costLexical, Explain: a.inPlaceOfLexical(whole, d)}}
}

// applyFixes returns the text from offset up to the end of the last fix, and where in
// the source each of its bytes comes from.
func (a Adviser) applyFixes(offset syntax.Offset, fixes []reporter.Fix) (string, []syntax.Offset) {
	var text []byte
	var origins []syntax.Offset
	for _, fix := range fixes {
		for ; offset < fix.Span.Start; offset++ {
			text = append(text, a.Source.Text()[offset])
			origins = append(origins, offset)
		}
		text = append(text, fix.Text...)
		for range len(fix.Text) {
			origins = append(origins, offset)
		}
		offset = fix.Span.End
	}
	return string(text), origins
}

// inPlaceOfLexical returns an explanation that stands for the lexical errors in span.
func (a Adviser) inPlaceOfLexical(span syntax.Span, d reporter.Diagnostic) func() reporter.Diagnostic {
	return func() reporter.Diagnostic {
		a.WithdrawLexical(span)
		return d
	}
}

// withdrawLoneHalf withdraws the advice to double a '&' or '|' that has to go anyway.
func (a Adviser) withdrawLoneHalf(i int) {
	if a.Is(i, syntax.And, syntax.Or) {
		a.WithdrawLexical(a.Token(i).Span)
	}
}

// joinWord applies the scanner's fixes to the word around stray token i: "for$tnight"
// becomes one name, and a dash from a PDF a minus.
func (a Adviser) joinWord(i int) []Proposal {
	const mostPieces = 12 // that the scanner may have cut one word into
	from := i
	before := a.Token(i - 1)
	mayGoOn := isWord(before.Kind) || before.Kind.IsOperator() || before.Kind == syntax.Assign
	if a.Abuts(i) && mayGoOn && before.Start >= a.Settled {
		from--
	}
	d := a.ScannersView(i)
	to := i + 1
	for ; a.Abuts(to) && to < i+mostPieces; to++ {
		// The same slip twice in a word, as in "résumé", is still one mistake.
		if a.Kind(to) == syntax.Stray && d.Help != "" && a.ScannersView(to).Help == d.Help {
			d.Fixes = slices.Concat(d.Fixes, a.ScannersView(to).Fixes)
		} else if !isWord(a.Kind(to)) && a.Kind(to) != syntax.Assign {
			break
		}
	}
	repairs := a.retype(from, to, d)
	if len(repairs) > 0 && d.Fixes[0].Text == "" {
		repairs[0].Cost = CostNamed // "a#b" may be anything but the name "ab".
	}
	return repairs
}
