package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/expect"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (c construct) wordStatement(d *reporter.Diagnostic) bool {
	switch {
	case c.is(feature.OptionalElse):
		if c.tape.Line(c.Mark.Start) != c.tape.Line(c.Mark.End) {
			d.Span, d.Related = at(c.Mark.End), []reporter.Related{{Span: c.tokenAt(c.Mark.Start).Span, Message: "this 'if' has no 'else'"}}
		}
		c.offer(d, reporter.Safe, at(c.Mark.End), " else { }")
		return says(d, "an 'if' needs an 'else' in "+nameOf(c.tape.Dialect), "add 'else { }'")
	case c.is(feature.ReturnAnywhere | feature.Void):
		return c.wordReturn(d)
	case c.is(feature.For):
		return c.lacks(d, "'for' loop", "use 'while': i = 0; while ("+comparisonOr(c.tape.Dialect, syntax.Less, "i", "n", "more")+") { ...; i = i + 1; }")
	case c.is(feature.DoWhile):
		d.Span = c.tokenAt(c.Mark.Start).Span
		return c.lacks(d, "'do ... while' loop", "use 'while', with a boolean that is true for the first round")
	case c.is(feature.Break) && strings.HasPrefix(c.marked(), "break"):
		return c.lacks(d, "'break' statement", "end the loop through its condition, with a boolean such as 'done'")
	case c.is(feature.Break):
		return c.lacks(d, "'continue' statement", "put the rest of the loop's body inside an 'if'")
	case c.is(feature.EmptyStatement):
		return c.wordEmptyStatement(d)
	case c.is(anyAssignment):
		return c.wordAssignmentOrExpression(d)
	case c.is(feature.Increment):
		return c.wordStep(d)
	case c.Mark != c.Whole && c.tokenAt(c.Mark.Start).Kind.Feature().Has(feature.CompoundAssignment), c.is(feature.CompoundAssignment):
		return c.wordCompoundAssignment(d)
	}
	return false
}

const anyAssignment = feature.AssignmentExpressions | feature.ExpressionStatements

func (c construct) wordReturn(d *reporter.Diagnostic) bool {
	dialect := nameOf(c.tape.Dialect)
	switch next := c.tokenAt(c.tokenAt(c.Mark.Start).End); {
	case c.Mark != c.Whole:
		body := strings.TrimRight(c.tape.Source.Text()[c.Whole.Start:max(c.Whole.Start, c.Mark.Start)], " \t\r\n")
		if end := c.Whole.Start + syntax.Offset(len(body)); strings.HasSuffix(body, ";") || strings.HasSuffix(body, "}") || strings.HasSuffix(body, "{") {
			d.Span = at(end)
		}
		c.offer(d, reporter.Placeholder, at(d.Span.Start), " return 0;")
		return says(d, "missing 'return': in "+dialect+" a method ends with one", "return its result, as in 'return 0;'")
	case next.Kind == syntax.Semicolon && c.is(feature.Void) && c.tokenAt(next.End).Kind == syntax.RightBrace:
		c.offer(d, reporter.Placeholder, at(next.Start), " 0")
		return says(d, "'return' needs a value in "+dialect, "write 'return 0;' if there is nothing to return")
	case !c.is(feature.ReturnAnywhere):
		return says(d, "'return' needs a value in "+dialect, "write 'return 0;' if there is nothing to return")
	}
	return says(d, "'return' can only be the last statement of a method with a result, in "+dialect,
		"keep the result in a variable, and put what follows inside an 'if' or an 'else'")
}

func (c construct) wordEmptyStatement(d *reporter.Diagnostic) bool {
	before, next := c.textBefore(), c.tokenAt(c.Mark.End)
	isBody := strings.HasSuffix(before, ")") || strings.HasSuffix(before, "else") || strings.HasSuffix(before, "do")
	switch {
	case isBody && next.Kind == syntax.LeftBrace:
		c.offer(d, reporter.Safe, c.Mark, "")
		return says(d, "this ';' stands between a condition and its block, and "+lacks(c.tape.Dialect, "empty statement"), "remove it")
	case isBody && next.Kind != syntax.RightBrace && next.Kind != syntax.Else && c.indentation(next.Start) > c.indentation(c.Mark.Start):
		c.offer(d, reporter.Safe, c.Mark, "")
		return says(d, "this ';' stands between a condition and its body, and "+lacks(c.tape.Dialect, "empty statement"), "remove it")
	case isBody:
		c.offer(d, reporter.Guess, c.Mark, " { }")
		return c.lacks(d, "empty statement (a lone ';')", "remove it, or write '{ }' for a body that does nothing")
	}
	c.offer(d, reporter.Safe, c.Mark, "")
	return c.lacks(d, "empty statement (a lone ';')", "remove it")
}

