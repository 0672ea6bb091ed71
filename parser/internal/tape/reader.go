package tape

import (
	"strings"

	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A reader scans an invalid source the way its author probably meant it. A word or
// an operator that the dialect lacks becomes its token where it stands as one, so the
// parser can name the construct; anywhere else it stays what the dialect makes of it.
// The verdict never rests on this.
type reader struct {
	rich, plain scanner.Scanner
	text        string
	features    feature.Set

	previous  syntax.Token
	parens    int  // open since the last brace
	inHeader  bool // of an if or a loop
	statement bool // one may start at the next token
}

// alwaysRead are the features whose tokens no valid program of any dialect has otherwise.
const alwaysRead = feature.Remainder | feature.CompoundAssignment | feature.UnderscoreNames

// readIfFitting are those whose tokens may also be names, or several other tokens.
const readIfFitting = feature.For | feature.DoWhile | feature.Break | feature.Instanceof | feature.Throws | feature.Extends |
	feature.Increment | feature.Reals

// longestHeader bounds how many tokens the reader looks ahead, which keeps it linear.
const longestHeader = 1000

func newReader(source *syntax.Source, dialect syntax.Dialect) *reader {
	return &reader{
		rich:  *scanner.New(source, nil, scanner.Options{Dialect: dialect.With(alwaysRead | readIfFitting)}),
		plain: *scanner.New(source, nil, scanner.Options{Dialect: dialect.With(alwaysRead)}),
		text:  source.Text(), features: dialect.Features(), statement: true,
	}
}

// Scan returns the next token.
func (r *reader) Scan() syntax.Token {
	token := r.rich.Scan()
	if (token.Kind.Feature() &^ r.features).HasAny(readIfFitting) && !r.fits(token) {
		r.plain.Seek(token.Start)
		token = r.plain.Scan()
		r.rich.Seek(token.End)
	}
	r.statement = false
	switch token.Kind {
	case syntax.If, syntax.While, syntax.For:
		r.inHeader, r.parens = true, 0
	case syntax.LeftParen:
		r.parens++
	case syntax.RightParen:
		if r.parens--; r.parens == 0 && r.inHeader {
			r.inHeader, r.statement = false, true
		}
	case syntax.Semicolon, syntax.LeftBrace, syntax.RightBrace, syntax.Else, syntax.Do:
		r.statement = true
	}
	r.previous = token
	return token
}

func (r *reader) fits(token syntax.Token) bool {
	ahead := r.rich
	next := ahead.Scan()
	switch token.Kind {
	case syntax.For:
		return r.statement && next.Kind == syntax.LeftParen && nextBoundaryInParens(&ahead) == syntax.Semicolon
	case syntax.Do:
		return r.statement && startsDoBody(next.Kind, &ahead)
	case syntax.Break, syntax.Continue:
		return r.statement && next.Kind == syntax.Semicolon && !r.features.Has(feature.ExpressionStatements)
	case syntax.Instanceof:
		before := r.previous.Kind
		return !r.statement && (before.EndsOperand() || startsType(before) || before == syntax.Increment || before == syntax.Decrement) && startsType(next.Kind)
	case syntax.Extends:
		return (r.previous.Kind == syntax.Identifier || r.previous.Kind == syntax.Greater) && next.Kind == syntax.Identifier
	case syntax.Throws:
		return !r.statement && r.previous.Kind == syntax.RightParen && next.Kind == syntax.Identifier
	case syntax.Real: // "1.length" and "a.5" have a dot of their own.
		return (next.Start > token.End || next.Kind != syntax.Identifier && next.Kind != syntax.Dot && next.Kind != syntax.Real) &&
			(r.text[token.Start] != '.' || !r.previous.Kind.EndsOperand()) && (r.text[token.End-1] != '.' || next.Kind != syntax.Identifier)
	}
	return r.fitsStep(token, next)
}

func startsType(kind syntax.Kind) bool {
	return kind == syntax.Identifier || kind == syntax.Int || kind == syntax.Boolean
}

// fitsStep tells "i--" and "--i;" from "a--b" and "x = --y", where those are valid.
func (r *reader) fitsStep(step, next syntax.Token) bool {
	signIsValid := r.features.Has(feature.UnaryPlus)
	if step.Kind == syntax.Decrement {
		signIsValid = r.features.Has(feature.Negate)
	}
	switch before := r.previous.Kind; {
	case r.statement:
		return !signIsValid || !r.features.Has(feature.ExpressionStatements)
	case !before.EndsOperand():
		return !signIsValid && (next.Kind == syntax.Identifier || next.Kind == syntax.This)
	case before != syntax.Identifier && before != syntax.RightBracket && before != syntax.This:
		return false
	}
	isSign := next.Kind == syntax.Minus || next.Kind == syntax.Plus
	return !next.Kind.StartsOperand() || !signIsValid && (isSign || strings.ContainsAny(r.text[step.End:next.Start], "\r\n"))
}

// nextBoundaryInParens returns the first ';' or brace before the open '(' is closed, or EOT.
func nextBoundaryInParens(ahead *scanner.Scanner) syntax.Kind {
	for depth, read := 1, 0; depth > 0 && read < longestHeader; read++ {
		switch kind := ahead.Scan().Kind; {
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

// startsDoBody tells "do x = 1; while (a);" from "do x = 1;", which declares x, and from the call "do(x);".
func startsDoBody(first syntax.Kind, ahead *scanner.Scanner) bool {
	if first == syntax.Semicolon {
		return ahead.Scan().Kind == syntax.While
	}
	if first != syntax.Identifier && first != syntax.LeftParen {
		return first == syntax.LeftBrace || first.IsKeyword() || first.StartsOperand() && first != syntax.Minus && first != syntax.Plus
	}
	for read := 0; first != syntax.Semicolon; read++ {
		if first = ahead.Scan().Kind; read == longestHeader {
			return false
		}
	}
	keyword, opener := ahead.Scan(), ahead.Scan()
	return keyword.Kind == syntax.While && opener.Kind == syntax.LeftParen && nextBoundaryInParens(ahead) == syntax.EOT && ahead.Scan().Kind == syntax.Semicolon
}
