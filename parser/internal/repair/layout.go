package repair

import (
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// misfitWith returns the misfit from token base up to end, with e applied.
func (t *trial) misfitWith(base int, e tape.Edit, end int) int {
	t.fill(base, e, end)
	t.Spend(workPerMisfit * len(t.buffer))
	return misfit(t.Source.Text(), t.buffer)
}

// misfit measures how far the layout of the tokens contradicts their structure.
// Files mix tabs and spaces, so it takes the kinder of the two usual tab widths.
func misfit(text string, tokens []syntax.Token) int {
	narrow := layoutReader{tabWidth: 4}
	wide := layoutReader{tabWidth: 8}
	for _, token := range tokens {
		margin, first := tape.MarginOf(text, token)
		narrow.read(token, margin, first)
		wide.read(token, margin, first)
	}
	return min(narrow.misfit, wide.misfit)
}

// A misplaced line counts double: it is seldom a matter of style.
const strongHint = 2

// A layoutReader follows the indentation of a run of tokens.
type layoutReader struct {
	tabWidth int
	misfit   int
	blocks   []indentedBlock
	line     int // the indentation of the current line
	header   int // that of the line where the current statement or clause began
	previous syntax.Kind
	isMadeUp bool // the first word of the current item
}

type indentedBlock struct {
	owner int // the indentation of the header that opened it
	items int // that of its last item, or -1
}

// read takes the next token, its margin, and whether it is the first on its line.
func (r *layoutReader) read(token syntax.Token, margin string, first bool) {
	kind := token.Kind
	startsItem := (tape.IsBoundary(r.previous) || r.previous == syntax.EOT) && kind != syntax.Else
	if token.End == token.Start && startsItem && !tape.IsBoundary(kind) {
		r.isMadeUp = true // That word will stand where the next token does.
		return
	}
	if first {
		r.line = tape.Width(margin, r.tabWidth)
	}
	if last := len(r.blocks) - 1; r.isMadeUp && last >= 0 && r.line == r.blocks[last].items+1 {
		r.line-- // The space that followed the word is still there.
	}
	r.isMadeUp = false
	switch {
	case kind == syntax.RightBrace:
		r.closeBlock(first)
	case startsItem && first:
		r.startItem()
	case startsItem && r.previous != syntax.LeftBrace:
		r.misfit++ // two items on a line
	case first && kind != syntax.LeftBrace && kind != syntax.Else && r.isNotDeeperThan(r.header):
		r.misfit += strongHint // a statement goes on, but is not indented
	}
	if startsItem || startsClause(kind, first) {
		r.header = r.line
	}
	if kind == syntax.LeftBrace {
		r.blocks = append(r.blocks, indentedBlock{owner: r.header, items: -1})
	}
	r.previous = kind
}

// startsClause reports whether a block after this token would be indented from its line.
func startsClause(kind syntax.Kind, isFirstOnLine bool) bool {
	if kind == syntax.LeftBrace {
		return isFirstOnLine
	}
	return kind == syntax.If || kind == syntax.While || kind == syntax.Else
}

// isNotDeeperThan is false for a line with no indentation: some files have none at all.
func (r *layoutReader) isNotDeeperThan(indentation int) bool {
	return r.line > 0 && r.line <= indentation
}

func (r *layoutReader) startItem() {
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

func (r *layoutReader) closeBlock(first bool) {
	if len(r.blocks) == 0 {
		return
	}
	block := r.blocks[len(r.blocks)-1]
	r.blocks = r.blocks[:len(r.blocks)-1]
	if first && r.line != block.owner {
		r.misfit += strongHint // not under its header
	}
}
