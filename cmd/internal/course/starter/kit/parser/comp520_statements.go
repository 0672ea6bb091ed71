//go:build !appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Statement = Block | If | While | Return | Type id Declaration | Ref AssignOrCall .
func (p *parser) statement() syntax.Stmt {
	// gap 6: choose by the current token. For an identifier, call p.startsWithName. Until then, a statement is "{ }".
	start := p.token.Position
	switch p.token.Kind {
	case syntax.LeftBrace:
		return &syntax.Block{Position: start, Stmts: p.block()}
	case syntax.If:
		return p.ifStatement()
	case syntax.While:
		return p.whileStatement()
	case syntax.Return:
		return p.returnStatement()
	case syntax.Int, syntax.Boolean:
		return p.declaration(start, p.typ())
	case syntax.Identifier:
		return p.startsWithName()
	case syntax.This:
		return p.assignOrCall(p.reference(p.next()))
	}
	p.fail("a statement")
	return nil
	// end: p.want(syntax.LeftBrace); p.want(syntax.RightBrace); return nil
}

// startsWithName parses a statement whose first token is an identifier. That may be
// a type, as in "A x" and "A[] x", or a reference, as in "a = ", "a.b" and "a[i]".
func (p *parser) startsWithName() syntax.Stmt {
	// gap 6: accept tokens until you can tell which, and pass what you have on to the right function.
	// choices Statement Simple
	name := p.next()
	switch {
	case p.at(syntax.Identifier):
		return p.declaration(name.Position, typeNode(name, false))
	case !p.got(syntax.LeftBracket):
		return p.assignOrCall(p.reference(name))
	case p.got(syntax.RightBracket):
		return p.declaration(name.Position, typeNode(name, true))
	}
	index := p.expression()
	p.want(syntax.RightBracket)
	return p.assignment(&syntax.Ident{Position: name.Position, Name: name.Spelling}, index)
	// end
}

// Declaration = id "=" Expr ";" .
func (p *parser) declaration(start syntax.Position, typ syntax.Type) syntax.Stmt {
	var name string
	var value syntax.Expr
	// gap 6: the type has been parsed already.
	name = p.want(syntax.Identifier).Spelling
	p.want(syntax.Assign)
	value = p.expression()
	p.want(syntax.Semicolon)
	// end: todo
	// gap 8: return the node.
	return &syntax.VarDecl{Position: start, Type: typ, Name: name, Value: value}
	// end: _, _, _ = start, name, value; return nil
}

// AssignOrCall = [ "[" Expr "]" ] Assignment | Args ";" .
func (p *parser) assignOrCall(reference syntax.Expr) syntax.Stmt {
	var args []syntax.Expr
	// gap 6: for an assignment, return what p.assignment does.
	if p.got(syntax.LeftBracket) {
		index := p.expression()
		p.want(syntax.RightBracket)
		return p.assignment(reference, index)
	}
	if !p.at(syntax.LeftParen) {
		return p.assignment(reference, nil)
	}
	args = p.args()
	p.want(syntax.Semicolon)
	// end: todo
	// gap 8: return the node for a call.
	return &syntax.CallStmt{Position: reference.Start(), Method: reference, Args: args}
	// end: _ = args; return nil
}

// Assignment = "=" Expr ";" .
func (p *parser) assignment(target, index syntax.Expr) syntax.Stmt {
	var value syntax.Expr
	// gap 6: the target, and its index unless that is nil, have been parsed already.
	p.want(syntax.Assign)
	value = p.expression()
	p.want(syntax.Semicolon)
	// end: todo
	// gap 8: return the node.
	return &syntax.AssignStmt{Position: target.Start(), Target: target, Index: index, Value: value}
	// end: _ = value; return nil
}

// If = "if" "(" Expr ")" Statement [ "else" Statement ] .
func (p *parser) ifStatement() syntax.Stmt {
	start := p.token.Position
	var condition syntax.Expr
	var then, otherwise syntax.Stmt
	// gap 6: an "else" belongs to the nearest "if". Why does that come for free?
	p.want(syntax.If)
	p.want(syntax.LeftParen)
	condition = p.expression()
	p.want(syntax.RightParen)
	then = p.statement()
	if p.got(syntax.Else) {
		otherwise = p.statement()
	}
	// end: todo
	// gap 8: return the node.
	return &syntax.IfStmt{Position: start, Condition: condition, Then: then, Else: otherwise}
	// end: _, _, _, _ = start, condition, then, otherwise; return nil
}

// While = "while" "(" Expr ")" Statement .
func (p *parser) whileStatement() syntax.Stmt {
	start := p.token.Position
	var condition syntax.Expr
	var body syntax.Stmt
	// gap 6: the body is any one statement.
	p.want(syntax.While)
	p.want(syntax.LeftParen)
	condition = p.expression()
	p.want(syntax.RightParen)
	body = p.statement()
	// end: todo
	// gap 8: return the node.
	return &syntax.WhileStmt{Position: start, Condition: condition, Body: body}
	// end: _, _, _ = start, condition, body; return nil
}

// Return = "return" [ Expr ] ";" .
func (p *parser) returnStatement() syntax.Stmt {
	start := p.token.Position
	var value syntax.Expr
	// gap 6: it is easier to ask what follows the option than what starts it.
	p.want(syntax.Return)
	if !p.at(syntax.Semicolon) {
		value = p.expression()
	}
	p.want(syntax.Semicolon)
	// end: todo
	// gap 8: return the node.
	return &syntax.ReturnStmt{Position: start, Value: value}
	// end: _, _ = start, value; return nil
}
