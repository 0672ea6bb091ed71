package parser

import (
	"fmt"
	"io"
	"strings"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// A tracer prints each rule as it is entered, and each token as it is accepted.
type tracer struct {
	out    io.Writer
	source *syntax.Source
	depth  int
	failed bool // the rules that unwind after a failure are of no interest
}

// trace notes that a rule starts, and returns the function to call when it ends.
func (p *parser) trace(rule string) func() {
	p.tracer.line(p.token, rule)
	p.tracer.depth++
	return func() { p.tracer.depth-- }
}

func (t *tracer) accept(token syntax.Token) {
	t.line(token, "accept '"+escape.Terminal(t.source.Spelling(token.Span))+"'")
}

func (t *tracer) stop(token syntax.Token, reason string) {
	t.line(token, "stuck: "+reason)
	t.failed = true
}

func (t *tracer) line(token syntax.Token, text string) {
	if t.failed {
		return
	}
	const deepestIndent = 40 // keeps the output linear in the input
	at := t.source.Position(token.Start)
	indent := strings.Repeat("| ", min(t.depth, deepestIndent))
	fmt.Fprintf(t.out, "%4d:%-3d %s%s\n", at.Line, at.Column, indent, text)
}
