package mend

import (
	"maps"
	"slices"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/prose"
	"minijava/syntax/grammar"
)

const (
	longestLine     = 200  // tokens
	farthestBracket = 2500 // tokens back
)

func (m *mender) startOfLine(i int) int {
	first := i
	for first > max(0, i-longestLine) && !m.startsLine(first) {
		first--
	}
	return first
}

func (m *mender) startOfNextLine(i int) int {
	next := i + 1
	for next < i+longestLine && !m.startsLine(next) {
		next++
	}
	return min(next, m.length()-1)
}

// lineEdits returns the edits of whole lines: the one of the failure may be out of place or written twice, and the
// one before may stop short.
func (m *mender) lineEdits() (edits []repair) {
	own := m.startOfLine(m.stuck)
	next := m.startOfNextLine(own)
	if _, isDoubled := layout.DoubledLine(m.source, m.at(own).Start); isDoubled && own >= m.settled {
		edits = append(edits, repair{edit: edit{own, next, nil}, cause: doubledLine, cost: costNotCode})
	}
	if own >= m.settled && next > own && m.at(next-1).Word == m.terminator {
		edits = append(edits, repair{edit: edit{own, next, nil}, cause: misplaced, cost: costMisplaced})
	}
	if own > m.settled && !m.endsItem(own-1) {
		for _, ending := range m.endings(own) {
			edits = append(edits, repair{edit: edit{own, own, ending}, cause: unfinishedLine, cost: costUnfinished + 2*len(ending)})
		}
	}
	return edits
}

// endsItem is true of a terminator and of a block's edge.
func (m *mender) endsItem(i int) bool {
	role := m.roleOf(m.at(i).Word)
	return role == layout.Terminator || role == layout.Closer || m.text(i) == "{"
}

func (m *mender) finder() prose.Finder {
	return prose.Finder{
		Source:    m.source,
		IsKeyword: func(word string) bool { return m.isKeyword(m.grammar.Terminal(word)) },
		Spend:     func(int) {}, // The count of repairs bounds that.
	}
}

// passages returns the edits that leave out lines which are no code. A stray word
// parses on as the start of something, so they may start before the failure's line.
func (m *mender) passages() (edits []repair) {
	const mostLines = 3
	first := m.startOfLine(m.stuck)
	for tried := 0; tried < mostLines && first >= m.settled && !m.isFrugal(); tried++ {
		for _, passage := range m.finder().From(m.at(first).Start, first == m.stuck && m.mayEndBefore(first)) {
			r := repair{edit: edit{first, first, nil}, cause: notCode, cost: costNotCode - tried, passage: passage}
			for !m.isEnd(r.to) && m.at(r.to).Start < passage.End {
				r.to++
			}
			if !passage.IsSure {
				r.cost = costPerhapsNotCode
			}
			if r.to > first {
				edits = append(edits, r)
			}
		}
		if first == 0 {
			break
		}
		first = m.startOfLine(first - 1)
	}
	return edits
}

// mayEndBefore is true outside of all that the text opens.
func (m *mender) mayEndBefore(i int) bool {
	return i == 0 || slices.Contains(m.expectedAt(i).Terminals, grammar.End)
}

// endings returns ways to go on, of two tokens or more, after which the parser takes the first token of the next line.
// It tries only what closes something, and one operand, unless there is little else to choose from.
func (m *mender) endings(next int) (endings [][]Token) {
	const longest, mostTried, enough = 6, 60, 4
	pending := [][]Token{nil}
	for tried := 0; tried < len(pending) && tried < mostTried && len(endings) < enough; tried++ {
		start := pending[tried]
		expected := m.expectedAt(next, start...).Terminals
		if len(start) > 1 && (slices.Contains(expected, m.at(next).Word) || slices.Contains(expected, m.at(next).Class)) {
			endings = append(endings, start)
		}
		for _, terminal := range m.waysToEnd(expected) {
			if len(start) < longest {
				pending = append(pending, append(slices.Clip(start), m.madeUp(next, terminal)))
			}
		}
	}
	return endings
}

func (m *mender) waysToEnd(expected []grammar.Terminal) (ways []grammar.Terminal) {
	const little = 2
	for _, terminal := range expected {
		isSeparator := slices.Contains([]string{"=", ":=", "{", "then", "do"}, m.word(terminal))
		closes := m.isCloser[terminal] && !m.isOfBlocks(terminal) || terminal == m.terminator
		if terminal != grammar.End && (closes || isSeparator || len(expected) <= little) {
			ways = append(ways, terminal)
		}
	}
	if i := slices.IndexFunc(expected, m.isClass); i >= 0 && ways == nil {
		ways = append(ways, expected[i])
	}
	return ways
}

