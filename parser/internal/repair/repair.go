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
	m := &mender{
		trial:     &trial{Tape: t, judge: judge, mostUses: mostUsesFor(maxErrors)},
		maxErrors: maxErrors,
		renamed:   map[string]rename{},
	}
	finished := t.Facts.Binary || m.mendAll()
	lexical := advice.Refine(t, t.Unclaimed())
	return Outcome{Diagnostics: append(m.found, lexical...), Finished: finished, Tokens: m.wholeProgram()}
}

// A mender goes from failure to failure, and keeps the diagnostics.
type mender struct {
	*trial
	maxErrors int
	stuck     int           // index of the token of the current failure
	examined  syntax.Offset // doubtful constructs before here have been looked at

	found      []reporter.Diagnostic
	lookalikes int // how many of those will be joined with their like
	last       lastRepair
	renamed    map[string]rename // by the spelling that is no name
}

// lastRepair is what the next repair must know of the one before.
type lastRepair struct {
	next    int  // index of the token after it
	forced  bool // so a failure right after it is no news
	isIdiom bool
}

// A repair is a proposal that has been tried.
type repair struct {
	advice.Proposal
	reach  int  // index of the token where the parser next fails
	clean  int  // or, if that is sooner, of the next construct that hints at a wrong reading
	forced bool // nothing fitted, and this only gets on

	tree       *syntax.Program   // around it, if that has been built
	confidence advice.Confidence // among its rivals
}

// mendAll reports whether it got to the end of the source.
func (m *mender) mendAll() bool {
	from := 0
	for {
		next := m.nextObstacle(from, m.examined)
		m.stuck = next.at
		switch {
		case next.failure == nil && next.use == nil:
			return m.Facts.Complete && m.Kind(m.stuck) == syntax.EOT
		case m.mustStop():
			return false
		case next.use != nil:
			from = m.examine(*next.use)
			continue
		case next.failure.TooDeep():
			return false
		}
		var ok bool
		from, ok = m.mend(next.failure.Expected)
		if !ok {
			return false
		}
	}
}

func (m *mender) mustStop() bool {
	hasEnough := m.maxErrors > 0 && len(m.found)-m.lookalikes > m.maxErrors
	return hasEnough || m.isExhausted() || m.Token(m.stuck).Start > m.Facts.KnownUpTo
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
	if slip := chosen.Proposal; !slip.Finishes {
		chosen.Explain = func() reporter.Diagnostic { return s.adviser.ExplainDoubtful(use, slip, chosen.confidence) }
	}
	m.record(chosen, s.adviser)
	return m.apply(chosen)
}

func (m *mender) apply(r repair) (from int) {
	from = m.BaseFor(r.From)
	m.Apply(r.Edit)
	m.last = lastRepair{next: r.From + len(r.With), forced: r.forced, isIdiom: r.Cost == advice.CostIdiom}
	return from
}

// wholeProgram returns the tokens, closed at the item where mending stopped if that is not their end.
func (m *mender) wholeProgram() []syntax.Token {
	cut := m.stuck
	if m.Kind(cut) != syntax.EOT {
		cut = m.ItemStart(cut)
		m.CutOff(cut, m.closeProgram(cut))
	}
	return m.Slice(0, m.Clamp(math.MaxInt)+1)
}
