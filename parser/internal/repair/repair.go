// Package repair explains an invalid source by repairing its tokens, not the parser's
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

// An Outcome is what came of recovery on a tape.
type Outcome struct {
	Diagnostics []reporter.Diagnostic // lexical ones too, in no order
	Finished    bool                  // whether recovery got to the end of the source
	Tokens      []syntax.Token        // the repaired program; if recovery stopped early, it is closed there
}

// Recover repairs a tape until it is a program, or has more than maxErrors errors if that is not 0.
func Recover(t *tape.Tape, judge Judge, maxErrors int) Outcome {
	rc := &recovery{
		trial:     &trial{Tape: t, judge: judge, mostUses: mostUsesFor(maxErrors)},
		maxErrors: maxErrors,
		renamed:   map[string]rename{},
	}
	finished := t.Facts.Binary || rc.repairAll()
	lexical := advice.Refine(t, t.LexicalLeft())
	return Outcome{Diagnostics: append(rc.found, lexical...), Finished: finished, Tokens: rc.wholeProgram()}
}

// A recovery goes from failure to failure, and keeps the diagnostics.
type recovery struct {
	*trial
	maxErrors int
	stuck     int           // index of the token of the current failure
	examined  syntax.Offset // suspect constructs before here have been looked at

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

// repairAll reports whether it got to the end of the source.
func (rc *recovery) repairAll() bool {
	from := 0
	for {
		next := rc.nextObstacle(from, rc.examined)
		rc.stuck = next.at
		switch {
		case next.failure == nil && next.use == nil:
			return rc.Facts.Complete && rc.Kind(rc.stuck) == syntax.EOT
		case rc.mustStop():
			return false
		case next.use != nil:
			from = rc.examine(*next.use)
			continue
		case next.failure.TooDeep():
			return false
		}
		var ok bool
		from, ok = rc.repairFailure(next.failure.Expected)
		if !ok {
			return false
		}
	}
}

func (rc *recovery) mustStop() bool {
	hasEnough := rc.maxErrors > 0 && len(rc.found)-rc.lookalikes > rc.maxErrors
	return hasEnough || rc.isExhausted() || rc.Token(rc.stuck).Start > rc.Facts.KnownUpTo
}

// repairFailure repairs the current failure, and returns where to parse on from.
func (rc *recovery) repairFailure(expected expect.Expectation) (from int, ok bool) {
	s := newSearch(rc.trial, rc.stuck, expected)
	chosen, ok := s.find(rc.renameAgain(rc.stuck - longestRename))
	if !ok {
		rc.found = append(rc.found, s.adviser.ExplainSkip())
		return 0, false
	}
	rc.record(chosen, s.adviser)
	return rc.apply(chosen), true
}

// examine looks for a slip behind a construct that few people write on purpose. It
// returns where to parse on from.
func (rc *recovery) examine(use expect.Use) (from int) {
	rc.examined = use.Whole.End
	s := newSearch(rc.trial, rc.stuck, expect.Token(syntax.Assign))
	chosen, ok := s.explainAway(use, rc.renameAgain(rc.IndexAt(use.Whole.Start)))
	if !ok {
		return rc.stuck
	}
	if slip := chosen.Proposal; !slip.Finishes {
		chosen.Explain = func() reporter.Diagnostic { return s.adviser.ExplainSuspect(use, slip, chosen.confidence) }
	}
	rc.record(chosen, s.adviser)
	return rc.apply(chosen)
}

func (rc *recovery) apply(r repair) (from int) {
	from = rc.BaseFor(r.From)
	rc.Apply(r.Edit)
	rc.last = lastRepair{next: r.From + len(r.With), forced: r.forced, isIdiom: r.Cost == advice.CostIdiom}
	return from
}

// wholeProgram returns the tokens, closed at the item where recovery stopped if that is not their end.
func (rc *recovery) wholeProgram() []syntax.Token {
	cut := rc.stuck
	if rc.Kind(cut) != syntax.EOT {
		cut = rc.ItemStart(cut)
		rc.CutOff(cut, rc.closeProgram(cut))
	}
	return rc.Slice(0, rc.Clamp(math.MaxInt)+1)
}
