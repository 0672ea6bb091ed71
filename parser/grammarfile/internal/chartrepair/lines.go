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

func (rc *recovery) startOfLine(i int) int {
	first := i
	for first > max(0, i-longestLine) && !rc.startsLine(first) {
		first--
	}
	return first
}

func (rc *recovery) startOfNextLine(i int) int {
	next := i + 1
	for next < i+longestLine && !rc.startsLine(next) {
		next++
	}
	return min(next, rc.length()-1)
}

// lineEdits returns the edits of whole lines: the one of the failure may be out of place or written twice, and the
// one before may stop short.
func (rc *recovery) lineEdits() (edits []repair) {
	own := rc.startOfLine(rc.stuck)
	next := rc.startOfNextLine(own)
	if _, isDoubled := layout.DoubledLine(rc.source, rc.at(own).Start); isDoubled && own >= rc.settled {
		edits = append(edits, repair{edit: edit{own, next, nil}, cause: doubledLine, cost: costNotCode})
	}
	if own >= rc.settled && next > own && rc.at(next-1).Word == rc.terminator {
		edits = append(edits, repair{edit: edit{own, next, nil}, cause: misplaced, cost: costMisplaced})
	}
	if own > rc.settled && !rc.endsItem(own-1) {
		for _, ending := range rc.endings(own) {
			cost := costUnfinished + 2*len(ending) + rc.joiningCost(own, ending[0].terminal())
			edits = append(edits, repair{edit: edit{own, own, ending}, cause: unfinishedLine, cost: cost})
		}
	}
	return edits
}

// endsItem is true of a terminator and of a block's edge.
func (rc *recovery) endsItem(i int) bool {
	role := rc.roleOf(rc.at(i).Word)
	return role == layout.Terminator || role == layout.Closer || rc.text(i) == "{"
}

func (rc *recovery) finder() prose.Finder {
	return prose.Finder{
		Source:    rc.source,
		IsKeyword: rc.spellsKeyword,
		Spend:     func(int) {}, // The count of repairs bounds that.
	}
}

// passages returns the edits that leave out lines which are no code. A stray word
// parses on as the start of something, so they may start before the failure's line.
func (rc *recovery) passages() (edits []repair) {
	const mostLines = 3
	first := rc.startOfLine(rc.stuck)
	for tried := 0; tried < mostLines && first >= rc.settled && !rc.isFrugal(); tried++ {
		for _, passage := range rc.finder().From(rc.at(first).Start, first == rc.stuck && rc.mayEndBefore(first)) {
			r := repair{edit: edit{first, first, nil}, cause: notCode, cost: costNotCode - tried, passage: passage}
			for !rc.isEnd(r.to) && rc.at(r.to).Start < passage.End {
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
		first = rc.startOfLine(first - 1)
	}
	return edits
}

// mayEndBefore is true outside of all that the text opens.
func (rc *recovery) mayEndBefore(i int) bool {
	return i == 0 || slices.Contains(rc.expectedAt(i).Terminals, grammar.End)
}

// endings returns ways to go on, of two tokens or more, after which the parser takes the first token of the next line.
func (rc *recovery) endings(next int) (endings [][]Token) {
	const longest, enough = 6, 4
	for way, expected := range rc.waysOn(next, longest) {
		if len(way) > 1 && rc.at(next).isAmong(expected) {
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
func (rc *recovery) waysOn(i, longest int) iter.Seq2[[]Token, []grammar.Terminal] {
	const mostTried = 60
	return func(yield func([]Token, []grammar.Terminal) bool) {
		pending := [][]Token{nil}
		for tried := 0; tried < min(len(pending), mostTried); tried++ {
			way := pending[tried]
			expected := rc.expectedAt(i, way...).Terminals
			if !yield(way, expected) {
				return
			}
			for _, terminal := range rc.waysToEnd(expected) {
				if len(way) < longest {
					pending = append(pending, append(slices.Clip(way), rc.madeUp(i, terminal)))
				}
			}
		}
	}
}

func (rc *recovery) waysToEnd(expected []grammar.Terminal) (ways []grammar.Terminal) {
	const little = 2
	for _, terminal := range expected {
		isSeparator := slices.Contains([]string{"=", ":=", "{", "then", "do"}, rc.word(terminal))
		closes := rc.isCloser[terminal] && !rc.isOfBlocks(terminal) || terminal == rc.terminator
		if terminal != grammar.End && (closes || isSeparator || len(expected) <= little) {
			ways = append(ways, terminal)
		}
	}
	if i := slices.IndexFunc(expected, rc.isClass); i >= 0 && ways == nil {
		ways = append(ways, expected[i])
	}
	return ways
}
