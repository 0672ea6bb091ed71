package repair

import (
	"minijava/parser/internal/advice"
	"minijava/parser/internal/fixkind"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// One mistake gets one diagnostic, however many repairs it takes.

// record reports a repair, unless it only goes on repairing the last mistake.
func (rc *recovery) record(r repair, adviser advice.Adviser) {
	if rc.Facts.EndsInComment && rc.Kind(rc.stuck) == syntax.EOT {
		return // The runaway comment took the rest, and has its own error.
	}
	d := adviser.Explain(r.Proposal, r.confidence)
	switch {
	case (r.Renames || d.Code == reporter.KeywordAsName) && len(d.Fixes) > 0:
		rc.recordRename(d)
	case len(rc.found) > 0 && rc.continuesLast(r, d):
		rc.joinToLast(d)
	default:
		rc.found = append(rc.found, d)
		if fixkind.IsOfLookalikes(rc.Source, d) {
			rc.lookalikes++
		}
	}
}

func (rc *recovery) joinToLast(d reporter.Diagnostic) {
	last := &rc.found[len(rc.found)-1]
	if len(last.Fixes) > 0 {
		last.Fixes = append(last.Fixes, d.Fixes...)
	}
	const mostShown = 3
	isAnotherPlace := len(last.Fixes) == 0 && d.Message == last.Message && rc.Line(d.Span.Start) > rc.Line(last.Span.End)
	if isAnotherPlace && len(last.Related) < mostShown {
		last.Related = append(last.Related, reporter.Related{Span: d.Span, Message: "the same here"})
	}
	staysSafe := d.Applicability == reporter.Safe && d.Message == last.Message
	if last.Applicability == reporter.Safe && !staysSafe {
		last.Applicability = reporter.Guess
	}
}

// continuesLast reports whether r is in the statement and on the line of the last
// repair, and has nothing new to say.
func (rc *recovery) continuesLast(r repair, d reporter.Diagnostic) bool {
	last := rc.found[len(rc.found)-1]
	saysTheSame := d.Message == last.Message
	switch {
	case r.IsPartOfLast && saysTheSame:
		return true
	case isRetypedCharacter(last) && d.Applicability == reporter.Safe && !saysTheSame:
		return false // That cannot have caused this.
	case d.Code == reporter.IllegalCharacter && r.Cost != advice.CostIdiom, d.Code == reporter.RunawayString:
		return false // A lexical error is always one of its own.
	case rc.last.isIdiom && rc.endsLine(r):
		return false // A construct is no cause of a ';' that is missing after it.
	case rc.last.forced && rc.stuck <= rc.last.next:
		return true
	case rc.last.next <= rc.ItemStart(rc.stuck), rc.Line(rc.Settled) != rc.Line(d.Span.Start):
		return false
	}
	return r.Explain == nil || r.forced || saysTheSame
}

// endsLine reports whether r only adds the ';' at the end of a line.
func (rc *recovery) endsLine(r repair) bool {
	return r.IsInsertion() && r.Puts(syntax.Semicolon) && rc.StartsLine(r.From)
}

func isRetypedCharacter(d reporter.Diagnostic) bool {
	return d.Code == reporter.IllegalCharacter && d.Applicability == reporter.Safe
}

// A rename is the one diagnostic for all the uses of a spelling that is no name.
type rename struct {
	index int // in found
	to    string
}

const longestRename = 3 // tokens, as in "max-value"

func (rc *recovery) recordRename(d reporter.Diagnostic) {
	spelling := rc.Source.Spelling(d.Fixes[0].Span)
	if known, ok := rc.renamed[spelling]; ok {
		first := &rc.found[known.index]
		first.Fixes = append(first.Fixes, d.Fixes...)
		return
	}
	rc.renamed[spelling] = rename{index: len(rc.found), to: d.Fixes[0].Text}
	rc.found = append(rc.found, d)
}

// renameAgain takes for a name, from token first on, what has been taken for one before.
func (rc *recovery) renameAgain(first int) (proposals []advice.Proposal) {
	if len(rc.renamed) == 0 {
		return nil
	}
	for from := max(0, first, rc.stuck-tape.LongestItem); from <= rc.stuck; from++ {
		last := rc.Clamp(from + longestRename)
		for to := from + 1; to <= last && rc.Token(from).Start >= rc.Settled; to++ {
			if known, ok := rc.renamed[rc.Source.Spelling(rc.Span(from, to))]; ok {
				proposals = append(proposals, rc.renaming(from, to, known.to))
			}
		}
	}
	return proposals
}

func (rc *recovery) renaming(from, to int, name string) advice.Proposal {
	span := rc.Span(from, to)
	return advice.Proposal{
		Edit:    tape.Edit{From: from, To: to, With: []syntax.Token{{Kind: syntax.Identifier, Span: span}}},
		Renames: true,
		Explain: func() reporter.Diagnostic {
			rc.WithdrawLexical(span)
			return reporter.Diagnostic{Span: span, Fixes: []reporter.Fix{{Span: span, Text: name}}}
		},
	}
}
