package tape

import (
	"strings"

	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// longestHeader bounds how many tokens the reader looks ahead, which keeps it linear.
const longestHeader = 1000

// fits reports whether a token that the dialect lacks stands where it would in a dialect that has it.
func (r *reader) fits(token syntax.Token) bool {
	ahead := r.rich
	next := ahead.Scan()
	before := r.previous.Kind
	switch token.Kind {
	case syntax.For: // "for (i = 0; …", and not the call "for(i);"
		return r.atStatement && next.Kind == syntax.LeftParen && nextBoundaryInParens(&ahead) == syntax.Semicolon
	case syntax.Do:
		return r.atStatement && startsDoBody(next.Kind, &ahead)
	case syntax.Break, syntax.Continue:
		return r.atStatement && next.Kind == syntax.Semicolon && !r.features.Has(feature.ExpressionStatements)
	case syntax.Instanceof: // The operand may itself end in a type: "a instanceof int instanceof B".
		followsOperand := before.EndsOperand() || before.IsStep() || startsType(before)
		return !r.atStatement && followsOperand && startsType(next.Kind)
	case syntax.Extends: // "A extends B", "A<T> extends B"
		return (before == syntax.Identifier || before == syntax.Greater) && next.Kind == syntax.Identifier
	case syntax.Throws:
		return !r.atStatement && before == syntax.RightParen && next.Kind == syntax.Identifier
	case syntax.Package, syntax.Import: // Within a class, "import x;" declares x.
		return r.atStatement && r.braces <= 0 && next.Kind == syntax.Identifier
	case syntax.Real:
		return r.fitsReal(token, next)
	case syntax.Increment, syntax.Decrement:
		return r.fitsStep(token, next)
	}
	panic("fits has no case for " + token.Kind.String())
}

func startsType(kind syntax.Kind) bool {
	return kind == syntax.Identifier || kind == syntax.Int || kind == syntax.Boolean
}

func (r *reader) fitsReal(number, next syntax.Token) bool {
	isGlued := next.Start == number.End
	switch {
	case r.text[number.Start] == '.' && r.previous.Kind.EndsOperand(): // "a.5"
		return false
	case next.Kind == syntax.Identifier: // "1.length", "1. length", "1fx"
		return !isGlued && r.text[number.End-1] != '.'
	case next.Kind == syntax.Dot, next.Kind == syntax.Real: // "1..", "1..5"
		return !isGlued
	}
	return true
}

// fitsStep tells "i--" and "--i;" from "a--b" and "x = --y", where those are valid.
func (r *reader) fitsStep(step, next syntax.Token) bool {
	signIsValid := r.features.Has(feature.UnaryPlus)
	if step.Kind == syntax.Decrement {
		signIsValid = r.features.Has(feature.Negate)
	}
	switch before := r.previous.Kind; {
	case r.atStatement: // "--i;"
		return !signIsValid || !r.features.Has(feature.ExpressionStatements)
	case !before.EndsOperand(): // "x = --y"
		return !signIsValid && (next.Kind == syntax.Identifier || next.Kind == syntax.This)
	case before != syntax.Identifier && before != syntax.RightBracket && before != syntax.This: // "1--y"
		return false
	case !next.Kind.StartsOperand(): // "i--;"
		return true
	}
	isSign := next.Kind == syntax.Minus || next.Kind == syntax.Plus
	endsLine := strings.ContainsAny(r.text[step.End:next.Start], "\r\n")
	return !signIsValid && (isSign || endsLine)
}

// nextBoundaryInParens returns the first ';' or brace before the open '(' is closed, or EOT.
func nextBoundaryInParens(ahead *scanner.Scanner) syntax.Kind {
	var values valueBraces
	depth := 1
	for read := 0; depth > 0 && read < longestHeader; read++ {
		token := ahead.Scan()
		switch kind := token.Kind; {
		case values.see(token):
		case IsBoundary(kind):
			return kind
		case kind == syntax.LeftParen:
			depth++
		case kind == syntax.RightParen:
			depth--
		}
	}
	return syntax.EOT
}

// startsDoBody reports whether the token after a "do" starts the body of a loop.
func startsDoBody(first syntax.Kind, ahead *scanner.Scanner) bool {
	switch first {
	case syntax.Semicolon:
		return ahead.Scan().Kind == syntax.While
	case syntax.Identifier, syntax.LeftParen: // Alone, "do x = 1;" declares x, and "do(x);" is a call.
		return skipStatement(ahead) && isEndOfDo(ahead)
	case syntax.Minus, syntax.Plus:
		return false
	}
	return first == syntax.LeftBrace || first.IsKeyword() || first.StartsOperand()
}

// skipStatement moves past the next ';', if that is near.
func skipStatement(ahead *scanner.Scanner) bool {
	for range longestHeader {
		if ahead.Scan().Kind == syntax.Semicolon {
			return true
		}
	}
	return false
}

// isEndOfDo reports whether "while (…);" comes next.
func isEndOfDo(ahead *scanner.Scanner) bool {
	if ahead.Scan().Kind != syntax.While || ahead.Scan().Kind != syntax.LeftParen {
		return false
	}
	return nextBoundaryInParens(ahead) == syntax.EOT && ahead.Scan().Kind == syntax.Semicolon
}
