package advice

import (
	"cmp"
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (c construct) wordOperator(d *reporter.Diagnostic) bool {
	const comparisons = feature.Less | feature.LessEqual | feature.Greater | feature.GreaterEqual | feature.Equal | feature.NotEqual
	name := quoted(c.marked()) + " operator"
	switch {
	case c.is(comparisons):
		kind := c.tokenAt(c.Mark.Start).Kind
		if c.isPlain() {
			if text, keepsOrder := comparison(c.tape.Dialect, kind, c.left(), c.right()); text != "" {
				needsInts := strings.Contains(text, "&&") && c.first(c.Whole, syntax.Integer).Kind == syntax.EOT
				c.offer(d, safeIf((keepsOrder || c.isPure(c.Whole)) && !needsInts), c.Whole, text)
			}
		}
		return c.lacks(d, name, c.helpToCompare(kind))
	case c.is(feature.Or):
		if c.isPlain() {
			c.offer(d, reporter.Safe, c.Whole, "!(!"+enclosed(c.left())+" && !"+enclosed(c.right())+")")
		}
		return c.lacks(d, name, helpForOr)
	case c.is(feature.Divide):
		return c.lacks(d, name, helpWithout(c.tape.Dialect, feature.Divide))
	case c.is(feature.Remainder):
		if c.has(feature.Divide) && c.isPlain() {
			a, b := enclosed(c.left()), enclosed(c.right())
			c.offer(d, safeIf(c.isPure(c.Whole)), c.Whole, "("+a+" - "+a+" / "+b+" * "+b+")")
		}
		return c.lacks(d, "'%' (remainder) operator", helpWithout(c.tape.Dialect, feature.Remainder))
	case c.is(feature.Negate):
		if c.isPlain() {
			negation := "0 - " + c.right()
			if before, after := c.textBefore(), c.tokenAt(c.Whole.End).Kind; after.IsOperator() || !endsInAny(before, "=", "(", ",", "[", "return") || endsInAny(before, "==", "<=", ">=", "!=") {
				negation = "(" + negation + ")"
			}
			c.offer(d, safeIf(!c.abutsAssignment()), c.Whole, negation)
		}
		return c.lacks(d, "prefix '-'", "for '-x', write '(0 - x)'")
	case c.is(feature.UnaryPlus):
		// "a + + b" may have lost an operand.
		c.offer(d, safeIf(!c.abutsAssignment() && c.tokenAt(c.Mark.End).Start == c.Mark.End && !endsInAny(c.textBefore(), "+")), c.Mark, "")
		return c.lacks(d, "prefix '+'", "remove it")
	case c.is(feature.Casts):
		c.offer(d, reporter.Guess, c.withBlanksAfter(c.Mark), "")
		return c.lacks(d, "casts", "remove "+quoted(c.marked()))
	case c.is(feature.Instanceof):
		return c.lacks(d, "'instanceof' operator", "give each class a method that says what it is, and call that")
	}
	return false
}

// abutsAssignment reports whether the mark follows an '=' as in "x =+ 1", which was meant to add.
func (c construct) abutsAssignment() bool {
	return strings.HasSuffix(c.tape.Source.Text()[:c.Mark.Start], " =")
}

const helpForOr = "for 'a || b', write '!(!a && !b)'"

func (c construct) helpToCompare(operator syntax.Kind) string {
	return helpToCompare(c.tape.Dialect, operator)
}

func helpToCompare(dialect syntax.Dialect, operator syntax.Kind) string {
	if text, _ := comparison(dialect, operator, "a", "b"); text != "" {
		return "for 'a " + operator.String() + " b', write '" + text + "'"
	}
	return "keep the answer in a boolean"
}

func comparisonOr(dialect syntax.Dialect, operator syntax.Kind, a, b, otherwise string) string {
	text, _ := comparison(dialect, operator, a, b)
	return cmp.Or(text, otherwise)
}

// For each comparison: the same with its operands swapped, and its negation.
var related = [...]struct{ mirror, opposite syntax.Kind }{
	syntax.Less: {syntax.Greater, syntax.GreaterEqual}, syntax.LessEqual: {syntax.GreaterEqual, syntax.Greater},
	syntax.Greater: {syntax.Less, syntax.LessEqual}, syntax.GreaterEqual: {syntax.LessEqual, syntax.Less},
	syntax.Equal: {syntax.Equal, syntax.NotEqual}, syntax.NotEqual: {syntax.NotEqual, syntax.Equal},
}

// comparison writes "a operator b" with the operators that the dialect has, or returns
// "". It also reports whether that works out a and then b, once each.
func comparison(dialect syntax.Dialect, operator syntax.Kind, a, b string) (text string, keepsOrder bool) {
	write := func(a string, operator syntax.Kind, b string) string { return a + " " + operator.String() + " " + b }
	switch mirror, opposite := related[operator].mirror, related[operator].opposite; {
	case dialect.Has(operator.Feature()):
		return write(a, operator, b), true
	case dialect.Has(mirror.Feature()):
		return write(b, mirror, a), false
	case dialect.Has(opposite.Feature()):
		return "!(" + write(a, opposite, b) + ")", true
	case dialect.Has(related[opposite].mirror.Feature()):
		return "!(" + write(b, related[opposite].mirror, a) + ")", false
	case operator != mirror:
		return "", false
	}
	atMost, _ := comparison(dialect, syntax.LessEqual, a, b)
	atLeast, _ := comparison(dialect, syntax.GreaterEqual, a, b)
	if atMost == "" {
		return "", false
	}
	if text = "(" + atLeast + " && " + atMost + ")"; operator == syntax.NotEqual {
		text = "!" + text
	}
	return text, false
}

func (c construct) wordOperand(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.NestedComments):
		return c.lacks(d, "comments inside comments", "remove this '/*' and its '*/', or start each line with '//'")
	case c.is(feature.Null):
		return c.lacks(d, "'null'", "keep a boolean that says whether the object is there")
	case c.is(feature.Strings):
		return c.lacks(d, "string literals", "use ints and booleans")
	case c.is(feature.Reals):
		return c.lacks(d, "numbers such as "+quoted(c.marked()), "use whole numbers")
	case c.is(feature.FieldAccess) && c.wordMisspeltName(d):
		return true
	case c.is(feature.CallStatements) && strings.HasPrefix(c.text(c.Whole.Start, c.Whole.End), "System.out.println("):
		d.Span = c.Whole
		return says(d, "'System.out.println' takes exactly one value in this dialect", "print one value with each call")
	case c.is(feature.CallStatements):
		d.Span = c.Whole
		return c.lacks(d, "call statements, except 'System.out.println' of one value", "assign the call's result to a variable")
	case c.is(feature.BareCalls):
		if c.marked() != "this" {
			c.offer(d, safeIf(c.names().RolesOf(c.marked())&evidence.Method != 0), at(c.Whole.Start), "this.")
		}
		return c.lacks(d, "calls without an object", "write 'this.' before the method's name")
	case c.is(feature.FieldAccess|feature.AnyTarget) && c.left() == "this":
		d.Span.Start = c.Whole.Start
		c.offer(d, reporter.Guess, syntax.Span{Start: c.Whole.Start, End: c.tokenAt(c.Mark.Start).End}, "")
		return c.lacks(d, "field access with 'this.'", "use the field by its name alone, and rename any variable that hides it")
	case c.is(feature.FieldAccess):
		return c.lacks(d, "field access with '.'", "give that class a method that reads or sets the field")
	case c.is(feature.Chaining):
		return c.wordChain(d)
	case c.is(feature.AnyTarget):
		return says(d, "only a name or one of its elements can be assigned to in "+nameOf(c.tape.Dialect), "give that class a method that sets the field")
	}
	return false
}

