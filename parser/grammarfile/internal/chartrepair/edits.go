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

func (rc *recovery) isFrugal() bool { return rc.repairs >= manyRepairs }

func (rc *recovery) madeUp(before int, terminal grammar.Terminal) Token {
	end := rc.at(before - 1).End
	token := Token{Span: syntax.Span{Start: end, End: end}}
	if rc.isClass(terminal) {
		token.Class = terminal
	} else {
		token.Word = terminal
	}
	return token
}

func (rc *recovery) text(i int) string { return rc.source.Spelling(rc.at(i).Span) }

func (rc *recovery) isEnd(i int) bool { return i >= rc.length()-1 }

// startsLine is true of the end of the text too.
func (rc *recovery) startsLine(i int) bool {
	if i <= 0 || rc.isEnd(i) {
		return true
	}
	const longestGap = 1000
	start := rc.at(i).Start
	gap := rc.source.Text()[min(start, max(start-longestGap, rc.at(i-1).End)):start]
	return strings.LastIndexAny(gap, "\r\n") >= 0 || rc.endsWithLineEnd(i-1)
}

// endsWithLineEnd is for languages in which that is a token.
func (rc *recovery) endsWithLineEnd(i int) bool { return strings.HasSuffix(rc.text(i), "\n") }

// nearbyEdits returns each edit of one token, at the failure and shortly before it.
func (rc *recovery) nearbyEdits() (edits []repair) {
	back := nearby
	if rc.isFrugal() {
		back = adjacent
	}
	for i := rc.stuck; i >= max(rc.settled, rc.stuck-back); i-- {
		add := func(e edit, cause cause, cost int) {
			edits = append(edits, repair{edit: e, cause: cause, cost: cost + rc.stuck - i})
		}
		for _, terminal := range rc.expectedAt(i).Terminals {
			if terminal == grammar.End {
				continue
			}
			put := rc.madeUp(i, terminal)
			if !rc.doublesBlock(i, terminal) {
				add(edit{i, i, []Token{put}}, slip, rc.insertionCost(i, terminal)+rc.joiningCost(i, terminal))
			}
			if !rc.isEnd(i) && terminal != rc.at(i).Word && terminal != rc.at(i).Class {
				put.Span = rc.at(i).Span
				add(edit{i, i + 1, []Token{put}}, slip, rc.replacementCost(i, terminal))
			}
		}
		if !rc.isEnd(i) {
			add(edit{i, i + 1, nil}, slip, rc.deletionCost(i))
		}
		if pair, isPossible := rc.emptyPairEdit(i); isPossible {
			add(pair, slip, costEmptyPair)
		}
		if i >= rc.stuck-1 && !rc.startsLine(i+1) {
			add(rc.swap(i), swapped, costSwap)
		}
	}
	return edits
}

// swap puts token i and the next in each other's place.
func (rc *recovery) swap(i int) edit {
	first := rc.at(i)
	second := rc.at(i + 1)
	first.Token, second.Token = second.Token, first.Token
	return edit{i, i + 2, []Token{first, second}}
}

// emptyPairEdit removes a "()" that starts at token i, or puts one after a name at the failure.
func (rc *recovery) emptyPairEdit(i int) (e edit, isPossible bool) {
	opener := rc.grammar.Terminal("(")
	closer := rc.closerOf[opener]
	if rc.at(i).Word == opener && rc.at(i+1).Word == closer {
		return edit{i, i + 2, nil}, rc.isOpener(opener)
	}
	followsName := i == rc.stuck && rc.isName(rc.at(i-1))
	return edit{i, i, []Token{rc.madeUp(i, opener), rc.madeUp(i, closer)}}, followsName && rc.isOpener(opener)
}

// doublesBlock is true of a block's opener beside another. To call that missing would contradict the text.
func (rc *recovery) doublesBlock(before int, terminal grammar.Terminal) bool {
	isBeside := rc.at(before-1).Word == terminal || rc.at(before).Word == terminal
	return isBeside && rc.roleOf(terminal) == layout.Opener && before < rc.stuck
}

func (rc *recovery) insertionCost(before int, terminal grammar.Terminal) int {
	switch {
	case terminal == rc.terminator && (rc.startsLine(before) || rc.isOfBlocks(rc.at(before).Word)):
		return costFinalTerminator
	case rc.isCloser[terminal]:
		return costCloser
	case rc.isOpener(terminal):
		return costOpener
	case rc.isClass(terminal):
		return costClass
	case rc.isKeyword(terminal):
		return costKeyword
	case rc.isOperatorSign(terminal):
		return costOperator
	}
	return costPunctuation
}

func (rc *recovery) addsFinalTerminator(r repair) bool {
	return r.isInsertion() && len(r.with) == 1 && r.with[0].Word == rc.terminator && rc.startsLine(r.from)
}

// joiningCost is for an insertion that ties two lines together, where each may be right by itself.
func (rc *recovery) joiningCost(before int, terminal grammar.Terminal) int {
	if rc.closesEarlierLine(before, terminal) || rc.leadsIntoNextLine(before, terminal) {
		return costAcrossLines
	}
	return 0
}

// closesEarlierLine is true of a ')' whose '(' is on an earlier line.
func (rc *recovery) closesEarlierLine(before int, terminal grammar.Terminal) bool {
	if !rc.isCloser[terminal] || rc.isOfBlocks(terminal) {
		return false
	}
	opener, isFound := rc.openerBefore(before, terminal)
	return isFound && opener < rc.startOfLine(before-1)
}

// leadsIntoNextLine is true of a sign such as '=' at the end of a line. A ',' is usual there.
func (rc *recovery) leadsIntoNextLine(before int, terminal grammar.Terminal) bool {
	isSign := !rc.isClass(terminal) && !rc.isKeyword(terminal)
	endsSomething := rc.isCloser[terminal] || rc.word(terminal) == "," || rc.roleOf(terminal) != layout.Plain
	return isSign && !endsSomething && rc.startsLine(before)
}

func (rc *recovery) deletionCost(i int) int {
	if rc.text(i) == rc.text(i-1) && !rc.startsLine(i) {
		return costDoubled
	}
	if rc.startsLine(i) && !rc.startsLine(i+1) && rc.isOfBlocks(rc.at(i+1).Word) { // "x end"
		return costFinalTerminator
	}
	if rc.at(i).Word == rc.terminator && rc.startsLine(i+1) && rc.isName(rc.at(i+1)) {
		return costJoiningLines
	}
	return costDelete
}

func (rc *recovery) replacementCost(i int, terminal grammar.Terminal) int {
	isKeywordAsName := terminal == rc.names && isWord(rc.text(i)) && !rc.startsLine(i)
	if isKeywordAsName || terminal == rc.terminator && rc.text(i) == ":" {
		return costConfusion
	}
	return rc.insertionCost(i+1, terminal) + costReplace
}

func (rc *recovery) countEdit(surplus map[grammar.Terminal]int, e edit) {
	rc.countBrackets(surplus, 1, e.with...)
	rc.countBrackets(surplus, -1, rc.slice(e.from, e.to)...)
}
