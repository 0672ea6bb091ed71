//go:build !appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Most functions have two gaps. First parse the rule, and keep its parts in the
// variables that are declared for you. In stage 8, put those parts into a node.
// A node also needs its Position: that of its first token.

// Program = { Class } .
func (p *parser) program() *syntax.Program {
	start := p.token.Position
	var classes []*syntax.ClassDecl
	// gap 5: parse classes while the token is "class". Parse checks that EOT comes next.
	for p.at(syntax.Class) {
		classes = append(classes, p.class())
	}
	// end: todo
	// gap 8: return the node.
	return &syntax.Program{Position: start, Classes: classes}
	// end: _, _ = start, classes; return nil
}

// Class = "class" id "{" { Member } "}" .
func (p *parser) class() *syntax.ClassDecl {
	start := p.token.Position
	var name string
	var members []*syntax.Member
	// gap 5: p.want returns the token that it accepts, so you can keep its Spelling.
	p.want(syntax.Class)
	name = p.want(syntax.Identifier).Spelling
	p.want(syntax.LeftBrace)
	for !p.got(syntax.RightBrace) {
		members = append(members, p.member())
	}
	// end: todo
	// gap 8: return the node.
	return &syntax.ClassDecl{Position: start, Name: name, Members: members}
	// end: _, _, _ = start, name, members; return nil
}

// Member = [ "public" | "private" ] [ "static" ]
//
//	( Type id ";" | ( Type | "void" ) id "(" [ Params ] ")" Block ) .
func (p *parser) member() *syntax.Member {
	member := &syntax.Member{Position: p.token.Position}
	// gap 5: a field and a method start alike: decide after the name. Fill in member as you go.
	// choices Class
	member.IsPrivate = !p.got(syntax.Public) && p.got(syntax.Private)
	member.IsStatic = p.got(syntax.Static)
	isVoid := p.at(syntax.Void)
	if isVoid {
		member.Type = &syntax.BaseType{Position: p.next().Position, Kind: syntax.Void}
	} else {
		member.Type = p.typ()
	}
	member.Name = p.want(syntax.Identifier).Spelling
	if !isVoid && p.got(syntax.Semicolon) {
		return member
	}
	member.IsMethod = true
	p.want(syntax.LeftParen)
	if !p.at(syntax.RightParen) {
		member.Params = p.params()
	}
	p.want(syntax.RightParen)
	member.Body = p.block()
	// end: todo
	return member
}

// Params = Type id { "," Type id } .
func (p *parser) params() []*syntax.Param {
	var params []*syntax.Param
	// gap 5: a comma must be followed by another parameter.
	for len(params) == 0 || p.got(syntax.Comma) {
		param := &syntax.Param{Position: p.token.Position}
		param.Type = p.typ()
		param.Name = p.want(syntax.Identifier).Spelling
		params = append(params, param)
	}
	// end: todo
	return params
}

// Type = "boolean" | ( "int" | id ) [ "[" "]" ] .
func (p *parser) typ() syntax.Type {
	var first syntax.Token
	var isArray bool
	// gap 5: there is no boolean[].
	first = p.want(syntax.Int, syntax.Boolean, syntax.Identifier)
	isArray = first.Kind != syntax.Boolean && p.got(syntax.LeftBracket)
	if isArray {
		p.want(syntax.RightBracket)
	}
	// end: todo
	return typeNode(first, isArray)
}

// typeNode returns the node for a type that starts with the token first.
func typeNode(first syntax.Token, isArray bool) syntax.Type {
	// gap 8: a BaseType or a ClassType, inside an ArrayType if need be.
	if isArray {
		return &syntax.ArrayType{Position: first.Position, Element: typeNode(first, false)}
	}
	if first.Kind == syntax.Identifier {
		return &syntax.ClassType{Position: first.Position, Name: first.Spelling}
	}
	return &syntax.BaseType{Position: first.Position, Kind: first.Kind}
	// end: return nil
}

// Block = "{" { Statement } "}" .
func (p *parser) block() []syntax.Stmt {
	var stmts []syntax.Stmt
	// gap 5: call p.statement, though that takes only "{ }" for now.
	p.want(syntax.LeftBrace)
	for !p.got(syntax.RightBrace) {
		stmts = append(stmts, p.statement())
	}
	// end: todo
	return stmts
}
