package chartrepair

import (
	"maps"
	"slices"

	"minijava/parser/internal/layout"
	"minijava/syntax/grammar"
)

const (
	glance     = 6   // tokens beyond the failure that every edit is tried on
	lookahead  = 120 // and the likeliest
	convincing = 3   // tokens that the parser must take after an edit
	slack      = 8   // by which a rival may fall short: a second mistake stops every repair, but not all at one token

	costPerMisfit  = 12 // each point by which the layout contradicts the structure
	costPerSurplus = 25 // each bracket that is left without a partner
	aboutAsLikely  = 15
)

// findRepair reports false if there is no work left.
func (rc *recovery) findRepair() (chosen repair, ok bool) {
	edits := slices.Concat(rc.nearbyEdits(), rc.respellings(), rc.lineEdits(), rc.passages(), rc.bracketEdits())
	if rc.blocksPairUp() { // A lost bracket puts right lines in the wrong place too, and then that is the likelier mistake.
		edits = append(edits, rc.misplacedPieces()...)
	}
	viable := rc.thoseThatGetFar(edits)
	if len(viable) == 0 {
		viable = rc.misplacedPieces()
	}
	if len(viable) > 0 {
		chosen = rc.best(viable)
	} else {
		chosen = rc.lastResort()
	}
	return chosen, !rc.parser.IsExhausted()
}

// thoseThatGetFar tries each candidate a little, and the likeliest of those that get on much further.
func (rc *recovery) thoseThatGetFar(candidates []repair) []repair {
	const mostAlike = 3
	rc.tryAll(candidates, glance)
	candidates = slices.DeleteFunc(candidates, func(r repair) bool { return !rc.isSound(r) || rc.upsetsBlocks(r) })
	slices.SortStableFunc(candidates, func(a, b repair) int { return a.cost - b.cost })
	type likeness struct{ from, to, cost int } // as of all the operators that fit at one place
	alike := map[likeness]int{}
	candidates = slices.DeleteFunc(candidates, func(r repair) bool {
		alike[likeness{r.from, r.to, r.cost}]++
		return alike[likeness{r.from, r.to, r.cost}] > mostAlike
	})
	beyond := lookahead
	if rc.isFrugal() { // To be sure of a repair, the parser must get into the next line.
		beyond = max(glance, rc.startOfNextLine(rc.stuck)-rc.stuck+1)
	}
	rc.tryAll(candidates, beyond)
	return candidates
}

// tryAll goes backwards, so that the parser need not read anything again to get to the next edit.
func (rc *recovery) tryAll(candidates []repair, beyond int) {
	slices.SortStableFunc(candidates, func(a, b repair) int { return b.from - a.from })
	horizon := rc.stuck
	for _, r := range candidates {
		horizon = max(horizon, r.to)
	}
	for i, r := range candidates {
		candidates[i].reach = rc.try(r.edit, horizon+beyond)
	}
}

// isSound reports whether the parser got far enough after r to trust it: a few tokens on, or to the end of a line.
func (rc *recovery) isSound(r repair) bool {
	resumed := max(r.to, rc.stuck)
	if r.reach >= min(resumed+convincing, rc.length()) {
		return true
	}
	for next := resumed + 1; next <= r.reach; next++ {
		if rc.startsLine(next) && rc.roleOf(rc.at(next-1).Word) != layout.Plain {
			return true
		}
	}
	return false
}

// upsetsBlocks is true of an edit that gets on only by opening or closing a block, in a text whose blocks pair up.
func (rc *recovery) upsetsBlocks(r repair) bool {
	change := map[grammar.Terminal]int{}
	rc.countEdit(change, r.edit)
	for closer, count := range change {
		isWhatParserWants := r.from == rc.stuck && rc.isKeyword(closer)
		unpairsBlocks := count != 0 && rc.isOfBlocks(closer) && rc.surplus[closer] == 0
		if unpairsBlocks && !isWhatParserWants && !rc.mayHideAnother(r) {
			return true
		}
	}
	return false
}

// mayHideAnother is true if the next failure is far off, so that a second slip may be what makes the blocks pair up.
func (rc *recovery) mayHideAnother(r repair) bool {
	return r.cause == slip && r.from == rc.stuck && (rc.startsLine(r.from) || rc.startsLine(r.to))
}

// best returns the likeliest of the repairs that get about as far as any.
func (rc *recovery) best(viable []repair) repair {
	furthest := slices.MaxFunc(viable, func(a, b repair) int { return a.reach - b.reach }).reach
	viable = slices.DeleteFunc(viable, func(r repair) bool {
		isNearEnough := furthest < rc.length() && r.reach >= max(rc.stuck+slack, furthest-slack)
		return r.reach < furthest && !isNearEnough
	})
	base := rc.baseFor(slices.MinFunc(viable, func(a, b repair) int { return a.from - b.from }).from)
	for i, r := range viable {
		if r.findsKeyword() {
			viable[i].cost -= aboutAsLikely // A name that is so near a keyword says more than the layout does.
		}
		viable[i].cost += costPerSurplus*rc.surplusAfter(r.edit) + costPerMisfit*rc.misfit(base, r.edit, furthest)
	}
	slices.SortStableFunc(viable, func(a, b repair) int { return a.cost - b.cost })
	chosen := viable[0]
	chosen.hasRival = slices.ContainsFunc(viable[1:], func(r repair) bool {
		isLikely := r.cost < chosen.cost+aboutAsLikely || r.findsKeyword()
		return isLikely && !rc.giveTheSame(r.edit, chosen.edit)
	})
	return chosen
}

// giveTheSame is true of the removal of either of two equal tokens.
func (rc *recovery) giveTheSame(a, b edit) bool {
	from := min(a.from, b.from)
	to := max(a.to, b.to)
	after := func(e edit) []Token { return slices.Concat(rc.slice(from, e.from), e.with, rc.slice(e.to, to)) }
	isSame := func(x, y Token) bool { return x.Token == y.Token && !rc.isClass(x.terminal()) }
	return slices.EqualFunc(after(a), after(b), isSame)
}

// surplusAfter returns how many brackets would have no partner after an edit.
func (rc *recovery) surplusAfter(e edit) (count int) {
	surplus := maps.Clone(rc.surplus)
	rc.countEdit(surplus, e)
	for _, open := range surplus {
		count += abs(open)
	}
	return count
}

// baseFor returns where to start reading the layout for an edit: at the line that opens the second block around it.
func (rc *recovery) baseFor(i int) int {
	const blocks = 2
	open := 0
	base := i
	for base > max(0, i-farthestBracket) && open < blocks {
		base--
		switch rc.roleOf(rc.at(base).Word) {
		case layout.Opener:
			open++
		case layout.Closer:
			open--
		}
	}
	return rc.startOfLine(base)
}

// misfit measures the layout of the tokens from base up to end, with an edit made.
func (rc *recovery) misfit(base int, e edit, end int) int {
	gauge := layout.NewGauge(rc.source.Text())
	read := func(token Token) { gauge.Read(rc.roleOf(token.Word), token.Span) }
	for i := base; i < e.from; i++ {
		read(rc.at(i))
	}
	for _, token := range e.with {
		read(token)
	}
	for i := e.to; i < min(end, rc.length()-1); i++ {
		read(rc.at(i))
	}
	return gauge.Misfit()
}
