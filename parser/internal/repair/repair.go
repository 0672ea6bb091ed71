// Package repair explains an invalid source by mending its tokens, not the parser's
// state. At each failure it gathers edits (search.go, edits.go and package advice),
// lets the ordinary parser try each one (trial.go), and keeps the edit that gets
// furthest. Likelihood and indentation break ties (choose.go). The diagnostic then
// describes that edit.
package repair

import (
	"math"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
)

// A Judge is all that recovery knows of the parser.
type Judge interface {
	// Judge parses tokens that end in EOT, and returns nil if they are a program of
	// some dialect, with the constructs before the failure that this one lacks.
	// Both are good until the next call.
	Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use)
	// Tree returns the tree of such tokens, as far as they parse.
	Tree(tokens []syntax.Token) *syntax.Program
	// Skim parses tokens and then the rest of a source. It returns where it fails, or
	// meets a construct in that rest which the dialect lacks, or else where the source ends.
	Skim(tokens []syntax.Token, rest *scanner.Scanner) syntax.Offset
}

// An Outcome is what came of mending a tape.
type Outcome struct {
	Diagnostics []reporter.Diagnostic // lexical ones too, in no order
	Finished    bool                  // whether mending got to the end of the source
	Tokens      []syntax.Token        // the mended program; if mending stopped early, it is closed there
}

// Mend repairs a tape until it is a program, or has more than maxErrors errors if that is not 0.
func Mend(t *tape.Tape, judge Judge, maxErrors int) Outcome {
	m := &mender{trial: &trial{Tape: t, judge: judge, mostUses: mostUsesFor(maxErrors)}, maxErrors: maxErrors, renamed: map[string]rename{}}
	finished := t.Facts.Binary || m.mendAll()
	return Outcome{Diagnostics: append(m.found, advice.Refine(t, t.Unclaimed())...), Finished: finished, Tokens: m.wholeProgram()}
}

// A mender goes from failure to failure, and keeps the diagnostics.
type mender struct {
	*trial
	maxErrors int
	stuck     int           // index of the token of the current failure
	examined  syntax.Offset // doubtful constructs before here have been looked at

	found         []reporter.Diagnostic
	last          lastRepair
	bracesInDoubt bool              // so any later repair of one rests on a guess
	renamed       map[string]rename // by the spelling that is no name
}

// A rename is the one diagnostic for all the uses of a spelling that is no name.
type rename struct {
	index int // in found
	to    string
}

// lastRepair is what the next repair must know of the one before.
type lastRepair struct {
	next   int  // index of the token after it
	forced bool // so a failure right after it is no news
}

// A repair is a proposal that has been tried.
type repair struct {
	advice.Proposal
	reach  int  // index of the token where the parser next fails
	clean  int  // or, if that is sooner, of the next construct that hints at a wrong reading
	forced bool // nothing fitted, and this only gets on

	standing advice.Standing // among its rivals
}

// mendAll reports whether it got to the end of the source.
func (m *mender) mendAll() bool {
	for from := 0; ; {
		next := m.nextObstacle(from, m.examined)
		if m.stuck = next.at; next.failure == nil && next.use == nil {
			return m.Facts.Complete && m.Kind(m.stuck) == syntax.EOT
		}
		capped := m.maxErrors > 0 && len(m.found) > m.maxErrors
		if capped || m.isExhausted() || m.Token(m.stuck).Start > m.Facts.KnownUpTo || next.failure != nil && next.failure.TooDeep() {
			return false
		}
		var ok bool
		if next.use != nil {
			from = m.examine(*next.use)
		} else if from, ok = m.mend(next.failure.Expected); !ok {
			return false
		}
	}
}

// mend repairs the current failure, and returns where to parse on from.
func (m *mender) mend(expected expect.Expectation) (from int, ok bool) {
	s := newSearch(m.trial, m.stuck, expected)
	chosen, ok := s.find(m.renameAgain(m.stuck - longestRename))
	if !ok {
		m.found = append(m.found, s.adviser.ExplainSkip())
		return 0, false
	}
	m.record(chosen, s.adviser)
	return m.apply(chosen), true
}

// examine looks for a slip behind a construct that few people write on purpose. It
// returns where to parse on from.
func (m *mender) examine(use expect.Use) (from int) {
	m.examined = use.Whole.End
	s := newSearch(m.trial, m.stuck, expect.Token(syntax.Assign))
	chosen, ok := s.explainAway(use, m.renameAgain(m.IndexAt(use.Whole.Start)))
	if !ok {
		return m.stuck
	}
	slip, standing := chosen.Proposal, chosen.standing
	chosen.Explain = func() reporter.Diagnostic { return s.adviser.ExplainDoubtful(use, slip, standing) }
	m.record(chosen, s.adviser)
	return m.apply(chosen)
}