func (c construct) wordChain(d *reporter.Diagnostic) bool {
	suffix, before := "'.'", "an expression"
	if strings.HasPrefix(c.marked(), "[") {
		suffix = "index"
	}
	switch first, left := c.tokenAt(c.Whole.Start).Kind, c.left(); {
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
	meant, tokens := []string{"length"}, c.tokens(c.Mark)
	if whole := c.tokens(c.Whole); c.is(feature.CallStatements) && len(whole) > 5 && whole[5].Kind == syntax.LeftParen {
		meant, tokens = []string{"System", "out", "println"}, whole[:5]
	}
	tokens = slices.DeleteFunc(tokens, func(token syntax.Token) bool { return token.Kind == syntax.Dot })
	var slips []reporter.Diagnostic
	for i, token := range tokens {
		if len(tokens) != len(meant) || reporter.Closest(c.spelling(token), meant[i:i+1]) == "" {
			return false
		} else if c.spelling(token) != meant[i] {
			slips = append(slips, misspelling(token.Span, c.spelling(token), meant[i], c.names().RolesOf(c.spelling(token)) == 0))
		}
	}
	for i, slip := range slips {
		if i == 0 {
			*d = slip
		} else {
			d.Fixes = append(d.Fixes, slip.Fixes...)
		}
	}
	return len(slips) > 0
}
