package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A search collects the repairs that get past one failure.
type search struct {
	attempt
	expected expect.Expectation
	adviser  advice.Adviser
	viable   []repair
}

// An attempt is the trials for one failure.
type attempt struct {
	*trial
	stuck   int // index of the token that the parser could not take
	horizon int // index of the token where trials stop
	effort  effort
}

func newSearch(t *trial, stuck int, expected expect.Expectation) *search {
	return &search{
		attempt:  attempt{trial: t, stuck: stuck, effort: t.effortAt(stuck)},
		expected: expected, adviser: advice.At(t.Tape, stuck, expected),
	}
}

// find returns the best repair of the failure. The caller may know of some more.
func (s *search) find(more []advice.Proposal) (repair, bool) {
	named := s.adviser.Lexical()
	if s.effort >= near {
		named = slices.Concat(more, named, s.adviser.Idioms(s.stuck), s.adviser.Passages(), s.adviser.Layout())
	}
	s.tryNamed(named)
	if i := slices.IndexFunc(s.viable, func(r repair) bool { return r.Unmistakable }); i >= 0 {
		return chooser{s.attempt}.settleNamed(s.viable[i], nil), true
	}

	switch {
	case s.effort < exhaustive && slices.ContainsFunc(s.viable, s.isNamedAndSound): // That will do.
	case s.effort == quick:
		s.editQuickly()
	default:
		s.editNearby()
		s.respell()
	}
	if s.effort == exhaustive && (s.Facts.OpenBraces != 0 || furthest(s.viable) <= s.horizon) {
		s.editBraces()
	}
	if best, ok := s.choose(s.finishLine(s.earliestUnfinished())); ok {
		return best, true
	}
	return s.lastResort()
}

// choose returns the best viable repair, or the ending of an unfinished line if there is one that beats it.
func (s *search) choose(unfinished repair, isUnfinished bool) (repair, bool) {
	if len(s.viable) == 0 {
		return unfinished, isUnfinished
	}
	best := chooser{s.attempt}.best(s.viable)
	if isUnfinished && s.beats(unfinished, best) {
		return unfinished, true
	}
	return best, true
}

// explainAway returns the best edit of a suspect construct, which ends at the current
// token, that leaves fewer constructs that the dialect lacks.
func (s *search) explainAway(use expect.Use, more []advice.Proposal) (repair, bool) {
	if s.effort == quick {
		return repair{}, false
	}
	first := s.IndexAt(use.Whole.Start)
	s.tryNamed(append(more, s.adviser.Idioms(first)...))
	if advice.IsSuspect(s.Source, use) {
		s.respell()
		if advice.IsLoneExpression(use) || use.Missing.Has(feature.BareLocals) {
			s.editNearby()
		}
	} else {
		s.viable = nil
	}
	base := s.BaseFor(max(0, first-1))
	reach := s.try(tape.NoEdit(s.stuck), s.horizon)
	uses := s.usesWith(base, tape.NoEdit(s.stuck), s.horizon)
	s.viable = slices.DeleteFunc(s.viable, func(r repair) bool {
		editsSemicolonBefore := r.From == first-1 && r.To == first && s.Kind(r.From) == syntax.Semicolon
		isWithin := r.From >= first || editsSemicolonBefore
		if !isWithin || r.reach < reach || s.changesBraces(r.Edit) {
			return true
		}
		return s.usesWith(base, r.Edit, s.horizon) >= uses
	})
	unfinished, isUnfinished := s.finishLine(s.BaseFor(first))
	explainsUse := isUnfinished && unfinished.reach >= reach && s.usesBeyond(base, unfinished) < uses
	return s.choose(unfinished, explainsUse)
}

// tryNamed tries proposals that name the mistake, and so need not get far. It sets
// the horizon beyond them all.
func (s *search) tryNamed(proposals []advice.Proposal) {
	last := s.stuck
	for _, p := range proposals {
		last = max(last, p.To)
	}
	s.horizon = s.Clamp(last + lookahead)
	for _, p := range proposals {
		r := s.tried(p, s.horizon)
		if p.IsRewrite && s.inventsLoneExpression(p.Edit) {
			continue
		}
		if s.makesProgress(r) {
			s.viable = append(s.viable, r)
		}
	}
}

// makesProgress reports whether the failure moves on or the tape shrinks. Either way, recovery ends.
func (s *search) makesProgress(r repair) bool {
	shrinks := len(r.With) < r.To-r.From
	return r.reach > s.stuck || shrinks && r.reach != failsWithinEdit
}

func (a attempt) changesBraces(e tape.Edit) bool { return a.OpenBracesAfter(e) != a.Facts.OpenBraces }

// offer tries a plain edit, and keeps it if it is sound. It returns the edit's reach.
func (s *search) offer(edit tape.Edit, cost int) int {
	return s.consider(advice.Proposal{Edit: edit, Cost: cost})
}

func (s *search) consider(p advice.Proposal) int {
	r := s.tried(p, s.horizon)
	// Whatever gets past a stray character will do: it is reported anyway.
	getsOn := s.isSound(r) || s.Kind(s.stuck) == syntax.Stray && r.reach > s.stuck
	if getsOn && !s.inventsUse(r.Edit) && !s.upsetsBraces(r.Edit) {
		r.With = slices.Clone(r.With)
		s.viable = append(s.viable, r)
	}
	return r.reach
}

// upsetsBraces reports whether e upsets braces that pair up, although neither the
// grammar nor the layout calls for that.
func (s *search) upsetsBraces(e tape.Edit) bool {
	isWhatParserWants := e.From == s.stuck && e.Puts(s.expected.Kind)
	if s.Facts.OpenBraces != 0 || !s.changesBraces(e) || isWhatParserWants {
		return false
	}
	base := s.BaseFor(e.From)
	end := min(s.horizon, s.stuck+tape.LongestItem)
	return s.misfitWith(base, e, end) >= s.misfitWith(base, tape.NoEdit(e.From), end)
}

// isSound reports whether the parser got far enough after r to trust it: through
// a few more tokens, or to the end of an item.
func (a attempt) isSound(r repair) bool {
	const enough = 3
	resumed := max(r.To, a.stuck)
	for i := resumed; i < r.reach; i++ {
		if i+1 >= resumed+enough || tape.IsBoundary(a.Kind(i)) || a.Kind(i) == syntax.EOT {
			return true
		}
	}
	getsPast := r.reach > a.stuck && r.reach >= r.To
	return a.surelyEndsLine(r) || getsPast && rewritesUpToSemicolon(r.Edit)
}

func rewritesUpToSemicolon(e tape.Edit) bool {
	return !e.IsInsertion() && len(e.With) > 0 && e.With[len(e.With)-1].Kind == syntax.Semicolon
}

// surelyEndsLine reports whether r puts a ';' before a line that starts a statement with a keyword,
// or that parses up to its own end or to a lexical error. That is right even if that line has a slip too.
func (a attempt) surelyEndsLine(r repair) bool {
	endsLine := r.IsInsertion() && r.From == a.stuck && a.StartsLine(a.stuck)
	if !endsLine || r.Cost > costFinalSemicolon || r.reach <= a.stuck {
		return false
	}
	parsesWholeLine := r.reach > a.stuck+1 && a.StartsLine(r.reach)
	return a.Is(a.stuck, syntax.If, syntax.While, syntax.Return) || parsesWholeLine || a.Kind(r.reach).IsDamaged()
}

func (a attempt) isNamedAndSound(r repair) bool {
	return r.Cost <= advice.CostNamed && a.isSound(r) || a.surelyEndsLine(r)
}
