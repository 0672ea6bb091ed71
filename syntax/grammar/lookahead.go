package grammar

import "slices"

// Lookahead returns how many tokens it takes to choose at a conflict. It returns 0 if ten are not enough:
// then two ways share something that can be as long as one likes, such as an expression.
//
//	Stmt = id "=" Expr | id "(" ")"     2 tokens choose
//	Expr = Var "=" Expr | Var           no number does, if a Var can be a[…]
//
// It runs a parser for each way side by side, and looks for the longest text that two of them take.
func (c Conflict) Lookahead() int {
	const enough = 10
	if c.analyser == nil {
		return 0
	}
	search := sharedStartSearch{analyser: c.analyser, triesLeft: 20_000}
	var parsers []*Parser
	for _, choice := range c.choices {
		parsers = append(parsers, c.analyser.from(choice).NewParser(false))
	}
	if shared := search.longest(parsers, enough); shared < enough {
		return shared + 1
	}
	return 0
}

// from returns the grammar of all that can come from the start of one production to the end of a program.
func (a *analyser) from(choice int) *Grammar {
	g := flatten(a.rules, rightRecursion)
	productions := slices.Clone(g.productions)
	after := make([]symbol, len(g.nonterminals)) // derives what can follow that nonterminal
	for n := range after {
		after[n].nonterminal = g.newNonterminal("", nil)
	}
	g.add(after[productions[0].body[0].nonterminal].nonterminal, nil)
	for _, p := range productions[1:] {
		for i, s := range p.body {
			if !s.isTerminal() {
				g.add(after[s.nonterminal].nonterminal, nil, append(slices.Clone(p.body[i+1:]), after[p.head])...)
			}
		}
	}
	chosen := productions[choice]
	g.productions[0].body = append(slices.Clone(chosen.body), after[chosen.head], symbol{terminal: End})
	g.findNullable()

	rest := &Grammar{plain: g, worst: overruled}
	rest.table = func() *dotTable { return dotTableOf(g) }
	return rest
}

type sharedStartSearch struct {
	*analyser
	triesLeft int
}

// longest returns how many more tokens two of the parsers can both take, up to a limit.
func (s *sharedStartSearch) longest(parsers []*Parser, limit int) (length int) {
	for t := End; int(t) < len(s.terminals) && length < limit; t++ {
		s.triesLeft--
		token := s.tokenOf(t)
		refuses := func(p *Parser) bool { return p.Try([]Token{token}) == 0 }
		takers := slices.DeleteFunc(slices.Clone(parsers), refuses)
		switch {
		case len(takers) < 2:
		case t == End, s.triesLeft < 0: // The first is an ambiguity.
			return limit
		default:
			length = max(length, 1+s.longestAfter(token, takers, limit-1))
		}
	}
	return length
}

func (s *sharedStartSearch) longestAfter(token Token, parsers []*Parser, limit int) int {
	for _, p := range parsers {
		defer p.Reset(p.Mark())
		p.Take(token)
	}
	return s.longest(parsers, limit)
}
