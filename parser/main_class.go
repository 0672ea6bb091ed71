package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Main = "class" id "{" MainMethod "}" .
func (p *parser) mainMembers(class syntax.Ident) (members []syntax.Member) {
	if p.atMainMethod() {
		if members = add(p, members, p.mainMethod()); p.at(syntax.RightBrace) {
			return members
		}
	}
	// Anything else makes it a class like any other. That is one error, so what the
	// feature would bring with it is allowed for the rest of the class.
	other, features := p.token.Span, p.allow(feature.FreeMain.Brought())
	members = p.members(class, members)
	p.features = features
	p.needsAt(feature.FreeMain, other, class.Start)
	return members
}

func (p *parser) atMainMethod() bool {
	const open, shut = syntax.LeftBracket, syntax.RightBracket
	const header = 5
	return p.looksAt(0, syntax.Public, syntax.Static, syntax.Void, expect.Main, syntax.LeftParen) &&
		(p.looksAt(header, syntax.RightParen) ||
			p.looksAt(header, expect.String, open, shut, syntax.Identifier, syntax.RightParen) ||
			p.looksAt(header, expect.String, syntax.Identifier, open, shut, syntax.RightParen))
}

// MainMethod = "public" "static" "void" "main" "(" [ "String" "[" "]" id ] ")" [ Throws ] MainBody .
func (p *parser) mainMethod() syntax.Member {
	if p.tracer != nil {
		defer p.trace("Main")()
	}
	start := p.token.Start
	modifiers, result, name := p.modifiers(), p.baseType(), p.name()
	isBare := p.peek(1).Kind == syntax.RightParen
	features := p.allow(feature.ObjectArrays) // Every dialect has this one String[].
	params := p.params()
	p.features = features
	p.needs(when(isBare, feature.BareMain), name.Start)
	throws, body := p.throws(), p.mainBody()
	return keep(p, syntax.MethodDecl{
		Span: p.from(start), Modifiers: modifiers, Result: result, Name: name, Params: params, Throws: throws, Body: body,
	})
}

// MainBody = "{" Statement "}" .
func (p *parser) mainBody() *syntax.Block {
	start := p.token.Start
	p.want(syntax.LeftBrace)
	first, isLocal := p.token.Start, p.atLocal()
	stmts, count := p.statements(feature.None)
	p.want(syntax.RightBrace)
	if isLocal && (count > 1 || !p.has(feature.LocalsAsBody)) {
		p.needs(feature.MainBody, first)
	} else if count != 1 {
		p.needs(feature.MainBody, start)
	}
	return keep(p, syntax.Block{Span: p.from(start), Stmts: stmts})
}

// Println = "System" "." "out" "." "println" "(" Expr ")" .
//
// Every dialect has this statement. Any other use of those words takes its features.
func (p *parser) println() syntax.Expr {
	start := p.token.Start
	var method syntax.Expr = keep(p, p.name())
	for range len([...]string{"out", "println"}) {
		p.next()
		name := p.name()
		method = keep(p, syntax.SelectorExpr{Span: p.from(start), Object: method, Name: name})
	}
	head := p.from(start)
	call, count := p.call(start, method)
	if count == 1 && (p.at(syntax.Semicolon) || p.at(syntax.RightParen)) {
		p.form = aPrintln
		return call
	}
	p.needsAt(feature.FieldAccess, head, start)
	return p.suffixes(start, call)
}

func (p *parser) atPrintln() bool {
	return !p.has(feature.FieldAccess|feature.CallStatements) && // With these it is a call like any other.
		p.peek(1).Kind == syntax.Dot && p.looksAt(0, expect.System, syntax.Dot, expect.Out, syntax.Dot, expect.Println, syntax.LeftParen)
}
