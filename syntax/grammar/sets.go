package grammar

import "slices"

// Nullable, FIRST and FOLLOW are each found as in the textbooks: apply the
// definition to every production, again and again, until nothing is added.
// Going from the last production to the first takes fewer rounds for two of them,
// since a rule usually stands above those that it uses.

func (g *plainGrammar) findNullable() {
	for grew := true; grew; {
		grew = false
		for _, p := range slices.Backward(g.productions) {
			head := &g.nonterminals[p.head]
			if !head.isNullable && g.areNullable(p.body) {
				head.isNullable = true
				grew = true
			}
		}
	}
}

func (g *plainGrammar) isNullable(s symbol) bool {
	return !s.isTerminal() && g.nonterminals[s.nonterminal].isNullable
}

func (g *plainGrammar) areNullable(symbols []symbol) bool {
	for _, s := range symbols {
		if !g.isNullable(s) {
			return false
		}
	}
	return true
}

// lookaheads holds each nonterminal's FIRST and FOLLOW sets.
type lookaheads struct {
	*plainGrammar
	first, follow []terminalSet
}

func lookaheadsOf(g *plainGrammar) lookaheads {
	l := lookaheads{g, g.newSets(len(g.nonterminals)), g.newSets(len(g.nonterminals))}
	l.findFirst()
	l.findFollow()
	return l
}

func (l lookaheads) findFirst() {
	for grew := true; grew; {
		grew = false
		for _, p := range slices.Backward(l.productions) {
			grew = l.addFirst(l.first[p.head], p.body) || grew
		}
	}
}

// addFirst adds the terminals that the symbols can start with.
func (l lookaheads) addFirst(to terminalSet, symbols []symbol) (grew bool) {
	for _, s := range symbols {
		if s.isTerminal() {
			return to.add(s.terminal) || grew
		}
		grew = to.addAll(l.first[s.nonterminal]) || grew
		if !l.isNullable(s) {
			break
		}
	}
	return grew
}

func (l lookaheads) findFollow() {
	next := l.newSet()
	for grew := true; grew; {
		grew = false
		for _, p := range l.productions {
			copy(next, l.follow[p.head])
			for _, s := range slices.Backward(p.body) {
				if !s.isTerminal() {
					grew = l.follow[s.nonterminal].addAll(next) || grew
				}
				l.stepBack(next, s)
			}
		}
	}
}

// stepBack turns the terminals that can come after s into those that can come at its start.
func (l lookaheads) stepBack(next terminalSet, s symbol) {
	if !l.isNullable(s) {
		clear(next)
	}
	l.addFirst(next, []symbol{s})
}

// ahead returns, for each place in a production from its start to its end, the terminals that can come next.
func (l lookaheads) ahead(p production) []terminalSet {
	sets := l.newSets(len(p.body) + 1)
	sets[len(p.body)] = l.follow[p.head]
	for i, s := range slices.Backward(p.body) {
		copy(sets[i], sets[i+1])
		l.stepBack(sets[i], s)
	}
	return sets
}
