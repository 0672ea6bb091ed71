package advice

import (
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// atBest says how sure a plain edit can be, even with no rival. One that invents an
// operator, a type or a value, or that deletes a word, is no more than a guess.
func (a Adviser) atBest(e tape.Edit) reporter.Applicability {
	i := e.From
	switch {
	case slices.ContainsFunc(e.With, isPlaceholder) && e.To-i < 2, len(e.With) == 2 && e.With[0].Kind == syntax.LeftBrace && e.To == i:
		return reporter.Placeholder
	case e.To == i:
		return safeIf(a.isSafeToInsert(i, e.With))
	case len(e.With) == 0:
		isDoubled := a.Text(i) == a.Text(i-1) && !a.StartsLine(i) && !a.Kind(i).IsOperator() && a.Kind(i) != syntax.Assign && a.Kind(i) != syntax.Integer
		return safeIf((isDoubled || isPunctuation(a.Kind(i))) && !a.mayHaveLostName(i))
	case len(e.With) > 1:
		return safeIf(isPunctuation(a.Kind(i)) && isPunctuation(a.Kind(i+1)))
	}
	old, with := a.Kind(i), e.With[0].Kind
	isComparison := old == syntax.Assign && with == syntax.Equal || old == syntax.Equal && with == syntax.Assign
	if with == syntax.Dot {
		return safeIf(isPunctuation(old) && a.isSelection(i-1, i+1))
	}
	return safeIf(isComparison || isPunctuation(with) && (isPunctuation(old) || a.Text(i) == ":"))
}

// mayHaveLostName reports whether token i is a '.' that is as likely to lack a name as to be one too many.
func (a Adviser) mayHaveLostName(i int) bool {
	if a.Kind(i) != syntax.Dot {
		return false
	} else if a.Kind(i-1) == syntax.Dot {
		return !a.Abuts(i) || a.Text(i-2) == "System" && a.Text(i+1) != "out"
	}
	return a.Kind(i+1) == syntax.LeftParen && a.names.RolesOf(a.Text(i-1))&evidence.Method == 0
}

func isPlaceholder(token syntax.Token) bool {
	return token.Kind == syntax.Identifier || token.Kind == syntax.Integer || token.Kind == syntax.Int || token.Kind == syntax.Void
}

func isPunctuation(kind syntax.Kind) bool { return syntax.LeftParen <= kind && kind <= syntax.Dot }

func (a Adviser) isSafeToInsert(i int, tokens []syntax.Token) bool {
	kind := tokens[0].Kind
	switch {
	case len(tokens) == 2 && kind == syntax.LeftParen:
		return a.Kind(i-2) == syntax.New || a.names.Takes(a.Text(i-1), 0)
	case len(tokens) == 2 && kind == syntax.RightParen && tokens[1].Kind == syntax.Semicolon:
		return a.Text(a.OpenerBefore(i)-1) == "println"
	case len(tokens) > 1:
		return false
	case kind == syntax.Plus:
		return a.joinsString(i)
	case kind == syntax.Assign:
		return a.Kind(i-1) == syntax.RightBracket || a.names.RolesOf(a.Text(i-1)) == evidence.Variable || a.isPrimitive(i-2) || a.Kind(i) == syntax.New
	case kind == syntax.LeftBrace:
		return a.Kind(i) != kind && !tape.IsBoundary(a.Kind(i-1))
	case kind == syntax.Dot:
		return a.isSelection(i-1, i)
	case kind == syntax.Semicolon:
		return a.Kind(i) != syntax.LeftBrace && (a.StartsLine(i) || !a.Abuts(i) && (a.Kind(i-1) != syntax.Identifier || a.Kind(i) != syntax.Identifier || a.names.RolesOf(a.Text(i)) != 0))
	}
	return isPunctuation(kind) || kind.IsFixedName() ||
		kind == syntax.Class || kind == syntax.New || kind == syntax.Public || kind == syntax.Static || kind == syntax.Extends
}

// isSelection reports whether the evidence is for a '.' between two tokens.
func (a Adviser) isSelection(object, member int) bool {
	typ := a.names.TypeOf(a.Text(object), evidence.Variable)
	return a.Kind(object) == syntax.This || a.Text(object) == "System" || a.Text(member) == "length" ||
		a.names.RolesOf(a.Text(member)) == evidence.Method && !slices.Contains(primitives, typ) && (typ != "" || a.Kind(object) == syntax.RightParen || a.Text(object) == "out")
}

func (a Adviser) joinsString(i int) bool {
	return a.Kind(i-1) == syntax.String || a.Kind(i) == syntax.String
}

// symptom says what is wrong where an edit is in doubt, or returns "" if its own words claim no more than that.
func (a Adviser) symptom(e tape.Edit, standing Standing) string {
	i := e.From
	switch {
	case e.To > i && len(e.With) == 0 && a.Kind(i).IsCloser() && (standing == SureOfCause || a.Kind(a.OpenerBefore(i)) != a.Kind(i)-1):
		return "there is a " + a.quote(i) + " with no '" + (a.Kind(i) - 1).String() + "' for it to close"
	case e.To > i && len(e.With) == 0 && (a.Kind(i).IsOpener() || a.Kind(i) == syntax.Else):
		return ""
	case e.To > i:
		return a.unexpected(i)
	}
	switch kind := e.With[0].Kind; {
	case a.Kind(i) == syntax.EOT && len(e.With) > 1, isPlaceholder(e.With[0]), len(e.With) > 1 && kind == syntax.LeftBrace:
		return ""
	case kind.IsCloser() && standing == SureOfCause:
		return "missing '" + kind.String() + "': a '" + (kind - 1).String() + "' is never closed"
	case kind.IsCloser():
		return "a '" + (kind - 1).String() + "' is never closed"
	case kind.IsOpener() && len(e.With) == 1 && i < a.stuck && a.Kind(a.stuck) == kind+1:
		return "there is a " + a.quote(a.stuck) + " with no '" + kind.String() + "' for it to close"
	case standing == SureOfCause:
		return "missing '" + spellAll(e.With) + "' near " + a.quote(i-1)
	case kind == syntax.Semicolon && a.StartsLine(i):
		return "this line ends without a ';'"
	case a.Kind(i-1).EndsOperand() && startsOperand(a.Kind(i)):
		return a.sideBySide(i)
	}
	return a.unexpected(a.stuck)
}

func (a Adviser) sideBySide(i int) string {
	return a.quote(i-1) + " and " + a.quote(i) + " stand side by side, with no operator between them"
}

func (a Adviser) unexpected(i int) string {
	switch {
	case a.Kind(i) == syntax.EOT:
		return "unexpected end of the file after " + a.quote(i-1)
	case i == 0 || a.StartsLine(i) && !a.StartsLine(i+1):
		return "unexpected " + a.quote(i) + " before " + a.quote(i+1)
	}
	return "unexpected " + a.quote(i) + " after " + a.quote(i-1)
}

// withinDialect withdraws a fix that would bring in a token which the dialect lacks,
// and says what to do without that.
func withinDialect(t *tape.Tape, d reporter.Diagnostic) reporter.Diagnostic {
	if len(d.Fixes) == 0 || d.Severity != reporter.Error {
		return d
	}
	first := d.Fixes[0].Span.Start
	replaced := t.Source.Text()[first:max(first, d.Fixes[len(d.Fixes)-1].Span.End)]
	for _, fix := range d.Fixes {
		if len(fix.Text) > tape.LongestLine || !strings.ContainsAny(fix.Text, `|=<>/%"`) {
			continue
		}
		tokens, _ := t.Rescan(fix.Text)
		for _, token := range tokens {
			spelling := fix.Text[token.Start:token.End]
			if missing := token.Kind.Feature() &^ t.Dialect.Features(); missing != feature.None && (len(tokens) == 1 || !strings.Contains(replaced, spelling)) {
				d.Fixes, d.Label, d.Help = nil, "", helpWithout(t.Dialect, missing)
				return d
			}
		}
	}
	return d
}

// helpWithout says how to do without an operator or a literal.
func helpWithout(dialect syntax.Dialect, missing feature.Set) string {
	for operator := syntax.Equal; operator <= syntax.GreaterEqual; operator++ {
		if missing.Has(operator.Feature()) {
			return helpToCompare(dialect, operator)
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
	case missing.Has(feature.Strings):
		return "this dialect has no strings: use ints and booleans"
	}
	return "this dialect has no way to write that: leave it out"
}
