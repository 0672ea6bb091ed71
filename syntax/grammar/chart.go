package grammar

import (
	"cmp"
	"slices"
	"sort"
)

// A chart holds what is still needed of the earlier sets: the items that wait for a nonterminal.
type chart struct {
	waiters []waiter // set after set; within each, by what they want
	ends    []int32  // of each set
	needed  int      // waiters, when the others were last dropped
}

type waiter struct {
	entry
	wanted int32 // a use of a nonterminal
	top    int32 // see topOfChain; 0 until that is known, and then one more than it
}

// position returns the number of tokens that have been taken.
func (c *chart) position() int32 { return int32(len(c.ends)) }

func (c *chart) startOf(position int32) int32 {
	if position == 0 {
		return 0
	}
	return c.ends[position-1]
}

func (c *chart) keep(waiting []waiter) {
	slices.SortStableFunc(waiting, func(a, b waiter) int { return cmp.Compare(a.wanted, b.wanted) })
	c.waiters = append(c.waiters, waiting...)
	c.ends = append(c.ends, int32(len(c.waiters)))
}

func (c *chart) forgetFrom(position int32) {
	c.waiters = c.waiters[:c.startOf(position)]
	c.ends = c.ends[:position]
}

// waitingFor returns where the waiters are that want a use of a nonterminal at a position.
func (c *chart) waitingFor(position, wanted int32) (first, end int32) {
	start := c.startOf(position)
	set := c.waiters[start:c.ends[position]]
	from := sort.Search(len(set), func(i int) bool { return set[i].wanted >= wanted })
	to := sort.Search(len(set), func(i int) bool { return set[i].wanted > wanted })
	return start + int32(from), start + int32(to)
}

// Forget lets the parser drop what it needs only to go back before a place. It must then never go back further.
// Once a statement has ended, no item can complete what waited within it, so a long file takes little memory.
// A parser that keeps a tree drops nothing.
func (p *Parser) Forget(before Mark) {
	const fewestWorthDropping = 1 << 16
	if p.traces != nil || len(p.waiters) < 2*p.needed+len(p.ends)/4+fewestWorthDropping {
		return
	}
	isNeeded := p.neededBy(before.kernel)
	kept := 0
	next := 0
	for position, end := range p.ends {
		for ; next < int(end); next++ {
			if isNeeded[next] || position >= int(before.position) {
				p.waiters[kept] = p.waiters[next]
				p.waiters[kept].top = 0
				kept++
			}
		}
		p.ends[position] = int32(kept)
	}
	p.waiters = p.waiters[:kept]
	p.needed = kept
}

// neededBy marks the waiters that some items may complete, and those that these may complete in turn.
func (c *chart) neededBy(items []entry) []bool {
	isNeeded := make([]bool, len(c.waiters))
	for pending := slices.Clone(items); len(pending) > 0; {
		e := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if e.origin == c.position() {
			continue
		}
		first, end := c.waitingFor(e.origin, e.use)
		for i := first; i < end && !isNeeded[i]; i++ {
			isNeeded[i] = true
			pending = append(pending, c.waiters[i].entry)
		}
	}
	return isNeeded
}

// With "List = Item List", the end of each item finishes every list that is open, one
// after the other, which would take quadratic time. Leo's remedy is to remember where
// such a chain of completions ends, and to go straight there.

// isLink reports whether there is just one of these waiters, and it lacks only its last symbol.
// If precedence has a say in whether it may end, it must not be skipped.
func (p *Parser) isLink(first, end int32) bool {
	if end != first+1 {
		return false
	}
	w := &p.waiters[first]
	return p.endsFreely(&p.dots[w.dot+1], p.stateAfter(w.wanted))
}

// above returns the link that is finished next, once the given one is.
func (p *Parser) above(link int32) (next int32, ok bool) {
	w := p.waiters[link]
	first, end := p.waitingFor(w.origin, w.use)
	return first, p.isLink(first, end)
}

// topOfChain returns the last link of the chain that starts with these waiters, if one does.
func (p *Parser) topOfChain(first, end int32) (top int32, ok bool) {
	if !p.isLink(first, end) {
		return 0, false
	}
	var passed []int32
	top = first
	for p.waiters[top].top == 0 {
		passed = append(passed, top)
		next, goesOn := p.above(top)
		if !goesOn {
			p.waiters[top].top = top + 1
			break
		}
		top = next
	}
	top = p.waiters[top].top - 1
	for _, link := range passed {
		p.waiters[link].top = top + 1
	}
	return top, true
}
