package parser

import "minijava/syntax"

// keep puts a node on the heap. When no tree is wanted it returns nil instead,
// so one set of grammar functions serves both to judge and to build.
func keep[N syntax.Node](p *parser, node N) *N {
	if !p.keepsTree {
		return nil
	}
	kept := node
	return &kept
}

// add is append, for a tree that may not be wanted.
func add[N syntax.Node](p *parser, list []N, node N) []N {
	if !p.keepsTree {
		return nil
	}
	return append(list, node)
}

// from returns the span from start to the end of the last token accepted.
func (p *parser) from(start syntax.Offset) syntax.Span {
	return syntax.Span{Start: start, End: p.previousEnd}
}

func (p *parser) spelling(token syntax.Token) string {
	if !p.keepsTree {
		return ""
	}
	return p.source.Spelling(token.Span)
}
