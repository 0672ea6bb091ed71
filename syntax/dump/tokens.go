package dump

import (
	"io"
	"iter"
	"strings"

	"minijava/syntax"
	"minijava/syntax/escape"
)

// A Tokens stream yields the name of each token's kind, and its span. Kinds are
// names so that a generated scanner's tokens print like the hand-written one's.
type Tokens = iter.Seq2[string, syntax.Span]

// TokensText writes one line a token: position, kind and spelling, between tabs.
func TokensText(w io.Writer, source *syntax.Source, tokens Tokens) error {
	return writeTokens(w, source, tokens, func(out output, kind, text string, at syntax.Position) {
		out.putNumber("", at.Line)
		out.putNumber(":", at.Column)
		out.put("\t", escape.Terminal(kind))
		if text != "" {
			out.put("\t", escape.Terminal(text))
		}
	})
}

// TokensJSON writes one {"kind","text","line","column"} a line.
func TokensJSON(w io.Writer, source *syntax.Source, tokens Tokens) error {
	return writeTokens(w, source, tokens, func(out output, kind, text string, at syntax.Position) {
		line := escape.AppendJSON(append(out.AvailableBuffer(), `{"kind":`...), kind)
		out.putBytes(escape.AppendJSON(append(line, `,"text":`...), text))
		out.putNumber(`,"line":`, at.Line)
		out.putNumber(`,"column":`, at.Column)
		out.put("}")
	})
}

func writeTokens(
	w io.Writer, source *syntax.Source, tokens Tokens, write func(output, string, string, syntax.Position),
) error {
	out := newOutput(w)
	// The end of the text is shown at the same place with or without a final line end.
	end := syntax.Offset(len(strings.TrimSuffix(strings.TrimSuffix(source.Text(), "\n"), "\r")))
	for kind, span := range tokens {
		if span.Start == span.End {
			span = syntax.Span{Start: end, End: end}
		}
		write(out, kind, source.Spelling(span), source.Position(span.Start))
		if err := out.WriteByte('\n'); err != nil {
			return err
		}
	}
	return out.Flush()
}
