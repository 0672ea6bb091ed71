package repair

import (
	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// misfitWith returns the misfit from token base up to end, with e applied.
func (t *trial) misfitWith(base int, e tape.Edit, end int) int {
	t.fill(base, e, end)
	t.Spend(workPerMisfit * len(t.buffer))
	return misfit(t.Source.Text(), t.buffer)
}

// misfit measures how far the layout of the tokens contradicts their structure.
func misfit(text string, tokens []syntax.Token) int {
	gauge := layout.NewGauge(text)
	for _, token := range tokens {
		gauge.Read(roleOf(token.Kind), token.Span)
	}
	return gauge.Misfit()
}

func roleOf(kind syntax.Kind) layout.Role {
	switch kind {
	case syntax.LeftBrace:
		return layout.Opener
	case syntax.RightBrace:
		return layout.Closer
	case syntax.Semicolon, syntax.EOT:
		return layout.Terminator
	case syntax.If, syntax.While:
		return layout.Header
	case syntax.Else:
		return layout.Else
	}
	return layout.Plain
}
