package chartrepair

import (
	"maps"
	"slices"

	"minijava/syntax/grammar"
)

// lastResort leaves out as little as lets the parser get on: from the failure or the start of its line, up to
// the start of a later line.
func (rc *recovery) lastResort() repair {
	if rc.isEnd(rc.stuck) {
		return rc.closeText()
	}
	const mostLines = 60
	starts := []int{rc.stuck}
	for first := rc.startOfLine(rc.stuck); first >= rc.settled && len(starts) <= 3; first = rc.startOfLine(first - 1) {
		starts = append(starts, first)
		if first == 0 {
			break
		}
	}
	next := rc.stuck
	candidates := rc.bridges()
	for range mostLines {
		next = rc.startOfNextLine(next)
		for _, from := range starts {
			candidates = append(candidates, rc.skips(from, next)...)
		}
		if viable := rc.thoseThatGetFar(candidates); len(viable) > 0 {
			return rc.best(viable)
		}
		if rc.isEnd(next) {
			break
		}
		candidates = nil
	}
	return repair{edit: edit{rc.stuck, rc.startOfNextLine(rc.stuck), nil}, cause: misplaced}
}

// bridges are for a phrase that the rules spell out, and so cannot be left out. They put what the rules ask for
// in place of the tokens from the failure on. In "main(String a[])", that is "[] name" for "a[]".
func (rc *recovery) bridges() (bridges []repair) {
	const longest = 16
	if rc.isFrugal() {
		return nil
	}
	last := min(rc.startOfNextLine(rc.stuck), rc.stuck+longest)
	for way, expected := range rc.waysOn(rc.stuck, longest) {
		if len(way) == 0 { // That would only leave tokens out, as skips do.
			continue
		}
		for to := rc.stuck; to <= last; to++ {
			if rc.at(to).isAmong(expected) {
				cost := costBridge + len(way) + to - rc.stuck
				bridges = append(bridges, repair{edit: edit{rc.stuck, to, way}, cause: garbled, cost: cost})
			}
		}
	}
	return bridges
}

// skips returns ways to leave out some tokens that keep the blocks paired: with nothing in their place,
// with a terminator, or with the opener that ends them.
func (rc *recovery) skips(from, to int) (skips []repair) {
	for _, with := range [][]Token{nil, {rc.madeUp(from, rc.terminator)}, {rc.at(to - 1)}} {
		e := edit{from, to, with}
		change := map[grammar.Terminal]int{}
		rc.countEdit(change, e)
		unpairs := slices.ContainsFunc(slices.Collect(maps.Keys(change)), func(closer grammar.Terminal) bool {
			return rc.isOfBlocks(closer) && abs(rc.surplus[closer]+change[closer]) > abs(rc.surplus[closer])
		})
		if !unpairs && to-from > len(with) {
			skips = append(skips, repair{edit: e, cause: misplaced, cost: to - from})
		}
	}
	return skips
}

// closeText ends a text that stops within something.
func (rc *recovery) closeText() repair {
	const longest = 200
	var ending []Token
	for len(ending) < longest {
		expected := rc.expectedAt(rc.stuck, ending...).Terminals
		if slices.Contains(expected, grammar.End) && len(ending) > 0 {
			return repair{edit: edit{rc.stuck, rc.stuck, ending}, cause: unfinishedLine}
		}
		closers := slices.DeleteFunc(slices.Clone(expected), func(t grammar.Terminal) bool { return !rc.isCloser[t] })
		ways := slices.Concat(closers, rc.waysToEnd(expected), expected)
		if len(ways) == 0 {
			break
		}
		ending = append(ending, rc.madeUp(rc.stuck, ways[0]))
	}
	return repair{edit: edit{rc.stuck, rc.stuck, nil}, cause: cutOff}
}

func abs(n int) int { return max(n, -n) }
