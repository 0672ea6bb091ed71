package repair

import (
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// misfit measures how far the layout of the tokens contradicts their structure.
// Files mix tabs and spaces, so it takes the kinder of the two usual tab widths.
func misfit(text string, tokens []syntax.Token) int {
	narrow, wide := layoutReader{tabWidth: 4}, layoutReader{tabWidth: 8}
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

func (r *layoutReader) read(token syntax.Token, margin string, first bool) {
	kind := token.Kind
	startsItem := (tape.IsBoundary(r.previous) || r.previous == syntax.EOT) && kind != syntax.Else
	if token.End == token.Start && startsItem && !tape.IsBoundary(kind) {
		r.isMadeUp = true // That word will stand where the next token does.
		return
	}
	if first {
		r.line = r.width(margin)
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
	case first && kind != syntax.LeftBrace && kind != syntax.Else && r.line <= r.header && r.line > 0:
		r.misfit += strongHint // a statement goes on, but is not indented
	}
	if startsItem || kind == syntax.If || kind == syntax.While || kind == syntax.Else || kind == syntax.LeftBrace && first {
		r.header = r.line
	}
	if kind == syntax.LeftBrace {
		r.blocks = append(r.blocks, indentedBlock{owner: r.header, items: -1})
	}
	r.previous = kind
}

func (r *layoutReader) startItem() {
	if len(r.blocks) == 0 {
		return
	}
	block := &r.blocks[len(r.blocks)-1]
	if block.items >= 0 && r.line != block.items {
		r.misfit += strongHint // out of line with the item before
	}
	if r.line <= block.owner && r.line > 0 {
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

func (r *layoutReader) width(margin string) (columns int) {
	for i := range len(margin) {
		if columns++; margin[i] == '\t' {
			columns += (r.tabWidth - columns%r.tabWidth) % r.tabWidth
		}
	}
	return columns
}
