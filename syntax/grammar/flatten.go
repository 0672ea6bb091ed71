package grammar

import "golang.org/x/exp/ebnf"

// A plainGrammar is BNF: each group, option and repetition of the EBNF has become
// a nonterminal of its own. Terminals and nonterminals are numbered.
type plainGrammar struct {
	productions  []production
	nonterminals []nonterminal
	named        map[string]int32
	terminals    []terminal
	numbered     map[string]Terminal

	repeats  recursion
	hasNotes bool
}

// goal is the nonterminal for a whole text: the start rule, and then the end.
const goal = 0

type nonterminal struct {
	rule       string          // that it is, or is a part of
	part       ebnf.Expression // nil for a whole rule; a note is a part too
	choices    []int           // the numbers of its productions
	isNullable bool
}

type production struct {
	head   int32
	body   []symbol
	source ebnf.Expression // nil for leaving out an option or a repetition
	order  int             // Of two productions that could both end, yacc takes the one with the lower order.
	notes  []placedNote    // see withNotesAside
}

// A symbol is a terminal, or else a nonterminal.
type symbol struct {
	terminal    Terminal
	nonterminal int32
}

func (s symbol) isTerminal() bool { return s.terminal != NoTerminal }

// A recursion is a way to write a repetition as BNF.
type recursion int

const (
	leftRecursion  recursion = iota // R = R x | ε, which is the least work for Earley's method
	rightRecursion                  // R = x R | ε, which is how a loop in a recursive descent chooses
)

func flatten(rules []Rule, repeats recursion) *plainGrammar {
	g := &plainGrammar{terminals: []terminal{NoTerminal: {}, End: {word: EndWord}}, numbered: map[string]Terminal{}, repeats: repeats}
	g.addRules(rules[0].Name, rules)
	return g
}

// flattenBeside flattens other rules over the same terminals. Any that only those have are added to g too.
func (g *plainGrammar) flattenBeside(start string, rules []Rule) *plainGrammar {
	other := &plainGrammar{terminals: g.terminals, numbered: g.numbered}
	other.addRules(start, rules)
	g.terminals = other.terminals
	return other
}

func (g *plainGrammar) addRules(start string, rules []Rule) {
	g.named = map[string]int32{}
	g.newNonterminal(start, ebnf.Sequence{})
	for _, rule := range rules {
		if _, isKnown := g.named[rule.Name]; !isKnown {
			g.named[rule.Name] = g.newNonterminal(rule.Name, nil)
		}
	}
	g.add(goal, nil, symbol{nonterminal: g.named[start]}, symbol{terminal: End})
	for _, rule := range rules {
		g.addChoices(g.named[rule.Name], rule.Body)
	}
	g.findNullable()
}

func (g *plainGrammar) newNonterminal(rule string, part ebnf.Expression) int32 {
	g.nonterminals = append(g.nonterminals, nonterminal{rule: rule, part: part})
	return int32(len(g.nonterminals) - 1)
}

func (g *plainGrammar) add(head int32, source ebnf.Expression, body ...symbol) {
	g.nonterminals[head].choices = append(g.nonterminals[head].choices, len(g.productions))
	g.productions = append(g.productions, production{head: head, body: body, source: source, order: len(g.productions)})
}

func (g *plainGrammar) addChoices(head int32, e ebnf.Expression) {
	for _, choice := range Choices(e) {
		g.add(head, choice, g.symbols(choice, g.nonterminals[head].rule)...)
	}
}

func (g *plainGrammar) symbols(e ebnf.Expression, rule string) []symbol {
	switch e := e.(type) {
	case *ebnf.Token:
		return []symbol{g.terminalFor(e.String, false)}
	case *ebnf.Name:
		if nonterminal, isRule := g.named[e.String]; isRule {
			return []symbol{{nonterminal: nonterminal}}
		}
		return []symbol{g.terminalFor(e.String, true)}
	case *ebnf.Group:
		return g.symbols(e.Body, rule)
	case ebnf.Sequence:
		var body []symbol
		for _, part := range e {
			body = append(body, g.symbols(part, rule)...)
		}
		return body
	}
	head := g.newNonterminal(rule, e)
	self := symbol{nonterminal: head}
	switch e := e.(type) {
	case ebnf.Alternative:
		g.addChoices(head, e)
	case *ebnf.Option:
		g.add(head, e.Body, g.symbols(e.Body, rule)...)
		g.add(head, nil)
	case *ebnf.Repetition:
		g.add(head, e.Body, g.repeats.join(self, g.symbols(e.Body, rule))...)
		g.add(head, nil)
	case *Note:
		g.hasNotes = true
		if e.Kind != Never {
			g.add(head, nil)
		}
	}
	return []symbol{self}
}

func (r recursion) join(self symbol, once []symbol) []symbol {
	if r == leftRecursion {
		return append([]symbol{self}, once...)
	}
	return append(once, self)
}

func (g *plainGrammar) terminalFor(word string, isClass bool) symbol {
	if g.numbered[word] == NoTerminal {
		g.numbered[word] = Terminal(len(g.terminals))
		g.terminals = append(g.terminals, terminal{word, isClass})
	}
	return symbol{terminal: g.numbered[word]}
}
