package chartrepair

import (
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/prose"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A repair is an edit that may undo the mistake.
type repair struct {
	edit
	cause cause
	cost  int // how unlikely that mistake is, in points
	reach int // the token at which the parser next fails

	hasRival bool          // that is about as likely
	passage  prose.Passage // if it is no code
	rule     string        // that derives it, if it is misplaced
}

// A cause is what kind of mistake an edit undoes.
type cause int

const (
	slip cause = iota // of one token
	misspelling
	runTogether
	swapped
	doubledLine
	unfinishedLine
	notCode
	misplaced // lines that are code, but not here
	garbled   // several tokens of one phrase
	cutOff    // the text, at a place where no short ending was found
)

func (r repair) findsKeyword() bool { return r.cause == misspelling || r.cause == runTogether }
func (r repair) removesLines() bool { return r.cause == notCode || r.cause == misplaced }

// How unlikely each mistake is, in points.
const (
	costMisspelt        = 1
	costFinalTerminator = 12 // the commonest slip of all
	costDoubled         = 25
	costCloser          = 30
	costNotCode         = 10
	costPerhapsNotCode  = 70
	costEmptyPair       = 45
	costMisplacedPiece  = 35
	costMisplaced       = 100
	costJoiningLines    = 110 // Nobody ends a line with a terminator by accident.
	costOpener          = 40
	costUnfinished      = 40
	costPunctuation     = 44
	costClass           = 46
	costOperator        = 52
	costKeyword         = 54
	costDelete          = 56
	costReplace         = 35 // on top of that for the new token
	costConfusion       = 30 // a keyword for a name, or a terminator's neighbour on the keyboard
	costSwap            = 100
	costBridge          = 200 // more than to leave out a line
	costAcrossLines     = 14  // on top of that for the token
)

// The slip may be so many tokens before the failure. After many repairs, the search is narrower.
const (
	nearby      = 12
	adjacent    = 1
	manyRepairs = 25
)

func (m *mender) isFrugal() bool { return m.repairs >= manyRepairs }

func (m *mender) madeUp(before int, terminal grammar.Terminal) Token {
	end := m.at(before - 1).End
	token := Token{Span: syntax.Span{Start: end, End: end}}
	if m.isClass(terminal) {
		token.Class = terminal
	} else {
		token.Word = terminal
	}
	return token
}

func (m *mender) text(i int) string { return m.source.Spelling(m.at(i).Span) }

func (m *mender) isEnd(i int) bool { return i >= m.length()-1 }

// startsLine is true of the end of the text too.
func (m *mender) startsLine(i int) bool {
	if i <= 0 || m.isEnd(i) {
		return true
	}
	const longestGap = 1000
	start := m.at(i).Start
	gap := m.source.Text()[min(start, max(start-longestGap, m.at(i-1).End)):start]
	return strings.LastIndexAny(gap, "\r\n") >= 0 || m.endsWithLineEnd(i-1)
}

// endsWithLineEnd is for languages in which that is a token.
func (m *mender) endsWithLineEnd(i int) bool { return strings.HasSuffix(m.text(i), "\n") }

// nearbyEdits returns each edit of one token, at the failure and shortly before it.
func (m *mender) nearbyEdits() (edits []repair) {
	back := nearby
	if m.isFrugal() {
		back = adjacent
	}
	for i := m.stuck; i >= max(m.settled, m.stuck-back); i-- {
		add := func(e edit, cause cause, cost int) {
			edits = append(edits, repair{edit: e, cause: cause, cost: cost + m.stuck - i})
		}
		for _, terminal := range m.expectedAt(i).Terminals {
			if terminal == grammar.End {
				continue
			}
			put := m.madeUp(i, terminal)
			if !m.doublesBlock(i, terminal) {
				add(edit{i, i, []Token{put}}, slip, m.insertionCost(i, terminal)+m.joiningCost(i, terminal))
			}
			if !m.isEnd(i) && terminal != m.at(i).Word && terminal != m.at(i).Class {
				put.Span = m.at(i).Span
				add(edit{i, i + 1, []Token{put}}, slip, m.replacementCost(i, terminal))
			}
		}
		if !m.isEnd(i) {
			add(edit{i, i + 1, nil}, slip, m.deletionCost(i))
		}
		if pair, isPossible := m.emptyPairEdit(i); isPossible {
			add(pair, slip, costEmptyPair)
		}
		if i >= m.stuck-1 && !m.startsLine(i+1) {
			add(m.swap(i), swapped, costSwap)
		}
	}
	return edits
}

// swap puts token i and the next in each other's place.
func (m *mender) swap(i int) edit {
	first := m.at(i)
	second := m.at(i + 1)
	first.Token, second.Token = second.Token, first.Token
	return edit{i, i + 2, []Token{first, second}}
}

// emptyPairEdit removes a "()" that starts at token i, or puts one after a name at the failure.
func (m *mender) emptyPairEdit(i int) (e edit, isPossible bool) {
	opener := m.grammar.Terminal("(")
	closer := m.closerOf[opener]
	if m.at(i).Word == opener && m.at(i+1).Word == closer {
		return edit{i, i + 2, nil}, m.isOpener(opener)
	}
	followsName := i == m.stuck && m.isName(m.at(i-1))
	return edit{i, i, []Token{m.madeUp(i, opener), m.madeUp(i, closer)}}, followsName && m.isOpener(opener)
}

// doublesBlock is true of a block's opener beside another. To call that missing would contradict the text.
func (m *mender) doublesBlock(before int, terminal grammar.Terminal) bool {
	isBeside := m.at(before-1).Word == terminal || m.at(before).Word == terminal
	return isBeside && m.roleOf(terminal) == layout.Opener && before < m.stuck
}

func (m *mender) insertionCost(before int, terminal grammar.Terminal) int {
	switch {
	case terminal == m.terminator && (m.startsLine(before) || m.isOfBlocks(m.at(before).Word)):
		return costFinalTerminator
	case m.isCloser[terminal]:
		return costCloser
	case m.isOpener(terminal):
		return costOpener
	case m.isClass(terminal):
		return costClass
	case m.isKeyword(terminal):
		return costKeyword
	case m.isOperatorSign(terminal):
		return costOperator
	}
	return costPunctuation
}

func (m *mender) addsFinalTerminator(r repair) bool {
	return r.isInsertion() && len(r.with) == 1 && r.with[0].Word == m.terminator && m.startsLine(r.from)
}

// joiningCost is for an insertion that ties two lines together, where each may be right by itself.
func (m *mender) joiningCost(before int, terminal grammar.Terminal) int {
	if m.closesEarlierLine(before, terminal) || m.leadsIntoNextLine(before, terminal) {
		return costAcrossLines
	}
	return 0
}

// closesEarlierLine is true of a ')' whose '(' is on an earlier line.
func (m *mender) closesEarlierLine(before int, terminal grammar.Terminal) bool {
	if !m.isCloser[terminal] || m.isOfBlocks(terminal) {
		return false
	}
	opener, isFound := m.openerBefore(before, terminal)
	return isFound && opener < m.startOfLine(before-1)
}

// leadsIntoNextLine is true of a sign such as '=' at the end of a line. A ',' is usual there.
func (m *mender) leadsIntoNextLine(before int, terminal grammar.Terminal) bool {
	isSign := !m.isClass(terminal) && !m.isKeyword(terminal)
	endsSomething := m.isCloser[terminal] || m.word(terminal) == "," || m.roleOf(terminal) != layout.Plain
	return isSign && !endsSomething && m.startsLine(before)
}

func (m *mender) deletionCost(i int) int {
	if m.text(i) == m.text(i-1) && !m.startsLine(i) {
		return costDoubled
	}
	if m.startsLine(i) && !m.startsLine(i+1) && m.isOfBlocks(m.at(i+1).Word) { // "x end"
		return costFinalTerminator
	}
	if m.at(i).Word == m.terminator && m.startsLine(i+1) && m.isName(m.at(i+1)) {
		return costJoiningLines
	}
	return costDelete
}

func (m *mender) replacementCost(i int, terminal grammar.Terminal) int {
	isKeywordAsName := terminal == m.names && isWord(m.text(i)) && !m.startsLine(i)
	if isKeywordAsName || terminal == m.terminator && m.text(i) == ":" {
		return costConfusion
	}
	return m.insertionCost(i+1, terminal) + costReplace
}

func (m *mender) countEdit(surplus map[grammar.Terminal]int, e edit) {
	m.countBrackets(surplus, 1, e.with...)
	m.countBrackets(surplus, -1, m.slice(e.from, e.to)...)
}
