package automata

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// endsAt reports whether the pattern is over at offset.
func (p *exprParser) endsAt(offset int) bool {
	return offset >= len(p.text) || strings.IndexByte(" \t\r\n", p.text[offset]) >= 0
}

func inLine(r rune) bool { return r != '\n' && r != '\r' }

func (p *exprParser) atLineEnd() bool { return p.at == len(p.text) || !inLine(p.peek()) }

func (p *exprParser) peek() rune {
	r, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return r
}

func (p *exprParser) got(r rune) bool {
	if p.at == len(p.text) || p.peek() != r {
		return false
	}
	p.at += utf8.RuneLen(r)
	return true
}

// run takes up to most characters that are among chars.
func (p *exprParser) run(chars string, most int) string {
	start := p.at
	for p.at < len(p.text) && p.at-start < most && strings.IndexByte(chars, p.text[p.at]) >= 0 {
		p.at++
	}
	return p.text[start:p.at]
}

func (p *exprParser) readsBytes() bool { return p.rules != nil && p.notation != jflex }

func (p *exprParser) highest() rune {
	if p.readsBytes() {
		return 0xFF
	}
	return unicode.MaxRune
}

func (p *exprParser) errorHere(format string, args ...any) error {
	return p.errorAt(p.at, p.at+max(1, utf8.RuneLen(p.peek())), format, args...)
}

func (p *exprParser) errorAt(start, end int, format string, args ...any) error {
	return &SyntaxError{Start: start, End: min(end, len(p.text)), Message: fmt.Sprintf(format, args...)}
}
