package grammarfile

import (
	"fmt"
	"io"
	"strings"

	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// Trace writes each rule as it is entered and each token as it is accepted, as the dialects' parser does.
// The general parser tries all ways at once, so this shows only the way that was right.
func (l *Language) Trace(w io.Writer, name, contents string) {
	result := l.Parse(name, contents, Options{MaxErrors: 1, SkipRecovery: true})
	t := tracer{w, result.Source}
	if result.Tree.Kind != "" {
		t.node(result.Tree, 0)
		return
	}
	const mostTokens = 20_000
	descent, err := l.Descend(result.Source, mostTokens)
	switch {
	case err != nil:
		t.line(0, 0, "no trace: "+err.Error())
	case len(descent.Tokens) > 0:
		t.call(descent, descent.Root, 0)
	}
}

type tracer struct {
	out    io.Writer
	source *syntax.Source
}

func (t tracer) line(offset syntax.Offset, depth int, text string) {
	const deepestIndent = 40 // keeps the output linear in the input
	at := t.source.Position(offset)
	indent := strings.Repeat("| ", min(depth, deepestIndent))
	fmt.Fprintf(t.out, "%4d:%-3d %s%s\n", at.Line, at.Column, indent, escape.Terminal(text))
}

func (t tracer) node(n dump.ParseNode, depth int) {
	if n.IsToken {
		t.line(n.Start, depth, "accept '"+t.source.Spelling(n.Span)+"'")
		return
	}
	t.line(n.Start, depth, n.Kind)
	for _, child := range n.Children {
		t.node(child, depth+1)
	}
}

func (t tracer) call(d Descent, c grammar.Call, depth int) {
	last := len(d.Tokens) - 1
	place := d.Tokens[min(c.First, last)]
	switch {
	case c.Rule != "":
		t.line(place.Start, depth, c.Rule)
	case c.First == last && d.Stuck != "":
		t.line(place.Start, depth, "stuck: "+d.Stuck)
	case c.First == last && d.IsCut:
		t.line(place.Start, depth, "the trace stops here")
	default:
		t.line(place.Start, depth, "accept '"+t.source.Spelling(place)+"'")
	}
	for _, inner := range c.Calls {
		t.call(d, inner, depth+1)
	}
}
