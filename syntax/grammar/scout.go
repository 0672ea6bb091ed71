package grammar

import (
	"maps"
	"slices"

	"minijava/syntax"
)

// A scout reads ahead, and succeeds once it has matched all up to its horizon. Like JavaCC's, it takes the first
// alternative that matches and as many rounds of a loop as match, and heeds no other lookahead on its way.
type scout struct {
	*predictorRun
	horizon        int
	ends           map[scouted]int // so that nested brackets take no exponential time
	tookMiscounted bool
	depth          int
}

type scouted struct {
	nonterminal int32
	position    int
}

const noMatch = -1

// scan returns the position after a match of some symbols, or the horizon, or noMatch.
func (s *scout) scan(symbols []symbol, position int) int {
	for _, next := range symbols {
		switch {
		case position == noMatch || position == s.horizon:
			return position
		case !s.step():
			return noMatch
		case !next.isTerminal():
			s.pass(next)
			position = s.scanOnce(next.nonterminal, position)
		case s.isAt(position, next.terminal):
			position++
		default:
			return noMatch
		}
	}
	return position
}

func (s *scout) scanOnce(nonterminal int32, position int) int {
	key := scouted{nonterminal, position}
	end, isKnown := s.ends[key]
	if isKnown {
		return end
	}
	s.depth++
	s.IsExhausted = s.IsExhausted || s.depth > 10*syntax.MaxNesting
	end = s.scanChoices(s.nonterminals[nonterminal], position)
	s.depth--
	s.ends[key] = end
	return end
}

func (s *scout) scanChoices(n nonterminal, position int) int {
	for isLoop(n) && position != s.horizon {
		end := s.scan(s.bodyOf(n.choices[0]), position)
		if end == noMatch {
			return position
		}
		position = end
	}
	for _, choice := range n.choices {
		if end := s.scan(s.bodyOf(choice), position); end != noMatch {
			s.tookMiscounted = s.tookMiscounted || s.isMiscounted[choice] && end == position
			return end
		}
	}
	return noMatch
}

// findMiscounted finds each production that can be empty, and comes after one that can be a single token.
//
// JavaCC writes a lookahead of k tokens only for so much of a choice as has k tokens at the least. It stops counting
// at an alternative of one token, so it takes ( "static" | ε ) id "=" for at least three. A lookahead of 2 then
// succeeds on any name, and never looks at the "=".
func (p *predictor) findMiscounted() {
	p.isMiscounted = map[int]bool{}
	countsTokens := slices.ContainsFunc(p.nonterminals, func(n nonterminal) bool {
		note, isNote := n.part.(*Note)
		return isNote && note.Kind == Lookahead && note.Number > 1 && note.Number != NoLimit
	})
	if !countsTokens && p.usualAmount == 1 {
		return
	}
	sentences := sentencesOf(p.plainGrammar)
	for _, n := range p.nonterminals {
		isAfterOneToken := false
		for _, choice := range n.choices {
			length := sentences.measure(choice).length
			if length == 0 && isAfterOneToken && !isOptional(n) {
				p.isMiscounted[choice] = true
			}
			isAfterOneToken = isAfterOneToken || length == 1
		}
	}
}

// MiscountedRule returns a rule of a [Predictive] grammar whose length JavaCC gets wrong, so that a lookahead
// may read too few tokens. It returns "" if there is none.
func (g *Grammar) MiscountedRule() string {
	p := g.predictor
	if len(p.isMiscounted) == 0 {
		return ""
	}
	first := slices.Min(slices.Collect(maps.Keys(p.isMiscounted)))
	return p.nonterminals[p.productions[first].head].rule
}
