package grammar

import "slices"

// LALR(1)'s lookaheads flow through the automaton. Each use of a nonterminal, and each dot of a kernel,
// has a set: the terminals that can follow that nonterminal, or that dot's whole production.
//
// Take S = A "x" and A = "a" B. The use of A in the first state gets "x" from the rest of S. From there
// "x" flows into the kernel A = "a" • B, and on into the use of B, since nothing follows B within A.
type flow struct {
	*automaton
	sets      []terminalSet // first those of the uses, and then those of the kernels
	firstSet  []int32       // of each state's kernel
	receivers [][]int32     // the sets into which each flows
	rests     []rest        // by dot
}

// A rest is what stands in a production after the symbol at some dot.
type rest struct {
	first      terminalSet
	isNullable bool
}

// findReductions gives each state the productions that can end in it, with their lookaheads.
func (a *automaton) findReductions() {
	f := flow{automaton: a, rests: a.findRests()}
	count := len(a.targets)
	for _, s := range a.states {
		f.firstSet = append(f.firstSet, int32(count))
		count += len(s.kernel)
	}
	f.sets = a.newSets(count)
	f.receivers = make([][]int32, count)
	for state := range a.states {
		f.connectState(int32(state))
	}
	f.spread()
	for _, s := range a.states {
		slices.SortFunc(s.reductions, func(x, y reduction) int { return int(x.production - y.production) })
		for i, r := range s.reductions {
			s.reductions[i].ahead = slices.Clone(r.ahead)
			s.reductions[i].ahead.keepOnly(a.dots[a.lastDots[r.production]].ahead) // which a %eof narrows
		}
	}
}

func (a *automaton) findRests() []rest {
	rests := make([]rest, 0, len(a.dots))
	firsts := a.newSets(len(a.dots))
	for _, p := range a.productions {
		for i := range len(p.body) + 1 {
			after := p.body[min(i+1, len(p.body)):]
			first := firsts[len(rests)]
			a.addFirst(first, after)
			rests = append(rests, rest{first, a.areNullable(after)})
		}
	}
	return rests
}

func (f *flow) connectState(state int32) {
	for i, dot := range f.states[state].kernel {
		f.connect(state, dot, f.firstSet[state]+int32(i))
	}
	for _, m := range f.states[state].moves {
		if isUse := m.passed >= 0; isUse {
			for _, dot := range f.starts[m.passed] {
				f.connect(state, dot, m.use)
			}
		}
	}
}

// connect says where the set of one dot of a state goes.
func (f *flow) connect(state, dot, set int32) {
	d := &f.dots[dot]
	if d.isAtEnd {
		s := &f.states[state]
		s.reductions = append(s.reductions, reduction{production: d.production, ahead: f.sets[set]})
		return
	}
	m := f.follow(state, d.next)
	inKernel, _ := slices.BinarySearch(f.states[m.to].kernel, dot+1)
	f.receivers[set] = append(f.receivers[set], f.firstSet[m.to]+int32(inKernel))
	if d.next.isTerminal() {
		return
	}
	f.sets[m.use].addAll(f.rests[dot].first)
	if f.rests[dot].isNullable {
		f.receivers[set] = append(f.receivers[set], m.use)
	}
}

// spread lets each set flow on, and again whenever it has grown.
func (f *flow) spread() {
	order := f.downstream()
	hasGrown := slices.Repeat([]bool{true}, len(f.sets))
	for slices.Contains(hasGrown, true) {
		for _, set := range order {
			if !hasGrown[set] {
				continue
			}
			hasGrown[set] = false
			for _, receiver := range f.receivers[set] {
				hasGrown[receiver] = f.sets[receiver].addAll(f.sets[set]) || hasGrown[receiver]
			}
		}
	}
}

// downstream returns each set before its receivers, as far as circles allow. Then few rounds are needed.
func (f *flow) downstream() (order []int32) {
	isSeen := make([]bool, len(f.sets))
	var visit func(set int32)
	visit = func(set int32) {
		if isSeen[set] {
			return
		}
		isSeen[set] = true
		for _, receiver := range f.receivers[set] {
			visit(receiver)
		}
		order = append(order, set)
	}
	for set := range f.sets {
		visit(int32(set))
	}
	slices.Reverse(order)
	return order
}
