package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
)

// precedence says how tightly each binary operator binds. Other tokens have 0.
var precedence = [256]int8{
	syntax.Or:    1,
	syntax.And:   2,
	syntax.Equal: 3, syntax.NotEqual: 3,
	syntax.Less: 4, syntax.LessEqual: 4, syntax.Greater: 4, syntax.GreaterEqual: 4,
	syntax.Plus: 5, syntax.Minus: 5,
	syntax.Times: 6, syntax.Divide: 6,
}

// Expr = Operand { binop Operand } .
func (p *parser) expression() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Expr")()
	}
	return p.binary(0)
}

// binary parses operands joined by operators that bind tighter than floor. The
// loop makes operators of one level associate to the left.
func (p *parser) binary(floor int8) syntax.Expr {
	start := p.token.Start
	left := p.operand()
	for p.precedence[p.token.Kind] > floor {
		operator := p.token.Kind
		p.next()
		right := p.binary(p.precedence[operator])
		left = keep(p, syntax.BinaryExpr{Span: p.from(start), Operator: operator, Left: left, Right: right})
	}
	return left
}

// Operand = ( "-" | "!" ) Operand | "(" Expr ")" | Ref [ "[" Expr "]" | Args ] | New | literal .
func (p *parser) operand() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Operand")()
	}
	if p.dialect == syntax.Appel {
		return p.appelOperand()
	}
	switch start := p.token.Start; p.token.Kind {
	case syntax.Identifier, syntax.This:
		reference := p.reference()
		switch p.token.Kind {
		case syntax.LeftBracket:
			return p.index(start, reference)
		case syntax.LeftParen:
			return p.call(start, reference)
		}
		return reference
	case syntax.Integer, syntax.True, syntax.False, syntax.Null:
		return p.literal()
	case syntax.String:
		if p.dialect != syntax.Comp520 {
			return p.literal()
		}
	case syntax.Minus, syntax.Not:
		return p.unary()
	case syntax.LeftParen:
		return p.enclosed(syntax.LeftParen, syntax.RightParen)
	case syntax.New:
		return p.creation()
	}
	p.fail(expect.Expression)
	return nil
}

func (p *parser) literal() syntax.Expr {
	token := p.token
	p.next()
	return keep(p, syntax.Literal{Span: token.Span, Kind: token.Kind, Text: p.spelling(token)})
}

func (p *parser) unary() syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	operand := p.operand()
	p.unnest()
	return keep(p, syntax.UnaryExpr{Span: p.from(operator.Start), Operator: operator.Kind, Operand: operand})
}

// enclosed parses an expression between a pair of brackets.
func (p *parser) enclosed(opener, closer syntax.Kind) syntax.Expr {
	p.nest()
	p.want(opener)
	inner := p.expression()
	p.want(closer)
	p.unnest()
	return inner
}

// Ref = ( "this" | id ) { "." id } .
func (p *parser) reference() syntax.Expr {
	if p.tracer != nil {
		defer p.trace("Ref")()
	}
	start := p.token.Start
	return p.selectors(start, p.thisOrName())
}

func (p *parser) thisOrName() syntax.Expr {
	if p.at(syntax.This) {
		this := syntax.ThisExpr{Span: p.token.Span}
		p.next()
		return keep(p, this)
	}
	return keep(p, p.name())
}

func (p *parser) selectors(start syntax.Offset, object syntax.Expr) syntax.Expr {
	for p.got(syntax.Dot) {
		name := p.name()
		object = keep(p, syntax.SelectorExpr{Span: p.from(start), Object: object, Name: name})
	}
	return object
}

func (p *parser) index(start syntax.Offset, array syntax.Expr) syntax.Expr {
	index := p.enclosed(syntax.LeftBracket, syntax.RightBracket)
	return keep(p, syntax.IndexExpr{Span: p.from(start), Array: array, Index: index})
}

// Args = "(" [ Expr { "," Expr } ] ")" .
func (p *parser) call(start syntax.Offset, method syntax.Expr) *syntax.CallExpr {
	if p.tracer != nil {
		defer p.trace("Args")()
	}
	var args []syntax.Expr
	p.nest()
	p.want(syntax.LeftParen)
	for more := p.before(syntax.RightParen); more; more = p.got(syntax.Comma) {
		args = add(p, args, p.expression())
	}
	p.want(syntax.RightParen)
	p.unnest()
	return keep(p, syntax.CallExpr{Span: p.from(start), Method: method, Args: args})
}

// New = "new" ( id "(" ")" | ( "int" | id ) "[" Expr "]" ) .
func (p *parser) creation() syntax.Expr {
	start := p.token.Start
	p.next()
	if p.at(syntax.Int) {
		return p.newArray(start, p.baseType())
	}
	class := p.classType(p.name())
	if p.at(syntax.LeftBracket) {
		return p.newArray(start, class)
	}
	return p.newObject(start, class)
}

func (p *parser) newArray(start syntax.Offset, element syntax.Type) syntax.Expr {
	size := p.enclosed(syntax.LeftBracket, syntax.RightBracket)
	return keep(p, syntax.NewArrayExpr{Span: p.from(start), Element: element, Size: size})
}

func (p *parser) newObject(start syntax.Offset, class *syntax.ClassType) syntax.Expr {
	p.want(syntax.LeftParen)
	p.want(syntax.RightParen)
	return keep(p, syntax.NewObjectExpr{Span: p.from(start), Class: class})
}
