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
}

type waiter struct {
	entry
	wanted int32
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

func (c *chart) keep(set []entry, dots []dot) {
	start := len(c.waiters)
	for _, e := range set {
		if d := &dots[e.dot]; d.wantsNonterminal() {
			c.waiters = append(c.waiters, waiter{entry: e, wanted: d.next.nonterminal})
		}
	}
	slices.SortStableFunc(c.waiters[start:], func(a, b waiter) int { return cmp.Compare(a.wanted, b.wanted) })
	c.ends = append(c.ends, int32(len(c.waiters)))
}

func (c *chart) forgetFrom(position int32) {
	c.waiters = c.waiters[:c.startOf(position)]
	c.ends = c.ends[:position]
}

// waitingFor returns where the waiters are that want a nonterminal at a position.
func (c *chart) waitingFor(position, wanted int32) (first, end int32) {
	start := c.startOf(position)
	set := c.waiters[start:c.ends[position]]
	from := sort.Search(len(set), func(i int) bool { return set[i].wanted >= wanted })
	to := sort.Search(len(set), func(i int) bool { return set[i].wanted > wanted })
	return start + int32(from), start + int32(to)
}

// With "List = Item List", the end of each item finishes every list that is open, one
// after the other, which would take quadratic time. Leo's remedy is to remember where
// such a chain of completions ends, and to go straight there.

// isLink reports whether there is just one of these waiters, and it lacks only its last symbol.
// If precedence has a say in whether it may end, it must not be skipped.
func (c *chart) isLink(first, end int32, dots []dot) bool {
	if end != first+1 {
		return false
	}
	after := &dots[c.waiters[first].dot+1]
	return after.isAtEnd && !after.isNarrowed
}

// above returns the link that is finished next, once the given one is.
func (c *chart) above(link int32, dots []dot) (next int32, ok bool) {
	w := c.waiters[link]
	first, end := c.waitingFor(w.origin, dots[w.dot].head)
	return first, c.isLink(first, end, dots)
}

// topOfChain returns the last link of the chain that starts with these waiters, if one does.
func (c *chart) topOfChain(first, end int32, dots []dot) (top int32, ok bool) {
	if !c.isLink(first, end, dots) {
		return 0, false
	}
	var passed []int32
	top = first
	for c.waiters[top].top == 0 {
		passed = append(passed, top)
		next, goesOn := c.above(top, dots)
		if !goesOn {
			c.waiters[top].top = top + 1
			break
		}
		top = next
	}
	top = c.waiters[top].top - 1
	for _, link := range passed {
		c.waiters[link].top = top + 1
	}
	return top, true
}
