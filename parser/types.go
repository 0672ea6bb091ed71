package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A parsedType is a type, and what it would take to make an array of it.
type parsedType struct {
	node  syntax.Type
	start syntax.Offset
	array feature.Set
}

// Type = ( "int" | "boolean" | id ) { "[" "]" } .
func (p *parser) typ() parsedType {
	if p.tracer != nil {
		defer p.trace("Type")()
	}
	t := p.elementType()
	if p.at(syntax.LeftBracket) {
		return p.brackets(t, feature.None)
	}
	return t
}

func (p *parser) elementType() parsedType {
	switch start := p.token.Start; {
	case p.at(syntax.Int):
		return parsedType{p.baseType(), start, feature.None}
	case p.at(syntax.Boolean):
		return parsedType{p.baseType(), start, feature.BooleanArrays}
	case p.atName():
		return parsedType{keep(p, syntax.ClassType(p.name())), start, feature.ObjectArrays}
	}
	p.fail(expect.Type)
	return parsedType{}
}

func (p *parser) baseType() syntax.Type {
	token := p.token
	p.next()
	return keep(p, syntax.BaseType{Span: token.Span, Kind: token.Kind})
}

// trailingBrackets parses any brackets after a variable's name. They count towards its type.
func (p *parser) trailingBrackets(t parsedType) parsedType {
	if p.at(syntax.LeftBracket) {
		return p.brackets(t, feature.TrailingBrackets)
	}
	return t
}

func (p *parser) brackets(t parsedType, needed feature.Set) parsedType {
	for p.got(syntax.LeftBracket) {
		p.want(syntax.RightBracket)
		needed |= t.array
		t.node, t.array = keep(p, syntax.ArrayType{Span: p.from(t.start), Element: t.node}), feature.NestedArrays
	}
	p.needs(needed, t.start)
	return t
}
