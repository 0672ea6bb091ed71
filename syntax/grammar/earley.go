package grammar

// An item is a production, how much of it has been seen, and the word where it began.
type item struct {
	production, dot, origin int
}

// An itemSet holds every item that is possible after some number of words.
type itemSet struct {
	items []item
	has   map[item]bool
}

func (s *itemSet) add(it item) {
	if s.has == nil {
		s.has = map[item]bool{}
	}
	if !s.has[it] {
		s.has[it] = true
		s.items = append(s.items, it)
	}
}

// accepts reports whether the words are a program, by Earley's method, which
// works for any context-free grammar.
func (g *Grammar) accepts(words []string) bool {
	plain, start := g.plain, g.plain.named[startRule]
	sets := make([]itemSet, len(words)+1)
	for _, p := range plain.choices[start] {
		sets[0].add(item{production: p})
	}
	for i, word := range words {
		plain.expand(sets, i)
		class := g.classOf(word)
		for _, it := range sets[i].items {
			if next, ok := plain.after(it); ok && next.isTerminal() && next.matches(word, class) {
				sets[i+1].add(it.advanced())
			}
		}
		if len(sets[i+1].items) == 0 {
			return false
		}
	}
	plain.expand(sets, len(words))
	for _, it := range sets[len(words)].items {
		if _, more := plain.after(it); !more && it.origin == 0 && plain.productions[it.production].head == start {
			return true
		}
	}
	return false
}

func (s symbol) matches(word, class string) bool {
	return s.word != "" && s.word == word || s.class != "" && s.class == class
}

// expand predicts and completes in sets[i] until nothing new turns up.
func (g *plainGrammar) expand(sets []itemSet, i int) {
	set := &sets[i]
	for n := 0; n < len(set.items); n++ {
		it := set.items[n]
		switch next, more := g.after(it); {
		case !more:
			head := g.productions[it.production].head
			for _, waiting := range sets[it.origin].items {
				if wanted, ok := g.after(waiting); ok && !wanted.isTerminal() && wanted.nonterminal == head {
					set.add(waiting.advanced())
				}
			}
		case !next.isTerminal():
			for _, p := range g.choices[next.nonterminal] {
				set.add(item{production: p, origin: i})
			}
			// Its empty completion may have been handled before this item arrived.
			if g.nullable[next.nonterminal] {
				set.add(it.advanced())
			}
		}
	}
}

// after returns the symbol after the item's dot, if there is one.
func (g *plainGrammar) after(it item) (symbol, bool) {
	body := g.productions[it.production].body
	if it.dot == len(body) {
		return symbol{}, false
	}
	return body[it.dot], true
}

func (it item) advanced() item { return item{it.production, it.dot + 1, it.origin} }
