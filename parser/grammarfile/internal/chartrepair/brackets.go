package chartrepair

import (
	"maps"
	"slices"

	"minijava/parser/internal/layout"
	"minijava/syntax/grammar"
)

// bracketEdits returns a bracket more or less further back. The parser notices such a slip
// only many lines later, and many places would satisfy it, so the layout picks a few.
func (rc *recovery) bracketEdits() (edits []repair) {
	const mostKept = 8
	for _, closer := range slices.Sorted(maps.Keys(rc.isCloser)) {
		if rc.isFrugal() || rc.surplus[closer] == 0 && !rc.isOfBlocks(closer) {
			continue
		}
		edits = append(edits, rc.extraAtEnd(closer)...)
		all := rc.editsOfBracket(closer)
		if len(all) > mostKept {
			base := rc.baseFor(all[len(all)-1].from)
			for i, r := range all {
				all[i].reach = rc.misfit(base, r.edit, rc.stuck+lookahead) // only to sort by
			}
			slices.SortStableFunc(all, func(a, b repair) int { return a.reach - b.reach })
		}
		edits = append(edits, all[:min(len(all), mostKept)]...)
	}
	return edits
}

// extraAtEnd returns the removal of several closers that are all that is left.
func (rc *recovery) extraAtEnd(closer grammar.Terminal) []repair {
	end := rc.stuck
	for rc.at(end).Word == closer {
		end++
	}
	if end < rc.stuck+2 || !rc.isEnd(end) {
		return nil
	}
	return []repair{{edit: edit{rc.stuck, end, nil}, cost: costDelete}}
}

// editsOfBracket tries only the lines at which the indentation changes, and the brackets that the text has.
func (rc *recovery) editsOfBracket(closer grammar.Terminal) (edits []repair) {
	const most = 250
	earliest := max(0, rc.stuck-farthestBracket)
	if !rc.isOfBlocks(closer) {
		earliest = max(0, rc.stuck-longestLine)
	}
	add := func(e edit, cost int) { edits = append(edits, repair{edit: e, cost: cost + nearby}) }
	for i := rc.stuck - 1; i >= earliest && len(edits) < most; i-- {
		word := rc.at(i).Word
		isWritten := !rc.at(i).isMadeUp() && rc.text(i) == rc.word(word)
		mayBeExtraCloser := word == closer && rc.surplus[closer] <= 0
		mayBeExtraOpener := rc.closerOf[word] == closer && rc.surplus[closer] >= 0
		if isWritten && (mayBeExtraCloser || mayBeExtraOpener) {
			add(edit{i, i + 1, nil}, costDelete)
		}
		if i == 0 || !rc.startsLine(i) || rc.at(i-1).isMadeUp() {
			continue
		}
		margin := layout.MarginOfLine(rc.source.Text(), rc.at(i).Start)
		above := layout.MarginOfLine(rc.source.Text(), rc.at(i-1).Start)
		if rc.surplus[closer] >= 0 && len(margin) < len(above) {
			add(edit{i, i, []Token{rc.madeUp(i, closer)}}, costCloser)
		}
		if rc.surplus[closer] <= 0 && len(margin) > len(above) && !rc.doublesBlock(i, rc.openerOf(closer)) {
			add(edit{i, i, []Token{rc.madeUp(i, rc.openerOf(closer))}}, costOpener)
		}
	}
	return edits
}
