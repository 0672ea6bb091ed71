package parser

import (
	"slices"

	"minijava/reporter"
	"minijava/syntax"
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
	{syntax.If, 60}, {syntax.Return, 60},
}

// appelGuesses are the words that only Appel's grammar can insist on.
var appelGuesses = []guess{
	{syntax.Public, 45}, {syntax.Static, 45}, {syntax.Extends, 50}, {wordMain, 55}, {wordString, 55},
	{wordSystem, 55}, {wordOut, 55}, {wordPrintln, 55}, {wordLength, 55},
}

const (
	costDelete    = 56
	costReplace   = 35 // on top of the guess's own
	costSwap      = 70
	costConfusion = 20 // a token for one that it is often confused with
	costPerToken  = 1  // of distance from the failure
	nearby        = 12 // tokens before a failure that may be the slip
	farthestBrace = 2500
)

// editNearby tries each edit of one token, at the failure and shortly before it.
func (s *search) editNearby() {
	earliest := max(0, s.stuck-2)
	if s.effort == exhaustive {
		earliest = min(max(0, s.stuck-nearby), s.baseFor(s.stuck))
	}
	for i := s.stuck; i >= earliest && s.isUntouched(i); i-- {
		distance := costPerToken * (s.stuck - i)
		s.insertOrReplace(i, guesses, distance)
		if s.dialect == syntax.Appel {
			s.insertOrReplace(i, appelGuesses, distance)
		}
		if s.kind(i) == syntax.EOT {
			continue
		}
		s.offer(repair{from: i, to: i + 1, cost: s.deletionCost(i) + distance})
		if s.kind(i) == syntax.Assign {
			s.offer(s.replacement(i, syntax.Equal, costConfusion+distance))
		}
		if i >= s.stuck-1 && s.kind(i+1) != syntax.EOT && !s.startsLine(i+1) && s.kind(i) < stray && s.kind(i+1) < stray {
			first, second := s.token(i), s.token(i+1)
			first.Kind, second.Kind = second.Kind, first.Kind
			s.offer(repair{from: i, to: i + 2, with: []syntax.Token{first, second}, cost: costSwap + costReplace + distance})
		}
	}
	s.insertPhrases()
}

// isUntouched reports whether token i is the user's, and after every earlier repair.
func (s *search) isUntouched(i int) bool {
	token := s.token(i)
	return token.Start >= s.last.end && (token.End > token.Start || token.Kind == syntax.EOT)
}

func (s *search) insertOrReplace(i int, guesses []guess, distance int) {
	one := s.madeUp(i, syntax.EOT)
	for _, g := range guesses {
		one[0].Kind = g.kind
		fits := s.offer(repair{from: i, to: i, with: one, cost: s.insertionCost(i, g) + distance}) >= 0
		// What cannot go before a token cannot take its place, unless the parser peeks.
		if (fits || g.kind >= wordMain) && s.kind(i) != syntax.EOT && s.kind(i) != g.kind {
			s.offer(s.replacement(i, g.kind, s.replacementCost(i, g)+distance))
		}
	}
}

func (m *mender) replacement(i int, kind syntax.Kind, cost int) repair {
	return repair{from: i, to: i + 1, with: []syntax.Token{{Kind: kind, Span: m.token(i).Span}}, cost: cost}
}

func (s *search) insertionCost(i int, g guess) int {
	if g.kind == syntax.Semicolon && (s.startsLine(i) || s.kind(i) == syntax.RightBrace) {
		return 12 // the commonest slip of all
	}
	if g.kind == syntax.Dot && s.kind(i-1) == syntax.This {
		return 30
	}
	return g.cost
}

func (s *search) deletionCost(i int) int {
	switch kind := s.kind(i); {
	case kind == stray || s.text(i) == "&" || s.text(i) == "|":
		return costConfusion
	case s.text(i) == s.text(i-1) && !s.startsLine(i): // typed twice
		return 25
	case kind == syntax.Comma || kind == syntax.RightParen:
		return 38
	}
	return costDelete
}

