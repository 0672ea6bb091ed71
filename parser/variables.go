package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Field      = Modifiers Type Declarator { "," Declarator } ";" .
// Declarator = id { "[" "]" } [ "=" Init ] .
//
// The caller has read up to the first name.
func (p *parser) field(head memberHead, shared parsedType, name syntax.Ident) syntax.Member {
	own := p.trailingBrackets(shared)
	sign := p.token.Start
	value, hasValue := p.firstValue()
	if hasValue {
		p.needsAt(feature.FieldInitialisers, p.from(sign), head.start)
	}
	takes := when(head.modifiers != noModifiers, feature.Modifiers)
	if p.at(syntax.Comma) {
		first := p.variable(name, own.pairs-shared.pairs, value)
		variables := p.group(head.start, shared, first, forField)
		p.needs(takes, head.start)
		return keep(p, syntax.FieldGroupDecl{
			Span: p.from(head.start), Modifiers: head.modifiers, Type: shared.node, Variables: variables,
		})
	}
	p.want(syntax.Semicolon)
	p.needs(takes, head.start)
	return keep(p, syntax.FieldDecl{
		Span: p.from(head.start), Modifiers: head.modifiers, Type: own.node, Name: name, Value: value,
	})
}

// Local = Type Declarator { "," Declarator } ";" .
//
// The place where it stands takes the given feature.
func (p *parser) local(placement feature.Set) syntax.Stmt {
	if p.tracer != nil {
		defer p.trace("Local")()
	}
	start := p.token.Start
	shared := p.typ()
	name := p.name()
	own := p.trailingBrackets(shared)
	value, hasValue := p.firstValue()
	if p.at(syntax.Comma) {
		p.needsAt(forLocal(hasValue), p.from(name.Start), start)
		first := p.variable(name, own.pairs-shared.pairs, value)
		variables := p.group(start, shared, first, forLocal)
		p.needs(placement, start)
		return keep(p, syntax.VarGroupDecl{Span: p.from(start), Type: shared.node, Variables: variables})
	}
	p.want(syntax.Semicolon)
	p.needs(forLocal(hasValue)|placement, start)
	return keep(p, syntax.VarDecl{Span: p.from(start), Type: own.node, Name: name, Value: value})
}

// firstValue parses [ "=" Init ].
//
// Init = Expr | Values .
func (p *parser) firstValue() (value syntax.Expr, hasValue bool) {
	switch {
	case !p.got(syntax.Assign):
		return nil, false
	case p.at(syntax.LeftBrace):
		return p.arrayInit(), true
	}
	return p.expression(), true
}

// A valueRule says what it takes to declare one variable, with a value or without.
type valueRule func(hasValue bool) feature.Set

func forField(hasValue bool) feature.Set { return when(hasValue, feature.FieldInitialisers) }

func forLocal(hasValue bool) feature.Set {
	if hasValue {
		return feature.InitialisedLocals
	}
	return feature.BareLocals
}

// group parses { "," Declarator } ";" after the first variable of several, and returns them all.
func (p *parser) group(
	start syntax.Offset, shared parsedType, first *syntax.Variable, takes valueRule,
) []*syntax.Variable {
	comma := p.token.Span
	variables := add(p, nil, first)
	for p.got(syntax.Comma) {
		name := p.name()
		shared.start = name.Start // so that what its brackets take marks only this variable
		own := p.trailingBrackets(shared)
		value, hasValue := p.firstValue()
		p.needsAt(takes(hasValue), p.from(name.Start), start)
		variables = add(p, variables, p.variable(name, own.pairs-shared.pairs, value))
	}
	p.want(syntax.Semicolon)
	p.needsAt(feature.SeveralVariables, comma, start)
	return variables
}

// variable builds the Declarator that has just been parsed.
func (p *parser) variable(name syntax.Ident, brackets int32, value syntax.Expr) *syntax.Variable {
	return keep(p, syntax.Variable{Span: p.from(name.Start), Name: name, Brackets: int(brackets), Value: value})
}
