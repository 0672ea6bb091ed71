package grammar

// A dot is a place in a production, as in "Stmt = id • '=' Expr". Dots are numbered
// so that moving past a symbol adds one.
type dot struct {
	head       int32
	production int32
	next       symbol
	isAtEnd    bool
	isNoted    bool
	gap        int32       // the number of a gap that is noted there, or 0
	ahead      terminalSet // what can come next there, in any program
}

// A dotTable is a grammar in the form that the [Parser] reads.
type dotTable struct {
	lookaheads
	dots     []dot
	starts   [][]int32 // for each nonterminal, the first dot of each production
	lastDots []int32   // of each production
}

func dotTableOf(g *plainGrammar) *dotTable {
	g = g.withNotesAside()
	t := &dotTable{lookaheads: lookaheadsOf(g), starts: make([][]int32, len(g.nonterminals))}
	count := len(g.productions)
	for _, p := range g.productions {
		count += len(p.body)
	}
	t.dots = make([]dot, 0, count)
	for number := range g.productions {
		t.addDots(int32(number))
	}
	if g.hasNotes {
		t.closeDeadEnds()
	}
	return t
}

func (t *dotTable) addDots(number int32) {
	p := t.productions[number]
	start := len(t.dots)
	t.starts[p.head] = append(t.starts[p.head], int32(start))
	t.lastDots = append(t.lastDots, int32(start+len(p.body)))
	ahead := t.ahead(p)
	for i, next := range p.body {
		t.dots = append(t.dots, dot{head: p.head, production: number, next: next, ahead: ahead[i]})
	}
	t.dots = append(t.dots, dot{head: p.head, production: number, isAtEnd: true, ahead: ahead[len(p.body)]})
	for _, note := range p.notes {
		d := &t.dots[start+note.index]
		d.isNoted = true
		switch note.Kind {
		case Gap:
			d.gap = int32(note.Number)
		case AtEnd:
			onlyEnd := t.newSet()
			onlyEnd.add(End)
			onlyEnd.keepOnly(d.ahead)
			d.ahead = onlyEnd
		}
	}
}

// closeDeadEnds keeps the parser out of each production that needs a [Never]. Those still count in conflicts.
func (t *dotTable) closeDeadEnds() {
	sentences := sentencesOf(t.plainGrammar)
	for number, p := range t.productions {
		if sentences.measure(number).length == endless {
			t.dots[int(t.lastDots[number])-len(p.body)].ahead = nil
		}
	}
}

func (d *dot) wantsTerminal() bool    { return !d.isAtEnd && d.next.isTerminal() }
func (d *dot) wantsNonterminal() bool { return !d.isAtEnd && !d.next.isTerminal() }
