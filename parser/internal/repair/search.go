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
		named = slices.Concat(more, named, s.adviser.Idioms(s.stuck), s.adviser.Layout())
	}
	s.tryNamed(named)
	if i := slices.IndexFunc(s.viable, func(r repair) bool { return r.Unmistakable }); i >= 0 {
		return chooser{s.attempt}.settleNamed(s.viable[i], nil), true
	}

	switch {
	case s.effort < exhaustive && slices.ContainsFunc(s.viable, s.isNamedAndSound):
	case s.effort == quick:
		s.editQuickly()
	default:
		s.editNearby()
		s.respell()
	}
	if s.effort == exhaustive && (s.Facts.OpenBraces != 0 || furthest(s.viable) <= s.horizon) {
		s.editBraces()
	}
	if len(s.viable) > 0 {
		return chooser{s.attempt}.best(s.viable), true
	}
	return s.lastResort()
}

// explainAway returns the best edit of a doubtful construct, which ends at the current
// token, that leaves fewer constructs that the dialect lacks.
func (s *search) explainAway(use expect.Use, more []advice.Proposal) (repair, bool) {
	if s.effort == quick {
		return repair{}, false
	}
	first := s.IndexAt(use.Whole.Start)
	s.tryNamed(append(more, s.adviser.Idioms(first)...))
	s.respell()
	if advice.IsLoneExpression(use) || use.Missing.Has(feature.BareLocals) {
		s.editNearby()
	}
	base, none := s.BaseFor(max(0, first-1)), tape.Edit{From: s.stuck, To: s.stuck}
	reach, uses := s.try(none, s.horizon), s.usesWith(base, none, s.horizon)
	s.viable = slices.DeleteFunc(s.viable, func(r repair) bool {
		isWithin := r.From >= first || r.From == first-1 && r.To == first && s.Kind(r.From) == syntax.Semicolon
		return !isWithin || r.reach < reach || s.OpenBracesAfter(r.Edit) != s.Facts.OpenBraces || s.usesWith(base, r.Edit, s.horizon) >= uses
	})
	if len(s.viable) == 0 {
		return repair{}, false
	}
	return chooser{s.attempt}.best(s.viable), true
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
		// Either way the tape shrinks or the failure moves on, so recovery ends.
		if r := s.tried(p, s.horizon); (r.reach > s.stuck || r.reach >= 0 && len(p.With) < p.To-p.From) &&
			(!p.IsRewrite || !s.inventsLoneExpression(p.Edit)) {
			s.viable = append(s.viable, r)
		}
	}
}

// offer tries a plain edit, and keeps it if it is sound. It returns the edit's reach.
func (s *search) offer(edit tape.Edit, cost int) int {
	return s.consider(advice.Proposal{Edit: edit, Cost: cost})
}

func (s *search) consider(p advice.Proposal) int {
	r := s.tried(p, s.horizon)
	// Whatever gets past a stray character will do: it is reported anyway.
	if (s.isSound(r) || s.Kind(s.stuck) == syntax.Stray && r.reach > s.stuck) && !s.inventsUse(r.Edit) && !s.blamesRightBrace(r.Edit) {
		r.With = slices.Clone(r.With)
		s.viable = append(s.viable, r)
	}
	return r.reach
}

// blamesRightBrace reports whether e upsets braces that pair up, although neither the
// grammar nor the layout calls for that.
func (s *search) blamesRightBrace(e tape.Edit) bool {
	if s.Facts.OpenBraces != 0 || s.OpenBracesAfter(e) == 0 || e.From == s.stuck && len(e.With) == 1 && e.With[0].Kind == s.expected.Kind {
		return false
	}
	base, end := s.BaseFor(e.From), min(s.horizon, s.stuck+tape.LongestItem)
	misfitWith := func(e tape.Edit) int {
		s.fill(base, e, end)
		s.Work += workPerMisfit * len(s.buffer)
		return misfit(s.Source.Text(), s.buffer)
	}
	return misfitWith(e) >= misfitWith(tape.Edit{From: e.From, To: e.From})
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
	return a.surelyEndsLine(r) || r.reach > a.stuck && r.reach >= r.To && r.To > r.From && len(r.With) > 0 && r.With[len(r.With)-1].Kind == syntax.Semicolon
}

// surelyEndsLine reports whether r puts a ';' before a line that starts a statement with a keyword,
// or that parses up to its own end. That is right even if that line has a slip too.
func (a attempt) surelyEndsLine(r repair) bool {
	kind := a.Kind(a.stuck)
	return r.From == a.stuck && r.To == r.From && r.reach > a.stuck && r.Cost <= costFinalSemicolon && a.StartsLine(a.stuck) &&
		(kind == syntax.If || kind == syntax.While || kind == syntax.Return || r.reach > a.stuck+1 && a.StartsLine(r.reach))
}

func (a attempt) isNamedAndSound(r repair) bool {
	return r.Cost <= advice.CostNamed && a.isSound(r) || a.surelyEndsLine(r)
}
