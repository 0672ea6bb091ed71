package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

const helpForValues = "create the array with 'new' and its size, then assign each element"

func (c construct) wordVariable(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.UnderscoreNames):
		name := strings.TrimLeft(c.marked(), "_")
		spellsName := func(keyword syntax.Kind) bool { return keyword.String() == name }
		if name == "" || name[0] <= '9' || slices.ContainsFunc(c.tape.Dialect.Keywords(), spellsName) {
			name = "my" + c.marked()
		}
		c.offer(d, reporter.Placeholder, c.Mark, name)
		return c.lacks(d, "names that start with '_'", "start the name with a letter, as in "+quoted(name))
	case c.is(feature.ArrayInitialisers):
		d.Span = c.Whole
		return c.lacks(d, "array initialisers ('{...}')", helpForValues)
	case c.is(feature.BooleanArrays):
		return c.lacks(d, "boolean arrays ('boolean[]')", "use an 'int[]' that holds 0 and 1")
	case c.is(feature.ObjectArrays):
		return c.lacks(d, "arrays of objects", "link the objects in a list instead")
	case c.is(feature.NestedArrays):
		return c.lacks(d, "arrays of arrays ('[][]')", "use one array, and index it as 'a[row * width + column]'")
	case c.is(feature.TrailingBrackets):
		return c.wordTrailingBrackets(d)
	case c.is(ofLocals):
		return c.wordLocal(d)
	}
	return false
}

// declared returns the type and the name that the tokens of span start with.
func (c construct) declared(span syntax.Span) (typ string, name syntax.Token) {
	afterFirst := syntax.Span{Start: c.tokenAt(span.Start).End, End: span.End}
	name = c.first(afterFirst, syntax.Identifier)
	return c.text(span.Start, name.Start), name
}

func (c construct) wordTrailingBrackets(d *reporter.Diagnostic) bool {
	typ, name := c.declared(c.Mark)
	moved := typ + strings.Join(strings.Fields(c.text(name.End, c.Mark.End)), "") + " " + c.spelling(name)
	d.Span.Start = c.tokenAt(name.End).Start
	if c.isPlain() {
		c.offer(d, reporter.Safe, c.Mark, moved)
	}
	return c.lacks(d, "'[]' after a variable's name", "write "+quoted(moved))
}

func (c construct) wordLocal(d *reporter.Diagnostic) bool {
	typ, name := c.declared(c.Mark)
	dialect := nameOf(c.tape.Dialect)
	declaration := c.plainDeclaration(typ, c.spelling(name))
	switch {
	case !c.tape.Dialect.Features().HasAny(feature.BareLocals | feature.InitialisedLocals):
		return c.lacks(d, "local variables", "make it a field or a parameter")
	case c.is(feature.LocalsAsBody) && c.has(feature.BlockLocals):
		return says(d, "a declaration cannot be the whole body of an 'if' or a loop in "+dialect,
			"put it between '{' and '}', with the code that uses it")
	case c.is(feature.LocalsAsBody | feature.LocalsAnywhere | feature.BlockLocals):
		help := "write " + declaration + " before the first statement of the method" + c.unlessMain()
		if c.first(c.Mark, syntax.Assign).Kind != syntax.EOT && c.has(feature.BareLocals) {
			help += ", and keep only the assignment here"
		}
		return says(d, "a variable cannot be declared here in "+dialect, help)
	case c.is(feature.BareLocals):
		c.offer(d, reporter.Placeholder, at(c.Mark.End-1), " = "+c.firstValue(typ))
		return says(d, "a local variable needs an initial value in "+dialect,
			"give it its first value, as in "+declaration)
	}
	return c.wordInitialValue(d, c.spelling(name), declaration)
}

// plainDeclaration returns the simplest declaration that the dialect has, for a message.
func (c construct) plainDeclaration(typ, variable string) string {
	switch {
	case !c.has(feature.BareLocals):
		return quoted(typ + " " + variable + " = " + c.firstValue(typ) + ";")
	case c.isPlain():
		return quoted(typ + " " + variable + ";")
	}
	return "the declaration"
}

func (c construct) wordInitialValue(d *reporter.Diagnostic, variable, declaration string) bool {
	equals := c.first(c.Mark, syntax.Assign)
	assignment := variable + " " + c.text(equals.Start, c.Mark.End)
	d.Span = syntax.Span{Start: equals.Start, End: max(equals.Start, c.Mark.End-1)}
	help := "only declare it here, and assign its value after the last declaration"
	if end, ok := c.endOfLocals(); ok && equals.Kind != syntax.EOT && c.isPlain() {
		help = "write " + declaration + " here, and " + quoted(assignment) + " after the last declaration"
		c.offer(d, reporter.Safe, c.withBlanksBefore(d.Span), "")
		c.offer(d, reporter.Safe, at(end), c.lineBreak()+assignment)
	}
	return c.lacks(d, "initial values in declarations", help)
}

func (c construct) unlessMain() string {
	if c.has(feature.MainBody) {
		return ""
	}
	return " (which cannot be 'main')"
}

// firstValue returns a value of the given type that the dialect can write.
func (c construct) firstValue(typ string) string {
	element, dimensions, isArray := strings.Cut(strings.Join(strings.Fields(typ), ""), "[]")
	switch {
	case isArray:
		return "new " + element + "[0]" + dimensions
	case typ == "boolean":
		return "false"
	case evidence.IsPrimitive(typ):
		return "0"
	case typ == "String" && c.has(feature.Strings):
		return `""`
	case c.has(feature.Null):
		return "null"
	}
	return "new " + typ + "()"
}

// endOfLocals returns where the run of declarations that this one is in ends. It
// gives up on a long run, which would take quadratic time.
func (c construct) endOfLocals() (end syntax.Offset, ok bool) {
	const mostLocals = 50
	end = c.Mark.End
	for range mostLocals {
		if !c.declaresAt(end) || c.has(feature.LocalsAnywhere) {
			return end, !strings.HasSuffix(c.textBefore(), "(") // not in the header of a "for"
		}
		semicolon := c.first(syntax.Span{Start: end, End: c.tape.SourceEnd()}, syntax.Semicolon)
		if semicolon.Kind == syntax.EOT {
			break
		}
		end = semicolon.End
	}
	return 0, false
}

// declaresAt reports whether a local's declaration is the next thing after offset.
func (c construct) declaresAt(offset syntax.Offset) bool {
	first := c.tokenAt(offset)
	if first.Kind != syntax.Identifier {
		return first.Kind == syntax.Int || first.Kind == syntax.Boolean
	}
	second := c.tokenAt(first.End)
	isArray := second.Kind == syntax.LeftBracket && c.tokenAt(second.End).Kind == syntax.RightBracket
	return second.Kind == syntax.Identifier || isArray
}

// lineBreak starts a line that is indented like the construct, if that is first on its own.
func (c construct) lineBreak() string {
	margin, isFirst := layout.MarginOf(c.tape.Source.Text(), c.Whole)
	if !isFirst {
		return " "
	}
	return layout.LineEndNear(c.tape.Source.Text(), c.Whole.Start) + margin
}