// bracketEdits returns a bracket more or less further back. The parser notices such a slip
// only many lines later, and many places would satisfy it, so the layout picks a few.
func (m *mender) bracketEdits() (edits []repair) {
	const few = 8
	for _, closer := range slices.Sorted(maps.Keys(m.isCloser)) {
		if m.isFrugal() || m.surplus[closer] == 0 && !m.isOfBlocks(closer) {
			continue
		}
		edits = append(edits, m.extraAtEnd(closer)...)
		all := m.editsOfBracket(closer)
		if len(all) > few {
			base := m.baseFor(all[len(all)-1].from)
			for i, r := range all {
				all[i].reach = m.misfit(base, r.edit, m.stuck+lookahead) // only to sort by
			}
			slices.SortStableFunc(all, func(a, b repair) int { return a.reach - b.reach })
		}
		edits = append(edits, all[:min(len(all), few)]...)
	}
	return edits
}

// extraAtEnd returns the removal of several closers that are all that is left.
func (m *mender) extraAtEnd(closer grammar.Terminal) []repair {
	end := m.stuck
	for m.at(end).Word == closer {
		end++
	}
	if end < m.stuck+2 || !m.isEnd(end) {
		return nil
	}
	return []repair{{edit: edit{m.stuck, end, nil}, cost: costDelete}}
}

// editsOfBracket tries only the lines at which the indentation changes, and the brackets that the text has.
func (m *mender) editsOfBracket(closer grammar.Terminal) (edits []repair) {
	const most = 250
	earliest := max(0, m.stuck-farthestBracket)
	if !m.isOfBlocks(closer) {
		earliest = max(0, m.stuck-longestLine)
	}
	add := func(e edit, cost int) { edits = append(edits, repair{edit: e, cost: cost + nearby}) }
	for i := m.stuck - 1; i >= earliest && len(edits) < most; i-- {
		word := m.at(i).Word
		isWritten := !m.at(i).isMadeUp() && m.text(i) == m.word(word)
		if isWritten && (word == closer && m.surplus[closer] <= 0 || m.closerOf[word] == closer && m.surplus[closer] >= 0) {
			add(edit{i, i + 1, nil}, costDelete)
		}
		if i == 0 || !m.startsLine(i) || m.at(i-1).isMadeUp() {
			continue
		}
		margin := layout.MarginOfLine(m.source.Text(), m.at(i).Start)
		above := layout.MarginOfLine(m.source.Text(), m.at(i-1).Start)
		if m.surplus[closer] >= 0 && len(margin) < len(above) {
			add(edit{i, i, []Token{m.madeUp(i, closer)}}, costCloser)
		}
		if m.surplus[closer] <= 0 && len(margin) > len(above) && !m.doublesBlock(i, m.openerOf(closer)) {
			add(edit{i, i, []Token{m.madeUp(i, m.openerOf(closer))}}, costOpener)
		}
	}
	return edits
}

// lastResort leaves out as little as lets the parser get on: from the failure or the start of its line, up to
// the start of a later line. It reports false if nothing does.
func (m *mender) lastResort() (repair, bool) {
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
	for range mostLines {
		next = m.startOfNextLine(next)
		var candidates []repair
		for _, from := range starts {
			candidates = append(candidates, m.skips(from, next)...)
		}
		if viable := m.thoseThatGetFar(candidates); len(viable) > 0 {
			return m.best(viable), true
		}
		if m.isEnd(next) {
			break
		}
	}
	return repair{edit: edit{m.stuck, m.startOfNextLine(m.stuck), nil}, cause: misplaced}, true
}

// skips returns ways to leave out some tokens that keep the blocks paired: with nothing in their place, with a terminator,
// or with the opener that ends them.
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
func (m *mender) closeText() (repair, bool) {
	const longest = 200
	var ending []Token
	for len(ending) < longest {
		expected := m.expectedAt(m.stuck, ending...).Terminals
		if slices.Contains(expected, grammar.End) {
			return repair{edit: edit{m.stuck, m.stuck, ending}, cause: unfinishedLine}, len(ending) > 0
		}
		ways := slices.Concat(slices.DeleteFunc(slices.Clone(expected), func(t grammar.Terminal) bool { return !m.isCloser[t] }),
			m.waysToEnd(expected), expected)
		if len(ways) == 0 {
			break
		}
		ending = append(ending, m.madeUp(m.stuck, ways[0]))
	}
	return repair{}, false
}

func abs(n int) int { return max(n, -n) }