// indentation returns the length of the margin of the line that offset is on.
func (c construct) indentation(offset syntax.Offset) int {
	line := c.tape.Source.Text()[max(0, offset-tape.LongestLine):offset]
	line = line[strings.LastIndexAny(line, "\r\n")+1:]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

func (c construct) wordAssignmentOrExpression(d *reporter.Diagnostic) bool {
	next := c.tokenAt(c.Mark.End)
	switch {
	case c.Mark == c.Whole && next.Kind.IsAssignment():
		value := c.tokenAt(next.End)
		if end := c.tokenAt(value.End); value.Kind == syntax.Identifier && end.Kind == syntax.Semicolon && next.Kind == syntax.Assign && c.isPlain() {
			swapped := c.spelling(value) + " = " + c.marked()
			isVariable := c.names().RolesOf(c.spelling(value)) == evidence.Variable
			c.offer(d, safeIf(isVariable && c.isPure(c.Mark) && c.usesOnlyKnownNames(c.Mark)), syntax.Span{Start: c.Mark.Start, End: value.End}, swapped)
			return says(d, "only a variable can be assigned to, and it goes on the left of the '='", "write "+quoted(swapped+";"))
		}
		return says(d, "only a variable, a field or an array element can be assigned to", "put one of those before the '='")
	case c.Mark == c.Whole && c.tokenAt(c.Mark.Start).Kind == syntax.New:
		return says(d, "'new' cannot stand alone as a statement", "assign the object to a variable")
	case c.Mark == c.Whole:
		return says(d, "an expression cannot stand alone as a statement", "assign its value to a variable, or return it")
	case c.marked() == "=" && next.Kind == syntax.Not && next.Start == c.Mark.End && c.isMeantToCompare():
		d.Code, d.Span.End = reporter.UnexpectedToken, next.End
		if !c.has(feature.NotEqual) {
			return says(d, "'=!' is not an operator", c.helpToCompare(syntax.NotEqual))
		}
		c.offer(d, safeIf(c.tokenAt(next.End).Start > next.End || !strings.HasSuffix(c.tape.Source.Text()[:c.Mark.Start], " ")), d.Span, "!=")
		return says(d, "'=!' is not an operator", "write '!='")
	case c.marked() == "=" && c.isMeantToCompare():
		d.Code = reporter.UnexpectedToken
		if !c.has(feature.Equal) {
			return says(d, "'=' assigns a value, and does not compare", c.helpToCompare(syntax.Equal))
		}
		d.Label = "write '=='"
		c.offer(d, safeIf(c.isPure(syntax.Span{Start: c.Mark.End, End: c.Whole.End}) && endsInAny(c.textBefore(), "(")), c.Mark, "==")
		return says(d, "'=' assigns a value; to compare two values, use '=='", "")
	case strings.HasSuffix(c.textBefore(), "="):
		return c.lacks(d, "chained assignment ('a = b = c')", "write one assignment for each variable")
	}
	return c.lacks(d, "assignment inside an expression", "assign in a statement of its own, before this one")
}

func (c construct) usesOnlyKnownNames(span syntax.Span) bool {
	return !slices.ContainsFunc(c.tokens(span), func(token syntax.Token) bool {
		return token.Kind == syntax.Identifier && c.names().RolesOf(c.spelling(token))&^evidence.Class == 0
	})
}

// isMeantToCompare reports whether an assignment is a whole condition, or has no variable on its left.
func (c construct) isMeantToCompare() bool {
	before, inParentheses := strings.CutSuffix(c.textBefore(), "(")
	before = strings.TrimRight(before, " \t(!")
	next := c.tokenAt(c.tokenAt(c.Whole.End).End).Kind
	isOperand := next.IsOperator() && next != syntax.And && next != syntax.Or
	for _, word := range []string{"if", "while", "&&", "||"} {
		if inParentheses && strings.HasSuffix(before, word) && !isOperand {
			return true
		}
	}
	return enclosed(c.left()) != c.left() || c.tokenAt(c.Whole.Start).Kind == syntax.Integer
}

func (c construct) wordStep(d *reporter.Diagnostic) bool {
	operator := c.marked()
	target := strings.TrimSpace(strings.TrimSuffix(c.left()+c.right(), ";"))
	if c.isStatement && c.isPlain() && c.isPure(syntax.Span{Start: c.Whole.Start, End: c.Mark.Start}) && c.isPure(syntax.Span{Start: c.Mark.End, End: c.Whole.End}) {
		assignment, whole := target+" = "+target+" "+operator[:1]+" 1", c.Whole
		if strings.HasSuffix(c.right(), ";") {
			whole.End--
		}
		c.offer(d, reporter.Safe, whole, assignment)
		return c.lacks(d, quoted(operator)+" operator", "write "+quoted(assignment))
	}
	return c.lacks(d, quoted(operator)+" operator", "change the variable in a statement of its own, such as 'i = i "+operator[:1]+" 1;'")
}

func (c construct) wordCompoundAssignment(d *reporter.Diagnostic) bool {
	operator := c.marked()[:1]
	switch {
	case c.is(feature.Divide | feature.Remainder):
		return c.lacks(d, quoted(c.marked())+" operator", helpWithout(c.tape.Dialect, c.Missing&(feature.Divide|feature.Remainder)))
	case !c.isPlain():
		return c.lacks(d, quoted(c.marked())+" operator", "for 'a "+operator+"= b', write 'a = a "+operator+" (b)'")
	}
	assignment := c.left() + " = " + c.left() + " " + operator + " " + enclosed(c.right())
	c.offer(d, safeIf(c.isPure(syntax.Span{Start: c.Whole.Start, End: c.Mark.Start})), c.Whole, assignment)
	return c.lacks(d, quoted(c.marked())+" operator", "write "+quoted(assignment))
}

// ExplainDoubtful words a doubtful construct that slip would explain.
func (a Adviser) ExplainDoubtful(use expect.Use, slip Proposal, standing Standing) reporter.Diagnostic {
	asSlip := a.Explain(slip, standing)
	isComparison := slip.To > slip.From && a.Kind(slip.From) == syntax.Equal
	switch {
	case slip.Explain != nil && slip.Cost != CostIdiom, slip.Renames:
		return asSlip
	case slip.Explain != nil, isComparison, asSlip.Applicability == reporter.Safe, len(slip.With) == 1 && slip.With[0].Kind == syntax.Return && a.Kind(a.stuck+1) == syntax.RightBrace:
		asSlip.Features = use.Missing // but its help need not say so: few would want that
		return asSlip
	}
	d := construct{Use: use, tape: a.Tape}.explain()
	d.Fixes, d.Applicability, d.Label = asSlip.Fixes, asSlip.Applicability, ""
	return d
}
