package parser

import (
	"unsafe"

	"minijava/syntax"
)

// keep puts a node on the heap. When no tree is wanted it returns nil instead,
// so one set of grammar functions serves both to judge and to build.
func keep[N syntax.Node](p *parser, node N) *N {
	if !p.keepsTree {
		return nil
	}
	return store(&p.slabs, node)
}

// slabs hold the room for nodes, which would cost more to allocate one by one than
// to parse. There is a slab for each type of node, filed under the type's size in
// words: the compiler knows that, so finding the slab takes a step or two.
type slabs [32][]interface{ isSlab() }

type slab[N syntax.Node] []N

func (*slab[N]) isSlab() {}

func store[N syntax.Node](all *slabs, node N) *N {
	const wordSize, smallest, largest = 8, 8, 1024
	sameSize := &all[unsafe.Sizeof(node)/wordSize]
	for _, candidate := range *sameSize {
		if s, ok := candidate.(*slab[N]); ok {
			if len(*s) == cap(*s) {
				*s = make([]N, 0, min(2*cap(*s)+smallest, largest))
			}
			*s = append(*s, node)
			return &(*s)[len(*s)-1]
		}
	}
	*sameSize = append(*sameSize, &slab[N]{})
	return store(all, node)
}

// add is append, for a tree that may not be wanted.
func add[N syntax.Node](p *parser, list []N, node N) []N {
	if !p.keepsTree {
		return nil
	}
	return append(list, node)
}

func orNil[N syntax.Node](list []N) *[]N {
	if list == nil {
		return nil
	}
	kept := list
	return &kept
}

// from returns the span from start to the end of the last token accepted.
func (p *parser) from(start syntax.Offset) syntax.Span {
	return syntax.Span{Start: start, End: p.previousEnd}
}

func (p *parser) spelling(span syntax.Span) string {
	if !p.keepsTree {
		return ""
	}
	return p.source.Spelling(span)
}
