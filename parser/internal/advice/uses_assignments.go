package advice

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func (c construct) wordAssignmentOrExpression(d *reporter.Diagnostic) bool {
	next := c.tokenAt(c.Mark.End)
	isExpression := c.Mark == c.Whole // Or else the mark is the operator of an assignment.
	switch {
	case isExpression && next.Kind.IsAssignment():
		return c.wordTarget(d, next)
	case isExpression && c.tokenAt(c.Mark.Start).Kind == syntax.New:
		return says(d, "'new' cannot stand alone as a statement", "assign the object to a variable")
	case isExpression:
		return says(d, "an expression cannot stand alone as a statement",
			"assign its value to a variable, or return it")
	case c.marked() == "=" && c.isMeantToCompare():
		d.Code = reporter.UnexpectedToken
		if next.Kind == syntax.Not && next.Start == c.Mark.End {
			return c.wordReversedNotEqual(d, next)
		}
		return c.wordSingleEquals(d)
	case strings.HasSuffix(c.textBefore(), "="):
		return c.lacks(d, "chained assignment ('a = b = c')", "write one assignment for each variable")
	}
	return c.lacks(d, "assignment inside an expression", "assign in a statement of its own, before this one")
}

// wordTarget is for "a + 1 = b;".
func (c construct) wordTarget(d *reporter.Diagnostic, operator syntax.Token) bool {
	value := c.tokenAt(operator.End)
	isOneName := value.Kind == syntax.Identifier && c.tokenAt(value.End).Kind == syntax.Semicolon
	if !isOneName || operator.Kind != syntax.Assign || !c.isPlain() {
		return says(d, "only a variable, a field or an array element can be assigned to",
			"put one of those before the '='")
	}
	swapped := c.spelling(value) + " = " + c.marked()
	c.offer(d, reporter.Guess, syntax.Span{Start: c.Mark.Start, End: value.End}, swapped)
	return says(d, "only a variable can be assigned to, and it goes on the left of the '='",
		"write "+quoted(swapped+";"))
}

// wordReversedNotEqual is for "if (a =! b)".
func (c construct) wordReversedNotEqual(d *reporter.Diagnostic, not syntax.Token) bool {
	d.Span.End = not.End
	if !c.has(feature.NotEqual) {
		return says(d, "'=!' is not an operator", c.helpToCompare(syntax.NotEqual))
	}
	// "a =!b" may mean "a == !b".
	leansRight := c.tokenAt(not.End).Start == not.End && strings.HasSuffix(c.tape.Source.Text()[:c.Mark.Start], " ")
	c.offer(d, safeIf(!leansRight), d.Span, "!=")
	return says(d, "'=!' is not an operator", "write '!='")
}

// wordSingleEquals is for "if (a = b)".
func (c construct) wordSingleEquals(d *reporter.Diagnostic) bool {
	if !c.has(feature.Equal) {
		return says(d, "'=' assigns a value, and does not compare", c.helpToCompare(syntax.Equal))
	}
	d.Label = "write '=='"
	c.offer(d, safeIf(endsInAny(c.textBefore(), "(")), c.Mark, "==")
	return says(d, "'=' assigns a value; to compare two values, use '=='", "")
}

// isMeantToCompare reports whether an assignment is a whole condition, or has no variable on its left.
func (c construct) isMeantToCompare() bool {
	before, inParentheses := strings.CutSuffix(c.textBefore(), "(")
	isCondition := inParentheses && endsInAny(strings.TrimRight(before, " \t(!"), "if", "while", "&&", "||")
	closer := c.tokenAt(c.Whole.End)
	next := c.tokenAt(closer.End).Kind
	isOperand := next.IsOperator() && next != syntax.And && next != syntax.Or // "while ((a = f()) > 0)"
	if isCondition && !isOperand {
		return true
	}
	return enclosed(c.left()) != c.left() || c.tokenAt(c.Whole.Start).Kind == syntax.Integer
}

func (c construct) wordStep(d *reporter.Diagnostic) bool {
	name := quoted(c.marked()) + " operator"
	sign := c.marked()[:1]
	if !c.isStatement || !c.isPlain() {
		return c.lacks(d, name, "change the variable in a statement of its own, such as 'i = i "+sign+" 1;'")
	}
	target := strings.TrimSpace(strings.TrimSuffix(c.left()+c.right(), ";"))
	assignment := target + " = " + target + " " + sign + " 1"
	step := c.Whole
	if strings.HasSuffix(c.right(), ";") {
		step.End--
	}
	c.offer(d, reporter.Safe, step, assignment)
	return c.lacks(d, name, "write "+quoted(assignment))
}

func (c construct) marksCompoundAssignment() bool {
	return c.Mark != c.Whole && c.tokenAt(c.Mark.Start).Kind.Feature().Has(feature.CompoundAssignment)
}

func (c construct) wordCompoundAssignment(d *reporter.Diagnostic) bool {
	const ofOperator = feature.Divide | feature.Remainder
	name := quoted(c.marked()) + " operator"
	operator := c.marked()[:1]
	switch {
	case c.is(ofOperator):
		return c.lacks(d, name, helpWithout(c.tape.Dialect, c.Missing&ofOperator))
	case !c.isPlain():
		return c.lacks(d, name, "for 'a "+operator+"= b', write 'a = a "+operator+" (b)'")
	}
	assignment := c.left() + " = " + c.left() + " " + operator + " " + enclosed(c.right())
	c.offer(d, reporter.Safe, c.Whole, assignment)
	return c.lacks(d, name, "write "+quoted(assignment))
}
