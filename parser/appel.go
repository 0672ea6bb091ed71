package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
)

// This file holds the rules of the appel dialect that differ from the default
// grammar. Blocks, while, assignment, Params, Args and Expr are shared.

var appelPrecedence = [256]int8{
	syntax.And:  1,
	syntax.Less: 2,
	syntax.Plus: 3, syntax.Minus: 3,
	syntax.Times: 4,
}

// Program = Main { Class } eot .
func (p *parser) appelProgram() *syntax.Program {
	classes := add(p, nil, p.mainClass())
	for p.at(syntax.Class) {
		classes = add(p, classes, p.appelClass())
	}
	return p.endOfProgram(classes)
}

// Main = "class" id "{" MainMethod "}" .
func (p *parser) mainClass() *syntax.ClassDecl {
	if p.tracer != nil {
		defer p.trace("Main")()
	}
	start := p.token.Start
	p.want(syntax.Class)
	name := p.name()
	p.want(syntax.LeftBrace)
	members := add(p, nil, p.mainMethod())
	p.want(syntax.RightBrace)
	return keep(p, syntax.ClassDecl{Span: p.from(start), Name: name, Members: members})
}

// MainMethod = "public" "static" "void" "main" "(" "String" "[" "]" id ")" "{" Statement "}" .
func (p *parser) mainMethod() syntax.Member {
	start := p.token.Start
	p.want(syntax.Public)
	p.want(syntax.Static)
	result := keep(p, syntax.BaseType{Span: p.token.Span, Kind: syntax.Void})
	p.want(syntax.Void)
	name := p.word(expect.Main)
	p.want(syntax.LeftParen)
	params := add(p, nil, p.mainParam())
	p.want(syntax.RightParen)

	bodyStart := p.token.Start
	p.want(syntax.LeftBrace)
	stmts := add(p, nil, p.statement())
	p.want(syntax.RightBrace)
	return keep(p, syntax.MethodDecl{
		Span: p.from(start), Modifiers: syntax.Modifiers{Public: true, Static: true}, Result: result, Name: name,
		Params: params, Body: keep(p, syntax.Block{Span: p.from(bodyStart), Stmts: stmts}),
	})
}

func (p *parser) mainParam() *syntax.Param {
	start := p.token.Start
	element := p.classType(p.word(expect.String))
	if !p.at(syntax.LeftBracket) {
		p.fail(expect.Token(syntax.LeftBracket))
	}
	typ, name := p.maybeArray(start, element), p.name()
	return keep(p, syntax.Param{Span: p.from(start), Type: typ, Name: name})
}

// Class = "class" id [ "extends" id ] "{" { Type id ";" } { Method } "}" .
func (p *parser) appelClass() *syntax.ClassDecl {
	if p.tracer != nil {
		defer p.trace("Class")()
	}
	start := p.token.Start
	p.next()
	name := p.name()
	var super *syntax.Ident
	if p.got(syntax.Extends) {
		super = keep(p, p.name())
	}
	p.want(syntax.LeftBrace)
	var members []syntax.Member
	for p.at(syntax.Int) || p.at(syntax.Boolean) || p.at(syntax.Identifier) {
		v := p.variable()
		members = add[syntax.Member](p, members, keep(p, syntax.FieldDecl{Span: v.Span, Type: v.Type, Name: v.Name}))
	}
	for p.at(syntax.Public) {
		members = add(p, members, p.appelMethod())
	}
	p.want(syntax.RightBrace)
	return keep(p, syntax.ClassDecl{Span: p.from(start), Name: name, Super: super, Members: members})
}

// Variable = Type id ";" .
func (p *parser) variable() syntax.VarDecl {
	start := p.token.Start
	typ, name := p.typ(), p.name()
	p.want(syntax.Semicolon)
	return syntax.VarDecl{Span: p.from(start), Type: typ, Name: name}
}

// Method = "public" Type id Params Body .
func (p *parser) appelMethod() syntax.Member {
	if p.tracer != nil {
		defer p.trace("Method")()
	}
	start := p.token.Start
	p.next()
	result, name := p.typ(), p.name()
	params := p.params()
	body := p.appelBody()
	return keep(p, syntax.MethodDecl{
		Span: p.from(start), Modifiers: syntax.Modifiers{Public: true}, Result: result, Name: name, Params: params, Body: body,
	})
}

