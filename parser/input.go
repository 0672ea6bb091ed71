package parser

import "minijava/syntax"

// A detour stands between the parser and the scanner when tokens are queued or
// traced. The usual way, straight from the scanner, then has nothing to test.
type detour parser

func (d *detour) Scan() syntax.Token {
	p := (*parser)(d)
	if p.tracer != nil {
		p.tracer.accept(p.token)
	} else if len(p.queue) == 0 {
		p.input = p.scanner
	}
	return p.pull()
}

// pull takes a token from the queue while that lasts, and then from the scanner.
// A queue that ends in EOT never runs out.
func (p *parser) pull() syntax.Token {
	if len(p.queue) == 0 {
		return p.scanner.Scan()
	}
	token := p.queue[0]
	if token.Kind != syntax.EOT {
		p.queue = p.queue[1:]
	}
	return token
}

// peek returns the kind of the token after the current one.
func (p *parser) peek() syntax.Kind {
	if len(p.queue) == 0 {
		p.pushBack(p.scanner.Scan())
	}
	return p.queue[0].Kind
}

// pushBack makes token the whole queue.
func (p *parser) pushBack(token syntax.Token) {
	p.peeked[0] = token
	p.queue, p.input = p.peeked[:], (*detour)(p)
}
