package typeset

import (
	"minijava/syntax"
	"minijava/syntax/dump"
)

// A List is some statements, members or their like in a row, with the blanks and comments around them.
type List struct {
	syntax.Span
	Depth int // how many such items it is within
}

// Lists returns those of a valid program.
func (s *Style) Lists(text string, tree dump.ParseNode) []List {
	f := listFinder{startsLine: s.startsLine, tokens: leavesOf(tree), latest: map[int]int{}}
	f.tokens = append(f.tokens, dump.ParseNode{Span: syntax.Span{Start: syntax.Offset(len(text))}})
	f.visit(tree, 0)
	return f.lists
}

type listFinder struct {
	startsLine map[string]bool
	tokens     []dump.ParseNode
	next       int           // the token
	passed     syntax.Offset // the end of the token before that
	lists      []List
	latest     map[int]int // for each depth, the list that another item would belong to
}

func (f *listFinder) visit(n dump.ParseNode, depth int) {
	if n.IsToken {
		f.next++
		f.passed = n.End
		if n.Kind != ";" {
			delete(f.latest, depth)
		}
		return
	}
	start := f.passed
	isItem := f.startsLine[n.Kind] && n.Start < n.End
	inner := depth
	if isItem {
		inner++
		delete(f.latest, inner)
	}
	for _, child := range n.Children {
		f.visit(child, inner)
	}
	if !isItem {
		return
	}
	if _, goesOn := f.latest[depth]; !goesOn {
		f.latest[depth] = len(f.lists)
		f.lists = append(f.lists, List{syntax.Span{Start: start}, depth})
	}
	f.lists[f.latest[depth]].End = f.tokens[f.next].Start
}
