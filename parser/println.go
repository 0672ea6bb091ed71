package parser

import (
	"minijava/syntax"
	"minijava/syntax/feature"
)

var printlnHeader = []syntax.Kind{
	syntax.NameSystem, syntax.Dot, syntax.NameOut, syntax.Dot, syntax.NamePrintln, syntax.LeftParen,
}

func (p *parser) atPrintln() bool {
	if p.has(feature.FieldAccess | feature.CallStatements) { // Then it is a call like any other.
		return false
	}
	return p.peek(1) == syntax.Dot && p.looksAt(0, printlnHeader...)
}

// Println = "System" "." "out" "." "println" "(" Expr ")" .
//
// Every dialect has this statement. Any other use of those words takes its features.
func (p *parser) println() (syntax.Expr, form) {
	start := p.token.Start
	system := keep(p, p.name())
	p.want(syntax.Dot)
	out := p.selector(start, system)
	p.want(syntax.Dot)
	method := p.selector(start, out)
	words := p.from(start)
	call, count := p.call(start, method)
	endsHere := p.at(syntax.Semicolon) || p.at(syntax.RightParen)
	if count == 1 && endsHere {
		return call, aPrintln
	}
	p.needsAt(feature.FieldAccess, words, start)
	return p.suffixes(start, call, aCall)
}
