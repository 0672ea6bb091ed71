package grammar

import "slices"

// Precedence says how to choose where the rules allow several trees. It has yacc's meaning: when a
// production could end, and an operator could go on within its last part, the tighter of the two wins.
type Precedence struct {
	Levels []Level           // the loosest first
	Marks  map[Choice]string // the operator whose level a production has, if not that of its last terminal
	// OthersAreLoosest puts all that has no level below all that has one, as CUP does.
	OthersAreLoosest bool
	Policy           Policy
	Lookahead        int // how many tokens decide a choice, where the policy is [Predictive] and no note says
}

// A Level is some operators that bind equally tightly. Each is a word, a class, or a name for a mark to use.
type Level struct {
	Grouping  Grouping
	Operators []string
}

// A Grouping says what "a op b op c" means within one level. Its value is the directive that declares it.
type Grouping string

// The groupings.
const (
	Left      Grouping = "%left"
	Right     Grouping = "%right"
	NoChain   Grouping = "%nonassoc"
	Undecided Grouping = "%precedence"
)

// A Choice is one production: the name of its rule, and its body as [Show] writes it.
type Choice struct{ Rule, Body string }

// A Policy says which ways out of a conflict a program may take. Its value is the directive that declares it.
type Policy string

// The policies.
const (
	AsDeclared Policy = ""         // any that no level rules out
	FirstOnly  Policy = "%lalr"    // only the one that yacc takes
	Lenient    Policy = "%lenient" // any, so that levels only choose trees; and only marks give a production a level
	Predictive Policy = "%ll"      // only the one that JavaCC takes: see [Grammar.Predict]
)

// A ranking holds the level of each terminal and production, from 1. For none it holds 0.
type ranking struct {
	Precedence
	ofOperator   map[string]int
	ofProduction []int
	grammar      *plainGrammar
}

func rankingOf(precedence Precedence, g *plainGrammar) ranking {
	r := ranking{Precedence: precedence, ofOperator: map[string]int{}, grammar: g}
	for i, level := range precedence.Levels {
		for _, operator := range level.Operators {
			r.ofOperator[operator] = i + 1
		}
	}
	for _, p := range g.productions {
		r.ofProduction = append(r.ofProduction, r.levelOf(p))
	}
	return r
}

func (r ranking) levelOf(p production) int {
	if head := r.grammar.nonterminals[p.head]; head.part == nil && len(r.Marks) > 0 {
		if operator, isMarked := r.Marks[Choice{head.rule, Show(p.source)}]; isMarked {
			return r.ofOperator[operator]
		}
	}
	for _, s := range slices.Backward(p.body) {
		if s.isTerminal() && r.Policy != Lenient {
			return r.ofTerminal(s.terminal)
		}
	}
	return 0
}

func (r ranking) ofTerminal(t Terminal) int {
	if t == End {
		return 0
	}
	return r.ofOperator[r.grammar.terminals[t].word]
}

// between says on which side the operand goes that stands between a production and an operator.
func (r ranking) between(production int32, operator Terminal) Grouping {
	left := r.ofProduction[production]
	right := r.ofTerminal(operator)
	switch {
	case max(left, right) == 0, min(left, right) == 0 && !r.OthersAreLoosest:
		return Undecided
	case left > right:
		return Left
	case left < right:
		return Right
	}
	return r.Levels[left-1].Grouping
}