func (m *mender) apply(r repair) (from int) {
	from = m.BaseFor(r.From)
	m.Apply(r.Edit)
	m.last = lastRepair{next: r.From + len(r.With), forced: r.forced}
	return from
}

const longestRename = 3 // tokens, as in "max-value"

// renameAgain takes for a name, from token first on, what has been taken for one before.
func (m *mender) renameAgain(first int) (proposals []advice.Proposal) {
	for from := max(0, first, m.stuck-tape.LongestItem); from <= m.stuck && len(m.renamed) > 0; from++ {
		for to := from + 1; to <= m.Clamp(from+longestRename) && m.Token(from).Start >= m.Settled; to++ {
			span := m.Span(from, to)
			if known, ok := m.renamed[m.Source.Spelling(span)]; ok {
				d := reporter.Diagnostic{Span: span, Fixes: []reporter.Fix{{Span: span, Text: known.to}}}
				proposals = append(proposals, advice.Proposal{
					Edit:    tape.Edit{From: from, To: to, With: []syntax.Token{{Kind: syntax.Identifier, Span: span}}},
					Renames: true, Explain: func() reporter.Diagnostic { m.Claim(span); return d },
				})
			}
		}
	}
	return proposals
}

// record reports a repair, unless it only goes on mending the last mistake.
func (m *mender) record(r repair, adviser advice.Adviser) {
	if m.Facts.EndsInComment && m.Kind(m.stuck) == syntax.EOT {
		return // The runaway comment took the rest, and has its own error.
	}
	d := adviser.Explain(r.Proposal, r.standing)
	m.doubtBraces(r, &d)
	if (r.Renames || d.Code == reporter.KeywordAsName) && len(d.Fixes) > 0 {
		spelling := m.Source.Spelling(d.Fixes[0].Span)
		if known, ok := m.renamed[spelling]; ok {
			m.found[known.index].Fixes = append(m.found[known.index].Fixes, d.Fixes...)
			return
		}
		m.renamed[spelling] = rename{len(m.found), d.Fixes[0].Text}
	} else if len(m.found) > 0 && m.continuesLast(r, d) {
		previous := &m.found[len(m.found)-1]
		if len(previous.Fixes) > 0 {
			previous.Fixes = append(previous.Fixes, d.Fixes...)
		}
		if previous.Applicability == reporter.Safe && (d.Applicability != reporter.Safe || d.Message != previous.Message) {
			previous.Applicability = reporter.Guess
		}
		return
	}
	m.found = append(m.found, d)
}

// doubtBraces makes a guess of a repair of braces that rests on a guess, or that
// another repair must make up for.
func (m *mender) doubtBraces(r repair, d *reporter.Diagnostic) {
	before, after := m.Facts.OpenBraces, m.OpenBracesAfter(r.Edit)
	if after == before {
		return
	}
	unbalances := max(after, -after) > max(before, -before)
	if (m.bracesInDoubt || unbalances) && d.Applicability == reporter.Safe {
		d.Applicability = reporter.Guess
	}
	m.bracesInDoubt = m.bracesInDoubt || d.Applicability != reporter.Safe
}

// continuesLast reports whether r is in the statement and on the line of the last
// repair, and has nothing new to say.
func (m *mender) continuesLast(r repair, d reporter.Diagnostic) bool {
	previous := m.found[len(m.found)-1]
	if r.IsPartOfLast && d.Message == previous.Message {
		return true
	}
	if previous.Code == reporter.IllegalCharacter && previous.Applicability == reporter.Safe && d.Applicability == reporter.Safe && d.Message != previous.Message {
		return false // A retyped character cannot have caused this.
	}
	if d.Code == reporter.IllegalCharacter && r.Cost != advice.CostIdiom || d.Code == reporter.RunawayString {
		return false
	}
	if m.last.forced && m.stuck <= m.last.next {
		return true
	}
	if m.last.next <= m.ItemStart(m.stuck) || m.Line(m.Settled) != m.Line(d.Span.Start) {
		return false
	}
	return r.Explain == nil || r.forced || d.Message == previous.Message
}

func (m *mender) wholeProgram() []syntax.Token {
	cut := m.stuck
	if m.Kind(cut) != syntax.EOT {
		cut = m.ItemStart(cut)
		m.CutOff(cut, m.closeProgram(cut))
	}
	return m.Slice(0, m.Clamp(math.MaxInt)+1)
}
