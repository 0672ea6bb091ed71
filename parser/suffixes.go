package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

var startsSuffix = [256]bool{
	syntax.LeftBracket: true, syntax.Dot: true, syntax.LeftParen: true, syntax.Increment: true, syntax.Decrement: true,
}

// Suffixes = [ Args ] { "[" Expr "]" | "." id [ Args ] } [ "++" | "--" ] .
func (p *parser) suffixes(start syntax.Offset, operand syntax.Expr) syntax.Expr {
	for {
		before, suffix := p.form, p.token.Start
		switch {
		case p.at(syntax.LeftBracket):
			index := p.enclosed(syntax.LeftBracket, syntax.RightBracket)
			operand, p.form = keep(p, syntax.IndexExpr{Span: p.from(start), Array: operand, Index: index}), before.indexed()
		case p.at(syntax.Dot):
			operand = p.selection(start, operand)
		case p.at(syntax.LeftParen) && (before == aName || before == aThis):
			method := p.from(start)
			operand, _ = p.call(start, operand)
			p.needsAt(feature.BareCalls, method, start)
		case p.at(syntax.Increment) || p.at(syntax.Decrement):
			return p.postfixStep(start, operand)
		default:
			return operand
		}
		p.needsAt(when(!before.isReference(), feature.Chaining), p.from(suffix), start)
	}
}

// selection parses ". id", and the arguments if that is a method.
func (p *parser) selection(start syntax.Offset, object syntax.Expr) syntax.Expr {
	dot := p.token.Start
	p.next()
	word := p.token
	name := p.name()
	selector := keep(p, syntax.SelectorExpr{Span: p.from(start), Object: object, Name: name})
	if p.at(syntax.LeftParen) {
		call, _ := p.call(start, selector)
		return call
	}
	p.form = p.form.selected()
	if !p.has(feature.FieldAccess) && !p.is(word, expect.Length) {
		p.needsAt(feature.FieldAccess, p.from(dot), start)
	}
	return selector
}

func (p *parser) call(start syntax.Offset, method syntax.Expr) (call *syntax.CallExpr, arguments int) {
	args, count := p.arguments()
	p.form = aCall
	return keep(p, syntax.CallExpr{Span: p.from(start), Method: method, Args: args}), count
}

// Args = "(" [ Expr { "," Expr } ] ")" .
func (p *parser) arguments() (args []syntax.Expr, count int) {
	if p.tracer != nil {
		defer p.trace("Args")()
	}
	p.nest()
	p.want(syntax.LeftParen)
	for more := p.before(syntax.RightParen); more; more = p.got(syntax.Comma) {
		args, count = add(p, args, p.expression()), count+1
	}
	p.want(syntax.RightParen)
	p.unnest()
	return args, count
}
