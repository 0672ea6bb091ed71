package grammar

// An item is a dot in a production, and the number of the token where that production began.
type item struct {
	dot, origin int32
}

// An entry is an item in a set, with how it got there.
type entry struct {
	item
	trace traceID
}

// The bounds on a [Parser]'s work. An unambiguous grammar takes some tens of steps a token.
// With "E = E op E", an expression of n operands takes about n³/6.
const (
	FreeSteps     = 20_000_000
	StepsPerToken = 500
	MostKept      = 30_000_000 // items and traces, which bounds the memory
)

// A Parser takes tokens one by one, by Earley's method, which works for any
// context-free grammar. Before each token it has the set of all items that are possible there.
type Parser struct {
	*dotTable
	chart
	grammar *Grammar
	traces  traces
	taken   []Token // if a tree is wanted

	kernel []entry // the items that have just passed a token
	set    []entry // those, and all that follows from them
	next   Token   // items that cannot go on with it are left out of the set
	guides bool    // whether next is known

	advanced    map[item]traceID // the items of the set that have just passed a nonterminal
	predictedIn []int            // for each nonterminal, the last round that predicted it
	round       int
	steps       int
	furthest    int32 // position so far
}

// NewParser returns a parser at the start of a text. Only with keepsTree can it give a [Parser.Tree].
func (g *Grammar) NewParser(keepsTree bool) *Parser {
	p := &Parser{dotTable: g.tables[g.worst](), grammar: g, advanced: map[item]traceID{}}
	p.predictedIn = make([]int, len(p.nonterminals))
	p.kernel = []entry{{item: item{dot: p.starts[goal][0]}}}
	if keepsTree {
		p.traces = traces{noTrace: {}}
	}
	return p
}

// Take moves past a token, and reports whether any program can go on with it. If not, the
// parser stays where it was. A text is a program if all its tokens are taken, and then [End].
func (p *Parser) Take(token Token) bool {
	p.next = token
	p.guides = true
	p.fillSet()
	if p.IsExhausted() {
		return false
	}
	var passed []entry
	for _, e := range p.set {
		if p.dots[e.dot].wantsTerminal() { // Then it is this token's, or the item would have been left out.
			passed = append(passed, p.pastToken(e))
		}
	}
	if len(passed) == 0 {
		return false
	}
	if p.traces != nil {
		p.taken = append(p.taken[:p.position()], token)
	}
	p.keep(p.set, p.dots)
	p.kernel = passed
	p.furthest = max(p.furthest, p.position())
	return true
}

// IsExhausted reports whether the parser has passed a bound on its work, and so takes no more.
func (p *Parser) IsExhausted() bool {
	return p.steps > FreeSteps+StepsPerToken*int(p.furthest) || len(p.waiters)+len(p.traces) > MostKept
}

// A Mark is a parser's place in a text.
type Mark struct {
	kernel   []entry
	position int32
}

// Mark returns the place where the parser is.
func (p *Parser) Mark() Mark { return Mark{p.kernel, p.position()} }

// Reset goes back to a place. The parser must not have gone back beyond that since it was marked.
func (p *Parser) Reset(to Mark) {
	p.kernel = to.kernel
	p.forgetFrom(to.position)
}

// Try returns how many of the tokens the parser would take. It stays where it is.
func (p *Parser) Try(tokens []Token) (taken int) {
	defer p.Reset(p.Mark())
	for taken < len(tokens) && p.Take(tokens[taken]) {
		taken++
	}
	return taken
}

// fillSet predicts and completes until nothing new turns up.
func (p *Parser) fillSet() {
	p.startSet()
	for _, e := range p.kernel {
		p.add(e)
	}
	for i := 0; i < len(p.set) && !p.IsExhausted(); i++ {
		e := p.set[i]
		switch d := &p.dots[e.dot]; {
		case d.wantsNonterminal():
			p.predict(e, d.next)
		case d.isAtEnd && e.origin < p.position(): // An empty one was passed over by predict.
			p.complete(e, d.head)
		}
	}
}

func (p *Parser) startSet() {
	const smallMap = 1000
	p.round++
	p.set = p.set[:0]
	if len(p.advanced) > smallMap { // Clearing takes as long as a map has ever been large.
		p.advanced = map[item]traceID{}
	}
	clear(p.advanced)
}

func (p *Parser) canGoOn(it item) bool {
	p.steps++
	return !p.guides || p.dots[it.dot].ahead.fits(p.next)
}

func (p *Parser) add(e entry) {
	if p.canGoOn(e.item) {
		p.set = append(p.set, e)
	}
}

// predict adds the productions of the nonterminal that e waits for.
func (p *Parser) predict(e entry, wanted symbol) {
	if p.predictedIn[wanted.nonterminal] != p.round {
		p.predictedIn[wanted.nonterminal] = p.round
		for _, start := range p.starts[wanted.nonterminal] {
			p.add(entry{item: item{dot: start, origin: p.position()}})
		}
	}
	if p.isNullable(wanted) && p.mayBeEmptyHere(wanted.nonterminal) {
		p.advance(e, trace{split: p.position()})
	}
}

func (p *Parser) mayBeEmptyHere(nonterminal int32) bool {
	return p.emptyBefore == nil || !p.guides || p.emptyBefore[nonterminal].fits(p.next)
}

// complete moves on each item that waited for head, where the finished production began.
func (p *Parser) complete(finished entry, head int32) {
	first, end := p.waitingFor(finished.origin, head)
	if top, ok := p.topOfChain(first, end, p.dots); ok {
		p.advance(p.waiters[top].entry, trace{child: finished.trace, split: finished.origin, chain: first + 1})
		return
	}
	for _, w := range p.waiters[first:end] {
		p.advance(w.entry, trace{child: finished.trace, split: finished.origin})
	}
}

// advance adds e with its dot moved past a nonterminal, unless the set has that item.
func (p *Parser) advance(e entry, how trace) {
	moved := item{e.dot + 1, e.origin}
	if !p.canGoOn(moved) {
		return
	}
	how.item = moved
	how.previous = e.trace
	how.end = p.position()
	if known, isKnown := p.advanced[moved]; isKnown {
		p.traces.addOtherWay(known, how)
		return
	}
	id := p.traces.add(how)
	p.advanced[moved] = id
	p.set = append(p.set, entry{moved, id})
}

func (p *Parser) pastToken(e entry) entry {
	moved := item{e.dot + 1, e.origin}
	how := trace{item: moved, previous: e.trace, split: p.position(), end: p.position() + 1}
	return entry{moved, p.traces.add(how)}
}
