package repair

import (
	"slices"

	"minijava/parser/internal/advice"
	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// That an edit makes the text parse is no proof of what its author meant. A repair is
// sure only if no rival with another meaning is about as likely.

const (
	costPerOddity = 30 // each thing in the repaired code that the declarations speak against
	aboutAsLikely = 15 // points
	worthWeighing = 2*costPerOddity + aboutAsLikely
)

// settle returns the likeliest of the rivals by the evidence in the file, with its confidence.
func (c chooser) settle(rivals []repair, base, end int) repair {
	least := cheapest(rivals).Cost
	rivals = slices.DeleteFunc(rivals, func(r repair) bool { return r.Cost > least+worthWeighing })
	names := c.NamesAround(c.stuck)
	if c.effort == exhaustive {
		around := syntax.Span{Start: c.Token(c.BaseFor(c.stuck - 1)).Start, End: c.Token(end).End}
		for i := range rivals {
			r := &rivals[i]
			r.tree = c.treeWith(base, r.Edit, end)
			r.Cost += costPerOddity * names.Oddities(r.tree, around)
		}
	}

	least = cheapest(rivals).Cost
	first := slices.IndexFunc(rivals, func(r repair) bool { return r.Cost == least })
	chosen := rivals[first]
	chosen.confidence = c.confidenceAlone(chosen)
	if chosen.tree != nil && c.leavesOddity(chosen, names) {
		chosen.makePlaceUnsure()
	}
	for i, r := range rivals {
		switch {
		case i == first || !c.isCloseRival(r, chosen):
		case c.isSameSlip(r, chosen):
			chosen.makePlaceUnsure()
		default:
			chosen.confidence = advice.Unsure
		}
	}
	return chosen
}

// isCloseRival reports whether r is about as likely as the chosen repair, and means something else.
func (c chooser) isCloseRival(r, chosen repair) bool {
	if c.unlikelihood(r) >= c.unlikelihood(chosen)+aboutAsLikely {
		return false
	}
	return r.tree == nil || !evidence.SameMeaning(r.tree, chosen.tree)
}

// makePlaceUnsure leaves r sure of the cause at best.
func (r *repair) makePlaceUnsure() { r.confidence = min(r.confidence, advice.SureOfCause) }

// settleNamed gives a confidence to a repair that names the mistake. Its only rivals are
// those that name the same one in another place.
func (c chooser) settleNamed(chosen repair, rivals []repair) repair {
	chosen.confidence = c.confidenceAlone(chosen)
	if c.effort == exhaustive && chosen.IsRewrite && !chosen.Unmistakable {
		chosen.tree = c.treeWith(c.BaseFor(chosen.From), chosen.Edit, min(c.horizon, chosen.reach))
		if c.leavesOddity(chosen, c.NamesAround(c.stuck)) {
			chosen.makePlaceUnsure()
		}
	}
	for _, r := range rivals {
		if r.Cost == chosen.Cost && r.Cost != advice.CostIdiom && !slices.Equal(r.With, chosen.With) {
			chosen.makePlaceUnsure()
		}
	}
	return chosen
}

// leavesOddity reports whether the declarations speak against the code right at a repair.
func (c chooser) leavesOddity(r repair, names evidence.Names) bool {
	return !endsItem(r) && names.Oddities(r.tree, c.Span(max(0, r.From-1), r.To+1)) > 0
}

// confidenceAlone is sure of a repair after which its item parses to the end.
func (c chooser) confidenceAlone(r repair) advice.Confidence {
	switch {
	case c.effort < exhaustive && c.changesBraces(r.Edit): // No other place was tried.
		return advice.SureOfCause
	case c.finishesItem(r), r.Cost <= advice.CostNamed && c.getsClear(r):
		return advice.Sure
	}
	return advice.Unsure
}

func (c chooser) finishesItem(r repair) bool {
	for i := r.To; i < r.reach; i++ {
		if tape.IsBoundary(c.Kind(i)) {
			return true
		}
	}
	return r.reach > c.horizon || endsItem(r)
}

// getsClear reports whether the next failure is far enough from r to be another mistake.
func (c chooser) getsClear(r repair) bool {
	isOnLaterLine := r.reach > r.To && c.StartsLine(r.reach)
	return r.reach > r.To+1 || isOnLaterLine || c.FollowsBoundary(r.To)
}

func endsItem(r repair) bool {
	return slices.ContainsFunc(r.With, func(token syntax.Token) bool { return tape.IsBoundary(token.Kind) })
}

// unlikelihood is the cost without the part for distance, which only breaks ties.
func (c chooser) unlikelihood(r repair) int { return r.Cost - c.distanceCost(r.From) }

// isSameSlip reports whether two repairs make the same edit, wherever they make it.
func (c chooser) isSameSlip(a, b repair) bool {
	sameKind := func(x, y syntax.Token) bool { return x.Kind == y.Kind }
	putsSame := slices.EqualFunc(a.With, b.With, sameKind)
	takesSame := slices.EqualFunc(c.Slice(a.From, a.To), c.Slice(b.From, b.To), sameKind)
	return putsSame && takesSame
}
