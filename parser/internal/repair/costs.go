package repair

import (
	"slices"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// A guess is a token that may be missing, and how unlikely that is. An integer
// stands for any expression, "int" for any type and "+" for any operator.
type guess struct {
	kind    syntax.Kind
	cost    int
	without feature.Set // it is not worth trying in a dialect that has this
}

// Of two that cost the same, the earlier wins.
var guesses = []guess{
	{kind: syntax.Semicolon, cost: 45},
	{kind: syntax.RightParen, cost: 30},
	{kind: syntax.RightBracket, cost: 30},
	{kind: syntax.RightBrace, cost: 35},
	{kind: syntax.LeftBrace, cost: 35},
	{kind: syntax.LeftParen, cost: 40},
	{kind: syntax.LeftBracket, cost: 42},
	{kind: syntax.Assign, cost: 40},
	{kind: syntax.Comma, cost: 44},
	{kind: syntax.Integer, cost: 46},
	{kind: syntax.Void, cost: 47},
	{kind: syntax.Int, cost: 48},
	{kind: syntax.Identifier, cost: 50},
	{kind: syntax.Plus, cost: 52},
	{kind: syntax.Dot, cost: 58},
	{kind: syntax.Class, cost: 50},
	{kind: syntax.New, cost: 50},
	{kind: syntax.Else, cost: 55},
	{kind: syntax.If, cost: 60},
	{kind: syntax.While, cost: 61},
	{kind: syntax.Return, cost: 60},
	{kind: syntax.Public, cost: 45, without: feature.FreeMain},
	{kind: syntax.Static, cost: 45, without: feature.FreeMain},
	{kind: syntax.NameMain, cost: 55, without: feature.FreeMain},
	{kind: syntax.NameString, cost: 55, without: feature.FreeMain},
	{kind: syntax.NameSystem, cost: 55, without: feature.FieldAccess},
	{kind: syntax.NameOut, cost: 55, without: feature.FieldAccess},
	{kind: syntax.NamePrintln, cost: 55, without: feature.FieldAccess},
	{kind: syntax.NameLength, cost: 55, without: feature.FieldAccess},
	{kind: syntax.Extends, cost: 50},
	{kind: syntax.Throws, cost: 55},
	{kind: syntax.For, cost: 55},
}

func guessesFor(features feature.Set) []guess {
	isUseless := func(g guess) bool { return !features.Has(g.kind.Feature()) || features.HasAny(g.without) }
	return slices.DeleteFunc(slices.Clone(guesses), isUseless)
}

// How unlikely each slip is, in points.
const (
	costDelete          = 56
	costReplace         = 35 // on top of the guess's own
	costSwap            = 70
	costConfusion       = 20 // a token for one that it is often confused with
	costFinalSemicolon  = 12 // the commonest slip of all
	costDoubled         = 25 // a token typed twice
	costDotAfterThis    = 30 // little else follows "this"
	costExtraCloser     = 38 // a ',' or ')' too many, as left by editing a list
	costDistantBrace    = 35
	costEmptyArguments  = 50 // "new A;" lacks its "()"; the "new" is no slip
	costJoinsString     = 32 // a '+' beside a string
	costNeedlessPair    = 30 // on top, for parentheses around one token, or a block for no reason
	costDeleteWord      = 75 // an "else", or a ';' that ends its line: few are typed by accident
	costInnerAssignment = 60 // "if (a b)" lacks an operator, even where a '=' would be allowed
	costPerToken        = 1  // of distance from the failure
)

func (a attempt) distanceCost(i int) int { return costPerToken * max(0, min(a.stuck-i, nearby)) }

// insertionCost is for a guess that goes before token i.
func (s *search) insertionCost(i int, g guess) int {
	switch {
	case g.kind == syntax.Semicolon && (s.StartsLine(i) || s.Kind(i) == syntax.RightBrace || s.InForHeader(i)):
		return costFinalSemicolon
	case g.kind == syntax.Dot && s.Kind(i-1) == syntax.This:
		return costDotAfterThis
	case g.kind == syntax.Plus && (s.Kind(i-1) == syntax.String || s.Kind(i) == syntax.String):
		return costJoinsString
	case g.kind == syntax.Assign && s.isInParenthesisedValue(i):
		return costInnerAssignment
	case s.makesNeedlessPair(i, g.kind):
		return g.cost + costNeedlessPair
	}
	return g.cost
}

// isInParenthesisedValue is true within a condition or arguments, but not in the header of a "for", which does assign.
func (s *search) isInParenthesisedValue(i int) bool {
	return s.Kind(s.OpenerBefore(i)) == syntax.LeftParen && !s.InForHeader(i)
}

// makesNeedlessPair reports whether a bracket before token i is half of a pair that nobody would write.
func (s *search) makesNeedlessPair(i int, bracket syntax.Kind) bool {
	switch bracket {
	case syntax.LeftBrace: // "a = 1; { b = 2; }" or "{ { b = 2; } }"
		return s.FollowsBoundary(i) || s.Kind(i) == syntax.LeftBrace
	case syntax.RightParen: // "x = (a)"
		return s.Kind(i-2) == syntax.LeftParen && !s.takesParens(i-3)
	case syntax.LeftParen: // the same, from its other end
		return s.Kind(i+1) == syntax.RightParen && !s.takesParens(i-1)
	}
	return false
}

func (s *search) takesParens(i int) bool { return s.Is(i, syntax.Identifier, syntax.If, syntax.While) }

func (s *search) deletionCost(i int) int {
	switch kind := s.Kind(i); {
	case kind == syntax.Stray || s.Text(i) == "&" || s.Text(i) == "|":
		return costConfusion
	case s.Text(i) == s.Text(i-1) && !s.StartsLine(i):
		return costDoubled
	case kind == syntax.Comma || kind == syntax.RightParen:
		return costExtraCloser
	case kind == syntax.Else, kind == syntax.Semicolon && s.endsStatementAndLine(i):
		return costDeleteWord
	}
	return costDelete
}

// endsStatementAndLine reports whether the line after token i does not go on with the expression before it.
func (s *search) endsStatementAndLine(i int) bool {
	next := s.Kind(i + 1)
	goesOn := next.IsOperator() || next == syntax.Dot
	return s.StartsLine(i+1) && s.Kind(i-1).EndsOperand() && !goesOn
}

// A confusion is a token that people often write for another.
type confusion struct{ written, meant syntax.Kind }

var confusions = []confusion{
	{syntax.Equal, syntax.Assign},
	{syntax.Semicolon, syntax.Comma},
	{syntax.Comma, syntax.Semicolon},
	{syntax.Comma, syntax.Dot},
	{syntax.Void, syntax.Int},
	{syntax.RightBracket, syntax.RightParen},
	{syntax.RightParen, syntax.RightBracket},
}

func (s *search) replacementCost(i int, g guess) int {
	switch written := s.Kind(i); {
	case written.IsKeyword() && g.kind.IsFixedName():
		return g.cost
	case written.IsKeyword() && g.kind == syntax.Identifier:
		if s.Is(i-1, syntax.Int, syntax.Boolean, syntax.Void, syntax.Class, syntax.Dot) { // A name must follow.
			return costConfusion
		}
		return g.cost + costConfusion
	case s.Text(i) == ":" && g.kind == syntax.Semicolon: // the same key
		return costConfusion / 2
	case slices.Contains(confusions, confusion{written, g.kind}):
		return costConfusion
	}
	return s.insertionCost(i, g) + costReplace
}
