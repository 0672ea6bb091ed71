//go:build appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Most functions have two gaps. First parse the rule, and keep its parts in the
// variables that are declared for you. In stage 8, put those parts into a node.

// Program = Main { Class } .
func (p *parser) program() syntax.Program {
	var classes []syntax.ClassDecl
	// gap 5: after Main, parse classes while the token is "class". Parse checks that EOT comes next.
	classes = append(classes, p.mainClass())
	for p.at(syntax.Class) {
		classes = append(classes, p.class())
	}
	// end: todo
	// gap 8: return the node.
	return syntax.Program{Classes: classes}
	// end: _ = classes; return syntax.Program{}
}

// Main = "class" id "{" MainMethod "}" .
func (p *parser) mainClass() syntax.ClassDecl {
	var name string
	var method syntax.Member
	// gap 5: p.want returns the token that it accepts, so you can keep its Spelling.
	p.want(syntax.Class)
	name = p.want(syntax.Identifier).Spelling
	p.want(syntax.LeftBrace)
	method = p.mainMethod()
	p.want(syntax.RightBrace)
	// end: todo
	// gap 8: return the node.
	return syntax.ClassDecl{Name: name, Members: []syntax.Member{method}}
	// end: _, _ = name, method; return syntax.ClassDecl{}
}

// MainMethod = "public" "static" "void" "main" "(" "String" "[" "]" id ")" "{" Statement "}" .
func (p *parser) mainMethod() syntax.Member {
	var argument string
	var body syntax.Stmt
	// gap 5: "main" and "String" are no keywords, so use p.wantName.
	p.want(syntax.Public)
	p.want(syntax.Static)
	p.want(syntax.Void)
	p.wantName("main")
	p.want(syntax.LeftParen)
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
	strings := syntax.ArrayType{Element: syntax.ClassType{Name: "String"}}
	return syntax.Member{
		IsStatic: true,
		IsMethod: true,
		Type:     syntax.BaseType{Kind: syntax.Void},
		Name:     "main",
		Params:   []syntax.Param{{Type: strings, Name: argument}},
		Body:     []syntax.Stmt{body},
	}
	// end: _, _ = argument, body; return syntax.Member{}
}

// Class = "class" id [ "extends" id ] "{" { Field } { Method } "}" .
func (p *parser) class() syntax.ClassDecl {
	var class syntax.ClassDecl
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
func (p *parser) field() syntax.Member {
	var field syntax.Member
	// gap 5: fill in field as you go.
	field.Type = p.typ()
	field.Name = p.want(syntax.Identifier).Spelling
	p.want(syntax.Semicolon)
	// end: todo
	return field
}

// Method = "public" Type id "(" [ Params ] ")" "{" { Local } { Statement } "return" Expr ";" "}" .
func (p *parser) method() syntax.Member {
	method := syntax.Member{IsMethod: true}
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
	for !p.got(syntax.Return) {
		method.Body = append(method.Body, p.statement())
	}
	method.Body = append(method.Body, syntax.ReturnStmt{Value: p.expression()})
	p.want(syntax.Semicolon)
	p.want(syntax.RightBrace)
	// end: todo
	return method
}

// Params = Type id { "," Type id } .
func (p *parser) params() []syntax.Param {
	var params []syntax.Param
	// gap 5: a comma must be followed by another parameter.
	for len(params) == 0 || p.got(syntax.Comma) {
		typ := p.typ()
		name := p.want(syntax.Identifier).Spelling
		params = append(params, syntax.Param{Type: typ, Name: name})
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
		return syntax.ArrayType{Element: syntax.BaseType{Kind: syntax.Int}}
	case first.Kind == syntax.Identifier:
		return syntax.ClassType{Name: first.Spelling}
	default:
		return syntax.BaseType{Kind: first.Kind}
	}
	// end: _, _ = first, isArray; return nil
}

// Local = Type id ";" .
func (p *parser) local() syntax.Stmt {
	var local syntax.VarDecl
	// gap 5: fill in local as you go.
	local.Type = p.typ()
	local.Name = p.want(syntax.Identifier).Spelling
	p.want(syntax.Semicolon)
	// end: todo
	return local
}