// Body = "{" { Variable } { Statement } "return" Expr ";" "}" .
func (p *parser) appelBody() *syntax.Block {
	start := p.token.Start
	p.want(syntax.LeftBrace)
	var stmts []syntax.Stmt
	for p.at(syntax.Int) || p.at(syntax.Boolean) || p.at(syntax.Identifier) && p.peek() == syntax.Identifier {
		stmts = add[syntax.Stmt](p, stmts, keep(p, p.variable()))
	}
	for p.before(syntax.Return) && !p.at(syntax.RightBrace) {
		stmts = add(p, stmts, p.statement())
	}
	returnStart := p.token.Start
	p.want(syntax.Return)
	value := p.expression()
	p.want(syntax.Semicolon)
	stmts = add[syntax.Stmt](p, stmts, keep(p, syntax.ReturnStmt{Span: p.from(returnStart), Value: value}))
	p.want(syntax.RightBrace)
	return keep(p, syntax.Block{Span: p.from(start), Stmts: stmts})
}

// Statement = Block | If | While | Println | id Assignment .
func (p *parser) appelStatement() syntax.Stmt {
	switch start := p.token.Start; {
	case p.at(syntax.LeftBrace):
		return p.nestedBlock()
	case p.at(syntax.If):
		return p.appelIf()
	case p.at(syntax.While):
		return p.whileStatement()
	case p.atWord(expect.System) && p.peek() == syntax.Dot:
		return p.println()
	case p.at(syntax.Identifier):
		return p.assignment(start, keep(p, p.name()))
	}
	p.fail(expect.Statement)
	return nil
}

// If = "if" Condition Statement "else" Statement .
func (p *parser) appelIf() syntax.Stmt {
	start := p.token.Start
	p.next()
	condition := p.condition()
	then := p.body()
	p.want(syntax.Else)
	otherwise := p.body()
	return keep(p, syntax.IfStmt{Span: p.from(start), Condition: condition, Then: then, Else: otherwise})
}

// Println = "System" "." "out" "." "println" "(" Expr ")" ";" .
func (p *parser) println() syntax.Stmt {
	start := p.token.Start
	var method syntax.Expr = keep(p, p.word(expect.System))
	for _, word := range [...]syntax.Kind{expect.Out, expect.Println} {
		p.want(syntax.Dot)
		name := p.word(word)
		method = keep(p, syntax.SelectorExpr{Span: p.from(start), Object: method, Name: name})
	}
	args := add(p, nil, p.enclosed(syntax.LeftParen, syntax.RightParen))
	call := keep(p, syntax.CallExpr{Span: p.from(start), Method: method, Args: args})
	p.want(syntax.Semicolon)
	return keep(p, syntax.CallStmt{Span: p.from(start), Call: call})
}

// Type = "int" [ "[" "]" ] | "boolean" | id .
func (p *parser) appelType() syntax.Type {
	switch start := p.token.Start; p.token.Kind {
	case syntax.Int:
		return p.maybeArray(start, p.baseType())
	case syntax.Boolean:
		return p.baseType()
	case syntax.Identifier:
		return p.classType(p.name())
	}
	p.fail(expect.Type)
	return nil
}

// Operand = "!" Operand | Primary { "[" Expr "]" | "." "length" | "." id Args } .
func (p *parser) appelOperand() syntax.Expr {
	if p.at(syntax.Not) {
		return p.unary()
	}
	start := p.token.Start
	operand := p.primary()
	for {
		switch {
		case p.at(syntax.LeftBracket):
			operand = p.index(start, operand)
		case !p.got(syntax.Dot):
			return operand
		case p.atWord(expect.Length) && p.peek() != syntax.LeftParen:
			name := p.word(expect.Length)
			operand = keep(p, syntax.SelectorExpr{Span: p.from(start), Object: operand, Name: name})
		default:
			name := p.name()
			operand = p.call(start, keep(p, syntax.SelectorExpr{Span: p.from(start), Object: operand, Name: name}))
		}
	}
}

// Primary = integer | "true" | "false" | id | "this" | "(" Expr ")" | "new" ( "int" "[" Expr "]" | id "(" ")" ) .
func (p *parser) primary() syntax.Expr {
	switch start := p.token.Start; p.token.Kind {
	case syntax.Integer, syntax.True, syntax.False:
		return p.literal()
	case syntax.Identifier, syntax.This:
		return p.thisOrName()
	case syntax.LeftParen:
		return p.enclosed(syntax.LeftParen, syntax.RightParen)
	case syntax.New:
		p.next()
		if p.at(syntax.Int) {
			return p.newArray(start, p.baseType())
		}
		return p.newObject(start, p.classType(p.name()))
	}
	p.fail(expect.Expression)
	return nil
}
