package advice

import (
	"cmp"
	"slices"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

const mainHeader = "public static void main(String[] args)"

const (
	helpForPackage = "remove it: a program is one file"
	helpForImport  = helpForPackage + ", and names its classes directly"
)

func (c construct) wordClass(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.Imports):
		d.Fixes = []reporter.Fix{layout.Removal(c.tape.Source, c.Mark)}
		if strings.HasPrefix(c.marked(), "package") {
			return c.lacks(d, "'package' declaration", helpForPackage)
		}
		return c.lacks(d, "'import'", helpForImport)
	case c.is(feature.PublicClass):
		c.offer(d, reporter.Safe, c.withBlanksAfter(c.Mark), "")
		return c.lacks(d, "'public class'", "write just 'class'")
	case c.is(feature.Extends):
		return c.lacks(d, "inheritance ('extends')", "keep an object of the other class in a field instead")
	case c.is(feature.FreeMain):
		return c.wordMainClass(d)
	case c.is(feature.BareMain):
		c.offer(d, reporter.Safe, at(c.first(c.Mark, syntax.LeftParen).End), "String[] args")
		return says(d, "'main' must have its parameter in "+nameOf(c.tape.Dialect), "write "+quoted(mainHeader))
	case c.is(feature.MainBody):
		return c.wordMainBody(d)
	}
	return false
}

func (c construct) wordMainClass(d *reporter.Diagnostic) bool {
	example := "'class Main { " + mainHeader + " { System.out.println(1); } }'"
	switch c.marked() {
	case "":
		return says(d, "the file has no main class", "start it with "+example)
	case "}":
		d.Span = c.tokenAt(c.Whole.Start).Span
		return says(d, "the first class must hold 'main', but it is empty", "start the file with "+example)
	}
	if c.tokenAt(c.Mark.Start).Kind == syntax.Extends {
		return says(d, "the main class cannot extend another", "remove "+quoted(c.marked()))
	}
	d.Span = c.memberHeader()
	if name, arguments, ok := c.resemblesMain(d.Span); ok && strings.HasSuffix(c.left(), "{") {
		header := strings.Replace(mainHeader, "args", cmp.Or(arguments, "args"), 1)
		c.offer(d, safeIf(strings.EqualFold(name, "main") || arguments != ""), d.Span, header)
		return says(d, "this is not how 'main' must be declared", "write "+quoted(d.Fixes[0].Text))
	}
	return says(d, "the first class must hold 'main' and nothing else",
		"move this to a class of its own, after "+example)
}

// memberHeader returns the start of the member that is marked: its header, or all of a field.
func (c construct) memberHeader() syntax.Span {
	member := syntax.Span{Start: c.Mark.Start, End: c.Whole.End}
	last := c.first(member, syntax.RightParen, syntax.Semicolon)
	return syntax.Span{Start: c.Mark.Start, End: max(c.Mark.End, last.End)}
}

// resemblesMain returns the name of the method with this header, and of any String array that it takes.
func (c construct) resemblesMain(header syntax.Span) (name, arguments string, ok bool) {
	tokens := c.tokens(header)
	open := slices.IndexFunc(tokens, func(token syntax.Token) bool { return token.Kind == syntax.LeftParen })
	if open < 1 || tokens[len(tokens)-1].Kind != syntax.RightParen {
		return "", "", false
	}
	for _, token := range tokens[min(open+2, len(tokens)):] {
		if token.Kind == syntax.Identifier && c.first(header, syntax.Comma).Kind == syntax.EOT {
			arguments = c.spelling(token)
		}
	}
	name = c.spelling(tokens[open-1])
	if reporter.Closest(name, []string{"main"}) != "" {
		return name, arguments, true
	}
	return name, "", c.spelling(tokens[open+1]) == "String" && c.first(header, syntax.Static).Kind != syntax.EOT
}

