package lexgen

// This file is also the body of every scanner that emit.go writes, so it uses only
// the standard library. It needs two types from elsewhere: state, whose zero value
// is the dead state, and machine, with the methods start, next and accepted.

import (
	"sort"
	"unicode/utf8"
)

// An action is what a rule does with its match.
type action struct {
	kind  string // of the token to return, if that is all; "" skips the match
	steps []node // or else what to do: see evaluate.go
	// For r/s, where the machine starts to match r; one further, it matches s backwards.
	headEntry int
	givesBack bool // some of what it matched, to be read again
}

// A lexeme is a token: its kind, and the offsets of its text.
type lexeme struct {
	kind       string
	start, end int
}

const endOfText = "eot"

// echoed is the kind of what no rule matches, where that is no error.
const echoed = "ECHO"

// A driver finds tokens with a machine. Rules are numbered from 1.
type driver struct {
	machine   machine
	actions   []action  // by rule
	atEnd     []int     // for each start condition, its <<EOF>> rule, or 0
	alphabet  *alphabet // nil if the machine reads bytes
	recovery  string    // one of the three below
	unmatched func(start, end int)
	report    func(message string, isWarning bool, start, end int)
	trace     func(m match, start, conditionBefore int) // may be nil

	text, symbols string // the machine reads the symbols: one for each byte, and perhaps one for the end
	start, offset int    // of the current match
	condition     int
	stack         []int
	variables     []int
	kind          string
	keepsText     bool // for the next match to add to
	hasChanged    bool // the condition or a variable, in this action
	stalls        int  // actions run since the furthest offset last moved
	furthest      int
	stopped       bool
	hasQuit       bool // The whole program would have stopped, with an error.

	outcomes   map[checkpoint]match // see remember
	rememberTo int
	tails      map[int]tailMarks // by rule; see headEnd
}

// What to do where no rule matches.
const (
	deletesFirst = "first" // character
	deletesAll   = "all"   // that was read
	echoesFirst  = "echo"  // as a token
)

// A match is the longest one from some offset.
type match struct {
	rule, end int // The rule is 0 if there is none.
	stuckAt   int // how far the machine read
}

func (d *driver) open(text string, variables []int) {
	d.text = text
	d.symbols = d.alphabet.translate(text)
	d.variables = append([]int(nil), variables...)
}

// scan returns the next token. At the end of the text it returns endOfText, each time.
func (d *driver) scan() lexeme {
	for !d.stopped {
		start := d.offset
		var m match
		if start < len(d.text) {
			m = d.longestMatch(start)
			if m.rule == 0 || m.stuckAt > len(d.text) {
				m = d.atAnEdge(m, start)
			}
		} else if rule := d.atEnd[d.condition]; rule != 0 {
			m = match{rule: rule, end: start, stuckAt: start}
		} else {
			break
		}
		a := &d.actions[m.rule]
		if a.headEntry != 0 {
			m.end = d.headEnd(m, start)
		}
		if a.steps == nil && m.end > start && !d.keepsText && d.trace == nil { // the usual case
			d.offset = m.end
			if a.kind != "" {
				return lexeme{a.kind, start, m.end}
			}
			continue
		}
		d.act(m, start)
		if d.kind != "" {
			return lexeme{d.kind, d.start, d.offset}
		}
	}
	return lexeme{endOfText, d.offset, d.offset}
}

// atAnEdge is for a match that has read the end of the text, and for no match: then one of no text may do.
func (d *driver) atAnEdge(m match, start int) match {
	if m.rule == 0 {
		m.rule = d.machine.accepted(d.machine.start(d.entry(start)))
	}
	return match{m.rule, min(m.end, len(d.text)), min(m.stuckAt, len(d.text))}
}

// mostStalls bounds the actions in a row that read nothing: they may go round in a circle.
const mostStalls = 1000

// act takes the steps for a match, or recovers from there being none.
func (d *driver) act(m match, start int) {
	d.stalls++
	if start > d.furthest {
		d.stalls = 0
		d.furthest = start
	}
	if d.stalls > mostStalls {
		m.rule = 0
	}
	if !d.keepsText {
		d.start = start
	}
	d.offset = m.end
	d.kind = d.actions[m.rule].kind
	d.keepsText = false
	before := d.condition
	if m.rule == 0 {
		d.recover(start, m.stuckAt)
	} else {
		d.performRule(m.rule, start)
	}
	if d.trace != nil {
		d.trace(m, start, before)
	}
}

func (d *driver) performRule(rule, start int) {
	d.hasChanged = false
	d.perform(d.actions[rule].steps)
	if d.offset <= start && !d.hasChanged { // It would do the same for ever.
		d.stalls = mostStalls
		d.stopped = d.stopped || start == len(d.text)
	}
}

// recover deletes text that no rule matches.
func (d *driver) recover(start, stuckAt int) {
	if start == len(d.text) {
		d.stopped = true
		return
	}
	end := start + 1
	if d.recovery == deletesAll {
		end = max(end, stuckAt)
	}
	for end < len(d.text) && !utf8.RuneStart(d.text[end]) {
		end++
	}
	d.start = start
	d.offset = end
	if d.recovery == echoesFirst {
		d.kind = echoed
	} else {
		d.unmatched(start, end)
	}
}

