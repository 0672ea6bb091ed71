package advice

import (
	"slices"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (c construct) wordOperator(d *reporter.Diagnostic) bool {
	const comparisons = feature.Less | feature.LessEqual | feature.Greater | feature.GreaterEqual |
		feature.Equal | feature.NotEqual
	name := quoted(c.marked()) + " operator"
	switch {
	case c.is(comparisons):
		operator := c.tokenAt(c.Mark.Start).Kind
		c.offerComparison(d, operator)
		return c.lacks(d, name, c.helpToCompare(operator))
	case c.is(feature.Or):
		if c.isPlain() {
			c.offer(d, reporter.Safe, c.Whole, "!(!"+enclosed(c.left())+" && !"+enclosed(c.right())+")")
		}
		return c.lacks(d, name, helpForOr)
	case c.is(feature.Divide):
		return c.lacks(d, name, helpWithout(c.tape.Dialect, feature.Divide))
	case c.is(feature.Remainder):
		c.offerRemainder(d)
		return c.lacks(d, "'%' (remainder) operator", helpWithout(c.tape.Dialect, feature.Remainder))
	case c.is(feature.Negate):
		c.offerSubtraction(d)
		return c.lacks(d, "prefix '-'", "for '-x', write '(0 - x)'")
	case c.is(feature.UnaryPlus):
		mayLackOperand := c.tokenAt(c.Mark.End).Start > c.Mark.End || endsInAny(c.textBefore(), "+") // "a + + b"
		c.offer(d, safeIf(!c.abutsAssignment() && !mayLackOperand), c.Mark, "")
		return c.lacks(d, "prefix '+'", "remove it")
	case c.is(feature.Casts):
		c.offer(d, reporter.Guess, c.withBlanksAfter(c.Mark), "")
		return c.lacks(d, "casts", "remove "+quoted(c.marked()))
	case c.is(feature.Instanceof):
		return c.lacks(d, "'instanceof' operator", "give each class a method that says what it is, and call that")
	}
	return false
}

func (c construct) offerComparison(d *reporter.Diagnostic, operator syntax.Kind) {
	if !c.isPlain() {
		return
	}
	if text := comparison(c.tape.Dialect, operator, c.left(), c.right()); text != "" {
		c.offer(d, reporter.Safe, c.Whole, text)
	}
}

func (c construct) offerRemainder(d *reporter.Diagnostic) {
	if c.has(feature.Divide) && c.isPlain() {
		a := enclosed(c.left())
		b := enclosed(c.right())
		c.offer(d, reporter.Safe, c.Whole, "("+a+" - "+a+" / "+b+" * "+b+")")
	}
}

// offerSubtraction writes "-x" as "0 - x", in parentheses unless it is a whole expression.
func (c construct) offerSubtraction(d *reporter.Diagnostic) {
	if !c.isPlain() {
		return
	}
	before := c.textBefore()
	isFirst := endsInAny(before, "=", "(", ",", "[", "return") && !endsInAny(before, "==", "<=", ">=", "!=")
	isLast := !c.tokenAt(c.Whole.End).Kind.IsOperator()
	subtraction := "0 - " + c.right()
	if !isFirst || !isLast {
		subtraction = "(" + subtraction + ")"
	}
	c.offer(d, safeIf(!c.abutsAssignment()), c.Whole, subtraction)
}

// abutsAssignment reports whether the mark follows an '=' as in "x =+ 1", which was meant to add.
func (c construct) abutsAssignment() bool {
	return strings.HasSuffix(c.tape.Source.Text()[:c.Mark.Start], " =")
}

func (c construct) helpToCompare(operator syntax.Kind) string {
	return helpToCompare(c.tape.Dialect, operator)
}

func (c construct) wordOperand(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.NestedComments):
		return c.lacks(d, "comments inside comments", "remove this '/*' and its '*/', or start each line with '//'")
	case c.is(feature.Null):
		return c.lacks(d, "'null'", "keep a boolean that says whether the object is there")
	case c.is(feature.Strings):
		return c.lacks(d, "string literals", "use ints and booleans")
	case c.is(feature.Characters):
		return c.lacks(d, "character literals", helpForCharacter)
	case c.is(feature.Reals):
		return c.lacks(d, "numbers such as "+quoted(c.marked()), "use whole numbers")
	case c.is(feature.FieldAccess) && c.wordMisspeltName(d):
		return true
	case c.is(feature.CallStatements) && strings.HasPrefix(c.text(c.Whole.Start, c.Whole.End), "System.out.println("):
		d.Span = c.Whole
		return says(d, "'System.out.println' takes exactly one value in this dialect", "print one value with each call")
	case c.is(feature.CallStatements):
		d.Span = c.Whole
		return c.lacks(d, "call statements, except 'System.out.println' of one value",
			"assign the call's result to a variable")
	case c.is(feature.BareCalls):
		if c.marked() != "this" {
			c.offer(d, reporter.Safe, at(c.Whole.Start), "this.")
		}
		return c.lacks(d, "calls without an object", "write 'this.' before the method's name")
	case c.is(feature.FieldAccess|feature.AnyTarget) && c.left() == "this":
		d.Span.Start = c.Whole.Start
		c.offer(d, reporter.Guess, syntax.Span{Start: c.Whole.Start, End: c.tokenAt(c.Mark.Start).End}, "")
		return c.lacks(d, "field access with 'this.'",
			"use the field by its name alone, and rename any variable that hides it")
	case c.is(feature.FieldAccess):
		return c.lacks(d, "field access with '.'", "give that class a method that reads or sets the field")
	case c.is(feature.Chaining):
		return c.wordChain(d)
	case c.is(feature.AnyTarget):
		return says(d, "only a name or one of its elements can be assigned to in "+nameOf(c.tape.Dialect),
			"give that class a method that sets the field")
	}
	return false
}

