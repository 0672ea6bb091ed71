package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A parsedType is a type, and what it would take to make an array of it.
// At four words it is still passed in registers.
type parsedType struct {
	node  syntax.Type
	start syntax.Offset
	pairs int32 // of brackets
	array feature.Set
}

// Type = ( "int" | "boolean" | id ) { "[" "]" } .
func (p *parser) typ() parsedType {
	if p.tracer != nil {
		defer p.trace("Type")()
	}
	element := p.elementType()
	if p.at(syntax.LeftBracket) {
		return p.brackets(element, feature.None)
	}
	return element
}

// elementType parses "int", "boolean" or id.
func (p *parser) elementType() parsedType {
	start := p.token.Start
	switch {
	case p.at(syntax.Int):
		return parsedType{node: p.baseType(), start: start}
	case p.at(syntax.Boolean):
		return parsedType{node: p.baseType(), start: start, array: feature.BooleanArrays}
	case p.atName():
		class := keep(p, syntax.ClassType(p.name()))
		return parsedType{node: class, start: start, array: feature.ObjectArrays}
	}
	p.fail(expect.Type)
	return parsedType{}
}

// baseType accepts the current token, which is "int", "boolean" or "void".
func (p *parser) baseType() syntax.Type {
	token := p.token
	p.next()
	return keep(p, syntax.BaseType{Span: token.Span, Kind: token.Kind})
}

// trailingBrackets parses any brackets after a variable's name. They count towards its type.
func (p *parser) trailingBrackets(typ parsedType) parsedType {
	if p.at(syntax.LeftBracket) {
		return p.brackets(typ, feature.TrailingBrackets)
	}
	return typ
}

// brackets parses { "[" "]" }, in a place that takes the given feature.
func (p *parser) brackets(typ parsedType, takes feature.Set) parsedType {
	for p.got(syntax.LeftBracket) {
		p.want(syntax.RightBracket)
		takes |= typ.array
		typ.node = keep(p, syntax.ArrayType{Span: p.from(typ.start), Element: typ.node})
		typ.array = feature.NestedArrays
		typ.pairs++
	}
	p.needs(takes, typ.start)
	return typ
}
