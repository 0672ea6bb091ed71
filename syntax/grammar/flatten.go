package grammar

import "golang.org/x/exp/ebnf"

// A plainGrammar is BNF: each group, option and repetition of the EBNF has become
// a nonterminal of its own. Nonterminals are numbered.
type plainGrammar struct {
	productions []production
	choices     [][]int // for each nonterminal, the numbers of its productions
	nullable    []bool
	named       map[string]int
}

type production struct {
	head int
	body []symbol
}

// A symbol is a word, a class of words, or else a nonterminal.
type symbol struct {
	word, class string
	nonterminal int
}

func (s symbol) isTerminal() bool { return s.word != "" || s.class != "" }

func flatten(rules ebnf.Grammar) *plainGrammar {
	g := &plainGrammar{named: map[string]int{}}
	for _, name := range ruleNames(rules) {
		g.named[name] = g.newNonterminal()
	}
	for _, name := range ruleNames(rules) {
		g.add(g.named[name], g.symbols(rules[name].Expr)...)
	}
	g.findNullable()
	return g
}

func (g *plainGrammar) newNonterminal() int {
	g.choices = append(g.choices, nil)
	return len(g.choices) - 1
}

func (g *plainGrammar) add(head int, body ...symbol) {
	g.choices[head] = append(g.choices[head], len(g.productions))
	g.productions = append(g.productions, production{head, body})
}

func (g *plainGrammar) symbols(e ebnf.Expression) []symbol {
	switch e := e.(type) {
	case *ebnf.Token:
		return []symbol{{word: e.String}}
	case *ebnf.Name:
		if nonterminal, ok := g.named[e.String]; ok {
			return []symbol{{nonterminal: nonterminal}}
		}
		return []symbol{{class: e.String}}
	case *ebnf.Group:
		return g.symbols(e.Body)
	case ebnf.Sequence:
		var body []symbol
		for _, part := range e {
			body = append(body, g.symbols(part)...)
		}
		return body
	}
	head := g.newNonterminal()
	self := []symbol{{nonterminal: head}}
	switch e := e.(type) {
	case ebnf.Alternative:
		for _, choice := range e {
			g.add(head, g.symbols(choice)...)
		}
	case *ebnf.Option:
		g.add(head)
		g.add(head, g.symbols(e.Body)...)
	case *ebnf.Repetition: // Left recursion is the kind that Earley's method does in linear time.
		g.add(head)
		g.add(head, append(self[:1:1], g.symbols(e.Body)...)...)
	}
	return self
}

func (g *plainGrammar) findNullable() {
	g.nullable = make([]bool, len(g.choices))
	for changed := true; changed; {
		changed = false
		for _, p := range g.productions {
			empty := true
			for _, s := range p.body {
				empty = empty && !s.isTerminal() && g.nullable[s.nonterminal]
			}
			if empty && !g.nullable[p.head] {
				g.nullable[p.head] = true
				changed = true
			}
		}
	}
}
