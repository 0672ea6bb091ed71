package parser

import (
	"slices"

	"minijava/syntax"
)

// The costs of repairs, in points. They matter only between repairs that get
// equally far; the edits of single tokens have theirs in recover_edits.go.
const (
	costLexical    = 0   // the scanner's own suggestion, or one like it
	costMisspelt   = 1   // a keyword but for a letter or two
	costIdiom      = 5   // Java that the dialect lacks
	costNamed      = 10  // up to here, a repair names the very mistake
	costWeakIdiom  = 999 // an idiom that any one slip is likelier than
	costPerMisfit  = 22  // each point by which the layout contradicts the structure
	costPerSurplus = 25  // each brace that a repair leaves without a partner
)

// A search collects the repairs that get past one failure.
type search struct {
	*mender
	effort  effort
	horizon int
	viable  []repair
}

// chooseRepair returns the best repair of the current failure.
func (m *mender) chooseRepair() (repair, bool) {
	s := search{mender: m, effort: m.effort()}
	special := m.lexicalRepairs() // These name the mistake, so they need not get far.
	if s.effort >= near {
		special = slices.Concat(special, m.idiomRepairs(), m.renameAgain())
	}
	last := m.stuck
	for _, r := range special {
		last = max(last, r.to)
	}
	s.horizon = m.clamp(last + lookahead)
	for _, r := range special {
		r.reach = m.try(r, s.horizon)
		// Either way the tape shrinks or the failure moves on, so recovery ends.
		if r.reach > m.stuck || r.reach >= 0 && len(r.with) < r.to-r.from {
			s.viable = append(s.viable, r)
		}
	}
	if i := slices.IndexFunc(s.viable, func(r repair) bool { return r.certain }); i >= 0 {
		return s.viable[i], true
	}

	switch {
	case s.effort < exhaustive && slices.ContainsFunc(s.viable, s.isNamedAndSound):
	case s.effort == quick:
		s.editQuickly()
	default:
		s.editNearby()
		s.respell()
	}
	if s.effort == exhaustive && (m.facts.openBraces != 0 || s.furthest() <= s.horizon) {
		s.editBraces()
	}
	if len(s.viable) > 0 {
		return s.best(), true
	}
	return s.lastResort()
}

// offer tries an edit, and keeps it if it is sound. It returns the edit's reach.
func (s *search) offer(r repair) int {
	r.reach = s.try(r, s.horizon)
	// Whatever gets past a stray character will do: it is reported anyway.
	if s.isSound(r) || s.kind(s.stuck) == stray && r.reach > s.stuck {
		r.with = slices.Clone(r.with)
		s.viable = append(s.viable, r)
	}
	return r.reach
}

func (s *search) isNamedAndSound(r repair) bool { return r.cost <= costNamed && s.isSound(r) }

// surplusAfter returns how many braces would still have no partner after r.
func (s *search) surplusAfter(r repair) int {
	surplus := s.openBracesAfter(r)
	return max(surplus, -surplus)
}

func (s *search) furthest() int {
	reach := -1
	for _, r := range s.viable {
		reach = max(reach, r.reach)
	}
	return reach
}

// best returns the cheapest of the repairs that get about as far as any.
func (s *search) best() repair {
	// A weak idiom may get far only by swallowing the evidence.
	isWeak := func(r repair) bool { return r.cost == costWeakIdiom }
	if slices.ContainsFunc(s.viable, func(r repair) bool { return !isWeak(r) && r.reach > min(s.stuck+nearby, s.horizon) }) {
		s.viable = slices.DeleteFunc(s.viable, isWeak)
	}
	furthest := s.furthest()
	rivals := slices.DeleteFunc(s.viable, func(r repair) bool { return r.reach < furthest-s.slack(r, furthest) })
	first := cheapest(rivals)
	pairsMoreBraces := func(r repair) bool { return s.surplusAfter(r) < s.surplusAfter(first) }
	if len(rivals) == 1 || first.cost <= costNamed && !slices.ContainsFunc(rivals, pairsMoreBraces) {
		return first
	}
	base := s.stuck
	for _, r := range rivals {
		base = min(base, s.baseFor(r.from))
	}
	layoutEnd := min(s.horizon, furthest)
	if s.effort < exhaustive {
		layoutEnd = min(layoutEnd, s.stuck+4)
	}
	for i := range rivals {
		r := &rivals[i]
		r.cost += costPerSurplus * s.surplusAfter(*r)
		s.fill(base, *r, layoutEnd)
		r.cost += costPerMisfit * misfit(s.source.Text(), s.buffer)
		s.work += 4 * len(s.buffer)
	}
	return cheapest(rivals)
}

func cheapest(repairs []repair) repair {
	return slices.MinFunc(repairs, func(a, b repair) int { return a.cost - b.cost })
}

// slack is how far r may fall short of the furthest repair and still be its rival.
// A second mistake stops every repair, but not all on the very same token.
func (s *search) slack(r repair, furthest int) int {
	const few = 8
	switch {
	case furthest > s.horizon && s.kind(s.horizon) == syntax.EOT:
		return 0 // Something mends the whole file.
	case s.isNamedAndSound(r), r.reach >= s.stuck+few:
		return few
	}
	return 0
}
