package parser

import (
	"slices"

	"minijava/parser/internal/expect"
	"minijava/scanner"
	"minijava/syntax"
)

// A tokenBuffer gives the tokens that wait in it, and then those of its scanner.
// An EOT is never used up, so a buffer that ends in one needs no scanner.
type tokenBuffer struct {
	waiting []syntax.Token
	scanner *scanner.Scanner
	room    [expect.Lookahead]syntax.Token // for the tokens that are peeked at
}

// fill makes tokens the next to be taken. It does not change them.
func (b *tokenBuffer) fill(tokens []syntax.Token) { b.waiting = slices.Clip(tokens) }

func (b *tokenBuffer) isEmpty() bool { return len(b.waiting) == 0 }

// take returns the first token that waits, and moves past it.
func (b *tokenBuffer) take() syntax.Token {
	token := b.waiting[0]
	if token.Kind != syntax.EOT {
		b.waiting = b.waiting[1:]
	}
	return token
}

// peek returns the token that the nth call of take would.
func (b *tokenBuffer) peek(n int) syntax.Token {
	if len(b.waiting) == 0 {
		b.waiting = append(b.room[:0], b.scanner.Scan())
	}
	for len(b.waiting) < n {
		last := b.waiting[len(b.waiting)-1]
		if last.Kind == syntax.EOT {
			return last
		}
		b.waiting = append(b.waiting, b.scanner.Scan())
	}
	return b.waiting[n-1]
}

// cutOff drops the rest of the input, and leaves only the given EOT.
func (b *tokenBuffer) cutOff(end syntax.Token) { b.waiting = append(b.room[:0], end) }

// peek returns the kind of the token that is n after the current one.
func (p *parser) peek(n int) syntax.Kind { return p.input.peek(n).Kind }

// looksAt reports whether the given kinds and fixed names come next, after skipping some tokens.
func (p *parser) looksAt(skipped int, kinds ...syntax.Kind) bool {
	for n, kind := range kinds {
		token := p.token
		if skipped+n > 0 {
			token = p.input.peek(skipped + n)
		}
		if !p.is(token, kind) {
			return false
		}
	}
	return true
}

// is reports whether a token is of the given kind, or spells the given fixed name.
func (p *parser) is(token syntax.Token, kind syntax.Kind) bool {
	if token.Kind == syntax.Identifier && kind.IsFixedName() {
		return p.source.Spelling(token.Span) == kind.String()
	}
	return token.Kind == kind
}
