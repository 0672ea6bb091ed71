//go:build appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Most functions have two gaps. First parse the rule, and keep its parts in the
// variables that are declared for you. In stage 8, put those parts into a node.
// A node also needs its Position: that of its first token.

// Program = Main { Class } .
func (p *parser) program() *syntax.Program {
	start := p.token.Position
	var classes []*syntax.ClassDecl
	// gap 5: after Main, parse classes while the token is "class". Parse checks that EOT comes next.
	classes = append(classes, p.mainClass())
	for p.at(syntax.Class) {
		classes = append(classes, p.class())
	}
	// end: todo
	// gap 8: return the node.
	return &syntax.Program{Position: start, Classes: classes}
	// end: _, _ = start, classes; return nil
}

// Main = "class" id "{" MainMethod "}" .
func (p *parser) mainClass() *syntax.ClassDecl {
	start := p.token.Position
	var name string
	var method *syntax.Member
	// gap 5: p.want returns the token that it accepts, so you can keep its Spelling.
	p.want(syntax.Class)
	name = p.want(syntax.Identifier).Spelling
	p.want(syntax.LeftBrace)
	method = p.mainMethod()
	p.want(syntax.RightBrace)
	// end: todo
	// gap 8: return the node.
	return &syntax.ClassDecl{Position: start, Name: name, Members: []*syntax.Member{method}}
	// end: _, _, _ = start, name, method; return nil
}

// MainMethod = "public" "static" "void" "main" "(" "String" "[" "]" id ")" "{" Statement "}" .
func (p *parser) mainMethod() *syntax.Member {
	start := p.token.Position
	var voidStart, typeStart syntax.Position
	var argument string
	var body syntax.Stmt
	// gap 5: "main" and "String" are no keywords, so use p.wantName. Note where "void" and "String" start.
	p.want(syntax.Public)
	p.want(syntax.Static)
	voidStart = p.want(syntax.Void).Position
	p.wantName("main")
	p.want(syntax.LeftParen)
	typeStart = p.token.Position
	p.wantName("String")
	p.want(syntax.LeftBracket)
	p.want(syntax.RightBracket)
	argument = p.want(syntax.Identifier).Spelling
	p.want(syntax.RightParen)
	p.want(syntax.LeftBrace)
	body = p.statement()
	p.want(syntax.RightBrace)
	// end: todo
	// gap 8: return the node for a static method, as if it were one like any other.
	strings := &syntax.ArrayType{Position: typeStart, Element: &syntax.ClassType{Position: typeStart, Name: "String"}}
	return &syntax.Member{
		Position: start,
		IsStatic: true,
		IsMethod: true,
		Type:     &syntax.BaseType{Position: voidStart, Kind: syntax.Void},
		Name:     "main",
		Params:   []*syntax.Param{{Position: typeStart, Type: strings, Name: argument}},
		Body:     []syntax.Stmt{body},
	}
	// end: _, _, _, _, _ = start, voidStart, typeStart, argument, body; return nil
}

// Class = "class" id [ "extends" id ] "{" { Field } { Method } "}" .
func (p *parser) class() *syntax.ClassDecl {
	start := p.token.Position
	class := &syntax.ClassDecl{Position: start}
	// gap 5: only a method starts with "public". Fill in class as you go.
	p.want(syntax.Class)
	class.Name = p.want(syntax.Identifier).Spelling
	if p.got(syntax.Extends) {
		class.Super = p.want(syntax.Identifier).Spelling
	}
	p.want(syntax.LeftBrace)
	for p.at(syntax.Int, syntax.Boolean, syntax.Identifier) {
		class.Members = append(class.Members, p.field())
	}
	for p.at(syntax.Public) {
		class.Members = append(class.Members, p.method())
	}
	p.want(syntax.RightBrace)
	// end: todo
	return class
}

// Field = Type id ";" .
func (p *parser) field() *syntax.Member {
	field := &syntax.Member{Position: p.token.Position}
	// gap 5: fill in field as you go.
	field.Type = p.typ()
	field.Name = p.want(syntax.Identifier).Spelling
	p.want(syntax.Semicolon)
	// end: todo
	return field
}

// Method = "public" Type id "(" [ Params ] ")" "{" { Local } { Statement } "return" Expr ";" "}" .
func (p *parser) method() *syntax.Member {
	method := &syntax.Member{Position: p.token.Position, IsMethod: true}
	// gap 5: use p.peek to tell a local from a statement. The locals, and a ReturnStmt, go into the Body too.
	// choices Method
	p.want(syntax.Public)
	method.Type = p.typ()
	method.Name = p.want(syntax.Identifier).Spelling
	p.want(syntax.LeftParen)
	if !p.at(syntax.RightParen) {
		method.Params = p.params()
	}
	p.want(syntax.RightParen)
	p.want(syntax.LeftBrace)
	for p.at(syntax.Int, syntax.Boolean) || p.at(syntax.Identifier) && p.peek(1).Kind == syntax.Identifier {
		method.Body = append(method.Body, p.local())
	}
	for !p.at(syntax.Return) {
		method.Body = append(method.Body, p.statement())
	}
	keyword := p.next()
	method.Body = append(method.Body, &syntax.ReturnStmt{Position: keyword.Position, Value: p.expression()})
	p.want(syntax.Semicolon)
	p.want(syntax.RightBrace)
	// end: todo
	return method
}

// Params = Type id { "," Type id } .
func (p *parser) params() []*syntax.Param {
	var params []*syntax.Param
	// gap 5: a comma must be followed by another parameter.
	for len(params) == 0 || p.got(syntax.Comma) {
		start := p.token.Position
		typ := p.typ()
		name := p.want(syntax.Identifier).Spelling
		params = append(params, &syntax.Param{Position: start, Type: typ, Name: name})
	}
	// end: todo
	return params
}

// Type = "int" [ "[" "]" ] | "boolean" | id .
func (p *parser) typ() syntax.Type {
	var first syntax.Token
	var isArray bool
	// gap 5: the only arrays are of int.
	first = p.want(syntax.Int, syntax.Boolean, syntax.Identifier)
	isArray = first.Kind == syntax.Int && p.got(syntax.LeftBracket)
	if isArray {
		p.want(syntax.RightBracket)
	}
	// end: todo
	// gap 8: return a ClassType or a BaseType, inside an ArrayType if need be.
	switch {
	case isArray:
		return &syntax.ArrayType{Position: first.Position, Element: &syntax.BaseType{Position: first.Position, Kind: syntax.Int}}
	case first.Kind == syntax.Identifier:
		return &syntax.ClassType{Position: first.Position, Name: first.Spelling}
	default:
		return &syntax.BaseType{Position: first.Position, Kind: first.Kind}
	}
	// end: _, _ = first, isArray; return nil
}

// Local = Type id ";" .
func (p *parser) local() syntax.Stmt {
	local := &syntax.VarDecl{Position: p.token.Position}
	// gap 5: fill in local as you go.
	local.Type = p.typ()
	local.Name = p.want(syntax.Identifier).Spelling
	p.want(syntax.Semicolon)
	// end: todo
	return local
}
