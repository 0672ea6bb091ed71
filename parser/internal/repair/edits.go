package repair

import (
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// The plain edits, of a token or two, that need no knowledge of the mistake.

// How many tokens before a failure the slip may be.
const (
	adjacent      = 2 // at less than full effort
	nearby        = 12
	farthestBrace = 2500
)

// editNearby tries each edit of one token, at the failure and shortly before it.
func (s *search) editNearby() {
	guesses := guessesFor(s.Dialect.Features())
	earliest := max(0, s.stuck-adjacent)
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
		if i >= s.stuck-1 && s.canSwap(i) {
			s.offer(s.swap(i), costSwap+costReplace+distance)
		}
	}
	s.insertPhrases()
}

// isUntouched reports whether token i is the user's, and after every earlier repair.
func (s *search) isUntouched(i int) bool { return s.Token(i).Start >= s.Settled && !s.IsMadeUp(i) }

// canSwap reports whether token i and the next are sound tokens on one line.
func (s *search) canSwap(i int) bool {
	if s.Kind(i).IsDamaged() || s.Kind(i+1).IsDamaged() {
		return false
	}
	return s.Kind(i+1) != syntax.EOT && !s.StartsLine(i+1)
}

func (s *search) swap(i int) tape.Edit {
	first := syntax.Token{Kind: s.Kind(i + 1), Span: s.Token(i).Span}
	second := syntax.Token{Kind: s.Kind(i), Span: s.Token(i + 1).Span}
	return tape.Edit{From: i, To: i + 2, With: []syntax.Token{first, second}}
}

func (s *search) insertOrReplace(i int, guesses []guess, distance int) {
	insertion := s.Insertion(i, syntax.EOT) // One serves for all, so that a trial allocates nothing.
	for _, g := range guesses {
		insertion.With[0].Kind = g.kind
		reach := s.offer(insertion, s.insertionCost(i, g)+distance)
		// What cannot go before a token cannot take its place, unless the parser peeks.
		mayFit := reach != failsWithinEdit || g.kind.IsFixedName()
		if mayFit && s.mayBeMeantAs(i, g.kind) {
			s.offer(s.Replacement(i, g.kind), s.replacementCost(i, g)+distance)
		}
	}
}

// mayBeMeantAs reports whether token i could be a slip for one of another kind.
func (s *search) mayBeMeantAs(i int, kind syntax.Kind) bool {
	switch s.Kind(i) {
	case syntax.EOT, kind:
		return false
	case syntax.Else: // It is a name in "else = 1;", but not in "else x = 1;".
		return kind != syntax.Identifier || !s.FollowsBoundary(i) || s.Kind(i+1) == syntax.Assign
	}
	return true
}

// phrases are the few groups of tokens that get left out together, besides "()".
var phrases = [][]syntax.Kind{
	{syntax.RightParen, syntax.Semicolon},
	{syntax.RightParen, syntax.RightParen},
	{syntax.LeftBrace, syntax.RightBrace},
}

func (s *search) insertPhrases() {
	s.offer(s.Insertion(s.stuck, syntax.LeftParen, syntax.RightParen), costEmptyArguments)
	for _, phrase := range phrases {
		if phrase[0] == s.expected.Kind {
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
		kind := s.Kind(i)
		if s.FollowsBoundary(i) {
			s.offer(s.Insertion(i, syntax.RightBrace), costDistantBrace+distance)
		}
		if s.Is(i-1, syntax.RightParen, syntax.Else) && kind != syntax.LeftBrace {
			s.offer(s.Insertion(i, syntax.LeftBrace), costDistantBrace+distance)
		}
		isAsWritten := s.Text(i) == kind.String()
		if s.Is(i, syntax.LeftBrace, syntax.RightBrace) && isAsWritten {
			s.offer(tape.Deletion(i), costDelete+distance)
			s.offer(s.Replacement(i, kind.Partner()), costSwap+distance)
		}
	}
}
