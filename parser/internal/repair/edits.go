package repair

import (
	"slices"

	"minijava/parser/internal/tape"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A guess is a token that may be missing, and how unlikely that is. An integer
// stands for any expression, "int" for any type and "+" for any operator.
type guess struct {
	kind syntax.Kind
	cost int
}

var guesses = []guess{
	{syntax.Semicolon, 45}, {syntax.RightParen, 30}, {syntax.RightBracket, 30}, {syntax.RightBrace, 35},
	{syntax.LeftBrace, 35}, {syntax.LeftParen, 40}, {syntax.LeftBracket, 42}, {syntax.Assign, 40},
	{syntax.Comma, 44}, {syntax.Integer, 46}, {syntax.Void, 47}, {syntax.Int, 48}, {syntax.Identifier, 50},
	{syntax.Plus, 52}, {syntax.Dot, 58}, {syntax.Class, 50}, {syntax.New, 50}, {syntax.Else, 55},
	{syntax.If, 60}, {syntax.While, 61}, {syntax.Return, 60},
}

// A rareGuess is worth trying only in a dialect that has, or lacks, some feature.
type rareGuess struct {
	guess
	with, without feature.Set
}

var rareGuesses = []rareGuess{
	{guess{syntax.Public, 45}, feature.None, feature.FreeMain}, {guess{syntax.Static, 45}, feature.None, feature.FreeMain},
	{guess{syntax.NameMain, 55}, feature.None, feature.FreeMain}, {guess{syntax.NameString, 55}, feature.None, feature.FreeMain},
	{guess{syntax.NameSystem, 55}, feature.None, feature.FieldAccess}, {guess{syntax.NameOut, 55}, feature.None, feature.FieldAccess},
	{guess{syntax.NamePrintln, 55}, feature.None, feature.FieldAccess}, {guess{syntax.NameLength, 55}, feature.None, feature.FieldAccess},
	{guess{syntax.Extends, 50}, feature.Extends, feature.None}, {guess{syntax.Throws, 55}, feature.Throws, feature.None},
	{guess{syntax.For, 55}, feature.For, feature.None},
}

func guessesFor(features feature.Set) []guess {
	all := slices.Clone(guesses)
	for _, rare := range rareGuesses {
		if features.Has(rare.with) && !features.HasAny(rare.without) {
			all = append(all, rare.guess)
		}
	}
	return all
}

// How unlikely each slip is, in points.
const (
	costDelete         = 56
	costReplace        = 35 // on top of the guess's own
	costSwap           = 70
	costConfusion      = 20 // a token for one that it is often confused with
	costFinalSemicolon = 12 // the commonest slip of all
	costDoubled        = 25 // a token typed twice
	costDotAfterThis   = 30 // little else follows "this"
	costExtraCloser    = 38 // a ',' or ')' too many, as left by editing a list
	costDistantBrace   = 35
	costEmptyArguments = 50 // "new A;" lacks its "()"; the "new" is no slip
	costJoinsString    = 32 // a '+' beside a string
	costNeedlessPair   = 30 // on top, for parentheses around one token, or a block for no reason
	costDeleteWord     = 75 // an "else", or a ';' that ends its line: few are typed by accident
	costPerToken       = 1  // of distance from the failure
)

// How many tokens before a failure the slip may be.
const (
	adjacent      = 2 // at less than full effort
	nearby        = 12
	farthestBrace = 2500
)

// editNearby tries each edit of one token, at the failure and shortly before it.
func (s *search) editNearby() {
	earliest, guesses := max(0, s.stuck-adjacent), guessesFor(s.Dialect.Features())
	if s.effort == exhaustive {
		earliest = min(max(0, s.stuck-nearby), s.BaseFor(s.stuck))
	}
	for i := s.stuck; i >= earliest && s.isUntouched(i); i-- {
		distance := s.distanceCost(i)
		s.insertOrReplace(i, guesses, distance)
		if s.Kind(i) == syntax.EOT {
			continue
		}
		s.offer(tape.Deletion(i), s.deletionCost(i)+distance)
		if s.Kind(i) == syntax.Assign {
			s.offer(s.Replacement(i, syntax.Equal), costConfusion+distance)
		}
		if i >= s.stuck-1 && s.Kind(i+1) != syntax.EOT && !s.StartsLine(i+1) && s.Kind(i) < syntax.Stray && s.Kind(i+1) < syntax.Stray {
			first, second := s.Token(i), s.Token(i+1)
			first.Kind, second.Kind = second.Kind, first.Kind
			s.offer(tape.Edit{From: i, To: i + 2, With: []syntax.Token{first, second}}, costSwap+costReplace+distance)
		}
	}
	s.insertPhrases()
}

func (a attempt) distanceCost(i int) int { return costPerToken * max(0, min(a.stuck-i, nearby)) }

// isUntouched reports whether token i is the user's, and after every earlier repair.
func (s *search) isUntouched(i int) bool {
	token := s.Token(i)
	return token.Start >= s.Settled && (token.End > token.Start || token.Kind == syntax.EOT)
}

func (s *search) insertOrReplace(i int, guesses []guess, distance int) {
	one := s.Insertion(i, syntax.EOT)
	for _, g := range guesses {
		one.With[0].Kind = g.kind
		fits := s.offer(one, s.insertionCost(i, g)+distance) >= 0
		// What cannot go before a token cannot take its place, unless the parser peeks.
		isMeantAsElse := s.Kind(i) == syntax.Else && g.kind == syntax.Identifier && tape.IsBoundary(s.Kind(i-1)) && s.Kind(i+1) != syntax.Assign
		if (fits || g.kind.IsFixedName()) && s.Kind(i) != syntax.EOT && s.Kind(i) != g.kind && !isMeantAsElse {
			s.offer(s.Replacement(i, g.kind), s.replacementCost(i, g)+distance)
		}
	}
}

func (s *search) insertionCost(i int, g guess) int {
	if g.kind == syntax.Semicolon && (s.StartsLine(i) || s.Kind(i) == syntax.RightBrace || s.InForHeader(i)) {
		return costFinalSemicolon
	}
	if g.kind == syntax.Dot && s.Kind(i-1) == syntax.This {
		return costDotAfterThis
	}
	if g.kind == syntax.Plus && (s.Kind(i-1) == syntax.String || s.Kind(i) == syntax.String) {
		return costJoinsString
	}
	if g.kind == syntax.LeftBrace && (tape.IsBoundary(s.Kind(i-1)) || s.Kind(i) == g.kind) || g.kind == syntax.RightParen && s.isGrouping(i-2) || g.kind == syntax.LeftParen && s.Kind(i+1) == syntax.RightParen && !s.takesParens(i-1) {
		return g.cost + costNeedlessPair
	}
	return g.cost
}

func (s *search) isGrouping(i int) bool { return s.Kind(i) == syntax.LeftParen && !s.takesParens(i-1) }

func (s *search) takesParens(i int) bool {
	return s.Kind(i) == syntax.Identifier || s.Kind(i) == syntax.If || s.Kind(i) == syntax.While
}

func (s *search) deletionCost(i int) int {
	switch kind := s.Kind(i); {
	case kind == syntax.Stray || s.Text(i) == "&" || s.Text(i) == "|":
		return costConfusion
	case s.Text(i) == s.Text(i-1) && !s.StartsLine(i):
		return costDoubled
	case kind == syntax.Comma || kind == syntax.RightParen:
		return costExtraCloser
	case kind == syntax.Else, kind == syntax.Semicolon && s.StartsLine(i+1) && s.Kind(i-1).EndsOperand() && !s.Kind(i+1).IsOperator() && s.Kind(i+1) != syntax.Dot:
		return costDeleteWord
	}
	return costDelete
}

func (s *search) replacementCost(i int, g guess) int {
	old, before := s.Kind(i), s.Kind(i-1)
	if old.IsKeyword() && g.kind.IsFixedName() {
		return g.cost
	}
	if old.IsKeyword() && g.kind == syntax.Identifier {
		if before == syntax.Int || before == syntax.Boolean || before == syntax.Void || before == syntax.Class || before == syntax.Dot {
			return costConfusion
		}
		return g.cost + costConfusion
	}
	if s.Text(i) == ":" && g.kind == syntax.Semicolon { // the same key
		return costConfusion / 2
	}
	switch [2]syntax.Kind{old, g.kind} {
	case [2]syntax.Kind{syntax.Equal, syntax.Assign}, [2]syntax.Kind{syntax.Semicolon, syntax.Comma},
		[2]syntax.Kind{syntax.Comma, syntax.Semicolon}, [2]syntax.Kind{syntax.Void, syntax.Int}, [2]syntax.Kind{syntax.Comma, syntax.Dot},
		[2]syntax.Kind{syntax.RightBracket, syntax.RightParen}, [2]syntax.Kind{syntax.RightParen, syntax.RightBracket}:
		return costConfusion
	}
	return s.insertionCost(i, g) + costReplace
}

// insertPhrases tries the few groups of tokens that get left out together.
func (s *search) insertPhrases() {
	for _, phrase := range [][]syntax.Kind{
		{syntax.LeftParen, syntax.RightParen},
		{syntax.RightParen, syntax.Semicolon},
		{syntax.RightParen, syntax.RightParen},
		{syntax.LeftBrace, syntax.RightBrace},
	} {
		switch phrase[0] {
		case syntax.LeftParen:
			s.offer(s.Insertion(s.stuck, phrase...), costEmptyArguments)
		case s.expected.Kind:
			s.offer(s.Insertion(s.stuck, phrase...), costDelete+len(phrase))
		}
	}
}

// editQuickly is the search at the least effort.
func (s *search) editQuickly() {
	s.horizon = min(s.horizon, s.stuck+nearby)
	if s.Kind(s.stuck) != syntax.EOT {
		s.offer(tape.Deletion(s.stuck), s.deletionCost(s.stuck))
	}
	if len(s.viable) == 0 {
		s.offer(s.Insertion(s.stuck, s.expected.Kind), costDelete)
	}
}

// respell tries a keyword in place of each name in the statement that looks like one.
func (s *search) respell() {
	earliest := s.stuck + 1
	for earliest > s.BaseFor(s.stuck) && s.isUntouched(earliest-1) {
		earliest--
	}
	for _, proposal := range s.adviser.Respellings(earliest) {
		s.consider(proposal)
	}
}

// editBraces tries a brace more or less further back. The parser notices such a
// slip only many lines later, and many places would satisfy it: layout decides.
func (s *search) editBraces() {
	for i := s.stuck - 1; i >= max(1, s.stuck-farthestBrace); i-- {
		distance := s.distanceCost(i)
		before, kind := s.Kind(i-1), s.Kind(i)
		if tape.IsBoundary(before) {
			s.offer(s.Insertion(i, syntax.RightBrace), costDistantBrace+distance)
		}
		if (before == syntax.RightParen || before == syntax.Else) && kind != syntax.LeftBrace {
			s.offer(s.Insertion(i, syntax.LeftBrace), costDistantBrace+distance)
		}
		if (kind == syntax.LeftBrace || kind == syntax.RightBrace) && s.Text(i) == kind.String() {
			s.offer(tape.Deletion(i), costDelete+distance)
			s.offer(s.Replacement(i, syntax.LeftBrace+syntax.RightBrace-kind), costSwap+distance)
		}
	}
}
