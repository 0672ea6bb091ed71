// Package repair explains an invalid source by mending its tokens, not the parser's
// state. At each failure it gathers edits (search.go, edits.go and package advice),
// lets the ordinary parser try each one (trial.go), and keeps the edit that gets
// furthest. Likelihood and indentation break ties (choose.go). The diagnostic then
// describes that edit.
package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// A Judge is all that recovery knows of the parser.
type Judge interface {
	// Judge parses tokens that end in EOT, and returns nil if they are a program.
	// The failure is good until the next call.
	Judge(tokens []syntax.Token) *expect.Failure
}

// An Outcome is what came of mending a tape.
type Outcome struct {
	Diagnostics []reporter.Diagnostic // lexical ones too, in no order
	Finished    bool                  // whether mending got to the end of the source
	// Tokens returns the mended program. If mending stopped early, it is closed there.
	Tokens func() []syntax.Token
}

// Mend repairs a tape until it is a program, or has more than maxErrors errors if that is not 0.
func Mend(t *tape.Tape, judge Judge, maxErrors int) Outcome {
	m := &mender{trial: &trial{Tape: t, judge: judge}, maxErrors: maxErrors, usedAsName: map[syntax.Kind]int{}}
	finished := t.Facts.Binary || m.mendAll()
	return Outcome{Diagnostics: t.AppendUnclaimed(m.found), Finished: finished, Tokens: m.wholeProgram}
}

// A mender goes from failure to failure, and keeps the diagnostics.
type mender struct {
	*trial
	maxErrors int
	stuck     int // index of the token of the current failure

	found      []reporter.Diagnostic
	last       lastRepair
	usedAsName map[syntax.Kind]int // for a keyword, its diagnostic's index in found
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
	forced bool // nothing fitted, and this only gets on
}

// mendAll reports whether it got to the end of the source.
func (m *mender) mendAll() bool {
	for from := 0; ; {
		var failure *expect.Failure
		if m.stuck, failure = m.nextFailure(from); failure == nil {
			return m.Facts.Complete
		}
		capped := m.maxErrors > 0 && len(m.found) > m.maxErrors
		if capped || failure.TooDeep() || m.isExhausted() || m.Token(m.stuck).Start > m.Facts.KnownUpTo {
			return false
		}
		s := newSearch(m.trial, m.stuck, failure.Expected)
		chosen, ok := s.find(m.renameAgain())
		if !ok {
			m.found = append(m.found, s.adviser.ExplainSkip())
			return false
		}
		from = m.BaseFor(chosen.From)
		m.record(chosen, s.adviser)
		m.Apply(chosen.Edit)
		m.last = lastRepair{next: chosen.From + len(chosen.With), forced: chosen.forced}
	}
}

// renameAgain takes a keyword for a name where it has been used as one before.
func (m *mender) renameAgain() []advice.Proposal {
	for i := max(0, m.stuck-1); i <= m.stuck; i++ {
		if _, known := m.usedAsName[m.Kind(i)]; known && m.Token(i).Start >= m.Settled {
			return []advice.Proposal{{Edit: m.Replacement(i, syntax.Identifier), Cost: advice.CostNamed}}
		}
	}
	return nil
}

// record reports a repair, unless it only goes on mending the last mistake.
func (m *mender) record(r repair, adviser advice.Adviser) {
	if m.Facts.EndsInComment && m.Kind(m.stuck) == syntax.EOT {
		return // The runaway comment took the rest, and has its own error.
	}
	d := adviser.Explain(r.Proposal)
	if d.Code == reporter.KeywordAsName {
		if first, ok := m.usedAsName[m.Kind(r.From)]; ok {
			m.found[first].Fixes = append(m.found[first].Fixes, d.Fixes...)
			return
		}
		m.usedAsName[m.Kind(r.From)] = len(m.found)
	} else if len(m.found) > 0 && m.continuesLast(r, d) {
		previous := &m.found[len(m.found)-1]
		if len(previous.Fixes) > 0 {
			previous.Fixes = append(previous.Fixes, d.Fixes...)
		}
		return
	}
	m.found = append(m.found, d)
}

// continuesLast reports whether r is in the statement and on the line of the last
// repair, and has nothing new to say.
func (m *mender) continuesLast(r repair, d reporter.Diagnostic) bool {
	if d.Code == reporter.IllegalCharacter || d.Code == reporter.RunawayString {
		return false
	}
	if m.last.forced && m.stuck <= m.last.next {
		return true
	}
	if m.last.next <= m.ItemStart(m.stuck) || m.Line(m.Settled) != m.Line(d.Span.Start) {
		return false
	}
	return r.Explain == nil || r.forced || d.Message == m.found[len(m.found)-1].Message
}

func (m *mender) wholeProgram() []syntax.Token {
	if m.Kind(m.stuck) == syntax.EOT {
		return m.Slice(0, m.stuck+1)
	}
	cut := m.ItemStart(m.stuck)
	return slices.Concat(m.Slice(0, cut), m.closeProgram(cut), []syntax.Token{tape.StandIn(syntax.EOT, m.SourceEnd())})
}
