package grammar

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"
)

// A Sample is a shortest program around one choice in the grammar, or one slip
// against it. In its words, "id", "integer" and "string" stand for any such token.
// A slip may happen to be valid: ask [Grammar.AcceptsText].
type Sample struct {
	Words []string
	About string
	Slip  Slip
}

// A Slip is a way to stray from the grammar.
type Slip int

// The slips, from the most telling to the least.
const (
	NoSlip Slip = iota
	Dropped
	Swapped
	Doubled
	Added
)

// neighbours are the tokens that a careless parser takes for one another.
var neighbours = map[string][]string{
	idClass: {"this", "int"}, "=": {"=="}, ";": {","}, ",": {";"}, ".": {","},
	"(": {"["}, ")": {"]"}, "[": {"("}, "]": {")"}, "}": {")"},
	"int": {"boolean", "void"}, "main": {idClass}, "String": {idClass}, "System": {idClass}, "out": {idClass},
	"println": {idClass}, "length": {idClass}, "public": {"private"}, "void": {"int"},
}

// Samples returns every alternative, and every option and repetition 0, 1, 2 and
// 3 times, at each place where its rule is used; and for each rule, every slip of
// one symbol.
func (g *Grammar) Samples() []Sample {
	c := coverer{Grammar: g, seen: map[string]bool{}, pending: []site{{rule: startRule}}}
	for len(c.pending)+len(c.bracketed) > 0 {
		queue := &c.pending
		if len(c.pending) == 0 {
			queue = &c.bracketed
		}
		at := (*queue)[0]
		*queue = (*queue)[1:]
		at.isFirst = !c.seen[at.rule]
		c.seen[at.rule] = true
		c.visit(g.rules[at.rule].Expr, at)
	}
	return c.samples
}

// Operators returns the grammar's binary and prefix operators.
func (g *Grammar) Operators() (binary, prefix []string) {
	words := func(rule string) []string {
		return strings.Fields(strings.NewReplacer(`"`, "", " | ", " ").Replace(show(g.rules[rule].Expr)))
	}
	return words("Binop"), words("Unop")
}

type coverer struct {
	*Grammar
	seen    map[string]bool
	pending []site
	// Slips are made at a rule's first use. One before a closing bracket comes last,
	// since that bracket would stand in for one that was dropped.
	bracketed []site
	samples   []Sample
}

// A site is a hole in a shortest program, within one use of a rule.
type site struct {
	rule, usedIn  string
	isFirst       bool // the rule's first use
	before, after []string
}

func (s site) around(before, after []string) site {
	s.before = slices.Concat(s.before, before)
	s.after = slices.Concat(after, s.after)
	return s
}

func (c *coverer) add(at site, slip Slip, words []string, about string) {
	if slip == NoSlip || at.isFirst {
		c.samples = append(c.samples,
			Sample{slices.Concat(at.before, words, at.after), at.rule + at.usedIn + ": " + about, slip})
	}
}

func (c *coverer) visit(e ebnf.Expression, at site) {
	switch e := e.(type) {
	case *ebnf.Name:
		if c.rules[e.String] == nil || !at.isFirst {
			return
		}
		use := site{rule: e.String, usedIn: " in " + at.rule, before: at.before, after: at.after}
		if len(at.after) > 0 && (at.after[0] == ")" || at.after[0] == "]") {
			c.bracketed = append(c.bracketed, use)
		} else {
			c.pending = append(c.pending, use)
		}
	case *ebnf.Group:
		c.visit(e.Body, at)
	case ebnf.Alternative:
		for _, choice := range e {
			c.add(at, NoSlip, c.least(choice), show(choice))
			c.visit(choice, at)
		}
	case *ebnf.Option:
		c.repeat(e, e.Body, at)
	case *ebnf.Repetition:
		c.repeat(e, e.Body, at)
	case ebnf.Sequence:
		for i, part := range e {
			hole := at.around(c.least(e[:i]), c.least(e[i+1:]))
			c.slip(part, hole, " in "+show(e))
			if _, isToken := part.(*ebnf.Token); isToken { // A parser may insist on it only after an empty list.
				c.add(at.around(c.filled(e[:i]), c.least(e[i+1:])), Dropped, nil,
					"without "+show(part)+" in a full "+show(e))
			}
			c.visit(part, hole)
		}
	}
}

func (c *coverer) repeat(whole, body ebnf.Expression, at site) {
	_, isOption := whole.(*ebnf.Option)
	for times := range 4 {
		slip := NoSlip
		if isOption && times > 1 {
			slip = Dropped // as telling as those: it finds a loop written for an "if"
		}
		c.add(at, slip, slices.Repeat(c.least(body), times), fmt.Sprintf("%s %d times", show(whole), times))
	}
	c.visit(body, at)
}

func (c *coverer) slip(part ebnf.Expression, hole site, where string) {
	words := c.least(part)
	if len(words) == 0 {
		return
	}
	c.add(hole, Dropped, nil, "without "+show(part)+where)
	if len(words) > 1 {
		return
	}
	for _, other := range neighbours[words[0]] {
		c.add(hole, Swapped, []string{other}, other+" for "+show(part)+where)
	}
	c.add(hole, Doubled, []string{words[0], words[0]}, show(part)+" twice"+where)
	for _, extra := range []string{";", ",", idClass} {
		c.add(hole, Added, []string{words[0], extra}, extra+" after "+show(part)+where)
	}
}

// least returns a shortest sentence of e. Among equals it prefers one with a name.
func (g *Grammar) least(e ebnf.Expression) (words []string) {
	switch e := e.(type) {
	case *ebnf.Token:
		return []string{e.String}
	case *ebnf.Name:
		if rule := g.rules[e.String]; rule != nil {
			return g.least(rule.Expr)
		}
		return []string{e.String}
	case *ebnf.Group:
		return g.least(e.Body)
	case ebnf.Sequence:
		for _, part := range e {
			words = append(words, g.least(part)...)
		}
	case ebnf.Alternative:
		for _, choice := range e {
			if g.fewestWords(choice) != g.fewestWords(e) {
				continue
			}
			these := g.least(choice)
			if words == nil || slices.Contains(these, idClass) && !slices.Contains(words, idClass) {
				words = these
			}
		}
	}
	return words
}

// filled is least, but with each option and repetition in the sequence taken once.
func (g *Grammar) filled(parts ebnf.Sequence) (words []string) {
	for _, part := range parts {
		switch optional := part.(type) {
		case *ebnf.Option:
			part = optional.Body
		case *ebnf.Repetition:
			part = optional.Body
		}
		words = append(words, g.least(part)...)
	}
	return words
}

// show writes e as EBNF.
func show(e ebnf.Expression) string {
	all := func(parts []ebnf.Expression, separator string) string {
		shown := make([]string, len(parts))
		for i, part := range parts {
			shown[i] = show(part)
		}
		return strings.Join(shown, separator)
	}
	switch e := e.(type) {
	case *ebnf.Token:
		return `"` + e.String + `"`
	case *ebnf.Name:
		return e.String
	case *ebnf.Group:
		return "( " + show(e.Body) + " )"
	case *ebnf.Option:
		return "[ " + show(e.Body) + " ]"
	case *ebnf.Repetition:
		return "{ " + show(e.Body) + " }"
	case ebnf.Sequence:
		return all(e, " ")
	case ebnf.Alternative:
		return all(e, " | ")
	}
	return ""
}
