package advice

import (
	"strings"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// How to do without the operators and literals that a dialect lacks.

// withinDialect withdraws a fix that would bring in a token which the dialect lacks,
// and says what to do without that.
func withinDialect(t *tape.Tape, d reporter.Diagnostic) reporter.Diagnostic {
	if len(d.Fixes) == 0 || d.Severity != reporter.Error {
		return d
	}
	first := d.Fixes[0].Span.Start
	replaced := t.Source.Text()[first:max(first, d.Fixes[len(d.Fixes)-1].Span.End)]
	for _, fix := range d.Fixes {
		if missing := broughtIn(t, fix.Text, replaced); missing != feature.None {
			d.Fixes = nil
			d.Label = ""
			d.Help = helpWithout(t.Dialect, missing)
			break
		}
	}
	return d
}

// broughtIn returns what the dialect lacks for a token of text that is not just kept from what it replaces.
func broughtIn(t *tape.Tape, text, replaced string) feature.Set {
	if len(text) > tape.LongestLine || !strings.ContainsAny(text, `|=<>/%"`) {
		return feature.None
	}
	tokens, _ := t.Rescan(text)
	for _, token := range tokens {
		missing := token.Kind.Feature() &^ t.Dialect.Features()
		isKept := len(tokens) > 1 && strings.Contains(replaced, text[token.Start:token.End])
		if missing != feature.None && !isKept {
			return missing
		}
	}
	return feature.None
}

const helpForOr = "for 'a || b', write '!(!a && !b)'"

// helpWithout says how to do without an operator or a literal.
func helpWithout(dialect syntax.Dialect, missing feature.Set) string {
	for kind := range syntax.Kinds() {
		if kind.IsComparison() && missing.Has(kind.Feature()) {
			return helpToCompare(dialect, kind)
		}
	}
	switch {
	case missing.Has(feature.Or):
		return helpForOr
	case missing.Has(feature.Remainder) && dialect.Has(feature.Divide):
		return "for 'a % b', write '(a - a / b * b)'"
	case missing.Has(feature.Remainder):
		return "subtract in a loop, until what is left is the remainder"
	case missing.Has(feature.Divide):
		return "divide by subtracting in a loop"
	case missing.Has(feature.Characters):
		return helpForCharacter
	case missing.Has(feature.Strings):
		return "this dialect has no strings: use ints and booleans"
	}
	return "this dialect has no way to write that: leave it out"
}

func helpToCompare(dialect syntax.Dialect, operator syntax.Kind) string {
	if text := comparison(dialect, operator, "a", "b"); text != "" {
		return "for 'a " + operator.String() + " b', write '" + text + "'"
	}
	return "keep the answer in a boolean"
}

// For each comparison: the same with its operands swapped, and its negation.
var related = [...]struct{ mirror, opposite syntax.Kind }{
	syntax.Less:         {syntax.Greater, syntax.GreaterEqual},
	syntax.LessEqual:    {syntax.GreaterEqual, syntax.Greater},
	syntax.Greater:      {syntax.Less, syntax.LessEqual},
	syntax.GreaterEqual: {syntax.LessEqual, syntax.Less},
	syntax.Equal:        {syntax.Equal, syntax.NotEqual},
	syntax.NotEqual:     {syntax.NotEqual, syntax.Equal},
}

// comparison writes "a operator b" with the operators that the dialect has, or returns "".
func comparison(dialect syntax.Dialect, operator syntax.Kind, a, b string) string {
	write := func(a string, operator syntax.Kind, b string) string { return a + " " + operator.String() + " " + b }
	mirror := related[operator].mirror
	opposite := related[operator].opposite
	switch {
	case dialect.Has(operator.Feature()):
		return write(a, operator, b)
	case dialect.Has(mirror.Feature()):
		return write(b, mirror, a)
	case dialect.Has(opposite.Feature()):
		return "!(" + write(a, opposite, b) + ")"
	case dialect.Has(related[opposite].mirror.Feature()):
		return "!(" + write(b, related[opposite].mirror, a) + ")"
	case operator == syntax.Equal || operator == syntax.NotEqual:
		return equalityByOrder(dialect, operator, a, b)
	}
	return ""
}

// equalityByOrder writes "a == b" as "a >= b && a <= b", or returns "".
func equalityByOrder(dialect syntax.Dialect, operator syntax.Kind, a, b string) string {
	atMost := comparison(dialect, syntax.LessEqual, a, b)
	atLeast := comparison(dialect, syntax.GreaterEqual, a, b)
	switch {
	case atMost == "":
		return ""
	case operator == syntax.NotEqual:
		return "!(" + atLeast + " && " + atMost + ")"
	}
	return "(" + atLeast + " && " + atMost + ")"
}
