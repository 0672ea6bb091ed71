package grammar

import (
	"slices"

	"golang.org/x/exp/ebnf"
)

// mostWays is how many productions one may become.
const mostWays = 64

// expanded returns the same grammar as one would write it for yacc, with each way through a production's
// brackets as a production of its own. Then each has its own last terminal, and no choice comes too early:
//
//	E = E ( "+" | "-" ) E | { x } y      becomes      E  = E "+" E | E "-" E | Xs y | y
//	                                                  Xs = x | Xs x
func (g *plainGrammar) expanded() *plainGrammar {
	e := expander{original: g, ways: make([][]production, len(g.nonterminals))}
	e.result = &plainGrammar{named: g.named, terminals: g.terminals, numbered: g.numbered, hasNotes: g.hasNotes}
	for _, n := range g.nonterminals {
		e.result.newNonterminal(n.rule, n.part)
	}
	for head := range slices.Backward(g.nonterminals) { // A part has a higher number than what it is in.
		e.expand(int32(head))
	}
	var all []production
	for head, ways := range e.ways {
		for _, way := range ways {
			way.head = int32(head)
			if n := e.result.nonterminals[head]; head != goal && n.part != nil && KindOfNote(n.part) == "" {
				way.order = len(g.productions) // No file for yacc has such a part.
			}
			all = append(all, way)
		}
	}
	slices.SortStableFunc(all, func(x, y production) int { return x.order - y.order })
	for _, p := range all {
		e.result.add(p.head, p.source, p.body...)
	}
	e.result.findNullable()
	return e.result
}

type expander struct {
	original, result *plainGrammar
	ways             [][]production // of each nonterminal
}

func (e *expander) expand(head int32) {
	n := e.original.nonterminals[head]
	if _, isRepetition := n.part.(*ebnf.Repetition); isRepetition {
		once := e.original.productions[n.choices[0]].body[1:]
		e.ways[head] = []production{{body: []symbol{e.oneOrMore(n, once)}}, {}}
		return
	}
	for _, choice := range n.choices {
		p := e.original.productions[choice]
		for _, body := range e.waysThrough(p.body) {
			e.ways[head] = append(e.ways[head], production{body: body, source: p.source, order: p.order})
		}
	}
}

func (e *expander) oneOrMore(n nonterminal, once []symbol) symbol {
	list := symbol{nonterminal: e.result.newNonterminal(n.rule, n.part)}
	var ways []production
	for _, body := range e.waysThrough(once) {
		if len(body) > 0 {
			ways = append(ways, production{body: body}, production{body: slices.Concat([]symbol{list}, body)})
		}
	}
	e.ways = append(e.ways, ways)
	return list
}

func (e *expander) waysThrough(symbols []symbol) [][]symbol {
	bodies := [][]symbol{nil}
	for _, s := range symbols {
		isPart := !s.isTerminal() && e.original.nonterminals[s.nonterminal].part != nil && e.original.noteOf(s) == nil
		if isPart && len(bodies)*len(e.ways[s.nonterminal]) <= mostWays {
			bodies = eachWithEach(bodies, e.ways[s.nonterminal])
			continue
		}
		for i := range bodies {
			bodies[i] = append(bodies[i], s)
		}
	}
	return bodies
}

func eachWithEach(starts [][]symbol, ends []production) (joined [][]symbol) {
	for _, start := range starts {
		for _, end := range ends {
			joined = append(joined, slices.Concat(start, end.body))
		}
	}
	return joined
}
