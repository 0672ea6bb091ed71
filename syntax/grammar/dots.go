package grammar

// A dot is a place in a production, as in "Stmt = id • '=' Expr". Dots are numbered
// so that moving past a symbol adds one.
type dot struct {
	head    int32
	next    symbol
	isAtEnd bool
	ahead   terminalSet // what can come next there, in any program

	isNarrowed bool // by precedence, so that ahead lacks something that the rules allow
}

// A dotTable is a grammar in the form that the [Parser] reads.
type dotTable struct {
	lookaheads
	dots   []dot
	starts [][]int32 // for each nonterminal, the first dot of each production
	// With precedence, a nullable nonterminal may be empty only before these terminals. Without, this is nil.
	emptyBefore []terminalSet
}

func dotTableOf(g *plainGrammar) *dotTable {
	t := &dotTable{lookaheads: lookaheadsOf(g), starts: make([][]int32, len(g.nonterminals))}
	count := len(g.productions)
	for _, p := range g.productions {
		count += len(p.body)
	}
	t.dots = make([]dot, 0, count)
	for _, p := range g.productions {
		t.starts[p.head] = append(t.starts[p.head], int32(len(t.dots)))
		ahead := t.ahead(p)
		for i, next := range p.body {
			t.dots = append(t.dots, dot{head: p.head, next: next, ahead: ahead[i]})
		}
		t.dots = append(t.dots, dot{head: p.head, isAtEnd: true, ahead: ahead[len(p.body)]})
	}
	return t
}

func (d *dot) wantsTerminal() bool    { return !d.isAtEnd && d.next.isTerminal() }
func (d *dot) wantsNonterminal() bool { return !d.isAtEnd && !d.next.isTerminal() }
