package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// mainMembers parses the members of Main, which should be just a MainMethod.
func (p *parser) mainMembers(class syntax.Ident) (members []syntax.Member) {
	if p.atMainMethod() {
		members = add(p, members, p.mainMethod())
		if p.at(syntax.RightBrace) {
			return members
		}
	}
	// Anything else makes it a class like any other. That is one error, so what the
	// feature would bring with it is allowed for the rest of the class.
	other := p.token.Span
	features := p.features
	p.features |= feature.FreeMain.Brought()
	members = append(members, p.members(class)...)
	p.features = features
	p.needsAt(feature.FreeMain, other, class.Start)
	return members
}

var (
	mainHeader = []syntax.Kind{syntax.Public, syntax.Static, syntax.Void, syntax.NameMain, syntax.LeftParen}

	// What may follow that: ")", "String[] a)" or "String a[])".
	mainParams = [][]syntax.Kind{
		{syntax.RightParen},
		{syntax.NameString, syntax.LeftBracket, syntax.RightBracket, syntax.Identifier, syntax.RightParen},
		{syntax.NameString, syntax.Identifier, syntax.LeftBracket, syntax.RightBracket, syntax.RightParen},
	}
)

func (p *parser) atMainMethod() bool {
	if !p.looksAt(0, mainHeader...) {
		return false
	}
	for _, params := range mainParams {
		if p.looksAt(len(mainHeader), params...) {
			return true
		}
	}
	return false
}

// MainMethod = "public" "static" "void" "main" "(" [ "String" "[" "]" id ] ")" [ Throws ] Block .
//
// The caller has seen that the words up to the ")" are these.
func (p *parser) mainMethod() syntax.Member {
	if p.tracer != nil {
		defer p.trace("Main")()
	}
	var method syntax.MethodDecl
	start := p.token.Start
	method.Modifiers = p.modifiers()
	method.Result = p.baseType()
	method.Name = p.name()
	isBare := p.peek(1) == syntax.RightParen

	features := p.features
	p.features |= feature.ObjectArrays // Every dialect has this one String[].
	method.Params = p.params()
	p.features = features

	if isBare {
		p.needs(feature.BareMain, method.Name.Start)
	}
	if p.at(syntax.Throws) {
		method.Throws = p.throws()
	}
	method.Body = p.mainBody()
	method.Span = p.from(start)
	return keep(p, method)
}

// mainBody parses the Block of main. Anything but one statement in it takes main-body.
func (p *parser) mainBody() *syntax.Block {
	start := p.token.Start
	p.want(syntax.LeftBrace)
	first := p.token.Start
	startsWithLocal := p.atLocal()
	stmts, count := p.statements(feature.None)
	p.want(syntax.RightBrace)
	isOneStatement := count == 1 && (!startsWithLocal || p.has(feature.LocalsAsBody))
	switch {
	case isOneStatement:
	case startsWithLocal:
		p.needs(feature.MainBody, first)
	default:
		p.needs(feature.MainBody, start)
	}
	return keep(p, syntax.Block{Span: p.from(start), Stmts: stmts})
}
