package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The statements that courses add to the classic MiniJavas.

// For = "for" "(" ( Local | [ Simple ] ";" ) [ Expr ] ";" [ Simple ] ")" Statement .
func (p *parser) forStatement() syntax.Stmt {
	var loop syntax.ForStmt
	start := p.token.Start
	p.next()
	p.want(syntax.LeftParen)
	switch {
	case p.atLocal():
		loop.Init = p.local(feature.None)
	case p.at(syntax.Semicolon):
		p.next()
	default:
		loop.Init = p.simple(withSemicolon)
	}
	if !p.at(syntax.Semicolon) {
		loop.Condition = p.expression()
	}
	p.want(syntax.Semicolon)
	if p.before(syntax.RightParen) {
		loop.Step = p.simple(withoutSemicolon)
	}
	p.want(syntax.RightParen)
	p.needs(feature.For, start)
	loop.Body = p.governed()
	loop.Span = p.from(start)
	return keep(p, loop)
}

// Do = "do" Statement "while" "(" Expr ")" ";" .
func (p *parser) doStatement() syntax.Stmt {
	start := p.token.Start
	p.next()
	body := p.governed()
	p.want(syntax.While)
	condition := p.condition()
	p.want(syntax.Semicolon)
	p.needs(feature.DoWhile, start)
	return keep(p, syntax.DoStmt{Span: p.from(start), Body: body, Condition: condition})
}

// Branch = ( "break" | "continue" ) ";" .
func (p *parser) branchStatement() syntax.Stmt {
	keyword := p.token
	p.next()
	p.want(syntax.Semicolon)
	p.needs(feature.Break, keyword.Start)
	return keep(p, syntax.BranchStmt{Span: p.from(keyword.Start), Kind: keyword.Kind})
}

// Empty = ";" .
func (p *parser) emptyStatement() syntax.Stmt {
	semicolon := p.token
	p.next()
	p.needs(feature.EmptyStatement, semicolon.Start)
	return keep(p, syntax.EmptyStmt{Span: semicolon.Span})
}
