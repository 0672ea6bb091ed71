//go:build appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// binops lists the binary operators, from the loosest to the tightest.
var binops = [][]syntax.Kind{
	// gap 7: one row for each level of the handout's precedence.
	{syntax.And},
	{syntax.Less},
	{syntax.Plus, syntax.Minus},
	{syntax.Times},
	// end: nothing
}

// Expr = Operand { Binop Operand } .
func (p *parser) expression() syntax.Expr {
	// gap 7: call p.level for the loosest level. Until then, an expression is one name.
	return p.level(0)
	// end: name := p.want(syntax.Identifier); return &syntax.Ident{Position: name.Position, Name: name.Spelling}
}

// level parses operands that are joined by the operators of a row of binops, or by tighter ones.
func (p *parser) level(row int) syntax.Expr {
	// gap 7: past the last row, parse an operand. Use a loop, so that a-b-c is (a-b)-c.
	if row == len(binops) {
		return p.operand()
	}
	expression := p.level(row + 1)
	for p.at(binops[row]...) {
		operator := p.next().Kind
		right := p.level(row + 1)
		expression = &syntax.BinaryExpr{Position: expression.Start(), Operator: operator, Left: expression, Right: right}
	}
	return expression
	// end
}

// Operand = "!" Operand | Postfix .
func (p *parser) operand() syntax.Expr {
	// gap 7: return the node at once.
	start := p.token.Position
	if p.got(syntax.Not) {
		return &syntax.UnaryExpr{Position: start, Operator: syntax.Not, Operand: p.operand()}
	}
	return p.postfix()
	// end
}

// Postfix = Primary { "[" Expr "]" | "." "length" | "." id Args } .
func (p *parser) postfix() syntax.Expr {
	// gap 7: wrap the node so far in a new one for each suffix. A method may be called "length" too.
	// choices Postfix
	start := p.token.Position
	expression := p.primary()
	for {
		switch {
		case p.got(syntax.LeftBracket):
			expression = &syntax.IndexExpr{Position: start, Array: expression, Index: p.expression()}
			p.want(syntax.RightBracket)
		case p.got(syntax.Dot):
			name := p.want(syntax.Identifier).Spelling
			expression = &syntax.SelectorExpr{Position: start, Object: expression, Name: name}
			if name != "length" || p.at(syntax.LeftParen) {
				expression = &syntax.CallExpr{Position: start, Method: expression, Args: p.args()}
			}
		default:
			return expression
		}
	}
	// end
}

// Args = "(" [ Expr { "," Expr } ] ")" .
func (p *parser) args() []syntax.Expr {
	var args []syntax.Expr
	// gap 7: a comma must be followed by another argument.
	p.want(syntax.LeftParen)
	if p.got(syntax.RightParen) {
		return nil
	}
	for len(args) == 0 || p.got(syntax.Comma) {
		args = append(args, p.expression())
	}
	p.want(syntax.RightParen)
	// end: todo
	return args
}

// Primary = "this" | id | integer | "true" | "false" | "(" Expr ")" | New .
func (p *parser) primary() syntax.Expr {
	// gap 7: choose by the current token, and return the node.
	start := p.token.Position
	switch {
	case p.got(syntax.This):
		return &syntax.ThisExpr{Position: start}
	case p.at(syntax.Identifier):
		return &syntax.Ident{Position: start, Name: p.next().Spelling}
	case p.at(syntax.Integer, syntax.True, syntax.False):
		return &syntax.Literal{Position: start, Token: p.next()}
	case p.at(syntax.New):
		return p.creation()
	case !p.got(syntax.LeftParen):
		p.fail("an expression")
	}
	inner := p.expression()
	p.want(syntax.RightParen)
	return inner
	// end
}

// New = "new" id "(" ")" | "new" "int" "[" Expr "]" .
func (p *parser) creation() syntax.Expr {
	// gap 7: accept what the two choices share, and then decide.
	// choices Primary
	start := p.token.Position
	p.want(syntax.New)
	if p.at(syntax.Int) {
		element := &syntax.BaseType{Position: p.next().Position, Kind: syntax.Int}
		p.want(syntax.LeftBracket)
		size := p.expression()
		p.want(syntax.RightBracket)
		return &syntax.NewArrayExpr{Position: start, Element: element, Size: size}
	}
	name := p.want(syntax.Identifier)
	p.want(syntax.LeftParen)
	p.want(syntax.RightParen)
	return &syntax.NewObjectExpr{Position: start, Class: &syntax.ClassType{Position: name.Position, Name: name.Spelling}}
	// end
}