func (c construct) wordMainBody(d *reporter.Diagnostic) bool {
	opener := c.tokenAt(c.Whole.Start)
	if opener.Kind != syntax.LeftBrace {
		d.Span.End = c.first(c.Whole, syntax.Semicolon).End
		return says(d, "'main' cannot declare variables in "+nameOf(c.tape.Dialect),
			"move this code into a method of another class, and call that from 'main'")
	}
	d.Span = opener.Span
	c.offer(d, reporter.Safe, at(opener.End), " {")
	c.offer(d, reporter.Safe, at(c.Whole.End-1), "} ")
	return says(d, "'main' holds exactly one statement in "+nameOf(c.tape.Dialect),
		"put its body in one more pair of braces")
}

func (c construct) wordMember(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.Constructors):
		return c.wordConstructor(d)
	case c.is(feature.Modifiers):
		return c.wordModifiers(d)
	case c.Missing == feature.Void && c.marked() == "void":
		return c.lacks(d, "'void' methods other than 'main'", "make it return an int, and end it with 'return 0;'")
	case c.is(feature.MemberOrder):
		return says(d, "a field must come before the methods in "+nameOf(c.tape.Dialect),
			"move it to the top of the class")
	case c.is(feature.FieldInitialisers):
		return c.lacks(d, "field initialisers",
			"write "+quoted(c.left()+";")+", and give the field its value in a method")
	case c.is(feature.Throws):
		c.offer(d, reporter.Safe, c.withBlanksBefore(c.Mark), "")
		return c.lacks(d, "exceptions ('throws')", "remove this part")
	}
	return false
}

func (c construct) wordConstructor(d *reporter.Diagnostic) bool {
	switch class := c.spelling(c.tokenAt(c.Whole.Start)); {
	case c.Mark == c.Whole:
		return c.lacks(d, "constructor arguments", "write '()', then pass the values to a method such as 'init'")
	case !strings.EqualFold(class, c.marked()):
		result, sureness := resultType(c.tape, c.tape.IndexAt(c.Mark.Start))
		// With a capital it may be a constructor, or the type of a method without a name.
		if startsWithCapital(c.marked()) && sureness == reporter.Safe {
			sureness = reporter.Guess
		}
		c.offer(d, sureness, at(c.Mark.Start), result+" ")
		d.Code = reporter.MissingToken
		d.Label = "insert a return type, such as " + quoted(result)
		return says(d, "method "+quoted(c.marked())+" has no return type", "")
	}
	return c.lacks(d, "constructors",
		"write a method such as 'public int init() { ...; return 0; }', and call it after 'new'")
}

// resultType returns the type for the method whose header token i is in, by its own returns.
func resultType(t *tape.Tape, i int) (string, reporter.Applicability) {
	result := t.ResultOf(i)
	if result == "" || result == "void" && !t.Dialect.Has(feature.Void) {
		return "int", reporter.Placeholder
	}
	return result, reporter.Safe
}

func (c construct) wordModifiers(d *reporter.Diagnostic) bool {
	rest := c.first(c.Mark, syntax.Identifier, syntax.Int, syntax.Boolean, syntax.Void)
	words := c.text(c.Mark.Start, rest.Start)
	isField := strings.HasSuffix(c.marked(), ";")
	written := syntax.Span{Start: c.Mark.Start, End: rest.Start}
	sureness := safeIf(!strings.Contains(words, "static")) // Without it, each object has its own.
	if words != "" {
		d.Span.End = c.Mark.Start + syntax.Offset(len(words))
	}
	if isField {
		c.offer(d, sureness, written, "")
		return c.lacks(d, "modifiers on fields", "remove "+quoted(words))
	}
	c.offer(d, sureness, written, "public ")
	if words == "" {
		return says(d, "a method must be 'public' in "+nameOf(c.tape.Dialect), "write 'public' before it")
	}
	return c.lacks(d, quoted(words)+" methods", "write just 'public'")
}
