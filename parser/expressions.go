package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Expr = Operand { Binop Operand | "instanceof" Type } [ Assignop Expr ] .
func (p *parser) expression() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Expr")()
	}
	start := p.token.Start
	left, _ := p.operand()
	if p.atOperator() {
		left = p.operators(start, left, 0)
	}
	if p.token.Kind.IsAssignment() {
		return p.assignmentExpression(start, left)
	}
	return left
}

func (p *parser) atOperator() bool { return p.token.Kind.Precedence() > 0 }

// operators parses what is joined to left by operators that bind tighter than floor.
//
// In "a - b - c" the loop takes both operators, so they group to the left.
// In "a - b * c" the "*" binds tighter than the "-", so an inner call takes it.
func (p *parser) operators(start syntax.Offset, left syntax.Expr, floor int) syntax.Expr {
	for p.token.Kind.Precedence() > floor {
		if p.at(syntax.Instanceof) {
			left = p.instanceOf(start, left)
			continue
		}
		operator := p.token
		level := operator.Kind.Precedence()
		p.next()
		rightStart := p.token.Start
		right, _ := p.operand()
		if p.token.Kind.Precedence() > level {
			right = p.operators(rightStart, right, level)
		}
		p.needsAt(operator.Kind.Feature(), operator.Span, start)
		left = keep(p, syntax.BinaryExpr{Span: p.from(start), Operator: operator.Kind, Left: left, Right: right})
	}
	return left
}

// Operand = Unop Operand | Step | Cast | Postfix .
// Postfix = ( id | "this" | Primary ) Suffixes .
// Primary = Literal | "(" Expr ")" | New .
func (p *parser) operand() (syntax.Expr, form) {
	if p.tracer != nil {
		defer p.trace("Operand")()
	}
	var operand syntax.Expr
	outline := aValue
	first := p.token
	switch kind := first.Kind; {
	case kind == syntax.Identifier:
		p.next()
		operand = keep(p, syntax.Ident{Span: first.Span, Name: p.spelling(first.Span)})
		outline = aName
	case kind.IsLiteral():
		p.next()
		p.needs(kind.Feature(), first.Start)
		operand = keep(p, syntax.Literal{Span: first.Span, Kind: kind, Text: p.spelling(first.Span)})
	case kind == syntax.This:
		p.next()
		operand = keep(p, syntax.ThisExpr{Span: first.Span})
		outline = aThis
	case kind == syntax.LeftParen && p.atCast():
		return p.cast(), aValue
	case kind == syntax.LeftParen:
		operand = p.enclosed(syntax.LeftParen)
	case kind == syntax.New:
		operand, outline = p.creation()
	case kind == syntax.Not:
		return p.unary(feature.None), aValue
	case kind == syntax.Minus:
		return p.unary(feature.Negate), aValue
	case kind == syntax.Plus:
		return p.unary(feature.UnaryPlus), aValue
	case kind.IsStep():
		return p.prefixStep(), aStep
	default:
		p.fail(expect.Expression)
	}
	if p.atSuffix() {
		return p.suffixes(first.Start, operand, outline)
	}
	return operand, outline
}

// unary parses Unop Operand, where that operator takes the given feature.
func (p *parser) unary(takes feature.Set) syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	operand, _ := p.operand()
	p.unnest()
	p.needsAt(takes, operator.Span, operator.Start)
	return keep(p, syntax.UnaryExpr{Span: p.from(operator.Start), Operator: operator.Kind, Operand: operand})
}

// enclosed parses "(" Expr ")" or "[" Expr "]".
func (p *parser) enclosed(opener syntax.Kind) syntax.Expr {
	p.nest()
	p.want(opener)
	inner := p.expression()
	p.want(opener.Partner())
	p.unnest()
	return inner
}
