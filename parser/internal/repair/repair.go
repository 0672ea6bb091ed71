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
	"minijava/syntax"
)

// A Judge is all that recovery knows of the parser.
type Judge interface {
	// Judge parses tokens that end in EOT, and returns nil if they are a program of
	// some dialect, with the constructs before the failure that this one lacks.
	// Both are good until the next call.
	Judge(tokens []syntax.Token) (*expect.Failure, []expect.Use)
}

// An Outcome is what came of mending a tape.
type Outcome struct {
	Diagnostics []reporter.Diagnostic // lexical ones too, in no order
	Finished    bool                  // whether mending got to the end of the source
	Tokens      []syntax.Token        // the mended program; if mending stopped early, it is closed there
}

// Mend repairs a tape until it is a program, or has more than maxErrors errors if that is not 0.
func Mend(t *tape.Tape, judge Judge, maxErrors int) Outcome {
	m := &mender{trial: &trial{Tape: t, judge: judge}, maxErrors: maxErrors, usedAsName: map[syntax.Kind]int{}}
	finished := t.Facts.Binary || m.mendAll()
	return Outcome{Diagnostics: t.AppendUnclaimed(m.found), Finished: finished, Tokens: m.wholeProgram()}
}

// A mender goes from failure to failure, and keeps the diagnostics.
type mender struct {
	*trial
	maxErrors int
	stuck     int           // index of the token of the current failure
	examined  syntax.Offset // doubtful constructs before here have been looked at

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
	clean  int  // or, if that is sooner, of the next construct that hints at a wrong reading
	forced bool // nothing fitted, and this only gets on
}

// mendAll reports whether it got to the end of the source.
func (m *mender) mendAll() bool {
	for from := 0; ; {
		next := m.nextObstacle(from, m.examined)
		if m.stuck = next.at; next.failure == nil && next.use == nil {
			return m.Facts.Complete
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
	chosen, ok := s.find(m.renameAgain())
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
	chosen, ok := s.explainAway(use)
	if !ok {
		return m.stuck
	}
	slip := chosen.Proposal
	chosen.Explain = func() reporter.Diagnostic { return s.adviser.ExplainDoubtful(use, slip) }
	m.record(chosen, s.adviser)
	return m.apply(chosen)
}

func (m *mender) apply(r repair) (from int) {
	from = m.BaseFor(r.From)
	m.Apply(r.Edit)
	m.last = lastRepair{next: r.From + len(r.With), forced: r.forced}
	return from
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
	cut := m.stuck
	if m.Kind(cut) != syntax.EOT {
		cut = m.ItemStart(cut)
		m.CutOff(cut, m.closeProgram(cut))
	}
	return m.Slice(0, m.Clamp(math.MaxInt)+1)
}
