package foreign

import (
	"regexp"
	"slices"
	"strings"

	"minijava/syntax"
)

// UpTo takes all from an opener to the first closer, whatever stands between.
func (c *Cursor) UpTo(opener Word, closer string) Word {
	length := strings.Index(c.text[opener.End:], closer)
	if length < 0 {
		c.Stop(opener.Span, "this '"+opener.Text+"' is never closed", "")
		return opener
	}
	c.at = int(opener.End) + length + len(closer)
	return c.since(opener)
}

func (c *Cursor) since(first Word) Word {
	return Word{syntax.SpanOf(int(first.Start), c.at), c.text[first.Start:c.at]}
}

// Bracketed takes all from an opener, which must be next, to its partner.
func (c *Cursor) Bracketed(opener, closer string) Word {
	first := c.Peek()
	c.Want(opener)
	for depth := 1; depth > 0; {
		switch c.Next().Text {
		case opener:
			depth++
		case closer:
			depth--
		case "":
			c.Stop(first.Span, "this '"+opener+"' is never closed", "")
			return first
		}
	}
	return c.since(first)
}

// Skip takes what is in such brackets, if they come next.
func (c *Cursor) Skip(opener, closer string) {
	if c.At(opener) {
		c.Bracketed(opener, closer)
	}
}

// CharacterSet takes ANTLR's [a-z], within which quotes and comments mean nothing.
func (c *Cursor) CharacterSet() Word {
	opener := c.Peek()
	length := lengthUpTo(c.text[c.at:], ']')
	if length == 0 {
		c.Stop(opener.Span, "this '[' is never closed", "")
		return Word{opener.Span, "[]"}
	}
	c.at += length
	return c.since(opener)
}

// Find returns the first of some names that a piece of code has, outside its quotes and comments.
func (c *Cursor) Find(code Word, names ...string) (Word, bool) {
	within := NewCursor(c.text, code.Span, nil)
	for w := within.Next(); w.Text != ""; w = within.Next() {
		if slices.Contains(names, w.Text) {
			return w, true
		}
	}
	return Word{}, false
}

// DoubtAction warns of an action in a rule that can reject a program, or changes what the parser reads.
func (c *Cursor) DoubtAction(code Word) {
	verb, isFound := c.Find(code,
		"YYABORT", "YYERROR", "YYACCEPT", "yyerror", "yyclearin", "exit", "throw", "raise",
		"report_fatal_error", "done_parsing", "notifyErrorListeners", "getNextToken", "consume", "SwitchTo")
	if isFound {
		c.Warn(verb.Span, "this action is never run, and its '"+verb.Text+"' could change a verdict",
			"programs are judged by the rules alone")
	}
}

// DoubtPredicate warns of code that decides whether a way through a rule may be taken.
func (c *Cursor) DoubtPredicate(code Word) {
	c.Warn(syntax.Span{Start: code.Start, End: code.Start + syntax.Offset(lengthOfLine(code.Text))},
		"this predicate is never run, so it is taken to be true", "programs that it would reject may be accepted")
}

// Has reports whether a text has a match of a regular expression.
func Has(text, expression string) bool { return regexp.MustCompile(expression).MatchString(text) }
