package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Field = Modifiers Type Declarator { "," Declarator } ";" .
//
// The caller has read up to the first name.
func (p *parser) field(head memberHead, typ parsedType, name syntax.Ident) syntax.Member {
	ownType, first := p.declarator(typ, name)
	if first.hasValue {
		p.needsAt(feature.FieldInitialisers, p.from(first.sign), head.start)
	}
	takes := when(head.modifiers != noModifiers, feature.Modifiers)
	if p.at(syntax.Comma) {
		variables := p.group(head.start, typ, first, ofFields)
		p.needs(takes, head.start)
		return keep(p, syntax.FieldGroupDecl{
			Span: p.from(head.start), Modifiers: head.modifiers, Type: typ.node, Variables: variables,
		})
	}
	p.want(syntax.Semicolon)
	p.needs(takes, head.start)
	return keep(p, syntax.FieldDecl{
		Span: p.from(head.start), Modifiers: head.modifiers, Type: ownType, Name: name, Value: first.Value,
	})
}

// Local = Type Declarator { "," Declarator } ";" .
//
// The place where it stands takes the given feature.
func (p *parser) local(placement feature.Set) syntax.Stmt {
	if p.tracer != nil {
		defer p.trace("Local")()
	}
	typ := p.typ()
	name := p.name()
	ownType, first := p.declarator(typ, name)
	if p.at(syntax.Comma) {
		p.needsAt(ofLocals.forOne(first), first.Span, typ.start)
		variables := p.group(typ.start, typ, first, ofLocals)
		p.needs(placement, typ.start)
		return keep(p, syntax.VarGroupDecl{Span: p.from(typ.start), Type: typ.node, Variables: variables})
	}
	p.want(syntax.Semicolon)
	p.needs(ofLocals.forOne(first)|placement, typ.start)
	return keep(p, syntax.VarDecl{Span: p.from(typ.start), Type: ownType, Name: name, Value: first.Value})
}

// A declared is one variable of a field or a local.
type declared struct {
	syntax.Variable
	hasValue bool
	sign     syntax.Offset // where the "=" before that is
}

// Declarator = id { "[" "]" } [ "=" Init ] .
//
// The caller has read the name. The type that it returns holds the variable's own brackets too.
func (p *parser) declarator(shared parsedType, name syntax.Ident) (ownType syntax.Type, d declared) {
	own := p.trailingBrackets(shared)
	d.Name = name
	d.Brackets = own.pairs - shared.pairs
	d.sign = p.token.Start
	d.hasValue = p.got(syntax.Assign)
	if d.hasValue {
		d.Value = p.initialiser()
	}
	d.Span = p.from(name.Start)
	return own.node, d
}

// valueFeatures say what it takes to declare a variable with a value, and without one.
type valueFeatures struct{ with, without feature.Set }

var (
	ofFields = valueFeatures{with: feature.FieldInitialisers}
	ofLocals = valueFeatures{with: feature.InitialisedLocals, without: feature.BareLocals}
)

func (f valueFeatures) forOne(d declared) feature.Set {
	if d.hasValue {
		return f.with
	}
	return f.without
}

// group parses { "," Declarator } ";" after the first variable of several, and returns them all.
func (p *parser) group(start syntax.Offset, shared parsedType, first declared, takes valueFeatures) []*syntax.Variable {
	comma := p.token.Span
	variables := add(p, nil, keep(p, first.Variable))
	for p.got(syntax.Comma) {
		shared.start = p.token.Start // so that what its brackets take marks only this variable
		_, next := p.declarator(shared, p.name())
		p.needsAt(takes.forOne(next), next.Span, start)
		variables = add(p, variables, keep(p, next.Variable))
	}
	p.want(syntax.Semicolon)
	p.needsAt(feature.SeveralVariables, comma, start)
	return variables
}
