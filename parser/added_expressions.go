package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The expressions that courses add to the classic MiniJavas.

// prefixStep parses the first kind of Step: ( "++" | "--" ) Target.
func (p *parser) prefixStep() syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	start := p.token.Start
	target, outline := p.operand()
	p.unnest()
	p.needsTarget(outline, start)
	p.needsAt(feature.Increment, operator.Span, operator.Start)
	return keep(p, syntax.PrefixExpr{Span: p.from(operator.Start), Operator: operator.Kind, Target: target})
}

// postfixStep parses the "++" or "--" after a Target.
func (p *parser) postfixStep(start syntax.Offset, target syntax.Expr, outline form) syntax.Expr {
	p.needsTarget(outline, start)
	operator := p.token
	p.next()
	p.needsAt(feature.Increment, operator.Span, start)
	return keep(p, syntax.PostfixExpr{Span: p.from(start), Operator: operator.Kind, Target: target})
}

// needsTarget checks the operand of a step. No dialect has "f()++".
func (p *parser) needsTarget(outline form, start syntax.Offset) {
	if outline.asTarget() == anyAssignment {
		p.fail(expect.Variable)
	}
	p.needs(outline.asTarget(), start)
}

// assignmentExpression parses Assignop Expr, after its target. The call of
// expression takes any further assignment, so these group to the right.
func (p *parser) assignmentExpression(start syntax.Offset, target syntax.Expr) syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	value := p.expression()
	p.unnest()
	p.needsAt(feature.AssignmentExpressions|operator.Kind.Feature(), operator.Span, start)
	return keep(p, syntax.AssignExpr{Span: p.from(start), Operator: operator.Kind, Target: target, Value: value})
}

// Cast = "(" Type ")" Operand .
func (p *parser) cast() syntax.Expr {
	p.nest()
	start := p.token.Start
	p.next()
	typ := p.typ()
	p.want(syntax.RightParen)
	p.needs(feature.Casts, start)
	operand, _ := p.operand()
	p.unnest()
	return keep(p, syntax.CastExpr{Span: p.from(start), Type: typ.node, Operand: operand})
}

// atCast reports whether the current "(" starts a cast.
func (p *parser) atCast() bool {
	first := p.peek(1)
	if first != syntax.Identifier {
		return first == syntax.Int || first == syntax.Boolean
	}
	switch p.peek(2) {
	case syntax.LeftBracket: // "(A[])" does; "(a[i])" does not.
		return p.peek(3) == syntax.RightBracket
	case syntax.RightParen: // "(A) b" does; "(a) - b" and "(a)++" do not.
		after := p.peek(3)
		return after.StartsOperand() && after.Precedence() == 0 && !after.IsStep()
	}
	return false
}

// instanceOf parses "instanceof" Type, after its operand.
func (p *parser) instanceOf(start syntax.Offset, operand syntax.Expr) syntax.Expr {
	keyword := p.token.Start
	p.next()
	typ := p.typ()
	p.needs(feature.Instanceof, keyword)
	return keep(p, syntax.InstanceOfExpr{Span: p.from(start), Operand: operand, Type: typ.node})
}
