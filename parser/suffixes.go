package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (p *parser) atSuffix() bool {
	switch p.token.Kind {
	case syntax.LeftBracket, syntax.Dot, syntax.LeftParen, syntax.Increment, syntax.Decrement:
		return true
	}
	return false
}

// Suffixes = [ Args ] { "[" Expr "]" | "." id [ Args ] } [ "++" | "--" ] .
//
// Only a name or "this" can have the first Args.
func (p *parser) suffixes(start syntax.Offset, operand syntax.Expr, outline form) (syntax.Expr, form) {
	for {
		suffix := p.token.Start
		isChained := !outline.isReference()
		switch {
		case p.at(syntax.LeftBracket):
			index := p.enclosed(syntax.LeftBracket)
			operand = keep(p, syntax.IndexExpr{Span: p.from(start), Array: operand, Index: index})
			outline = outline.indexed()
		case p.at(syntax.Dot):
			operand, outline = p.selection(start, operand, outline)
		case p.at(syntax.LeftParen) && (outline == aName || outline == aThis):
			method := p.from(start)
			operand, _ = p.call(start, operand)
			p.needsAt(feature.BareCalls, method, start)
			outline = aCall
		case p.token.Kind.IsStep():
			return p.postfixStep(start, operand, outline), aStep
		default:
			return operand, outline
		}
		if isChained {
			p.needsAt(feature.Chaining, p.from(suffix), start)
		}
	}
}

// selection parses "." id [ Args ].
func (p *parser) selection(start syntax.Offset, object syntax.Expr, outline form) (syntax.Expr, form) {
	dot := p.token.Start
	p.next()
	word := p.token
	selector := p.selector(start, object)
	if p.at(syntax.LeftParen) {
		call, _ := p.call(start, selector)
		return call, aCall
	}
	if !p.has(feature.FieldAccess) && !p.is(word, syntax.NameLength) {
		p.needsAt(feature.FieldAccess, p.from(dot), start)
	}
	return selector, outline.selected()
}

// selector parses the id after an object and its ".".
func (p *parser) selector(start syntax.Offset, object syntax.Expr) syntax.Expr {
	name := p.name()
	return keep(p, syntax.SelectorExpr{Span: p.from(start), Object: object, Name: name})
}

// call parses the Args of a method, and counts them.
func (p *parser) call(start syntax.Offset, method syntax.Expr) (call *syntax.CallExpr, arguments int) {
	args, count := p.arguments()
	return keep(p, syntax.CallExpr{Span: p.from(start), Method: method, Args: args}), count
}

// Args = "(" [ Expr { "," Expr } ] ")" .
func (p *parser) arguments() (args []syntax.Expr, count int) {
	if p.tracer != nil {
		defer p.trace("Args")()
	}
	p.nest()
	p.want(syntax.LeftParen)
	more := p.before(syntax.RightParen)
	for more {
		args = add(p, args, p.expression())
		count++
		more = p.got(syntax.Comma)
	}
	p.want(syntax.RightParen)
	p.unnest()
	return args, count
}
