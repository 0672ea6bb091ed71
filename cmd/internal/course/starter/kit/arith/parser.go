// Package arith is miniArith, a complete example to read first. It recognises
//
//	S = E eot .
//	E = T { ( "+" | "*" ) T } .
//	T = num | "(" E ")" .
//
// Each rule is a function. A choice is an if, a repetition is a loop, a token is
// accepted, and another rule is called.
package arith

import "fmt"

// Check returns nil if text is an expression, and otherwise its first mistake.
func Check(text string) error {
	p := parser{scanner: newScanner(text)}
	p.next()
	p.parseS()
	return p.err
}

// A parser looks at one token at a time.
type parser struct {
	scanner *scanner
	token   token
	err     error
}

// S = E eot .
func (p *parser) parseS() {
	p.parseE()
	p.want(eot)
}

// E = T { ( "+" | "*" ) T } .
func (p *parser) parseE() {
	p.parseT()
	for p.token.kind == plus || p.token.kind == times {
		p.next()
		p.parseT()
	}
}

// T = num | "(" E ")" .
func (p *parser) parseT() {
	if p.token.kind == leftParen {
		p.next()
		p.parseE()
		p.want(rightParen)
	} else {
		p.want(number)
	}
}

func (p *parser) next() { p.token = p.scanner.Scan() }

// want accepts a token of the given kind. At any other it notes the first mistake,
// and pretends that the text has ended, so that every rule returns.
func (p *parser) want(expected kind) {
	switch {
	case p.err != nil:
	case p.token.kind == expected:
		p.next()
	default:
		p.err = fmt.Errorf("column %d: expected %s but found %s", p.token.column, expected, p.token.kind)
		p.token.kind = eot
	}
}
