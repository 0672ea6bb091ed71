package automata

import (
	"slices"
	"strings"
)

// A partition divides states into groups, and splits one in time proportional to
// the states that are named.
type partition struct {
	members [][]State
	groupOf []int
	indexOf []int // within its group
	pending []int // the groups not yet visited
	named   []int // for each group, during a split: how many of its members were named
}

// newPartition groups the included states by their key.
func newPartition(included []bool, key func(State) int) *partition {
	p := &partition{
		groupOf: make([]int, len(included)),
		indexOf: make([]int, len(included)),
		named:   make([]int, len(included)),
	}
	var byKey []State
	for s, in := range included {
		if in {
			byKey = append(byKey, State(s))
		}
	}
	slices.SortStableFunc(byKey, func(a, b State) int { return key(a) - key(b) })
	for len(byKey) > 0 {
		size := 1
		for size < len(byKey) && key(byKey[size]) == key(byKey[0]) {
			size++
		}
		p.addGroup(byKey[:size])
		byKey = byKey[size:]
	}
	return p
}

func (p *partition) addGroup(members []State) {
	for i, s := range members {
		p.groupOf[s] = len(p.members)
		p.indexOf[s] = i
	}
	p.pending = append(p.pending, len(p.members))
	p.members = append(p.members, members)
}

// unvisited yields each group once, the newest first, including those made meanwhile.
func (p *partition) unvisited(yield func(group int) bool) {
	for len(p.pending) > 0 {
		newest := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		if !yield(newest) {
			return
		}
	}
}

// split parts the given states from the others of their groups, and tells of each
// group that this divides. The smaller half becomes a new group.
func (p *partition) split(states []State, divided func(given, others []State)) {
	var touched []int
	for _, s := range states {
		group := p.groupOf[s]
		if p.named[group] == 0 {
			touched = append(touched, group)
		}
		// Named members gather at the end, so that either half is a plain slice.
		p.named[group]++
		p.swap(group, p.indexOf[s], len(p.members[group])-p.named[group])
	}
	for _, group := range touched {
		cut := len(p.members[group]) - p.named[group]
		others := p.members[group][:cut]
		given := p.members[group][cut:]
		p.named[group] = 0
		if len(others) == 0 {
			continue
		}
		divided(given, others)
		if len(given) <= len(others) {
			p.members[group] = others
			p.addGroup(given)
			continue
		}
		p.members[group] = given
		for i, s := range given {
			p.indexOf[s] = i
		}
		p.addGroup(others)
	}
}

func (p *partition) swap(group, i, j int) {
	members := p.members[group]
	members[i], members[j] = members[j], members[i]
	p.indexOf[members[i]] = i
	p.indexOf[members[j]] = j
}

// merging returns the states that share their group with another.
func (p *partition) merging() (states []State) {
	for _, group := range p.members {
		if len(group) > 1 {
			states = append(states, group...)
		}
	}
	return someOf(states)
}

func (p *partition) show(name func(State) string) string {
	byFirst := func(a, b []State) int { return int(slices.Min(a) - slices.Min(b)) }
	groups := slices.SortedFunc(slices.Values(p.members), byFirst)
	shown := make([]string, len(groups))
	for i, group := range groups {
		shown[i] = showGroup(group, name)
	}
	return strings.Join(shown, " ")
}
