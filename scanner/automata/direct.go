package automata

import (
	"fmt"
	"io"
	"slices"
	"strconv"
)

// Direct builds a DFA straight from the tree of "e#". Each leaf is a position, and
// each state is the set of positions that could match the next symbol.
func Direct(e *Expr, steps io.Writer) (*DFA, error) {
	if e.hasComplement() {
		const message = "the direct construction cannot take Not(...) of more than single symbols; use dfa or min"
		return nil, &SyntaxError{Message: message}
	}
	p := positions{steps: steps}
	whole := p.analyse(withEndMarker(e))
	if p.entries > maxEntries {
		return nil, errEntries
	}
	for position := range p.follow {
		p.follow[position] = sortedSet(p.follow[position])
		if steps != nil {
			writeStep(steps, Step{
				Text: fmt.Sprintf("follow(%d) = %s", position+1, showSet(p.follow[position], positionName)),
				From: []State{p.leaves[position]},
				To:   p.leavesOf(p.follow[position]),
			})
		}
	}
	return p.buildDFA(whole.first)
}

func withEndMarker(e *Expr) *Expr {
	return &Expr{op: sequence, text: "(" + shorten(e.text) + ")#", parts: []*Expr{e, newLeaf(nil, "#")}}
}

type positions struct {
	symbols []Set     // that each position matches
	follow  [][]State // the positions that can come right after each
	entries int
	steps   io.Writer

	nodes  State   // of the tree, that have been analysed
	leaves []State // the node of each position
}

func (p *positions) leavesOf(positions []State) []State {
	nodes := someOf(positions)
	for i, position := range nodes {
		nodes[i] = p.leaves[position]
	}
	return nodes
}

// A summary tells whether a sub-expression matches the empty string, and with which
// positions a match can start and end.
type summary struct {
	nullable    bool
	first, last []State
}

func (p *positions) analyse(e *Expr) (s summary) {
	firstNode := p.nodes
	switch e.op {
	case empty:
		s.nullable = true
	case leaf:
		position := State(len(p.symbols))
		s.first = []State{position}
		s.last = []State{position}
		p.symbols = append(p.symbols, e.symbols)
		p.follow = append(p.follow, nil)
		p.leaves = append(p.leaves, p.nodes)
	case choice:
		for _, part := range e.parts {
			next := p.analyse(part)
			s.nullable = s.nullable || next.nullable
			s.first = p.join(s.first, next.first)
			s.last = p.join(s.last, next.last)
		}
	case sequence:
		s.nullable = true
		for _, part := range e.parts {
			next := p.analyse(part)
			p.letFollow(s.last, next.first)
			if s.nullable {
				s.first = p.join(s.first, next.first)
			}
			if !next.nullable {
				s.nullable = false
				s.last = nil
			}
			s.last = p.join(s.last, next.last)
		}
	case star, plus, optional:
		s = p.analyse(e.parts[0])
		s.nullable = s.nullable || e.op != plus
		if e.op != optional {
			p.letFollow(s.last, s.first)
		}
	}
	if p.steps != nil {
		writeStep(p.steps, Step{
			Text: fmt.Sprintf("%s: nullable = %t, first = %s, last = %s",
				shorten(e.text), s.nullable, showSet(s.first, positionName), showSet(s.last, positionName)),
			From: statesFrom(firstNode, p.nodes),
		})
	}
	p.nodes++
	return s
}

// join is union, since positions are numbered from left to right.
func (p *positions) join(left, right []State) []State {
	p.entries += len(right)
	if p.entries > maxEntries {
		return nil
	}
	return append(left, right...)
}

func (p *positions) letFollow(before, after []State) {
	for i := 0; i < len(before) && p.entries <= maxEntries; i++ {
		p.follow[before[i]] = p.join(p.follow[before[i]], after)
		p.entries++
	}
}

func (p *positions) buildDFA(first []State) (*DFA, error) {
	alphabet, err := alphabetOf(p.symbols)
	if err != nil {
		return nil, err
	}
	dfa := newDFABuilder(alphabet.classes, positionName)
	dfa.stateFor(first)
	if p.steps != nil {
		writeStep(p.steps, Step{Text: "start: " + dfa.showState(0, false), To: p.leavesOf(first), Made: []State{0}})
	}
	endMarker := State(len(p.symbols) - 1)
	for s := 0; s < len(dfa.states); s++ {
		if slices.Contains(dfa.states[s].members, endMarker) {
			dfa.states[s].accepts = 1
		}
		matching := make([][]State, len(alphabet.classes))
		for _, position := range dfa.states[s].members {
			for _, class := range alphabet.within[position] {
				matching[class] = append(matching[class], position)
			}
		}
		for class, matched := range matching {
			var followers []State
			for _, position := range matched {
				followers = append(followers, p.follow[position]...)
			}
			dfa.entries += len(followers)
			if len(followers) == 0 {
				continue
			}
			target, isNew := dfa.stateFor(slices.Clone(sortedSet(followers)))
			dfa.states[s].next[class] = target
			if err := dfa.checkLimits(); err != nil {
				return nil, err
			}
			if p.steps != nil {
				writeStep(p.steps, Step{
					Text: fmt.Sprintf("%s on %s: follow of %s = %s", dfa.states[s].name, alphabet.classes[class],
						showSet(matched, positionName), dfa.showState(target, isNew)),
					From: p.leavesOf(matched),
					To:   p.leavesOf(dfa.states[target].members),
					Made: []State{State(s), target},
				})
			}
		}
	}
	return dfa.DFA, nil
}

func positionName(position State) string { return strconv.Itoa(int(position) + 1) }
