package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Program = Main { Class } eot .
func (p *parser) program() *syntax.Program {
	if p.tracer != nil {
		defer p.trace("Program")()
	}
	var classes []*syntax.ClassDecl
	isMain := !p.has(feature.FreeMain)
	for ; p.at(syntax.Class) || p.at(syntax.Public); isMain = false {
		classes = add(p, classes, p.class(isMain))
	}
	if !p.at(syntax.EOT) {
		p.fail(expect.Class)
	} else if isMain {
		p.needs(feature.FreeMain, 0)
	}
	return keep(p, syntax.Program{Span: p.from(0), Classes: classes})
}

// Class = [ "public" ] "class" id [ "extends" id ] "{" Members "}" .
func (p *parser) class(isMain bool) *syntax.ClassDecl {
	if p.tracer != nil {
		defer p.trace("Class")()
	}
	start := p.token.Start
	public := p.got(syntax.Public)
	if public {
		p.needs(feature.PublicClass, start)
	}
	p.want(syntax.Class)
	name := p.name()
	super := p.superclass(isMain)
	p.want(syntax.LeftBrace)
	var members []syntax.Member
	if isMain {
		members = p.mainMembers(name)
	} else {
		members = p.members(name, nil)
	}
	p.want(syntax.RightBrace)
	return keep(p, syntax.ClassDecl{Span: p.from(start), Public: public, Name: name, Super: super, Members: members})
}

func (p *parser) superclass(isMain bool) *syntax.Ident {
	start := p.token.Start
	if !p.got(syntax.Extends) {
		return nil
	}
	super := keep(p, p.name())
	p.needs(feature.Extends|when(isMain, feature.FreeMain), start)
	return super
}

// Members = { Field } { Method | Constructor } .
func (p *parser) members(class syntax.Ident, members []syntax.Member) []syntax.Member {
	for afterMethod := false; p.before(syntax.RightBrace); {
		start := p.token.Start
		member, isField := p.member(class)
		if isField && afterMethod {
			p.needs(feature.MemberOrder, start)
		}
		members, afterMethod = add(p, members, member), afterMethod || !isField
	}
	return members
}

// Member = Modifiers ( Field | Method | Constructor ) .
func (p *parser) member(class syntax.Ident) (member syntax.Member, isField bool) {
	if p.tracer != nil {
		defer p.trace("Member")()
	}
	head := memberHead{start: p.token.Start}
	head.modifiers = p.modifiers()
	switch {
	case p.at(syntax.Identifier) && p.peek(1).Kind == syntax.LeftParen:
		return p.constructor(head, class), false
	case p.at(syntax.Void):
		start := p.token.Start
		result := p.baseType()
		p.needs(feature.Void, start)
		return p.method(head, result, p.name(), false), false
	}
	typ := p.typ()
	name := p.name()
	if p.at(syntax.LeftParen) {
		return p.method(head, typ.node, name, true), false
	}
	return p.field(head, typ, name), true
}

type memberHead struct {
	start     syntax.Offset
	modifiers syntax.Modifiers
}

// Modifiers = [ "public" | "private" ] [ "static" ] .
func (p *parser) modifiers() syntax.Modifiers {
	public := p.got(syntax.Public)
	private := !public && p.got(syntax.Private)
	return syntax.Modifiers{Public: public, Private: private, Static: p.got(syntax.Static)}
}

// The modifiers that need no feature: a field has none, and the other members one.
var noModifiers, justPublic = syntax.Modifiers{}, syntax.Modifiers{Public: true}

// Field = Type id [ "=" Expr ] ";" .
func (p *parser) field(head memberHead, typ parsedType, name syntax.Ident) syntax.Member {
	typ = p.trailingBrackets(typ)
	var value syntax.Expr
	if start := p.token.Start; p.got(syntax.Assign) {
		value = p.expression()
		p.needsAt(feature.FieldInitialisers, p.from(start), head.start)
	}
	p.want(syntax.Semicolon)
	p.needs(when(head.modifiers != noModifiers, feature.Modifiers), head.start)
	return keep(p, syntax.FieldDecl{Span: p.from(head.start), Modifiers: head.modifiers, Type: typ.node, Name: name, Value: value})
}

// Method = ( Type | "void" ) id Params [ Throws ] Body .
func (p *parser) method(head memberHead, result syntax.Type, name syntax.Ident, hasResult bool) syntax.Member {
	p.needs(when(head.modifiers != justPublic, feature.Modifiers), head.start)
	params, throws := p.params(), p.throws()
	body := p.methodBody(hasResult)
	return keep(p, syntax.MethodDecl{
		Span: p.from(head.start), Modifiers: head.modifiers, Result: result, Name: name, Params: params, Throws: throws, Body: body,
	})
}

// Params = "(" [ Type id { "," Type id } ] ")" .
func (p *parser) params() []*syntax.Param {
	if p.tracer != nil {
		defer p.trace("Params")()
	}
	var params []*syntax.Param
	p.want(syntax.LeftParen)
	for more := p.before(syntax.RightParen); more; more = p.got(syntax.Comma) {
		typ, name := p.typ(), p.name()
		typ = p.trailingBrackets(typ)
		params = add(p, params, keep(p, syntax.Param{Span: p.from(typ.start), Type: typ.node, Name: name}))
	}
	p.want(syntax.RightParen)
	return params
}
