package advice

import (
	"cmp"
	"strings"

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
			d.Span = at(c.Mark.End)
			d.Related = []reporter.Related{{Span: c.tokenAt(c.Mark.Start).Span, Message: "this 'if' has no 'else'"}}
		}
		c.offer(d, reporter.Safe, at(c.Mark.End), " else { }")
		return says(d, "an 'if' needs an 'else' in "+nameOf(c.tape.Dialect), "add 'else { }'")
	case c.is(feature.ReturnAnywhere | feature.Void):
		return c.wordReturn(d)
	case c.is(feature.For):
		condition := comparison(c.tape.Dialect, syntax.Less, "i", "n")
		return c.lacks(d, "'for' loop", "use 'while': i = 0; while ("+cmp.Or(condition, "more")+") { ...; i = i + 1; }")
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
	case c.is(feature.CompoundAssignment), c.marksCompoundAssignment(): // "/=" may lack only its "/".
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
		if endsInAny(body, ";", "}", "{") { // and not in a comment
			d.Span = at(c.Whole.Start + syntax.Offset(len(body)))
		}
		c.offer(d, reporter.Placeholder, at(d.Span.Start), " return 0;")
		return says(d, "missing 'return': in "+dialect+" a method ends with one",
			"return its result, as in 'return 0;'")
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
	next := c.tokenAt(c.Mark.End)
	isBody := endsInAny(c.textBefore(), ")", "else", "do")
	isStatementNext := next.Kind != syntax.RightBrace && next.Kind != syntax.Else
	noSuch := lacks(c.tape.Dialect, "empty statement")
	switch {
	case isBody && next.Kind == syntax.LeftBrace:
		c.offer(d, reporter.Safe, c.Mark, "")
		return says(d, "this ';' stands between a condition and its block, and "+noSuch, "remove it")
	case isBody && isStatementNext && c.indentation(next.Start) > c.indentation(c.Mark.Start):
		c.offer(d, reporter.Safe, c.Mark, "")
		return says(d, "this ';' stands between a condition and its body, and "+noSuch, "remove it")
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

// ExplainSuspect words a suspect construct that slip would explain.
func (a Adviser) ExplainSuspect(use expect.Use, slip Proposal, confidence Confidence) reporter.Diagnostic {
	asSlip := a.Explain(slip, confidence)
	isNamed := slip.Explain != nil
	comparesByMistake := !slip.IsInsertion() && a.Kind(slip.From) == syntax.Equal
	lacksLastReturn := slip.Puts(syntax.Return) && a.Kind(a.stuck+1) == syntax.RightBrace
	switch {
	case isNamed && slip.Cost != CostIdiom, slip.Renames:
		return asSlip
	case isNamed, comparesByMistake, lacksLastReturn, asSlip.Applicability == reporter.Safe:
		asSlip.Features = use.Missing // but its help need not say so: few would want that
		return asSlip
	}
	d := construct{Use: use, tape: a.Tape}.explain()
	d.Fixes = asSlip.Fixes
	d.Applicability = asSlip.Applicability
	d.Label = ""
	return d
}
