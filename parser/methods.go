package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A returning says whether a method has a result.
type returning bool

const (
	withResult    returning = true
	withoutResult returning = false
)

// Method = Modifiers ( Type | "void" ) id "(" [ Params ] ")" [ Throws ] Block .
//
// The caller has read up to the name.
func (p *parser) method(head memberHead, result syntax.Type, name syntax.Ident, returns returning) syntax.Member {
	if head.modifiers != justPublic {
		p.needs(feature.Modifiers, head.start)
	}
	method := syntax.MethodDecl{Modifiers: head.modifiers, Result: result, Name: name}
	method.Params = p.params()
	if p.at(syntax.Throws) {
		method.Throws = p.throws()
	}
	method.Body = p.methodBody(returns)
	method.Span = p.from(head.start)
	return keep(p, method)
}

// Constructor = Modifiers id "(" [ Params ] ")" [ Throws ] Block .
//
// The caller has read the modifiers.
func (p *parser) constructor(head memberHead, class syntax.Ident) syntax.Member {
	constructor := syntax.ConstructorDecl{Modifiers: head.modifiers}
	constructor.Name = p.name()
	takes := feature.Constructors | when(head.modifiers != justPublic, feature.Modifiers)
	p.needsAt(takes, constructor.Name.Span, class.Start)
	p.checkConstructorName(constructor.Name.Span, class.Span)
	constructor.Params = p.params()
	if p.at(syntax.Throws) {
		constructor.Throws = p.throws()
	}

	features := p.features
	if !p.has(feature.Constructors) { // It may be a method that lost its type, so a return is no second error.
		p.features |= feature.ReturnAnywhere
	}
	constructor.Body = p.methodBody(withoutResult)
	p.features = features

	constructor.Span = p.from(head.start)
	return keep(p, constructor)
}

// params parses "(" [ Params ] ")".
//
// Params   = Variable { "," Variable } .
// Variable = Type id { "[" "]" } .
func (p *parser) params() (params []*syntax.Param) {
	if p.tracer != nil {
		defer p.trace("Params")()
	}
	p.want(syntax.LeftParen)
	more := p.before(syntax.RightParen)
	for more {
		typ := p.typ()
		name := p.name()
		typ = p.trailingBrackets(typ)
		params = add(p, params, keep(p, syntax.Param{Span: p.from(typ.start), Type: typ.node, Name: name}))
		more = p.got(syntax.Comma)
	}
	p.want(syntax.RightParen)
	return params
}

// Throws = "throws" Name { "," Name } .
func (p *parser) throws() (classes []syntax.Expr) {
	start := p.token.Start
	p.next()
	classes = add(p, classes, p.qualifiedName())
	for p.got(syntax.Comma) {
		classes = add(p, classes, p.qualifiedName())
	}
	p.needs(feature.Throws, start)
	return classes
}

// Name = id { "." id } .
func (p *parser) qualifiedName() syntax.Expr {
	start := p.token.Start
	var name syntax.Expr = keep(p, p.name())
	for p.at(syntax.Dot) && p.peek(1) != syntax.Times { // The ".*" of an import is no part of it.
		p.next()
		name = p.selector(start, name)
	}
	return name
}

// methodBody parses the Block of a method. If that has a result and does not end
// with a return, it takes return-anywhere.
func (p *parser) methodBody(returns returning) *syntax.Block {
	start := p.token.Start
	p.owesReturn = returns == withResult
	body := p.block(feature.None)
	if p.owesReturn {
		closer := syntax.Span{Start: p.previousEnd - 1, End: p.previousEnd}
		p.needsAt(feature.ReturnAnywhere, closer, start)
	}
	return body
}
