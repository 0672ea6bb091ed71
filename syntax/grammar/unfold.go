package grammar

import "slices"

// An unfolding is a grammar with a copy of each nonterminal for each state in which that can start. It has
// the same programs and trees, but every dot lies in one state, and so can be told what that state forbids.
//
// With E = E "+" E | id and %left "+", the E after a "+" is a copy of its own. In that copy, the dot of
// E • "+" E lies in the state where yacc reduces, so it may not take the "+". That leaves it only id.
type unfolding struct {
	*dotTable
	places []place // of each dot
}

// A place is a state, and a production of the automaton's grammar.
type place struct{ state, production int32 }

// A use is a nonterminal, and the state in which it starts.
type use struct{ state, nonterminal int32 }

type unfolder struct {
	*automaton
	result *plainGrammar
	uses   []use // for each nonterminal of the result
	copies map[use]int32
	places []place
}

// unfold reports whether the unfolding is within the bound.
func (a *automaton) unfold() bool {
	u := unfolder{automaton: a, copies: map[use]int32{}}
	u.result = &plainGrammar{terminals: a.terminals, numbered: a.numbered}
	u.copyFor(use{0, goal})
	for head := 0; head < len(u.uses); head++ {
		for _, production := range a.nonterminals[u.uses[head].nonterminal].choices {
			u.copyProduction(int32(head), int32(production))
		}
		if len(u.places) > mostItems {
			return false
		}
	}
	a.unfolded = unfolding{dotTableOf(u.result), u.places}
	return true
}

func (u *unfolder) copyFor(at use) int32 {
	number, isKnown := u.copies[at]
	if !isKnown {
		n := u.nonterminals[at.nonterminal]
		number = u.result.newNonterminal(n.rule, n.part)
		u.result.nonterminals[number].isNullable = n.isNullable
		u.copies[at] = number
		u.uses = append(u.uses, at)
	}
	return number
}

func (u *unfolder) copyProduction(head, production int32) {
	original := u.productions[production]
	body := slices.Clone(original.body)
	state := u.uses[head].state
	for i, s := range original.body {
		u.places = append(u.places, place{state, production})
		if !s.isTerminal() {
			body[i].nonterminal = u.copyFor(use{state, s.nonterminal})
		}
		state = u.states[state].moves[s]
	}
	u.places = append(u.places, place{state, production})
	u.result.add(head, original.source, body...)
}

// table returns the unfolding, with no action allowed whose standing is worse than the given one.
func (a *automaton) table(worst standing) *dotTable {
	t := *a.unfolded.dotTable
	t.dots = slices.Clone(t.dots)
	for number, at := range a.unfolded.places {
		d := &t.dots[number]
		conflicts := a.states[at.state].conflicts
		if d.wantsTerminal() && isForbidden(conflicts[d.next.terminal], shift, worst) {
			d.forbid(d.next.terminal)
		}
		if !d.isAtEnd {
			continue
		}
		for terminal, actions := range conflicts {
			if isForbidden(actions, at.production, worst) {
				d.forbid(terminal)
			}
		}
	}
	t.findEmptyBefore()
	return &t
}

func isForbidden(actions []action, production int32, worst standing) bool {
	return slices.ContainsFunc(actions, func(a action) bool { return a.production == production && a.standing > worst })
}

func (d *dot) forbid(t Terminal) {
	if !d.isNarrowed { // The set is shared.
		d.ahead = slices.Clone(d.ahead)
		d.isNarrowed = true
	}
	d.ahead.remove(t)
}

// findEmptyBefore is for an empty production that loses a conflict, as a missing "else" part does to an "else".
func (t *dotTable) findEmptyBefore() {
	t.emptyBefore = t.newSets(len(t.nonterminals))
	for grew := true; grew; {
		grew = false
		for head, n := range slices.Backward(t.nonterminals) {
			for i, choice := range n.choices {
				if body := t.productions[choice].body; t.areNullable(body) {
					grew = t.emptyBefore[head].addAll(t.emptyAhead(t.starts[head][i], body)) || grew
				}
			}
		}
	}
}

// emptyAhead returns the terminals before which a production of nullable symbols is known to be able to be empty.
func (t *dotTable) emptyAhead(start int32, body []symbol) terminalSet {
	ahead := slices.Clone(t.dots[int(start)+len(body)].ahead)
	for _, s := range body {
		ahead.keepOnly(t.emptyBefore[s.nonterminal])
	}
	return ahead
}
