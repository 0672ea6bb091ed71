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

// slabs are for the common nodes, which would cost more to allocate one by one
// than to parse.
type slabs struct {
	fields      slab[syntax.FieldDecl]
	methods     slab[syntax.MethodDecl]
	blocks      slab[syntax.Block]
	variables   slab[syntax.VarDecl]
	assignments slab[syntax.AssignStmt]
	returns     slab[syntax.ReturnStmt]
	calls       slab[syntax.CallExpr]
	binaries    slab[syntax.BinaryExpr]
	idents      slab[syntax.Ident]
	literals    slab[syntax.Literal]
	selections  slab[syntax.SelectorExpr]
	baseTypes   slab[syntax.BaseType]
	classTypes  slab[syntax.ClassType]
}

type slab[N syntax.Node] []N

// keep is like the function keep, but takes the room from s.
func (s *slab[N]) keep(p *parser, node N) *N {
	if !p.keepsTree {
		return nil
	}
	if len(*s) == cap(*s) {
		*s = make([]N, 0, min(2*cap(*s)+8, 1024))
	}
	*s = append(*s, node)
	return &(*s)[len(*s)-1]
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
