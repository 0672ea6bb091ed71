package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// New = "new" ( id Args | Type Values | ( "int" | "boolean" | id ) "[" Expr "]" Dimensions ) .
func (p *parser) creation() (syntax.Expr, form) {
	start := p.token.Start
	p.next()
	if p.at(syntax.Identifier) && p.peek(1) != syntax.LeftBracket {
		return p.newObject(start), aValue
	}
	element := p.elementType()
	if p.atEmptyBrackets() {
		typ := p.brackets(element, feature.None)
		values := p.arrayInit()
		return keep(p, syntax.NewArrayInitExpr{Span: p.from(start), Type: typ.node, Init: values}), aValue
	}
	size := p.enclosed(syntax.LeftBracket)
	p.needs(element.array, start)
	array := syntax.NewArrayExpr{Span: p.from(start), Element: element.node, Size: size}
	if p.at(syntax.LeftBracket) {
		return p.arrayOfArrays(array)
	}
	return keep(p, array), aValue
}

// newObject parses id Args, after a "new".
func (p *parser) newObject(start syntax.Offset) syntax.Expr {
	class := keep(p, syntax.ClassType(p.name()))
	opener := p.token.Start
	var args []syntax.Expr
	if p.at(syntax.LeftParen) && p.peek(1) != syntax.RightParen {
		args, _ = p.arguments()
		p.needs(feature.Constructors, opener)
	} else {
		p.want(syntax.LeftParen)
		p.want(syntax.RightParen)
	}
	return keep(p, syntax.NewObjectExpr{Span: p.from(start), Class: class, Args: orNil(args)})
}

// arrayOfArrays parses the Dimensions after the first of an array.
func (p *parser) arrayOfArrays(array syntax.NewArrayExpr) (syntax.Expr, form) {
	second := p.token.Start
	more, allSized := p.dimensions()
	outline := aValue
	// With chaining, "new int[a][b]" is also an array and its index. Before a "++" it can only be that.
	if allSized && (p.has(feature.Chaining) || p.token.Kind.IsStep()) {
		p.needs(feature.Chaining, second)
		outline = aVariable
		if !p.has(feature.NestedArrays) {
			return p.asIndexes(array, more), outline
		}
	}
	p.needs(feature.NestedArrays, second)
	array.Span = p.from(array.Start)
	array.More = orNil(more)
	return keep(p, array), outline
}

// Dimensions = { "[" Expr "]" } { "[" "]" } .
func (p *parser) dimensions() (all []*syntax.Dimension, allSized bool) {
	for p.at(syntax.LeftBracket) && p.peek(1) != syntax.RightBracket {
		start := p.token.Start
		size := p.enclosed(syntax.LeftBracket)
		all = add(p, all, keep(p, syntax.Dimension{Span: p.from(start), Size: size}))
	}
	allSized = true
	for p.atEmptyBrackets() {
		start := p.token.Start
		p.want(syntax.LeftBracket)
		p.want(syntax.RightBracket)
		all = add(p, all, keep(p, syntax.Dimension{Span: p.from(start)}))
		allSized = false
	}
	return all, allSized
}

func (p *parser) atEmptyBrackets() bool {
	return p.at(syntax.LeftBracket) && p.peek(1) == syntax.RightBracket
}

// arrayInit parses Values that are not within others. Those are part of the same construct.
func (p *parser) arrayInit() *syntax.ArrayInitExpr {
	opener := p.token.Span
	values := p.values()
	p.needsAt(feature.ArrayInitialisers, opener, opener.Start)
	return values
}

// Values = "{" [ Init { "," Init } [ "," ] ] "}" .
func (p *parser) values() *syntax.ArrayInitExpr {
	var values []syntax.Expr
	start := p.token.Start
	p.nest()
	p.want(syntax.LeftBrace)
	more := p.before(syntax.RightBrace)
	for more {
		if p.at(syntax.LeftBrace) {
			values = add[syntax.Expr](p, values, p.values())
		} else {
			values = add(p, values, p.expression())
		}
		more = p.got(syntax.Comma) && p.before(syntax.RightBrace)
	}
	p.want(syntax.RightBrace)
	p.unnest()
	return keep(p, syntax.ArrayInitExpr{Span: p.from(start), Values: values})
}

// asIndexes builds "new int[a][b]" as "(new int[a])[b]".
func (p *parser) asIndexes(array syntax.NewArrayExpr, dimensions []*syntax.Dimension) syntax.Expr {
	var indexed syntax.Expr = keep(p, array)
	for _, dimension := range dimensions {
		span := syntax.Span{Start: array.Start, End: dimension.End}
		indexed = keep(p, syntax.IndexExpr{Span: span, Array: indexed, Index: dimension.Size})
	}
	return indexed
}