// entry is where the machine starts: each condition has one place for the middle
// of a line, and one for its start.
func (d *driver) entry(start int) int {
	if start == 0 || d.text[start-1] == '\n' {
		return 2*d.condition + 1
	}
	return 2 * d.condition
}

// longestMatch runs the machine until it is stuck, and backs up to where it last accepted.
func (d *driver) longestMatch(start int) match {
	if start < d.rememberTo {
		return d.remember(start)
	}
	var dead state
	symbols := d.symbols
	s := d.machine.start(d.entry(start))
	rule := 0
	end := start
	i := start
	for ; i < len(symbols); i++ {
		s = d.machine.next(s, symbols[i])
		if s == dead {
			break
		}
		if accepted := d.machine.accepted(s); accepted != 0 {
			rule = accepted
			end = i + 1
		}
	}
	// Much of what was read may be read again.
	if i-start > checkpointGap && (i-end > checkpointGap || d.actions[rule].givesBack) {
		d.outcomes = map[checkpoint]match{}
		d.rememberTo = i
	}
	return match{rule, end, i}
}

// A checkpoint is the machine being in some state at some offset.
type checkpoint struct {
	offset int
	state  state
}

const checkpointGap = 32

// remember is longestMatch for text that was read once and given back. Reading it
// again for each token would take quadratic time (rules a and a*b, on aaaa...), so
// it notes what came of each checkpoint, and stops at one that it has seen.
func (d *driver) remember(start int) match {
	var dead state
	var passed []checkpoint
	m := match{end: start}
	s := d.machine.start(d.entry(start))
	for m.stuckAt = start; m.stuckAt < len(d.symbols); m.stuckAt++ {
		if here := (checkpoint{m.stuckAt, s}); m.stuckAt%checkpointGap == 0 {
			if later, seen := d.outcomes[here]; seen {
				m.stuckAt = later.stuckAt
				if later.end > here.offset {
					m = later
				}
				break
			}
			passed = append(passed, here)
		}
		s = d.machine.next(s, d.symbols[m.stuckAt])
		if s == dead {
			break
		}
		if accepted := d.machine.accepted(s); accepted != 0 {
			m.rule = accepted
			m.end = m.stuckAt + 1
		}
	}
	for _, here := range passed {
		d.outcomes[here] = m
	}
	d.rememberTo = max(d.rememberTo, m.stuckAt)
	return m
}

// tailMarks tells, for a match of r/s that ends at end, where s could start:
// at end-i if starts[i].
type tailMarks struct {
	end    int
	starts []bool
}

// headEnd finds where r ends in a match of r/s: as late as both allow.
func (d *driver) headEnd(m match, start int) int {
	var dead state
	tail := d.tailOf(m, start)
	end := start
	s := d.machine.start(d.actions[m.rule].headEntry)
	for i := start; s != dead; i++ {
		if d.machine.accepted(s) != 0 && tail.startsAt(i) {
			end = i
		}
		if i == m.end {
			break
		}
		s = d.machine.next(s, d.symbols[i])
	}
	return end
}

func (t tailMarks) startsAt(offset int) bool {
	return t.end-offset < len(t.starts) && t.starts[t.end-offset]
}

// tailOf matches s backwards from the end of a match of r/s.
func (d *driver) tailOf(m match, start int) tailMarks {
	var dead state
	tail, known := d.tails[m.rule]
	if known && tail.end == m.end { // The next token often has the same tail.
		return tail
	}
	tail = tailMarks{end: m.end, starts: tail.starts[:0]}
	s := d.machine.start(d.actions[m.rule].headEntry + 1)
	for i := m.end; s != dead; i-- {
		tail.starts = append(tail.starts, d.machine.accepted(s) != 0)
		if i == start {
			break
		}
		s = d.machine.next(s, d.symbols[i-1])
	}
	if d.tails == nil {
		d.tails = map[int]tailMarks{}
	}
	d.tails[m.rule] = tail
	return tail
}

// An alphabet lets a machine that reads bytes match code points, as JFlex's rules do. Each
// character beyond ASCII becomes one byte for its class, and then fillers, which change no state.
type alphabet struct {
	lows    []int // where each run of characters starts
	classes []int // of each run
}

const filler = 0xFF

func (a *alphabet) translate(text string) string {
	if a == nil {
		return text
	}
	symbols := append(make([]byte, 0, len(text)+1), text...)
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		if r >= utf8.RuneSelf {
			symbols[i] = a.classOf(r)
		}
		for rest := 1; rest < size; rest++ {
			symbols[i+rest] = filler
		}
		i += size
	}
	return string(append(symbols, a.classOf(utf8.MaxRune+1))) // which stands for the end
}

func (a *alphabet) classOf(r rune) byte { return byte(a.classes[sort.SearchInts(a.lows, int(r)+1)-1]) }
