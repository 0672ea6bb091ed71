package chartrepair

import (
	"maps"
	"slices"

	"minijava/syntax/grammar"
)

// lastResort leaves out as little as lets the parser get on: from the failure or the start of its line, up to
// the start of a later line.
func (m *mender) lastResort() repair {
	if m.isEnd(m.stuck) {
		return m.closeText()
	}
	const mostLines = 60
	starts := []int{m.stuck}
	for first := m.startOfLine(m.stuck); first >= m.settled && len(starts) <= 3; first = m.startOfLine(first - 1) {
		starts = append(starts, first)
		if first == 0 {
			break
		}
	}
	next := m.stuck
	candidates := m.bridges()
	for range mostLines {
		next = m.startOfNextLine(next)
		for _, from := range starts {
			candidates = append(candidates, m.skips(from, next)...)
		}
		if viable := m.thoseThatGetFar(candidates); len(viable) > 0 {
			return m.best(viable)
		}
		if m.isEnd(next) {
			break
		}
		candidates = nil
	}
	return repair{edit: edit{m.stuck, m.startOfNextLine(m.stuck), nil}, cause: misplaced}
}

// bridges are for a phrase that the rules spell out, and so cannot be left out. They put what the rules ask for
// in place of the tokens from the failure on. In "main(String a[])", that is "[] name" for "a[]".
func (m *mender) bridges() (bridges []repair) {
	const longest = 16
	if m.isFrugal() {
		return nil
	}
	last := min(m.startOfNextLine(m.stuck), m.stuck+longest)
	for way, expected := range m.waysOn(m.stuck, longest) {
		for to := m.stuck; to <= last && way != nil; to++ {
			if m.at(to).isAmong(expected) {
				cost := costBridge + len(way) + to - m.stuck
				bridges = append(bridges, repair{edit: edit{m.stuck, to, way}, cause: garbled, cost: cost})
			}
		}
	}
	return bridges
}

// skips returns ways to leave out some tokens that keep the blocks paired: with nothing in their place,
// with a terminator, or with the opener that ends them.
func (m *mender) skips(from, to int) (skips []repair) {
	for _, with := range [][]Token{nil, {m.madeUp(from, m.terminator)}, {m.at(to - 1)}} {
		e := edit{from, to, with}
		change := map[grammar.Terminal]int{}
		m.countEdit(change, e)
		unpairs := slices.ContainsFunc(slices.Collect(maps.Keys(change)), func(closer grammar.Terminal) bool {
			return m.isOfBlocks(closer) && abs(m.surplus[closer]+change[closer]) > abs(m.surplus[closer])
		})
		if !unpairs && to-from > len(with) {
			skips = append(skips, repair{edit: e, cause: misplaced, cost: to - from})
		}
	}
	return skips
}

// closeText ends a text that stops within something.
func (m *mender) closeText() repair {
	const longest = 200
	var ending []Token
	for len(ending) < longest {
		expected := m.expectedAt(m.stuck, ending...).Terminals
		if slices.Contains(expected, grammar.End) && len(ending) > 0 {
			return repair{edit: edit{m.stuck, m.stuck, ending}, cause: unfinishedLine}
		}
		closers := slices.DeleteFunc(slices.Clone(expected), func(t grammar.Terminal) bool { return !m.isCloser[t] })
		ways := slices.Concat(closers, m.waysToEnd(expected), expected)
		if len(ways) == 0 {
			break
		}
		ending = append(ending, m.madeUp(m.stuck, ways[0]))
	}
	return repair{edit: edit{m.stuck, m.stuck, nil}, cause: cutOff}
}

func abs(n int) int { return max(n, -n) }
