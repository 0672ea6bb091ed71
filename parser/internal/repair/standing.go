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

// settle returns the likeliest of the rivals by the evidence in the file, with its standing.
func (c chooser) settle(rivals []repair, base, end int) repair {
	least := cheapest(rivals).Cost
	rivals = slices.DeleteFunc(rivals, func(r repair) bool { return r.Cost > least+worthWeighing })
	trees := make([]*syntax.Program, len(rivals))
	names := c.NamesAround(c.stuck)
	if c.effort == exhaustive {
		around := syntax.Span{Start: c.Token(c.BaseFor(c.stuck - 1)).Start, End: c.Token(end).End}
		for i, r := range rivals {
			trees[i] = c.treeWith(base, r.Edit, end)
			rivals[i].Cost += costPerOddity * names.Oddities(trees[i], around)
		}
	}

	least = cheapest(rivals).Cost
	first := slices.IndexFunc(rivals, func(r repair) bool { return r.Cost == least })
	chosen := rivals[first]
	chosen.standing = c.standingAlone(chosen)
	if trees[first] != nil && c.leavesOddity(chosen, trees[first], names) {
		chosen.standing = min(chosen.standing, advice.SureOfCause)
	}
	for i, r := range rivals {
		if i == first || c.unlikelihood(r) >= c.unlikelihood(chosen)+aboutAsLikely || trees[i] != nil && evidence.SameMeaning(trees[i], trees[first]) {
			continue
		}
		if chosen.standing = min(chosen.standing, advice.SureOfCause); !c.isSameSlip(r, chosen) {
			chosen.standing = advice.Doubtful
		}
	}
	return chosen
}

// settleNamed gives a standing to a repair that names the mistake. Its only rivals are
// those that name the same one in another place.
func (c chooser) settleNamed(chosen repair, rivals []repair) repair {
	chosen.standing = c.standingAlone(chosen)
	if c.effort == exhaustive && chosen.IsRewrite && !chosen.Unmistakable {
		tree := c.treeWith(c.BaseFor(chosen.From), chosen.Edit, min(c.horizon, chosen.reach))
		if c.leavesOddity(chosen, tree, c.NamesAround(c.stuck)) {
			chosen.standing = min(chosen.standing, advice.SureOfCause)
		}
	}
	for _, r := range rivals {
		if r.Cost == chosen.Cost && r.Cost != advice.CostIdiom && !slices.Equal(r.With, chosen.With) {
			chosen.standing = min(chosen.standing, advice.SureOfCause)
		}
	}
	return chosen
}

// leavesOddity reports whether the declarations speak against the code right at a repair.
func (c chooser) leavesOddity(r repair, tree *syntax.Program, names evidence.Names) bool {
	return !endsItem(r) && names.Oddities(tree, c.Span(max(0, r.From-1), r.To+1)) > 0
}

// standingAlone is sure of a repair after which its item parses to the end.
func (c chooser) standingAlone(r repair) advice.Standing {
	ends := r.reach > c.horizon || endsItem(r)
	for i := r.To; i < r.reach && !ends; i++ {
		ends = tape.IsBoundary(c.Kind(i))
	}
	switch {
	case c.effort < exhaustive && c.OpenBracesAfter(r.Edit) != c.Facts.OpenBraces: // No other place was tried.
		return advice.SureOfCause
	case ends || r.Cost <= advice.CostNamed && (r.reach > r.To+1 || r.reach > r.To && c.StartsLine(r.reach) || tape.IsBoundary(c.Kind(r.To-1))):
		return advice.Sure
	}
	return advice.Doubtful
}

func endsItem(r repair) bool {
	return slices.ContainsFunc(r.With, func(token syntax.Token) bool { return tape.IsBoundary(token.Kind) })
}

// unlikelihood is the cost without the part for distance, which only breaks ties.
func (c chooser) unlikelihood(r repair) int { return r.Cost - c.distanceCost(r.From) }

// isSameSlip reports whether two repairs make the same edit, wherever they make it.
func (c chooser) isSameSlip(a, b repair) bool {
	sameKind := func(x, y syntax.Token) bool { return x.Kind == y.Kind }
	return slices.EqualFunc(a.With, b.With, sameKind) && slices.EqualFunc(c.Slice(a.From, a.To), c.Slice(b.From, b.To), sameKind)
}
