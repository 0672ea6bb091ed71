package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Body = "{" Statements [ "return" Expr ";" ] "}" .
func (p *parser) methodBody(hasResult bool) *syntax.Block {
	start := p.token.Start
	p.owesReturn = hasResult
	body := p.block(feature.None)
	if p.owesReturn {
		p.needsAt(feature.ReturnAnywhere, syntax.Span{Start: p.previousEnd - 1, End: p.previousEnd}, start)
	}
	return body
}

// Block = "{" Statements "}" .
func (p *parser) block(localsAtTop feature.Set) *syntax.Block {
	if p.tracer != nil {
		defer p.trace("Block")()
	}
	start := p.token.Start
	p.want(syntax.LeftBrace)
	stmts, _ := p.statements(localsAtTop)
	p.want(syntax.RightBrace)
	return keep(p, syntax.Block{Span: p.from(start), Stmts: stmts})
}

// Statements = { Local } { Statement } .
func (p *parser) statements(localsAtTop feature.Set) (stmts []syntax.Stmt, count int) {
	for placement := localsAtTop; p.before(syntax.RightBrace); count++ {
		if p.atLocal() {
			stmts = add(p, stmts, p.local(placement))
		} else {
			stmts, placement = add(p, stmts, p.statement()), feature.LocalsAnywhere
		}
	}
	return stmts, count
}

// "A x" and "A[] x" declare; "a = ", "a.b" and "a[i]" do not.
func (p *parser) atLocal() bool {
	if !p.at(syntax.Identifier) {
		return p.at(syntax.Int) || p.at(syntax.Boolean)
	}
	next := p.peek(1).Kind
	return next == syntax.Identifier || next == syntax.LeftBracket && p.peek(2).Kind == syntax.RightBracket
}

// Local = Type id [ "=" Expr ] ";" .
func (p *parser) local(placement feature.Set) syntax.Stmt {
	if p.tracer != nil {
		defer p.trace("Local")()
	}
	typ, name := p.typ(), p.name()
	typ = p.trailingBrackets(typ)
	var value syntax.Expr
	form := feature.BareLocals
	if p.got(syntax.Assign) {
		value, form = p.expression(), feature.InitialisedLocals
	}
	p.want(syntax.Semicolon)
	p.needs(form|placement, typ.start)
	return keep(p, syntax.VarDecl{Span: p.from(typ.start), Type: typ.node, Name: name, Value: value})
}

// Statement = Block | If | While | Return | Simple ";" | AddedStatement .
func (p *parser) statement() syntax.Stmt {
	if p.tracer != nil {
		defer p.trace("Statement")()
	}
	switch p.token.Kind {
	case syntax.LeftBrace:
		p.nest()
		block := p.block(feature.BlockLocals)
		p.unnest()
		return block
	case syntax.If:
		return p.ifStatement()
	case syntax.While:
		return p.whileStatement()
	case syntax.Return:
		return p.returnStatement()
	case syntax.For, syntax.Do, syntax.Break, syntax.Continue, syntax.Semicolon:
		return p.addedStatement()
	}
	return p.simple(syntax.Semicolon)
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
	} else {
		p.needs(feature.OptionalElse, start)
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

// body parses the statement that an "if", an "else" or a loop governs.
func (p *parser) body() (body syntax.Stmt) {
	p.nest()
	if p.atLocal() {
		body = p.local(feature.LocalsAsBody)
	} else {
		body = p.statement()
	}
	p.unnest()
	return body
}

// Return = "return" [ Expr ] ";" .
func (p *parser) returnStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	var value syntax.Expr
	isBare := p.at(syntax.Semicolon)
	if !isBare {
		value = p.expression()
	}
	p.want(syntax.Semicolon)
	closesMethod := p.owesReturn && p.depth == 0 && p.at(syntax.RightBrace)
	p.owesReturn = p.owesReturn && !closesMethod
	p.needs(when(!closesMethod || isBare, feature.ReturnAnywhere)|when(isBare, feature.Void), start)
	return keep(p, syntax.ReturnStmt{Span: p.from(start), Value: value})
}

// Simple = Target "=" Expr | Println | Call | Step | Expr .
//
// Each starts like an expression, whose form then tells them apart.
func (p *parser) simple(closer syntax.Kind) syntax.Stmt {
	start := p.token.Start
	var left syntax.Expr
	switch {
	case p.atPrintln():
		left = p.println()
	case p.token.Kind.StartsOperand():
		left = p.operand()
	default:
		p.fail(expect.Statement)
	}
	if precedence[p.token.Kind] > 0 {
		left = p.operators(start, left, 0)
	}
	if p.token.Kind.IsAssignment() {
		return p.assignment(start, left, closer)
	}
	form := p.form
	p.finish(closer)
	p.needs(form.asStatement(), start)
	if call, ok := left.(*syntax.CallExpr); ok {
		return keep(p, syntax.CallStmt{Span: p.from(start), Call: call})
	}
	return keep(p, syntax.ExprStmt{Span: p.from(start), Value: left})
}

func (p *parser) assignment(start syntax.Offset, target syntax.Expr, closer syntax.Kind) syntax.Stmt {
	if !p.has(anyAssignment) {
		p.needs(p.form.asTarget(), start)
	}
	operator := p.token
	p.next()
	value := p.expression()
	p.needsAt(operator.Kind.Feature(), operator.Span, start)
	p.finish(closer)
	return keep(p, syntax.AssignStmt{Span: p.from(start), Operator: operator.Kind, Target: target, Value: value})
}

// finish takes a statement's ';'. The ')' after the step of a "for" is no part of that.
func (p *parser) finish(closer syntax.Kind) {
	if closer == syntax.Semicolon {
		p.want(closer)
	}
}
