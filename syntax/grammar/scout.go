package grammar

import "minijava/syntax"

// A scout reads ahead, and succeeds once it has matched all up to its horizon. Like JavaCC's, it takes the first
// alternative that matches and as many rounds of a loop as match, and heeds no other lookahead on its way.
type scout struct {
	*predictorRun
	horizon int
	ends    map[scouted]int // so that nested brackets take no exponential time
	depth   int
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
			return end
		}
	}
	return noMatch
}
