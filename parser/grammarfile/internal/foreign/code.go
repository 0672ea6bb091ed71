package foreign

import (
	"iter"
	"regexp"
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

// Words yields those of a piece of code, without its comments.
func (code Word) Words() iter.Seq[Word] {
	return func(yield func(Word) bool) {
		within := NewCursor(code.Text, syntax.SpanOf(0, len(code.Text)), nil)
		within.Signs = []string{"++", "{:"}
		for w := within.Next(); w.Text != ""; w = within.Next() {
			w.Start += code.Start
			w.End += code.Start
			if !yield(w) {
				return
			}
		}
	}
}

// Find returns the first of some names that a piece of code has, outside its quotes and comments.
func (code Word) Find(names ...string) (Word, bool) {
	for w := range code.Words() {
		if w.Is(names...) {
			return w, true
		}
	}
	return Word{}, false
}

// Count returns how often a piece of code has one of some names.
func (code Word) Count(names ...string) (count int) {
	for w := range code.Words() {
		if w.Is(names...) {
			count++
		}
	}
	return count
}

// Has reports whether a text has a match of a regular expression.
func Has(text, expression string) bool { return regexp.MustCompile(expression).MatchString(text) }
