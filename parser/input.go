package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
)

// A detour stands between the parser and the scanner when tokens are queued or
// traced. The usual way, straight from the scanner, then has nothing to test.
type detour parser

func (d *detour) Scan() syntax.Token {
	p := (*parser)(d)
	if len(p.queue) == 1 && p.tracer == nil && p.queue[0].Kind != syntax.EOT { // after the usual peek, of one token
		token := p.queue[0]
		p.queue, p.input = p.queue[:0], p.scanner
		return token
	}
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

// peek returns the token that is n after the current one.
func (p *parser) peek(n int) syntax.Token {
	if n == 1 && len(p.queue) == 0 {
		p.peeked[0] = p.scanner.Scan()
		p.queue, p.input = p.peeked[:1], (*detour)(p)
	}
	for len(p.queue) < n {
		if last := len(p.queue) - 1; last >= 0 && p.queue[last].Kind == syntax.EOT {
			return p.queue[last]
		}
		p.queue, p.input = append(append(p.peeked[:0], p.queue...), p.scanner.Scan()), (*detour)(p)
	}
	return p.queue[n-1]
}

// looksAt reports whether the given kinds and words come next, after skipping some tokens.
func (p *parser) looksAt(skipped int, kinds ...syntax.Kind) bool {
	for n, kind := range kinds {
		token := p.token
		if skipped+n > 0 {
			token = p.peek(skipped + n)
		}
		if !p.is(token, kind) {
			return false
		}
	}
	return true
}

// is reports whether a token is of the given kind, or is the given word.
func (p *parser) is(token syntax.Token, kind syntax.Kind) bool {
	return token.Kind == kind || token.Kind == syntax.Identifier && expect.IsWord(kind) && p.source.Spelling(token.Span) == expect.Spell(kind)
}
