package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
)

// Program = { Class } eot .
func (p *parser) program() *syntax.Program {
	if p.tracer != nil {
		defer p.trace("Program")()
	}
	if p.dialect == syntax.Appel {
		return p.appelProgram()
	}
	var classes []*syntax.ClassDecl
	for p.at(syntax.Class) {
		classes = add(p, classes, p.class())
	}
	return p.endOfProgram(classes)
}

func (p *parser) endOfProgram(classes []*syntax.ClassDecl) *syntax.Program {
	if !p.at(syntax.EOT) {
		p.fail(expect.Class)
	}
	return keep(p, syntax.Program{Span: p.from(0), Classes: classes})
}

// Class = "class" id "{" { Member } "}" .
func (p *parser) class() *syntax.ClassDecl {
	if p.tracer != nil {
		defer p.trace("Class")()
	}
	start := p.token.Start
	p.next()
	name := p.name()
	p.want(syntax.LeftBrace)
	var members []syntax.Member
	for p.before(syntax.RightBrace) {
		members = add(p, members, p.member())
	}
	p.want(syntax.RightBrace)
	return keep(p, syntax.ClassDecl{Span: p.from(start), Name: name, Members: members})
}

// Member = Modifiers ( Type id ";" | ( Type | "void" ) id "(" [ Params ] ")" Block ) .
func (p *parser) member() syntax.Member {
	if p.tracer != nil {
		defer p.trace("Member")()
	}
	start := p.token.Start
	modifiers := p.modifiers()
	var typ syntax.Type
	isVoid := p.at(syntax.Void)
	if isVoid {
		typ = p.baseType()
	} else {
		typ = p.typ()
	}
	name := p.name()
	if !isVoid && !p.at(syntax.LeftParen) {
		p.want(syntax.Semicolon)
		return keep(p, syntax.FieldDecl{Span: p.from(start), Modifiers: modifiers, Type: typ, Name: name})
	}
	params := p.params()
	body := p.block()
	return keep(p, syntax.MethodDecl{Span: p.from(start), Modifiers: modifiers, Result: typ, Name: name, Params: params, Body: body})
}

// Modifiers = [ "public" | "private" ] [ "static" ] .
func (p *parser) modifiers() syntax.Modifiers {
	public := p.got(syntax.Public)
	private := !public && p.got(syntax.Private)
	return syntax.Modifiers{Public: public, Private: private, Static: p.got(syntax.Static)}
}

// Params = "(" [ Type id { "," Type id } ] ")" .
func (p *parser) params() []*syntax.Param {
	if p.tracer != nil {
		defer p.trace("Params")()
	}
	var params []*syntax.Param
	p.want(syntax.LeftParen)
	for more := p.before(syntax.RightParen); more; more = p.got(syntax.Comma) {
		start := p.token.Start
		typ, name := p.typ(), p.name()
		params = add(p, params, keep(p, syntax.Param{Span: p.from(start), Type: typ, Name: name}))
	}
	p.want(syntax.RightParen)
	return params
}

// Type = "boolean" | ( "int" | id ) [ "[" "]" ] .
func (p *parser) typ() syntax.Type {
	if p.tracer != nil {
		defer p.trace("Type")()
	}
	if p.dialect == syntax.Appel {
		return p.appelType()
	}
	start := p.token.Start
	switch p.token.Kind {
	case syntax.Boolean:
		return p.baseType()
	case syntax.Int:
		return p.maybeArray(start, p.baseType())
	case syntax.Identifier:
		return p.maybeArray(start, p.classType(p.name()))
	}
	p.fail(expect.Type)
	return nil
}

func (p *parser) maybeArray(start syntax.Offset, element syntax.Type) syntax.Type {
	if !p.got(syntax.LeftBracket) {
		return element
	}
	p.want(syntax.RightBracket)
	return keep(p, syntax.ArrayType{Span: p.from(start), Element: element})
}

func (p *parser) baseType() syntax.Type {
	token := p.token
	p.next()
	return keep(p, syntax.BaseType{Span: token.Span, Kind: token.Kind})
}

func (p *parser) classType(name syntax.Ident) *syntax.ClassType {
	return keep(p, syntax.ClassType(name))
}

func (p *parser) name() syntax.Ident {
	if !p.at(syntax.Identifier) {
		p.fail(expect.Name)
	}
	token := p.token
	p.next()
	return syntax.Ident{Span: token.Span, Name: p.spelling(token)}
}
