package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
)

// Block = "{" { Statement } "}" .
func (p *parser) block() *syntax.Block {
	if p.tracer != nil {
		defer p.trace("Block")()
	}
	start := p.token.Start
	p.want(syntax.LeftBrace)
	var stmts []syntax.Stmt
	for p.before(syntax.RightBrace) {
		stmts = add(p, stmts, p.statement())
	}
	p.want(syntax.RightBrace)
	return keep(p, syntax.Block{Span: p.from(start), Stmts: stmts})
}

// Statement = Block | If | While | Return | Declaration | AssignOrCall .
func (p *parser) statement() syntax.Stmt {
	if p.tracer != nil {
		defer p.trace("Statement")()
	}
	if p.dialect == syntax.Appel {
		return p.appelStatement()
	}
	switch start := p.token.Start; p.token.Kind {
	case syntax.LeftBrace:
		return p.nestedBlock()
	case syntax.If:
		return p.ifStatement()
	case syntax.While:
		return p.whileStatement()
	case syntax.Return:
		return p.returnStatement()
	case syntax.Int, syntax.Boolean:
		return p.declaration(start, p.typ())
	case syntax.This:
		return p.assignOrCall(start, p.reference())
	case syntax.Identifier:
		// "A x" and "A[] x" declare; "a = ", "a.b" and "a[i]" do not.
		name := p.name()
		if p.at(syntax.Identifier) || p.at(syntax.LeftBracket) && p.peek() == syntax.RightBracket {
			return p.declaration(start, p.maybeArray(start, p.classType(name)))
		}
		return p.assignOrCall(start, p.selectors(start, keep(p, name)))
	}
	p.fail(expect.Statement)
	return nil
}

func (p *parser) nestedBlock() syntax.Stmt {
	p.nest()
	block := p.block()
	p.unnest()
	return block
}

// If = "if" Condition Statement [ "else" Statement ] .
//
// The innermost call sees an "else" first, so it belongs to the nearest "if".
func (p *parser) ifStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	condition := p.condition()
	then := p.body()
	var otherwise syntax.Stmt
	if p.got(syntax.Else) {
		otherwise = p.body()
	}
	return keep(p, syntax.IfStmt{Span: p.from(start), Condition: condition, Then: then, Else: otherwise})
}

// While = "while" Condition Statement .
func (p *parser) whileStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	condition := p.condition()
	body := p.body()
	return keep(p, syntax.WhileStmt{Span: p.from(start), Condition: condition, Body: body})
}

// Condition = "(" Expr ")" .
func (p *parser) condition() syntax.Expr {
	p.want(syntax.LeftParen)
	condition := p.expression()
	p.want(syntax.RightParen)
	return condition
}

// body parses the statement that an "if", "else" or "while" governs.
func (p *parser) body() syntax.Stmt {
	p.nest()
	body := p.statement()
	p.unnest()
	return body
}

// Return = "return" [ Expr ] ";" .
func (p *parser) returnStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	var value syntax.Expr
	if !p.at(syntax.Semicolon) {
		value = p.expression()
	}
	p.want(syntax.Semicolon)
	return keep(p, syntax.ReturnStmt{Span: p.from(start), Value: value})
}

// Declaration = Type id "=" Expr ";" .
func (p *parser) declaration(start syntax.Offset, typ syntax.Type) syntax.Stmt {
	name := p.name()
	p.want(syntax.Assign)
	value := p.expression()
	p.want(syntax.Semicolon)
	return keep(p, syntax.VarDecl{Span: p.from(start), Type: typ, Name: name, Value: value})
}

// AssignOrCall = Ref ( Args ";" | Assignment ) .
func (p *parser) assignOrCall(start syntax.Offset, reference syntax.Expr) syntax.Stmt {
	if !p.at(syntax.LeftParen) {
		return p.assignment(start, reference)
	}
	call := p.call(start, reference)
	p.want(syntax.Semicolon)
	return keep(p, syntax.CallStmt{Span: p.from(start), Call: call})
}

// Assignment = [ "[" Expr "]" ] "=" Expr ";" .
func (p *parser) assignment(start syntax.Offset, target syntax.Expr) syntax.Stmt {
	if p.at(syntax.LeftBracket) {
		target = p.index(start, target)
	}
	p.want(syntax.Assign)
	value := p.expression()
	p.want(syntax.Semicolon)
	return keep(p, syntax.AssignStmt{Span: p.from(start), Target: target, Value: value})
}
