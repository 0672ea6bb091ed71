package suite

import (
	"slices"
	"strings"

	"minijava/cmd/internal/course/structure"
)

// An expressionSite is a place for an expression, with three operands that an output can be searched for.
type expressionSite struct {
	frame
	a, b, c  string
	suffixes [][]string // such as [ gamma ]
}

// expressionSite takes names for operands if it can, since a front end may work out a sum of numbers.
func (c *checkPlanner) expressionSite() (e expressionSite, isFound bool) {
	o := c.operators
	e.frame = frame{o.before, o.after}
	var names, others []string
	for _, class := range c.Vocabulary().Classes {
		if c.isNameClass(class.Name) {
			names = append(names, class.Name)
		} else {
			others = append(others, class.Name)
		}
	}
	for _, class := range slices.Concat(names, others) {
		e.a, e.b, e.c = c.marker(class, 0), c.marker(class, 1), c.marker(class, 2)
		if e.a != "" && len(o.binary) > 0 && c.hasSureSentence(o.in(e.a, o.plainest(), e.b)) {
			e.suffixes = c.suffixesAfter(e.a, e.c)
			return e, true
		}
	}
	return e, false
}

func (c *checkPlanner) planProbe(e expressionSite) {
	sum := []string{e.a, c.operators.plainest(), e.b}
	c.Probe = c.layOut(e.frame, sum)
	c.Probe.Same = c.variantOf(c.Probe, e.frame, inParentheses(sum, 0, len(sum)))
	c.Probe.Names = []string{e.a, e.b}
}

func inParentheses(code []string, from, to int) []string {
	return slices.Concat(code[:from], []string{"("}, code[from:to], []string{")"}, code[to:])
}

// planGroupings plans each pair of operators that can compete for the operand between them.
func (c *checkPlanner) planGroupings(e expressionSite) {
	o := c.operators
	for i, first := range o.binary {
		for _, second := range within(o.reach(), i, o.binary) {
			pair := structure.TwoLevels
			if c.sideIn(e, e.a, first, e.b, second, e.c) == c.sideIn(e, e.a, second, e.b, first, e.c) {
				pair = structure.OneLevel
			}
			c.planGrouping(e, pair, []string{e.a, first}, e.b, []string{second, e.c})
		}
		for _, prefix := range within(o.reach(), i, o.prefix) {
			c.planGrouping(e, structure.WithAffix, []string{prefix}, e.a, []string{first, e.b})
		}
		for _, suffix := range e.suffixes {
			c.planGrouping(e, structure.WithAffix, []string{e.a, first}, e.b, suffix)
		}
	}
	for _, prefix := range o.prefix {
		for _, suffix := range e.suffixes {
			c.planGrouping(e, structure.WithAffix, []string{prefix}, e.a, suffix)
		}
	}
}

// planGrouping takes an operand, and what stands to its left and to its right.
func (c *checkPlanner) planGrouping(e expressionSite, pair structure.Pair, left []string, operand string, right []string) {
	code := slices.Concat(left, []string{operand}, right)
	side := c.sideOf(e, code, len(left))
	check, isSure := c.checkOf(e.frame, code)
	if side == neitherSide || !isSure {
		return
	}
	check.Pair = pair
	check.Same = c.variantOf(check, e.frame, inParentheses(code, 0, len(left)+1))
	check.Other = c.variantOf(check, e.frame, inParentheses(code, len(left), len(code)))
	if side == rightSide {
		check.Same, check.Other = check.Other, check.Same
	}
	check.Names = slices.DeleteFunc(code, func(word string) bool { return word != e.a && word != e.b && word != e.c })
	if check.Same != "" {
		c.addCheck(structure.Grouping, "the grouping of ", check)
	}
}

// A side is where the operand between two operators belongs.
type side int

const (
	neitherSide side = iota // as far as the language says
	leftSide
	rightSide
)

// sideIn is sideOf for two binary operators.
func (c *checkPlanner) sideIn(e expressionSite, code ...string) side { return c.sideOf(e, code, 2) }

// sideOf asks our own tree about the operand at an index.
func (c *checkPlanner) sideOf(e expressionSite, code []string, operand int) side {
	words := e.around(code)
	if !c.judge.Facts().HasSyntaxTree && !c.HasSettledTree(draftOf(words, "").plainly(c.target)) {
		return neitherSide
	}
	start := len(e.before)
	parts := c.partsOf(words, c.judge)
	if !slices.ContainsFunc(parts, func(part part) bool { return part.isAt(start, start+len(code)) }) {
		return neitherSide // It is two things in a row, as "a - b" and "+ c" can be.
	}
	for _, part := range parts {
		switch {
		case part.isAt(start, start+operand+1):
			return leftSide
		case part.isAt(start+operand, start+len(code)):
			return rightSide
		}
	}
	// A rule such as Term { "-" Term } makes one node of "a - b - c". It may also leave all precedence to the handout's prose.
	holdsBoth := func(family string) bool {
		return hasAll(strings.Fields(family), []string{code[operand-1], code[operand+1]})
	}
	if isBinary := operand == 2 && len(code) == 5; isBinary && slices.ContainsFunc(leftGroupingFamilies, holdsBoth) {
		return leftSide
	}
	return neitherSide
}

// leftGroupingFamilies are operators that share a level and group to the left in any language.
var leftGroupingFamilies = []string{"+ -", "* / % div mod"}
