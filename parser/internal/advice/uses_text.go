package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// What the wording of a construct needs to know of its text.

func (c construct) is(features feature.Set) bool  { return c.Missing.HasAny(features) }
func (c construct) has(features feature.Set) bool { return c.tape.Dialect.Has(features) }

func endsInAny(text string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(text, ending) })
}

func (c construct) text(start, end syntax.Offset) string {
	return strings.TrimSpace(c.tape.Source.Text()[start:max(start, end)])
}

func (c construct) spelling(token syntax.Token) string { return c.tape.Source.Spelling(token.Span) }

// The mark, and the construct's text on each side of it.
func (c construct) marked() string { return c.tape.Source.Spelling(c.Mark) }
func (c construct) left() string   { return c.text(c.Whole.Start, c.Mark.Start) }
func (c construct) right() string  { return c.text(c.Mark.End, c.Whole.End) }

// isPlain reports whether the text is short, and has no slip or comment that a rewrite could lose or misplace.
func (c construct) isPlain() bool {
	text := c.tape.Source.Spelling(c.Whole)
	if c.holdsSlip() || len(text) > tape.LongestLine {
		return false
	}
	return !strings.Contains(text, "//") && !strings.Contains(text, "/*")
}

func (c construct) holdsSlip() bool {
	for edited := range c.tape.EditsTouching(c.Whole) {
		if edited.End > c.Whole.Start {
			return true
		}
	}
	return false
}

// tokens returns the tokens of span, or the first of them if there are many.
func (c construct) tokens(span syntax.Span) (tokens []syntax.Token) {
	for token := range c.tape.TokensFrom(span.Start) {
		if token.Start >= span.End || len(tokens) == tape.LongestItem {
			break
		}
		tokens = append(tokens, token)
	}
	return tokens
}

func (c construct) tokenAt(offset syntax.Offset) syntax.Token {
	for token := range c.tape.TokensFrom(offset) {
		return token
	}
	return tape.StandIn(syntax.EOT, offset)
}

// first returns the first token of span that is of one of the kinds, or else an EOT at its end.
func (c construct) first(span syntax.Span, kinds ...syntax.Kind) syntax.Token {
	for _, token := range c.tokens(span) {
		if slices.Contains(kinds, token.Kind) {
			return token
		}
	}
	return tape.StandIn(syntax.EOT, span.End)
}

// textBefore returns the text just before the construct, without the blanks at its end.
func (c construct) textBefore() string {
	return c.text(max(0, c.Whole.Start-tape.LongestLine), c.Whole.Start)
}

// withBlanksAfter extends span over the blanks that follow it on its line.
func (c construct) withBlanksAfter(span syntax.Span) syntax.Span {
	rest := c.tape.Source.Text()[span.End:]
	span.End += syntax.Offset(len(rest) - len(strings.TrimLeft(rest, " \t")))
	return span
}

// withBlanksBefore extends span over the blanks before it, unless they are its line's indentation.
func (c construct) withBlanksBefore(span syntax.Span) syntax.Span {
	if margin, isFirst := layout.MarginOf(c.tape.Source.Text(), span); !isFirst {
		span.Start -= syntax.Offset(len(margin))
	}
	return span
}

func at(offset syntax.Offset) syntax.Span { return syntax.Span{Start: offset, End: offset} }

// lacks words a construct that the dialect does not have. Like says, it returns true.
func (c construct) lacks(d *reporter.Diagnostic, what, help string) bool {
	return says(d, lacks(c.tape.Dialect, what), help)
}

func says(d *reporter.Diagnostic, message, help string) bool {
	d.Message = message
	d.Help = help
	return true
}

// offer adds an edit to the fix.
func (c construct) offer(d *reporter.Diagnostic, sureness reporter.Applicability, span syntax.Span, text string) {
	d.Fixes = append(d.Fixes, layout.Fix(c.tape.Source, span, text))
	d.Applicability = sureness
}

func safeIf(condition bool) reporter.Applicability {
	if condition {
		return reporter.Safe
	}
	return reporter.Guess
}

// quoted returns code as a message shows it: on one line, and not too long.
func quoted(code string) string {
	const longest = 60
	return "'" + onOneLine(code, longest) + "'"
}

// enclosed puts an expression in parentheses, unless no operator could take it apart.
func enclosed(expression string) string {
	depth := 0
	for _, c := range expression {
		switch {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == '"', depth == 0 && strings.ContainsRune("+-*/%<>=&| \t\r\n", c):
			return "(" + expression + ")"
		}
	}
	return expression
}