func (s *search) replacementCost(i int, g guess) int {
	old, before := s.kind(i), s.kind(i-1)
	if old.IsKeyword() && g.kind == syntax.Identifier {
		if before == syntax.Int || before == syntax.Boolean || before == syntax.Void || before == syntax.Class || before == syntax.Dot {
			return costConfusion
		}
		return g.cost + costConfusion
	}
	switch [2]syntax.Kind{old, g.kind} {
	case [2]syntax.Kind{syntax.Equal, syntax.Assign}, [2]syntax.Kind{syntax.Semicolon, syntax.Comma},
		[2]syntax.Kind{syntax.Comma, syntax.Semicolon}, [2]syntax.Kind{syntax.Void, syntax.Int},
		[2]syntax.Kind{syntax.RightBracket, syntax.RightParen}, [2]syntax.Kind{syntax.RightParen, syntax.RightBracket}:
		return costConfusion
	}
	return s.insertionCost(i, g) + costReplace
}

// renameAgain takes a keyword for a name where it has been used as one before.
func (m *mender) renameAgain() []repair {
	for i := max(0, m.stuck-1); i <= m.stuck; i++ {
		if _, known := m.usedAsName[m.kind(i)]; known && m.token(i).Start >= m.last.end {
			return []repair{m.replacement(i, syntax.Identifier, costNamed)}
		}
	}
	return nil
}

// insertPhrases tries the few groups of tokens that get left out together.
func (s *search) insertPhrases() {
	for _, phrase := range [][]syntax.Kind{
		{syntax.LeftParen, syntax.RightParen},
		{syntax.RightParen, syntax.Semicolon},
		{syntax.RightParen, syntax.RightParen},
		{syntax.LeftBrace, syntax.RightBrace},
		{syntax.Else, syntax.LeftBrace, syntax.RightBrace},
		{syntax.Return, syntax.Integer, syntax.Semicolon},
	} {
		r := repair{from: s.stuck, to: s.stuck, with: s.madeUp(s.stuck, phrase...), cost: costDelete + len(phrase)}
		if phrase[0] == syntax.LeftParen {
			r.cost = costDelete - nearby/2 // "new A;" lacks its "()"; the "new" is no slip.
		}
		if phrase[0] == s.expected.kind || phrase[0] == syntax.LeftParen {
			s.offer(r)
		}
	}
}

// editQuickly is the search at the least effort.
func (s *search) editQuickly() {
	s.horizon = min(s.horizon, s.stuck+nearby)
	if s.kind(s.stuck) != syntax.EOT {
		s.offer(repair{from: s.stuck, to: s.stuck + 1, cost: s.deletionCost(s.stuck)})
	}
	if len(s.viable) == 0 {
		s.offer(repair{from: s.stuck, to: s.stuck, with: s.madeUp(s.stuck, s.expected.kind), cost: costDelete})
	}
}

// respell tries a keyword in place of each name in the statement that looks like one.
func (s *search) respell() {
	kinds := s.dialect.Keywords()
	if s.dialect == syntax.Appel {
		kinds = append(kinds, wordMain, wordString, wordSystem, wordOut, wordPrintln, wordLength)
	}
	words := make([]string, len(kinds))
	for n, kind := range kinds {
		words[n] = spell(kind)
	}
	for i := s.stuck; i >= s.baseFor(s.stuck) && s.isUntouched(i); i-- {
		if s.kind(i) != syntax.Identifier || len(s.text(i)) < 2 {
			continue
		}
		s.work += 200
		if word := reporter.Closest(s.text(i), words); word != "" && word != s.text(i) {
			r := s.replacement(i, kinds[slices.Index(words, word)], costMisspelt)
			r.explain = func() reporter.Diagnostic { return s.explainMisspelling(i, word) }
			s.offer(r)
		}
	}
}

// editBraces tries a brace more or less further back. The parser notices such a
// slip only many lines later, and many places would satisfy it: layout decides.
func (s *search) editBraces() {
	for i := s.stuck - 1; i >= max(1, s.stuck-farthestBrace); i-- {
		distance := costPerToken * min(s.stuck-i, nearby)
		before, kind := s.kind(i-1), s.kind(i)
		if isBoundary(before) {
			s.offer(repair{from: i, to: i, with: s.madeUp(i, syntax.RightBrace), cost: 35 + distance})
		}
		if before == syntax.RightParen || before == syntax.Else {
			s.offer(repair{from: i, to: i, with: s.madeUp(i, syntax.LeftBrace), cost: 35 + distance})
		}
		if (kind == syntax.LeftBrace || kind == syntax.RightBrace) && s.text(i) == kind.String() {
			s.offer(repair{from: i, to: i + 1, cost: costDelete + distance})
			s.offer(s.replacement(i, syntax.LeftBrace+syntax.RightBrace-kind, costSwap+distance))
		}
	}
}
