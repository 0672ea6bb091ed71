package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Block = "{" Statements "}" .
//
// Locals at its top take the given feature.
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

// Statements = { Local | Statement } .
//
// A local after the first statement takes locals-anywhere.
func (p *parser) statements(localsAtTop feature.Set) (stmts []syntax.Stmt, count int) {
	placement := localsAtTop
	for p.before(syntax.RightBrace) {
		if p.atLocal() {
			stmts = add(p, stmts, p.local(placement))
		} else {
			stmts = add(p, stmts, p.statement())
			placement = feature.LocalsAnywhere
		}
		count++
	}
	return stmts, count
}

func (p *parser) atLocal() bool {
	if !p.at(syntax.Identifier) {
		return p.at(syntax.Int) || p.at(syntax.Boolean)
	}
	switch p.peek(1) {
	case syntax.Identifier: // "A x" declares.
		return true
	case syntax.LeftBracket: // "A[] x" declares; "a[i]" does not.
		return p.peek(2) == syntax.RightBracket
	}
	return false
}

// Statement = Block | If | While | Return | For | Do | Branch | Empty | Simple ";" .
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
	case syntax.For:
		return p.forStatement()
	case syntax.Do:
		return p.doStatement()
	case syntax.Break, syntax.Continue:
		return p.branchStatement()
	case syntax.Semicolon:
		return p.emptyStatement()
	}
	return p.simple(withSemicolon)
}

// If = "if" "(" Expr ")" Statement [ "else" Statement ] .
//
// The innermost call sees an "else" first, so it belongs to the nearest "if".
func (p *parser) ifStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	condition := p.condition()
	then := p.governed()
	var otherwise syntax.Stmt
	if p.got(syntax.Else) {
		otherwise = p.governed()
	} else {
		p.needs(feature.OptionalElse, start)
	}
	return keep(p, syntax.IfStmt{Span: p.from(start), Condition: condition, Then: then, Else: otherwise})
}

// While = "while" "(" Expr ")" Statement .
func (p *parser) whileStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	condition := p.condition()
	body := p.governed()
	return keep(p, syntax.WhileStmt{Span: p.from(start), Condition: condition, Body: body})
}

// condition parses the "(" Expr ")" of an "if" or a loop.
func (p *parser) condition() syntax.Expr {
	p.want(syntax.LeftParen)
	condition := p.expression()
	p.want(syntax.RightParen)
	return condition
}

// governed parses the Statement or Local that an "if", an "else" or a loop governs.
func (p *parser) governed() (stmt syntax.Stmt) {
	p.nest()
	if p.atLocal() {
		stmt = p.local(feature.LocalsAsBody)
	} else {
		stmt = p.statement()
	}
	p.unnest()
	return stmt
}

// Return = "return" [ Expr ] ";" .
//
// Every dialect has the one that ends a method and gives its result.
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
	if closesMethod {
		p.owesReturn = false
	}
	if isBare {
		p.needs(feature.ReturnAnywhere|feature.Void, start)
	} else if !closesMethod {
		p.needs(feature.ReturnAnywhere, start)
	}
	return keep(p, syntax.ReturnStmt{Span: p.from(start), Value: value})
}

// An ending says whether a Simple is followed by a ";". The step of a "for" is not.
type ending bool

const (
	withSemicolon    ending = true
	withoutSemicolon ending = false
)

// Simple = Println | Target Assignop Expr | Call | Step | Expr .
//
// Each starts like an expression, whose form then tells them apart.
func (p *parser) simple(end ending) syntax.Stmt {
	start := p.token.Start
	var left syntax.Expr
	var outline form
	switch {
	case p.atPrintln():
		left, outline = p.println()
	case p.token.Kind.StartsOperand():
		left, outline = p.operand()
	default:
		p.fail(expect.Statement)
	}
	if p.atOperator() {
		left = p.operators(start, left, 0)
		outline = aValue
	}
	if p.token.Kind.IsAssignment() {
		if !p.has(anyAssignment) {
			p.needs(outline.asTarget(), start)
		}
		return p.assignment(start, left, end)
	}
	if end == withSemicolon {
		p.want(syntax.Semicolon)
	}
	p.needs(outline.asStatement(), start)
	if call, isCall := left.(*syntax.CallExpr); isCall {
		return keep(p, syntax.CallStmt{Span: p.from(start), Call: call})
	}
	return keep(p, syntax.ExprStmt{Span: p.from(start), Value: left})
}

// assignment parses Assignop Expr, after the target of a statement.
func (p *parser) assignment(start syntax.Offset, target syntax.Expr, end ending) syntax.Stmt {
	operator := p.token
	p.next()
	value := p.expression()
	p.needsAt(operator.Kind.Feature(), operator.Span, start)
	if end == withSemicolon {
		p.want(syntax.Semicolon)
	}
	return keep(p, syntax.AssignStmt{Span: p.from(start), Operator: operator.Kind, Target: target, Value: value})
}
