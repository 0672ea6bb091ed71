package chartrepair

import (
	"maps"
	"slices"

	"minijava/parser/internal/layout"
	"minijava/syntax/grammar"
)

// bracketEdits returns a bracket more or less further back. The parser notices such a slip
// only many lines later, and many places would satisfy it, so the layout picks a few.
func (m *mender) bracketEdits() (edits []repair) {
	const mostKept = 8
	for _, closer := range slices.Sorted(maps.Keys(m.isCloser)) {
		if m.isFrugal() || m.surplus[closer] == 0 && !m.isOfBlocks(closer) {
			continue
		}
		edits = append(edits, m.extraAtEnd(closer)...)
		all := m.editsOfBracket(closer)
		if len(all) > mostKept {
			base := m.baseFor(all[len(all)-1].from)
			for i, r := range all {
				all[i].reach = m.misfit(base, r.edit, m.stuck+lookahead) // only to sort by
			}
			slices.SortStableFunc(all, func(a, b repair) int { return a.reach - b.reach })
		}
		edits = append(edits, all[:min(len(all), mostKept)]...)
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
		mayBeExtraCloser := word == closer && m.surplus[closer] <= 0
		mayBeExtraOpener := m.closerOf[word] == closer && m.surplus[closer] >= 0
		if isWritten && (mayBeExtraCloser || mayBeExtraOpener) {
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
