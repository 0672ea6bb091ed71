package chartrepair

import (
	"iter"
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
			cost := costUnfinished + 2*len(ending) + m.joiningCost(own, ending[0].terminal())
			edits = append(edits, repair{edit: edit{own, own, ending}, cause: unfinishedLine, cost: cost})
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
		IsKeyword: m.spellsKeyword,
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
func (m *mender) endings(next int) (endings [][]Token) {
	const longest, enough = 6, 4
	for way, expected := range m.waysOn(next, longest) {
		if len(way) > 1 && m.at(next).isAmong(expected) {
			endings = append(endings, way)
		}
		if len(endings) == enough {
			break
		}
	}
	return endings
}

// waysOn yields tokens that could go before token i, the fewest first, each with what the parser would expect next.
// It tries only what closes something, and one operand, unless there is little else to choose from.
func (m *mender) waysOn(i, longest int) iter.Seq2[[]Token, []grammar.Terminal] {
	const mostTried = 60
	return func(yield func([]Token, []grammar.Terminal) bool) {
		pending := [][]Token{nil}
		for tried := 0; tried < min(len(pending), mostTried); tried++ {
			way := pending[tried]
			expected := m.expectedAt(i, way...).Terminals
			if !yield(way, expected) {
				return
			}
			for _, terminal := range m.waysToEnd(expected) {
				if len(way) < longest {
					pending = append(pending, append(slices.Clip(way), m.madeUp(i, terminal)))
				}
			}
		}
	}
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
