package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/syntax"
)

const (
	costPerMisfit  = 22 // each point by which the layout contradicts the structure
	costPerSurplus = 25 // each brace that a repair leaves without a partner
	costPerUse     = 60 // each construct that it leaves and the dialect lacks

	workPerMisfit = 4 // Reading a token's indentation takes as long as parsing this many.
	nearbyLayout  = 4 // tokens after the failure whose layout counts, at less than full effort
)

// A chooser picks one of the repairs that get past a failure.
type chooser struct{ attempt }

// best returns the cheapest of the repairs that get about as far as any.
func (c chooser) best(viable []repair) repair {
	viable = c.withoutUnlikely(viable)
	reach := furthest(viable)
	rivals := slices.DeleteFunc(viable, func(r repair) bool { return r.clean < reach-c.slack(r, reach) })
	first := cheapest(rivals)
	pairsMoreBraces := func(r repair) bool { return c.surplusAfter(r) < c.surplusAfter(first) }
	if first.Cost <= advice.CostNamed && !slices.ContainsFunc(rivals, pairsMoreBraces) {
		return c.settleNamed(first, rivals)
	}
	base := c.stuck
	for _, r := range rivals {
		base = min(base, c.BaseFor(r.From))
	}
	end := min(c.horizon, reach)
	if c.effort < exhaustive {
		end = min(end, c.stuck+nearbyLayout)
	}
	if len(rivals) > 1 {
		c.weigh(rivals, base, end)
	}
	return c.settle(rivals, base, end)
}

// withoutUnlikely drops the unlikely idioms if another repair gets well past the
// failure. They may get further only by swallowing the evidence.
func (c chooser) withoutUnlikely(viable []repair) []repair {
	isUnlikely := func(r repair) bool { return r.Cost == advice.CostUnlikely }
	for _, r := range viable {
		if !isUnlikely(r) && r.clean > min(c.stuck+nearby, c.horizon) {
			return slices.DeleteFunc(viable, isUnlikely)
		}
	}
	return viable
}

// weigh adds to each cost what the braces, and the indentation and the constructs
// from token base up to end, say against it.
func (c chooser) weigh(rivals []repair, base, end int) {
	for i, r := range rivals {
		rivals[i].Cost += costPerUse * c.usesWith(base, r.Edit, end)
		rivals[i].Cost += costPerSurplus * c.surplusAfter(r)
		rivals[i].Cost += costPerMisfit * c.misfitWith(base, r.Edit, end)
	}
}

// surplusAfter returns how many braces would still have no partner after r.
func (a attempt) surplusAfter(r repair) int {
	surplus := a.OpenBracesAfter(r.Edit)
	return max(surplus, -surplus)
}

// slack is how far r may fall short of the furthest repair and still be its rival.
// A second mistake stops every repair, but not all on the very same token.
func (c chooser) slack(r repair, furthest int) int {
	const few = 8
	switch {
	case furthest > c.horizon && c.Kind(c.horizon) == syntax.EOT:
		return 0 // Something repairs the whole file.
	case c.isNamedAndSound(r), r.clean >= c.stuck+few:
		return few
	}
	return 0
}

func furthest(repairs []repair) int {
	reach := -1
	for _, r := range repairs {
		reach = max(reach, r.clean)
	}
	return reach
}

func cheapest(repairs []repair) repair {
	return slices.MinFunc(repairs, func(a, b repair) int { return a.Cost - b.Cost })
}
