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
func (m *mender) findRepair() (chosen repair, ok bool) {
	edits := slices.Concat(m.nearbyEdits(), m.respellings(), m.lineEdits(), m.passages(), m.bracketEdits())
	if m.blocksPairUp() { // A lost bracket puts right lines in the wrong place too, and then that is the likelier mistake.
		edits = append(edits, m.misplacedPieces()...)
	}
	viable := m.thoseThatGetFar(edits)
	if len(viable) == 0 {
		viable = m.misplacedPieces()
	}
	if len(viable) > 0 {
		chosen = m.best(viable)
	} else {
		chosen = m.lastResort()
	}
	return chosen, !m.parser.IsExhausted()
}

// thoseThatGetFar tries each candidate a little, and the likeliest of those that get on much further.
func (m *mender) thoseThatGetFar(candidates []repair) []repair {
	const mostAlike = 3
	m.tryAll(candidates, glance)
	candidates = slices.DeleteFunc(candidates, func(r repair) bool { return !m.isSound(r) || m.upsetsBlocks(r) })
	slices.SortStableFunc(candidates, func(a, b repair) int { return a.cost - b.cost })
	type likeness struct{ from, to, cost int } // as of all the operators that fit at one place
	alike := map[likeness]int{}
	candidates = slices.DeleteFunc(candidates, func(r repair) bool {
		alike[likeness{r.from, r.to, r.cost}]++
		return alike[likeness{r.from, r.to, r.cost}] > mostAlike
	})
	beyond := lookahead
	if m.isFrugal() { // To be sure of a repair, the parser must get into the next line.
		beyond = max(glance, m.startOfNextLine(m.stuck)-m.stuck+1)
	}
	m.tryAll(candidates, beyond)
	return candidates
}

// tryAll goes backwards, so that the parser need not read anything again to get to the next edit.
func (m *mender) tryAll(candidates []repair, beyond int) {
	slices.SortStableFunc(candidates, func(a, b repair) int { return b.from - a.from })
	horizon := m.stuck
	for _, r := range candidates {
		horizon = max(horizon, r.to)
	}
	for i, r := range candidates {
		candidates[i].reach = m.try(r.edit, horizon+beyond)
	}
}

// isSound reports whether the parser got far enough after r to trust it: a few tokens on, or to the end of a line.
func (m *mender) isSound(r repair) bool {
	resumed := max(r.to, m.stuck)
	if r.reach >= min(resumed+convincing, m.length()) {
		return true
	}
	for next := resumed + 1; next <= r.reach; next++ {
		if m.startsLine(next) && m.roleOf(m.at(next-1).Word) != layout.Plain {
			return true
		}
	}
	return false
}

// upsetsBlocks is true of an edit that gets on only by opening or closing a block, in a text whose blocks pair up.
func (m *mender) upsetsBlocks(r repair) bool {
	change := map[grammar.Terminal]int{}
	m.countEdit(change, r.edit)
	for closer, count := range change {
		isWhatParserWants := r.from == m.stuck && m.isKeyword(closer)
		if count != 0 && m.isOfBlocks(closer) && m.surplus[closer] == 0 && !isWhatParserWants && !m.mayHideAnother(r) {
			return true
		}
	}
	return false
}

// mayHideAnother is true if the next failure is far off, so that a second slip may be what makes the blocks pair up.
func (m *mender) mayHideAnother(r repair) bool {
	return r.cause == slip && r.from == m.stuck && (m.startsLine(r.from) || m.startsLine(r.to))
}

// best returns the likeliest of the repairs that get about as far as any.
func (m *mender) best(viable []repair) repair {
	furthest := slices.MaxFunc(viable, func(a, b repair) int { return a.reach - b.reach }).reach
	viable = slices.DeleteFunc(viable, func(r repair) bool {
		isNearEnough := furthest < m.length() && r.reach >= max(m.stuck+slack, furthest-slack)
		return r.reach < furthest && !isNearEnough
	})
	base := m.baseFor(slices.MinFunc(viable, func(a, b repair) int { return a.from - b.from }).from)
	for i, r := range viable {
		if r.findsKeyword() {
			viable[i].cost -= aboutAsLikely // A name that is so near a keyword says more than the layout does.
		}
		viable[i].cost += costPerSurplus*m.surplusAfter(r.edit) + costPerMisfit*m.misfit(base, r.edit, furthest)
	}
	slices.SortStableFunc(viable, func(a, b repair) int { return a.cost - b.cost })
	chosen := viable[0]
	chosen.hasRival = slices.ContainsFunc(viable[1:], func(r repair) bool {
		isLikely := r.cost < chosen.cost+aboutAsLikely || r.findsKeyword()
		return isLikely && !m.giveTheSame(r.edit, chosen.edit)
	})
	return chosen
}

// giveTheSame is true of the removal of either of two equal tokens.
func (m *mender) giveTheSame(a, b edit) bool {
	from := min(a.from, b.from)
	to := max(a.to, b.to)
	after := func(e edit) []Token { return slices.Concat(m.slice(from, e.from), e.with, m.slice(e.to, to)) }
	isSame := func(x, y Token) bool { return x.Token == y.Token && !m.isClass(x.terminal()) }
	return slices.EqualFunc(after(a), after(b), isSame)
}

// surplusAfter returns how many brackets would have no partner after an edit.
func (m *mender) surplusAfter(e edit) (count int) {
	surplus := maps.Clone(m.surplus)
	m.countEdit(surplus, e)
	for _, open := range surplus {
		count += abs(open)
	}
	return count
}

// baseFor returns where to start reading the layout for an edit: at the line that opens the second block around it.
func (m *mender) baseFor(i int) int {
	const blocks = 2
	open := 0
	base := i
	for base > max(0, i-farthestBracket) && open < blocks {
		base--
		switch m.roleOf(m.at(base).Word) {
		case layout.Opener:
			open++
		case layout.Closer:
			open--
		}
	}
	return m.startOfLine(base)
}

// misfit measures the layout of the tokens from base up to end, with an edit made.
func (m *mender) misfit(base int, e edit, end int) int {
	gauge := layout.NewGauge(m.source.Text())
	read := func(token Token) { gauge.Read(m.roleOf(token.Word), token.Span) }
	for i := base; i < e.from; i++ {
		read(m.at(i))
	}
	for _, token := range e.with {
		read(token)
	}
	for i := e.to; i < min(end, m.length()-1); i++ {
		read(m.at(i))
	}
	return gauge.Misfit()
}
