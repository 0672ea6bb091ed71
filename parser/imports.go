package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

// Package = "package" Name ";" .
func (p *parser) packageDecl() *syntax.PackageDecl {
	start := p.token.Start
	p.next()
	name := p.qualifiedName()
	p.want(syntax.Semicolon)
	p.needs(feature.Imports, start)
	return keep(p, syntax.PackageDecl{Span: p.from(start), Name: name})
}

// Import = "import" Name [ "." "*" ] ";" .
func (p *parser) importDecl() *syntax.ImportDecl {
	start := p.token.Start
	p.next()
	name := p.qualifiedName()
	hasStar := p.got(syntax.Dot)
	if hasStar {
		p.want(syntax.Times)
	}
	p.want(syntax.Semicolon)
	p.needs(feature.Imports, start)
	return keep(p, syntax.ImportDecl{Span: p.from(start), Name: name, HasStar: hasStar})
}
