package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Program = [ Package ] { Import } Main { Class } eot .
//
// With free-main there is no Main.
func (p *parser) program() *syntax.Program {
	if p.tracer != nil {
		defer p.trace("Program")()
	}
	var program syntax.Program
	if p.at(syntax.Package) {
		program.Package = p.packageDecl()
	}
	for p.at(syntax.Import) {
		program.Imports = add(p, program.Imports, p.importDecl())
	}
	owesMain := !p.has(feature.FreeMain)
	for p.at(syntax.Class) || p.at(syntax.Public) {
		program.Classes = add(p, program.Classes, p.class(owesMain))
		owesMain = false
	}
	if !p.at(syntax.EOT) {
		p.fail(expect.Class)
	} else if owesMain {
		p.needs(feature.FreeMain, p.previousEnd)
	}
	program.Span = p.from(0)
	return keep(p, program)
}

// Class = [ "public" ] "class" id [ "extends" id ] "{" Members "}" .
// Main  = [ "public" ] "class" id "{" MainMethod "}" .
func (p *parser) class(isMain bool) *syntax.ClassDecl {
	if p.tracer != nil {
		defer p.trace("Class")()
	}
	var class syntax.ClassDecl
	start := p.token.Start
	class.Public = p.got(syntax.Public)
	if class.Public {
		p.needs(feature.PublicClass, start)
	}
	p.want(syntax.Class)
	class.Name = p.name()
	if p.at(syntax.Extends) {
		class.Super = p.superclass(isMain)
	}
	p.want(syntax.LeftBrace)
	if isMain {
		class.Members = p.mainMembers(class.Name)
	} else {
		class.Members = p.members(class.Name)
	}
	p.want(syntax.RightBrace)
	class.Span = p.from(start)
	return keep(p, class)
}

// superclass parses "extends" id.
func (p *parser) superclass(isMain bool) *syntax.Ident {
	start := p.token.Start
	p.next()
	super := keep(p, p.name())
	p.needs(feature.Extends|when(isMain, feature.FreeMain), start)
	return super
}

// Members = { Member } .
//
// A field after a method or a constructor takes member-order.
func (p *parser) members(class syntax.Ident) (members []syntax.Member) {
	afterMethod := false
	for p.before(syntax.RightBrace) {
		start := p.token.Start
		member, isField := p.member(class)
		members = add(p, members, member)
		if !isField {
			afterMethod = true
		} else if afterMethod {
			p.needs(feature.MemberOrder, start)
		}
	}
	return members
}

// A memberHead is what all members start with.
type memberHead struct {
	start     syntax.Offset
	modifiers syntax.Modifiers
}

// Member = Field | Method | Constructor .
//
// They start alike, so this reads on until it can tell them apart.
func (p *parser) member(class syntax.Ident) (member syntax.Member, isField bool) {
	if p.tracer != nil {
		defer p.trace("Member")()
	}
	head := memberHead{start: p.token.Start}
	head.modifiers = p.modifiers()
	if p.at(syntax.Identifier) && p.peek(1) == syntax.LeftParen {
		return p.constructor(head, class), false
	}
	if p.at(syntax.Void) {
		start := p.token.Start
		void := p.baseType()
		p.needs(feature.Void, start)
		name := p.name()
		return p.method(head, void, name, withoutResult), false
	}
	typ := p.typ()
	name := p.name()
	if p.at(syntax.LeftParen) {
		return p.method(head, typ.node, name, withResult), false
	}
	return p.field(head, typ, name), true
}

// Modifiers = [ "public" | "private" ] [ "static" ] .
func (p *parser) modifiers() (modifiers syntax.Modifiers) {
	if p.got(syntax.Public) {
		modifiers.Public = true
	} else if p.got(syntax.Private) {
		modifiers.Private = true
	}
	modifiers.Static = p.got(syntax.Static)
	return modifiers
}

// The modifiers that need no feature: a field has none, and the other members one.
var (
	noModifiers = syntax.Modifiers{}
	justPublic  = syntax.Modifiers{Public: true}
)
