package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// precedence says how tightly each binary operator binds. Other tokens have 0.
var precedence = [256]int8{
	syntax.Or:    1,
	syntax.And:   2,
	syntax.Equal: 3, syntax.NotEqual: 3,
	syntax.Less: 4, syntax.LessEqual: 4, syntax.Greater: 4, syntax.GreaterEqual: 4, syntax.Instanceof: 4,
	syntax.Plus: 5, syntax.Minus: 5,
	syntax.Times: 6, syntax.Divide: 6, syntax.Remainder: 6,
}

// Expr = Operand { binop Operand } [ "=" Expr ] .
func (p *parser) expression() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Expr")()
	}
	start := p.token.Start
	left := p.operand()
	if precedence[p.token.Kind] > 0 {
		left = p.operators(start, left, 0)
	}
	if p.token.Kind.IsAssignment() {
		return p.assignmentExpression(start, left)
	}
	return left
}

// operators parses what is joined to left by operators that bind tighter than
// floor. The loop makes operators of one level associate to the left.
func (p *parser) operators(start syntax.Offset, left syntax.Expr, floor int8) syntax.Expr {
	for ; precedence[p.token.Kind] > floor; p.form = aValue {
		operator := p.token
		if p.next(); operator.Kind == syntax.Instanceof {
			left = p.instanceOf(start, left, operator)
			continue
		}
		rightStart := p.token.Start
		right := p.operand()
		if level := precedence[operator.Kind]; precedence[p.token.Kind] > level {
			right = p.operators(rightStart, right, level)
		}
		p.needsAt(operator.Kind.Feature(), operator.Span, start)
		left = keep(p, syntax.BinaryExpr{Span: p.from(start), Operator: operator.Kind, Left: left, Right: right})
	}
	return left
}

// Operand = Unary | Step | Cast | Primary Suffixes .
// Primary = id | "this" | literal | "(" Expr ")" | New .
func (p *parser) operand() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Operand")()
	}
	var primary syntax.Expr
	token := p.token
	switch token.Kind {
	case syntax.Identifier:
		p.next()
		primary, p.form = keep(p, syntax.Ident{Span: token.Span, Name: p.spelling(token)}), aName
	case syntax.This:
		p.next()
		primary, p.form = keep(p, syntax.ThisExpr{Span: token.Span}), aThis
	case syntax.Integer, syntax.Real, syntax.String, syntax.True, syntax.False, syntax.Null:
		p.next()
		p.needs(token.Kind.Feature(), token.Start)
		primary, p.form = keep(p, syntax.Literal{Span: token.Span, Kind: token.Kind, Text: p.spelling(token)}), aValue
	case syntax.LeftParen:
		if p.atCast() {
			return p.cast()
		}
		primary = p.enclosed(syntax.LeftParen, syntax.RightParen)
	case syntax.New:
		primary = p.creation()
	case syntax.Not:
		return p.unary(feature.None)
	case syntax.Minus:
		return p.unary(feature.Negate)
	case syntax.Plus:
		return p.unary(feature.UnaryPlus)
	case syntax.Increment, syntax.Decrement:
		return p.prefixStep()
	default:
		p.fail(expect.Expression)
	}
	if !startsSuffix[p.token.Kind] {
		return primary
	}
	return p.suffixes(token.Start, primary)
}

// Unary = ( "!" | "-" | "+" ) Operand .
func (p *parser) unary(takes feature.Set) syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	operand := p.operand()
	p.unnest()
	p.form = aValue
	p.needsAt(takes, operator.Span, operator.Start)
	return keep(p, syntax.UnaryExpr{Span: p.from(operator.Start), Operator: operator.Kind, Operand: operand})
}

// enclosed parses an expression between a pair of brackets.
func (p *parser) enclosed(opener, closer syntax.Kind) syntax.Expr {
	p.nest()
	p.want(opener)
	inner := p.expression()
	p.want(closer)
	p.unnest()
	p.form = aValue
	return inner
}

// New = "new" ( id Args | ( "int" | "boolean" | id ) "[" Expr "]" Dimensions ) .
func (p *parser) creation() syntax.Expr {
	start := p.token.Start
	p.next()
	if p.at(syntax.Identifier) && p.peek(1).Kind != syntax.LeftBracket {
		class := keep(p, syntax.ClassType(p.name()))
		args := p.constructorArguments()
		return keep(p, syntax.NewObjectExpr{Span: p.from(start), Class: class, Args: args})
	}
	element := p.elementType()
	size := p.enclosed(syntax.LeftBracket, syntax.RightBracket)
	p.needs(element.array, start)
	array := syntax.NewArrayExpr{Span: p.from(start), Element: element.node, Size: size}
	if p.at(syntax.LeftBracket) {
		return p.dimensions(array)
	}
	return keep(p, array)
}
