//go:build !appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Ref = ( "this" | id ) { "." id } .
//
// The caller has accepted the first token.
func (p *parser) reference(first syntax.Token) syntax.Expr {
	// gap 6: build the node at once: a ThisExpr or an Ident, inside a SelectorExpr for each dot.
	var reference syntax.Expr = &syntax.ThisExpr{Position: first.Position}
	if first.Kind == syntax.Identifier {
		reference = &syntax.Ident{Position: first.Position, Name: first.Spelling}
	}
	for p.got(syntax.Dot) {
		reference = &syntax.SelectorExpr{Position: first.Position, Object: reference, Name: p.want(syntax.Identifier).Spelling}
	}
	return reference
	// end
}

// Args = "(" [ Expr { "," Expr } ] ")" .
func (p *parser) args() []syntax.Expr {
	var args []syntax.Expr
	// gap 6: a comma must be followed by another argument.
	p.want(syntax.LeftParen)
	for more := !p.at(syntax.RightParen); more; more = p.got(syntax.Comma) {
		args = append(args, p.expression())
	}
	p.want(syntax.RightParen)
	// end: todo
	return args
}

// levels lists the binary operators, from the loosest to the tightest.
var levels = [][]syntax.Kind{
	// gap 7: one row for each level.
	{syntax.Or},
	{syntax.And},
	{syntax.Equal, syntax.NotEqual},
	{syntax.Less, syntax.LessEqual, syntax.Greater, syntax.GreaterEqual},
	{syntax.Plus, syntax.Minus},
	{syntax.Times, syntax.Divide},
	// end: nothing
}

// Expr = Operand { binop Operand } .
func (p *parser) expression() syntax.Expr {
	// gap 7: start at the loosest level. Until then, an expression is one name.
	return p.binary(0)
	// end: name := p.want(syntax.Identifier); return &syntax.Ident{Position: name.Position, Name: name.Spelling}
}

// binary parses operands that are joined by operators of the given level, or tighter.
func (p *parser) binary(level int) syntax.Expr {
	// gap 7: past the last level, parse an operand. Use a loop, so that a-b-c is (a-b)-c.
	if level == len(levels) {
		return p.operand()
	}
	left := p.binary(level + 1)
	for p.at(levels[level]...) {
		operator := p.next().Kind
		left = &syntax.BinaryExpr{Position: left.Start(), Operator: operator, Left: left, Right: p.binary(level + 1)}
	}
	return left
	// end
}

// Operand = ( "-" | "!" ) Operand | "(" Expr ")" | Ref [ "[" Expr "]" | Args ]
//
//	| New | integer | "true" | "false" .
func (p *parser) operand() syntax.Expr {
	// gap 7: choose by the current token, and return the node.
	// choices Postfix Primary
	start := p.token.Position
	switch {
	case p.at(syntax.Minus, syntax.Not):
		operator := p.next().Kind
		return &syntax.UnaryExpr{Position: start, Operator: operator, Operand: p.operand()}
	case p.got(syntax.LeftParen):
		inner := p.expression()
		p.want(syntax.RightParen)
		return inner
	case p.at(syntax.New):
		return p.creation()
	case p.at(syntax.Integer, syntax.True, syntax.False):
		return &syntax.Literal{Position: start, Token: p.next()}
	case !p.at(syntax.Identifier, syntax.This):
		p.fail("an expression")
	}
	reference := p.reference(p.next())
	if p.at(syntax.LeftParen) {
		return &syntax.CallExpr{Position: start, Method: reference, Args: p.args()}
	}
	if p.got(syntax.LeftBracket) {
		element := &syntax.IndexExpr{Position: start, Array: reference, Index: p.expression()}
		p.want(syntax.RightBracket)
		return element
	}
	return reference
	// end
}

// New = "new" ( id "(" ")" | ( "int" | id ) "[" Expr "]" ) .
func (p *parser) creation() syntax.Expr {
	// gap 7: typeNode gives an array's element type, though only from stage 8 on.
	start := p.token.Position
	p.want(syntax.New)
	first := p.want(syntax.Int, syntax.Identifier)
	if first.Kind == syntax.Identifier && p.got(syntax.LeftParen) {
		p.want(syntax.RightParen)
		return &syntax.NewObjectExpr{Position: start, Class: &syntax.ClassType{Position: first.Position, Name: first.Spelling}}
	}
	p.want(syntax.LeftBracket)
	array := &syntax.NewArrayExpr{Position: start, Element: typeNode(first, false), Size: p.expression()}
	p.want(syntax.RightBracket)
	return array
	// end
}
