package repair

import (
	"minijava/parser/internal/advice"
	"minijava/parser/internal/fixkind"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// One mistake gets one diagnostic, however many repairs it takes.

// record reports a repair, unless it only goes on mending the last mistake.
func (m *mender) record(r repair, adviser advice.Adviser) {
	if m.Facts.EndsInComment && m.Kind(m.stuck) == syntax.EOT {
		return // The runaway comment took the rest, and has its own error.
	}
	d := adviser.Explain(r.Proposal, r.confidence)
	switch {
	case (r.Renames || d.Code == reporter.KeywordAsName) && len(d.Fixes) > 0:
		m.recordRename(d)
	case len(m.found) > 0 && m.continuesLast(r, d):
		m.joinToLast(d)
	default:
		m.found = append(m.found, d)
		if fixkind.IsOfLookalikes(m.Source, d) {
			m.lookalikes++
		}
	}
}

func (m *mender) joinToLast(d reporter.Diagnostic) {
	last := &m.found[len(m.found)-1]
	if len(last.Fixes) > 0 {
		last.Fixes = append(last.Fixes, d.Fixes...)
	}
	const mostShown = 3
	isAnotherPlace := len(last.Fixes) == 0 && d.Message == last.Message && m.Line(d.Span.Start) > m.Line(last.Span.End)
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
func (m *mender) continuesLast(r repair, d reporter.Diagnostic) bool {
	last := m.found[len(m.found)-1]
	saysTheSame := d.Message == last.Message
	switch {
	case r.IsPartOfLast && saysTheSame:
		return true
	case isRetypedCharacter(last) && d.Applicability == reporter.Safe && !saysTheSame:
		return false // That cannot have caused this.
	case d.Code == reporter.IllegalCharacter && r.Cost != advice.CostIdiom, d.Code == reporter.RunawayString:
		return false // A lexical error is always one of its own.
	case m.last.isIdiom && m.endsLine(r):
		return false // A construct is no cause of a ';' that is missing after it.
	case m.last.forced && m.stuck <= m.last.next:
		return true
	case m.last.next <= m.ItemStart(m.stuck), m.Line(m.Settled) != m.Line(d.Span.Start):
		return false
	}
	return r.Explain == nil || r.forced || saysTheSame
}

// endsLine reports whether r only adds the ';' at the end of a line.
func (m *mender) endsLine(r repair) bool {
	return r.IsInsertion() && r.Puts(syntax.Semicolon) && m.StartsLine(r.From)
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

func (m *mender) recordRename(d reporter.Diagnostic) {
	spelling := m.Source.Spelling(d.Fixes[0].Span)
	if known, ok := m.renamed[spelling]; ok {
		first := &m.found[known.index]
		first.Fixes = append(first.Fixes, d.Fixes...)
		return
	}
	m.renamed[spelling] = rename{index: len(m.found), to: d.Fixes[0].Text}
	m.found = append(m.found, d)
}

// renameAgain takes for a name, from token first on, what has been taken for one before.
func (m *mender) renameAgain(first int) (proposals []advice.Proposal) {
	if len(m.renamed) == 0 {
		return nil
	}
	for from := max(0, first, m.stuck-tape.LongestItem); from <= m.stuck; from++ {
		last := m.Clamp(from + longestRename)
		for to := from + 1; to <= last && m.Token(from).Start >= m.Settled; to++ {
			if known, ok := m.renamed[m.Source.Spelling(m.Span(from, to))]; ok {
				proposals = append(proposals, m.renaming(from, to, known.to))
			}
		}
	}
	return proposals
}

func (m *mender) renaming(from, to int, name string) advice.Proposal {
	span := m.Span(from, to)
	return advice.Proposal{
		Edit:    tape.Edit{From: from, To: to, With: []syntax.Token{{Kind: syntax.Identifier, Span: span}}},
		Renames: true,
		Explain: func() reporter.Diagnostic {
			m.Claim(span)
			return reporter.Diagnostic{Span: span, Fixes: []reporter.Fix{{Span: span, Text: name}}}
		},
	}
}
