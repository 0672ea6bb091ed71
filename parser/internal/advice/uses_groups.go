package advice

import (
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// wordGroup is for a declaration of several variables. The words and the fixes for a
// single variable do not suit one that shares its type.
func (c construct) wordGroup(d *reporter.Diagnostic) bool {
	dialect := nameOf(c.tape.Dialect)
	switch {
	case c.is(feature.SeveralVariables):
		return c.wordSeveralVariables(d)
	case !c.is(ofValues|feature.TrailingBrackets) || c.is(ofArrays) || !c.isInGroup():
		return false
	case c.is(feature.TrailingBrackets):
		return c.lacks(d, "'[]' after a variable's name", "declare the array by itself, with '[]' after its type")
	case c.is(feature.BareLocals) && c.has(feature.InitialisedLocals):
		return says(d, "a local variable needs an initial value in "+dialect, "give each variable its first value")
	case c.is(feature.InitialisedLocals) && c.has(feature.BareLocals):
		return c.lacks(d, "initial values in declarations",
			"only declare it here, and assign its value after the last declaration")
	case c.is(feature.FieldInitialisers):
		return c.lacks(d, "field initialisers", "give the field its value in a method")
	}
	return c.lacks(d, "local variables", "make them fields or parameters")
}

// isInGroup reports whether the mark is in a field or a local with a ',' outside all brackets.
func (c construct) isInGroup() bool {
	t := c.tape
	i := t.IndexAt(c.Mark.Start)
	if opener := t.OpenerBefore(i); t.Kind(opener) == syntax.LeftParen && t.Kind(opener-1) != syntax.For {
		return false // It is a parameter.
	}
	return t.Kind(i-1) == syntax.Comma || len(c.commasFrom(c.Whole.Start)) > 0
}

// commasFrom returns the commas in no brackets from offset up to the next ';'.
func (c construct) commasFrom(offset syntax.Offset) (commas []syntax.Token) {
	depth := 0
	for _, token := range c.tokens(syntax.Span{Start: offset, End: c.tape.SourceEnd()}) {
		switch kind := token.Kind; {
		case kind == syntax.Semicolon:
			return commas
		case kind.IsOpener():
			depth++
		case kind.IsCloser():
			depth--
		case kind == syntax.Comma && depth == 0:
			commas = append(commas, token)
		}
	}
	return commas
}

func (c construct) wordSeveralVariables(d *reporter.Diagnostic) bool {
	if c.isCommaForSemicolon() {
		d.Code = reporter.UnexpectedToken
		d.Label = "write ';'"
		c.offer(d, safeIf(c.Missing == feature.SeveralVariables), c.Mark, ";")
		return says(d, "expected ';' but found ','", "")
	}
	if c.Missing == feature.SeveralVariables && c.canBeSplit() {
		head := c.sharedHead()
		for _, comma := range c.commasFrom(c.Whole.Start) {
			c.offer(d, reporter.Safe, comma.Span, "; "+head)
		}
	}
	return c.lacks(d, "declarations of several variables at once",
		"declare each variable by itself, with its own type and ';'")
}

// isCommaForSemicolon reports whether the ',' ends its line, and the next assigns to a variable that is known.
func (c construct) isCommaForSemicolon() bool {
	name := c.tokenAt(c.Mark.End)
	startsLine := c.tape.Line(name.Start) > c.tape.Line(c.Mark.Start)
	isAligned := c.indentation(name.Start) <= c.indentation(c.Whole.Start)
	assigns := c.tokenAt(name.End).Kind == syntax.Assign
	isKnown := c.tape.NamesAround(c.tape.IndexAt(name.Start)).MayBe(c.spelling(name), evidence.Variable)
	return startsLine && isAligned && assigns && isKnown
}

// canBeSplit reports whether several declarations may stand where this one does, and all of it has been read.
func (c construct) canBeSplit() bool {
	i := c.tape.IndexAt(c.Whole.Start)
	isWhole := c.isPlain() && len(c.tokens(c.Whole)) < tape.LongestItem
	return isWhole && c.tape.FollowsBoundary(i) && !c.tape.InForHeader(i)
}

// sharedHead returns the modifiers and the type, on one line.
func (c construct) sharedHead() string {
	typ := c.first(c.Whole, syntax.Identifier, syntax.Int, syntax.Boolean)
	_, name := c.declared(syntax.Span{Start: typ.Start, End: c.Whole.End})
	return strings.Join(strings.Fields(c.text(c.Whole.Start, name.Start)), " ")
}