func (c construct) wordChain(d *reporter.Diagnostic) bool {
	suffix := "'.'"
	if strings.HasPrefix(c.marked(), "[") {
		suffix = "index"
	}
	before := "an expression"
	first := c.tokenAt(c.Whole.Start).Kind
	switch left := c.left(); {
	case first == syntax.New:
		before = "'new'"
	case strings.HasSuffix(left, "]"):
		before = "an array element"
	case strings.HasSuffix(left, ")") && first != syntax.LeftParen:
		before = "a method call"
	}
	return c.lacks(d, suffix+" after "+before, "keep "+quoted(c.left())+" in a variable first, then use that")
}

// wordMisspeltName finds a slip in the names that need no field access.
func (c construct) wordMisspeltName(d *reporter.Diagnostic) bool {
	const beforeArguments = 5 // tokens, in "System.out.println("
	meant := []string{"length"}
	tokens := c.tokens(c.Mark)
	whole := c.tokens(c.Whole)
	if c.is(feature.CallStatements) && len(whole) > beforeArguments && whole[beforeArguments].Kind == syntax.LeftParen {
		meant = []string{"System", "out", "println"}
		tokens = whole[:beforeArguments]
	}
	names := slices.DeleteFunc(tokens, func(token syntax.Token) bool { return token.Kind == syntax.Dot })
	if len(names) != len(meant) {
		return false
	}
	var slips []reporter.Diagnostic
	for i, name := range names {
		written := c.spelling(name)
		if reporter.Closest(written, meant[i:i+1]) == "" {
			return false
		}
		if written != meant[i] {
			slips = append(slips, misspelling(name.Span, written, meant[i]))
		}
	}
	if len(slips) == 0 {
		return false
	}
	*d = slips[0]
	for _, slip := range slips[1:] {
		d.Fixes = append(d.Fixes, slip.Fixes...)
	}
	return true
}
