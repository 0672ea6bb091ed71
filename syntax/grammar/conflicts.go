package grammar

import (
	"slices"
	"strings"
)

// An action is a way to go on in a state: to reduce by a production, or to shift.
type action struct {
	production int32
	outcome    outcome
}

// shift stands in the place of a production.
const shift = -1

// An outcome says how an action fares in its conflict.
type outcome int

const (
	chosen        outcome = iota // yacc takes it
	lostByDefault                // to a shift, or to an earlier production, with nothing declared
	lostToElse                   // the same, but to the shift of an "else", on which all languages agree
	overruled                    // by the levels
)

func (a *automaton) findConflicts(levels ranking) {
	for number := range a.states {
		s := &a.states[number]
		for t := range a.inConflict(s).members() {
			if s.conflicts == nil {
				s.conflicts = map[Terminal][]action{}
			}
			s.conflicts[t] = a.ranked(s, t, levels)
			s.noteWorst(s.conflicts[t])
			a.hasOpenConflicts = a.hasOpenConflicts || isOpen(s.conflicts[t])
		}
	}
}

func (s *lrState) noteWorst(conflict []action) {
	for _, a := range conflict {
		if a.production != shift {
			r := s.reductionBy(a.production)
			r.worst = max(r.worst, a.outcome)
		}
	}
}

// reductionBy needs a production that can end in the state.
func (s *lrState) reductionBy(production int32) *reduction {
	i, _ := slices.BinarySearchFunc(s.reductions, production, func(r reduction, wanted int32) int {
		return int(r.production - wanted)
	})
	return &s.reductions[i]
}

// inConflict returns the terminals for which a state has several actions.
func (a *automaton) inConflict(s *lrState) terminalSet {
	if len(s.reductions) == 0 {
		return nil
	}
	taken := a.newSet()
	conflicting := a.newSet()
	for _, m := range s.moves {
		if isShift := m.passed < 0; isShift {
			taken.add(Terminal(-m.passed))
		}
	}
	for _, r := range s.reductions {
		both := slices.Clone(r.ahead)
		both.keepOnly(taken)
		conflicting.addAll(both)
		taken.addAll(r.ahead)
	}
	return conflicting
}

// possible returns the actions for a terminal in the order that yacc prefers: a shift, and then earlier productions.
func (s *lrState) possible(t Terminal) (actions []action) {
	if _, shifts := s.moveOn(symbol{terminal: t}); shifts {
		actions = append(actions, action{production: shift})
	}
	for _, r := range s.reductions {
		if r.ahead.has(t) {
			actions = append(actions, action{production: r.production})
		}
	}
	return actions
}

// ranked gives each action of a conflict its outcome, and puts the best first.
func (a *automaton) ranked(s *lrState, t Terminal, levels ranking) []action {
	actions := s.possible(t)
	if actions[0].production == shift {
		overrule(actions, t, levels)
		if levels.Policy == Lenient && a.hasLongerChoiceFirst(s, actions[1].production, t) {
			actions[0], actions[1] = actions[1], actions[0]
		}
	}
	slices.SortStableFunc(actions, func(x, y action) int { return int(x.outcome - y.outcome) })
	loser := lostByDefault
	shiftsElse := actions[0].production == shift && strings.EqualFold(a.terminals[t].word, "else")
	if shiftsElse && (levels.Policy != Lenient || a.takesElseEagerly(actions[1].production, t)) {
		loser = lostToElse
	}
	for i := 1; i < len(actions); i++ {
		actions[i].outcome = max(actions[i].outcome, loser)
	}
	return actions
}

// hasLongerChoiceFirst is for S = "if" S "else" S | "if" S. ANTLR tries the choices in order from the
// outside in, so with these it gives an else to the outer if.
func (a *automaton) hasLongerChoiceFirst(s *lrState, ended int32, next Terminal) bool {
	p := a.productions[ended]
	for i, choice := range a.nonterminals[p.head].choices {
		other := a.productions[choice]
		if choice == int(ended) || Show(other.source) == Show(p.source) {
			break
		}
		goesOn := len(other.body) > len(p.body) && other.body[len(p.body)].terminal == next
		if goesOn && slices.Contains(s.kernel, a.starts[p.head][i]+int32(len(p.body))) {
			return true
		}
	}
	return false
}

// takesElseEagerly reports whether ANTLR too is sure to give an else to the nearest if. It is where the else is an option
// within one choice, or comes before an empty choice, or where the choice without it comes first.
func (a *automaton) takesElseEagerly(ended int32, word Terminal) bool {
	p := a.productions[ended]
	return slices.ContainsFunc(a.nonterminals[p.head].choices, func(choice int) bool {
		other := a.productions[choice]
		switch {
		case len(other.body) <= len(p.body) || !a.canStart(other.body[len(p.body):], word):
			return false
		case Show(other.source) == Show(p.source):
			return true
		}
		comesFirst := choice < int(ended)
		return comesFirst == (len(p.body) == 0)
	})
}

func (l lookaheads) canStart(symbols []symbol, t Terminal) bool {
	first := l.newSet()
	l.addFirst(first, symbols)
	return first.has(t)
}

// overrule sets the first action, which is a shift, against each reduction until it loses.
func overrule(actions []action, t Terminal, levels ranking) {
	for i := 1; i < len(actions) && actions[0].outcome != overruled; i++ {
		switch levels.between(actions[i].production, t) {
		case Left:
			actions[0].outcome = overruled
		case Right:
			actions[i].outcome = overruled
		case NoChain:
			for j := range actions {
				actions[j].outcome = overruled
			}
		}
	}
}

// isOpen reports whether the levels leave more than one action of a conflict.
func isOpen(conflict []action) bool { return conflict[1].outcome != overruled }

func hasConflicts(s lrState) bool { return len(s.conflicts) > 0 }
