package layout

import "minijava/syntax"

// A Role is what a token means for the layout.
type Role int

// The roles.
const (
	Plain      Role = iota
	Opener          // of a block
	Closer          // of a block
	Terminator      // of a statement
	Header          // such as "if": a block after it is indented from its line
	Else            // the same, but it goes on with a statement
)

func (r Role) isBoundary() bool { return r == Opener || r == Closer || r == Terminator }

// A Gauge measures how far the layout of some tokens contradicts their structure.
// Files mix tabs and spaces, so it takes the kinder of the two usual tab widths.
type Gauge struct {
	text         string
	narrow, wide reader
}

// NewGauge returns a gauge for the tokens of a text, from the start of a statement.
func NewGauge(text string) Gauge {
	return Gauge{text, reader{tabWidth: 4, previous: Terminator}, reader{tabWidth: 8, previous: Terminator}}
}

// Read takes the next token. One that is made up has an empty span.
func (g *Gauge) Read(role Role, token syntax.Span) {
	margin, first := MarginOf(g.text, token)
	g.narrow.read(role, token.Start == token.End, margin, first)
	g.wide.read(role, token.Start == token.End, margin, first)
}

// Misfit returns the points so far.
func (g *Gauge) Misfit() int { return min(g.narrow.misfit, g.wide.misfit) }

// A misplaced line counts double: it is seldom a matter of style.
const strongHint = 2

// A reader follows the indentation of a run of tokens.
type reader struct {
	tabWidth int
	misfit   int
	blocks   []indentedBlock
	line     int // the indentation of the current line
	header   int // that of the line where the current statement or clause began
	previous Role
	isMadeUp bool // the first word of the current item
}

type indentedBlock struct {
	owner int // the indentation of the header that opened it
	items int // that of its last item, or -1
}

// read takes the next token, its margin, and whether it is the first on its line.
func (r *reader) read(role Role, isMadeUp bool, margin string, first bool) {
	startsItem := r.previous.isBoundary() && role != Else
	if isMadeUp && startsItem && !role.isBoundary() {
		r.isMadeUp = true // That word will stand where the next token does.
		return
	}
	if first {
		r.line = Width(margin, r.tabWidth)
	}
	if last := len(r.blocks) - 1; r.isMadeUp && last >= 0 && r.line == r.blocks[last].items+1 {
		r.line-- // The space that followed the word is still there.
	}
	r.isMadeUp = false
	switch {
	case role == Closer:
		r.closeBlock(first)
	case startsItem && first:
		r.startItem()
	case startsItem && r.previous != Opener:
		r.misfit++ // two items on a line
	case first && role != Opener && role != Else && r.isNotDeeperThan(r.header):
		r.misfit += strongHint // a statement goes on, but is not indented
	}
	if startsItem || startsClause(role, first) {
		r.header = r.line
	}
	if role == Opener {
		r.blocks = append(r.blocks, indentedBlock{owner: r.header, items: -1})
	}
	r.previous = role
}

// startsClause reports whether a block after this token would be indented from its line.
func startsClause(role Role, isFirstOnLine bool) bool {
	if role == Opener {
		return isFirstOnLine
	}
	return role == Header || role == Else
}

// isNotDeeperThan is false for a line with no indentation: some files have none at all.
func (r *reader) isNotDeeperThan(indentation int) bool {
	return r.line > 0 && r.line <= indentation
}

func (r *reader) startItem() {
	if len(r.blocks) == 0 {
		return
	}
	block := &r.blocks[len(r.blocks)-1]
	if block.items >= 0 && r.line != block.items {
		r.misfit += strongHint // out of line with the item before
	}
	if r.isNotDeeperThan(block.owner) {
		r.misfit++ // inside a block, but not indented
	}
	block.items = r.line
}

func (r *reader) closeBlock(first bool) {
	if len(r.blocks) == 0 {
		return
	}
	block := r.blocks[len(r.blocks)-1]
	r.blocks = r.blocks[:len(r.blocks)-1]
	if first && r.line != block.owner {
		r.misfit += strongHint // not under its header
	}
}
