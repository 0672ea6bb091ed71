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
	costWeakIdiom  = 130 // the same, where any one slip is likelier
	costPerMisfit  = 22  // each point by which the layout contradicts the structure
	costPerSurplus = 25  // each brace that a repair leaves without a partner
)

// A search collects the repairs that get past one failure.
type search struct {
	*mender
	horizon int
	viable  []repair
}

// chooseRepair returns the best repair of the current failure.
func (m *mender) chooseRepair() (repair, bool) {
	s := search{mender: m}
	thorough := m.work < m.allowance()
	var special []repair // they name the mistake, so they need not get far
	if thorough {
		special = slices.Concat(m.lexicalRepairs(), m.idiomRepairs())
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

	if thorough {
		s.editNearby()
		s.respell()
	} else {
		s.editQuickly()
	}
	if m.work < m.allowance()/4 && (m.facts.openBraces != 0 || s.furthest() <= s.horizon) {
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

func (s *search) furthest() int {
	reach := -1
	for _, r := range s.viable {
		reach = max(reach, r.reach)
	}
	return reach
}

// best returns the cheapest of the repairs that get about as far as any.
func (s *search) best() repair {
	furthest := s.furthest()
	rivals := slices.DeleteFunc(s.viable, func(r repair) bool { return r.reach < furthest-s.slack(r, furthest) })
	if len(rivals) == 1 {
		return rivals[0]
	}
	base := s.stuck
	for _, r := range rivals {
		base = min(base, s.baseFor(r.from))
	}
	layoutEnd := min(s.horizon, furthest)
	if s.work > s.allowance()/4 {
		layoutEnd = min(layoutEnd, s.stuck+4)
	}
	for i := range rivals {
		r := &rivals[i]
		surplus := s.facts.openBraces + braceSurplus(r.with) - braceSurplus(s.tokens[r.from:r.to])
		r.cost += costPerSurplus * max(surplus, -surplus)
		s.fill(base, *r, layoutEnd)
		r.cost += costPerMisfit * misfit(s.source.Text(), s.buffer)
		s.work += 4 * len(s.buffer)
	}
	return slices.MinFunc(rivals, func(a, b repair) int { return a.cost - b.cost })
}

// slack is how far r may fall short of the furthest repair and still be its rival.
// A second mistake stops every repair, but not all on the very same token.
func (s *search) slack(r repair, furthest int) int {
	const few = 8
	switch {
	case furthest > s.horizon && s.kind(s.horizon) == syntax.EOT:
		return 0 // Something mends the whole file.
	case r.explain != nil || r.reach >= s.stuck+few:
		return few
	}
	return 0
}
