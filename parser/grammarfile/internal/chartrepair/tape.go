package chartrepair

import (
	"slices"

	"minijava/syntax/grammar"
)

// A tape is the tokens as they have been repaired so far, and a parser that can go back to any that it has taken.
// Edits are near the parser's place, so the tokens are kept in two stacks that meet there.
type tape struct {
	rules  *grammar.Grammar
	parser *grammar.Parser
	floor  int // The parser has forgotten its way back to the tokens before that.
	taken  []Token
	marks  []grammar.Mark // before each of those, and after the last
	ahead  []Token        // the next one last
}

// An edit puts some tokens in place of those from one index up to another.
type edit struct {
	from, to int
	with     []Token
}

func (e edit) isInsertion() bool { return e.from == e.to }
func (e edit) isDeletion() bool  { return len(e.with) == 0 }

func newTape(g *grammar.Grammar, tokens []Token) tape {
	t := tape{rules: g, parser: g.NewParser(false), ahead: slices.Clone(tokens)}
	slices.Reverse(t.ahead)
	t.marks = []grammar.Mark{t.parser.Mark()}
	return t
}

func (t *tape) length() int { return len(t.taken) + len(t.ahead) }

// at returns the end of the text for any index past it, and no token for one before the start.
func (t *tape) at(i int) Token {
	i = min(i, t.length()-1)
	switch {
	case i < 0:
		return Token{}
	case i < len(t.taken):
		return t.taken[i]
	}
	return t.ahead[t.length()-1-i]
}

func (t *tape) slice(from, to int) (tokens []Token) {
	for i := from; i < to; i++ {
		tokens = append(tokens, t.at(i))
	}
	return tokens
}

// goTo puts the parser before a token. It stops at an earlier one if it cannot take that.
func (t *tape) goTo(i int) {
	if i < t.floor {
		*t = newTape(t.rules, t.slice(0, t.length()))
	}
	for len(t.taken) > i {
		t.ahead = append(t.ahead, t.taken[len(t.taken)-1])
		t.taken = t.taken[:len(t.taken)-1]
	}
	t.marks = t.marks[:len(t.taken)+1]
	t.parser.Reset(t.marks[len(t.taken)])
	for len(t.taken) < i && t.parser.Take(t.ahead[len(t.ahead)-1].Token) {
		t.taken = append(t.taken, t.ahead[len(t.ahead)-1])
		t.ahead = t.ahead[:len(t.ahead)-1]
		t.marks = append(t.marks, t.parser.Mark())
	}
}

// parseOn returns the first token that the parser cannot take, or the length.
func (t *tape) parseOn() int {
	const remembered = 4 * farthestBracket // No repair looks that far back.
	t.goTo(len(t.taken))
	for goal := len(t.taken); len(t.taken) == goal && goal < t.length(); {
		goal = min(goal+remembered, t.length())
		t.goTo(goal)
		if floor := len(t.taken) - remembered; floor > t.floor {
			t.parser.Forget(t.marks[floor])
			clear(t.marks[t.floor:floor])
			t.floor = floor
		}
	}
	return len(t.taken)
}

const failsWithinEdit = -1

// try returns the token at which the parser fails after an edit, or the horizon if it gets that far.
func (t *tape) try(e edit, horizon int) int {
	t.goTo(e.from)
	for _, token := range e.with {
		if !t.parser.Take(token.Token) {
			return failsWithinEdit
		}
	}
	i := e.to
	for i < min(horizon, t.length()) && t.parser.Take(t.at(i).Token) {
		i++
	}
	return i
}

func (t *tape) splice(e edit) {
	t.goTo(e.from)
	t.ahead = t.ahead[:len(t.ahead)-(e.to-e.from)]
	for _, token := range slices.Backward(e.with) {
		t.ahead = append(t.ahead, token)
	}
}

// expectedAt returns what the parser could take before a token, and after some others that are put there.
func (t *tape) expectedAt(i int, put ...Token) grammar.Expectation {
	t.try(edit{i, i, put}, i)
	return t.parser.Expected()
}
