package suite

import (
	"slices"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/syntax"
)

// operators are those of a language's expressions, with a short program in which to try them.
type operators struct {
	binary, prefix []string
	comparisons    []string // if they stand elsewhere, as in a rule for conditions
	before, after  []string // the words around an expression
	operand        string
}

// in returns the program around an expression.
func (o operators) in(expression ...string) []string {
	return slices.Concat(o.before, expression, o.after)
}

// plainest returns "+" if that is among the binary operators, and otherwise the first.
func (o operators) plainest() string { return o.binary[max(0, slices.Index(o.binary, "+"))] }

// reach returns how many operators on either side of one are paired with it. Usually that is all of them.
func (o operators) reach() int {
	const mostForAllPairs, neighbours = 32, 2
	if len(o.binary)+len(o.prefix) > mostForAllPairs { // Or the number of tests would grow with its square.
		return neighbours
	}
	return mostForAllPairs
}

// findOperators needs no rule to be called Expr. It looks for a sentence that has "a + a", and that
// stays valid with "a" or "a + a + a" in its place. Every word that can stand for that "+" is an operator.
func (p *planner) findOperators() (best operators) {
	var comparisons []string
	isFound := map[string]bool{}
	for _, words := range p.sentences {
		for i := 1; i+1 < len(words); i++ {
			operand, operator := words[i-1], words[i]
			if words[i+1] != operand || isFound[operator] || isPunctuation(operator) || isPunctuation(operand) {
				continue
			}
			o := operators{before: words[:i-1], after: words[i+2:], operand: operand}
			isComparison := slices.Contains([]string{"<", "<=", ">", ">="}, operator)
			if !p.canChain(o, operator) && !isComparison {
				continue
			}
			isFound[operator] = true
			o = p.operatorsAt(o.before, operand, o.after)
			for _, other := range o.binary {
				isFound[other] = true
			}
			// In C-minus "a < a < a" is invalid, and yet "a < a" stands where any expression can.
			isExpression := slices.ContainsFunc(o.binary, func(other string) bool { return p.canChain(o, other) })
			if isComparison && !isExpression {
				comparisons = o.binary
			} else if len(o.binary) > len(best.binary) {
				best = o
			}
		}
	}
	best.comparisons = comparisons
	return best
}

func (p *planner) canChain(o operators, operator string) bool {
	return p.hasSentence(o.in(o.operand)) && p.hasSentence(o.in(o.operand, operator, o.operand, operator, o.operand))
}

// operatorsAt tries each word in the place of an expression.
func (p *planner) operatorsAt(before []string, operand string, after []string) operators {
	o := operators{before: before, after: after, operand: operand}
	vocabulary := p.Vocabulary()
	for _, word := range slices.Concat(vocabulary.Symbols, vocabulary.Keywords) {
		isEverywhere := slices.Contains(o.before, word) // as the "=" before the expression is
		isOperand := p.hasSentence(o.in(word))
		if isPunctuation(word) || isEverywhere || isOperand {
			continue
		}
		if p.hasSentence(o.in(o.operand, word, o.operand)) {
			o.binary = append(o.binary, word)
		}
		if p.hasSentence(o.in(word, o.operand)) {
			o.prefix = append(o.prefix, word)
		}
	}
	return o
}

func isPunctuation(word string) bool {
	return len(word) == 1 && strings.ContainsAny(word, ",;.()[]{}\n")
}

// operatorsIn returns the binary operators that a valid draft holds, sorted.
func (p *planner) operatorsIn(d draft) (found []string) {
	source := syntax.NewSource("", d.plainly(p.target))
	for _, token := range language.TokensOf(p.judge, source) {
		if slices.Contains(p.operators.binary, token.Kind) || slices.Contains(p.operators.comparisons, token.Kind) {
			found = append(found, token.Kind)
		}
	}
	return union(d.operators, found)
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// planOperatorPairs plans every ordered pair of operators. Only a tree shows a wrong precedence, so it leaves
// out the pairs whose tree the grammar does not settle.
//
// A front end that lacks one operator should fail few files, so the pairs are shared out. With + - * /, the operators are
// taken as {+ -} and {* /}. One file gets the eight pairs across those, such as "a + b * c". Another gets the four within
// {+ -}, and a third those within {* /}. With twelve operators that makes 21 files, and each operator is in only 6.
func (p *planner) planOperatorPairs() {
	o := p.operators
	reach := o.reach()
	add := func(ofFile []string, expression ...string) {
		d := draftOf(o.in(expression...), "operators: "+strings.Join(expression, " "))
		d.meant = o.in(o.operand)
		d.operators = ofFile
		isChain := len(expression) == 5 && expression[1] == expression[3] // as "a < b < c", which may be invalid
		switch text := d.plainly(p.target); {
		case p.judge.Facts().HasSyntaxTree, p.Accepts(text) && p.HasSettledTree(text):
			p.add(&p.essential, d)
		case isChain:
			p.addInvalid(&p.essential, d)
		default:
			p.addInvalid(&p.extra, d)
		}
	}
	twos := slices.Collect(slices.Chunk(o.binary, 2))
	for i, two := range twos {
		for _, others := range twos[i+1 : min(len(twos), i+1+reach/2)] {
			for _, first := range two {
				for _, second := range others {
					add(union(two, others), o.operand, first, o.operand, second, o.operand)
					add(union(two, others), o.operand, second, o.operand, first, o.operand)
				}
			}
		}
	}
	for i, first := range o.binary {
		for _, second := range within(reach, i, o.binary) {
			add(nil, o.operand, first, o.operand, second, o.operand) // Those within a two are still left.
		}
		for _, prefix := range within(reach, i, o.prefix) {
			add(nil, prefix, o.operand, first, prefix, o.operand)
		}
	}
	for i, first := range o.prefix {
		for _, second := range within(reach, i, o.prefix) {
			add(nil, first, second, o.operand)
		}
	}
}

// within returns the words that are no further than some distance from an index, or from the last.
func within(distance, index int, words []string) []string {
	index = min(index, len(words))
	return words[max(0, index-distance):min(len(words), index+distance+1)]
}

// planConflicts plans the other places where a production could end or go on, as at "- a [ i ]" or at an else.
func (p *planner) planConflicts() {
	for _, sample := range p.Grammar().ConflictSamples() {
		d := draftOf(sample.Words, sample.About)
		isOther := func(word string) bool { return !slices.Contains(p.operators.binary, word) }
		isPair := len(slices.DeleteFunc(slices.Clone(d.words), isOther)) > 1
		if text := d.plainly(p.target); !isPair && (!p.Accepts(text) || p.HasSettledTree(text)) {
			p.add(&p.essential, d)
		}
	}
}

// operatorUses counts the valid files of a suite, and those with each operator.
type operatorUses struct {
	valid   int
	holding map[string]int
}

func (u *operatorUses) count(d draft) {
	if !d.valid {
		return
	}
	if u.holding == nil {
		u.holding = map[string]int{}
	}
	u.valid++
	for _, operator := range d.operators {
		u.holding[operator]++
	}
}

// allow reports whether one more file would leave each operator in at most one in ten.
func (u *operatorUses) allow(d draft) bool {
	return !slices.ContainsFunc(d.operators, func(operator string) bool { return 10*(u.holding[operator]+1) > u.valid+1 })
}
