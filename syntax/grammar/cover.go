package grammar

import (
	"fmt"
	"slices"
	"strings"

	"minijava/syntax/spelling"

	"golang.org/x/exp/ebnf"
)

// A Sample is a shortest program around one choice in the grammar, or one slip
// against it. In its words, the name of a class, such as "id", stands for any such token.
// A slip may happen to be valid: ask [Grammar.AcceptsText].
type Sample struct {
	Words []string
	About string
	Slip  Slip
	Meant []string // the program that a slip strays from; otherwise Words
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
	Replaced // these two come only from [Grammar.NearMisses]
	Widened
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
func (g *Grammar) Samples() []Sample { return g.newCoverer().cover() }

func (g *Grammar) newCoverer() *coverer {
	return &coverer{Grammar: g, seen: map[string]bool{}, pending: []site{{rule: g.rules[0].Name}}}
}

func (c *coverer) cover() []Sample {
	for len(c.pending)+len(c.bracketed) > 0 {
		queue := &c.pending
		if len(c.pending) == 0 {
			queue = &c.bracketed
		}
		if !c.seen[(*queue)[0].rule] {
			putShortestFirst(*queue)
		}
		at := (*queue)[0]
		*queue = (*queue)[1:]
		at.isFirst = !c.seen[at.rule]
		c.seen[at.rule] = true
		if at.usedIn == "" { // A grammar may have no choice at all.
			c.add(at, c.least(c.bodies[at.rule]), "the shortest")
		}
		c.visit(c.bodies[at.rule], at)
	}
	return c.samples
}

// putShortestFirst chooses among the uses of one rule within another. With E = E "+" T | T, all that
// is within T is then tried in "T" and not in "a + T", or each level would lengthen the samples.
func putShortestFirst(sites []site) {
	for i, other := range sites {
		if other.usedIn != sites[0].usedIn {
			return
		}
		if other.rule == sites[0].rule && len(other.before)+len(other.after) < len(sites[0].before)+len(sites[0].after) {
			sites[0], sites[i] = sites[i], sites[0]
		}
	}
}

// Operators returns the binary and prefix operators of a dialect's grammar.
func (g *Grammar) Operators() (binary, prefix []string) {
	words := func(rule string) []string {
		return strings.Fields(strings.NewReplacer(`"`, "", " | ", " ").Replace(Show(g.bodies[rule])))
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
	turn      int               // see choicesToTry
	wider     map[string][]Rule // for each name, the rules that can be just that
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

func (c *coverer) add(at site, words []string, about string) {
	program := slices.Concat(at.before, words, at.after)
	c.samples = append(c.samples, Sample{Words: program, About: at.rule + at.usedIn + ": " + about, Meant: program})
}

func (c *coverer) addSlip(at site, slip Slip, meant, words []string, about string) {
	if !at.isFirst {
		return
	}
	c.add(at, words, about)
	added := &c.samples[len(c.samples)-1]
	added.Slip = slip
	added.Meant = slices.Concat(at.before, meant, at.after)
}

func (c *coverer) visit(e ebnf.Expression, at site) {
	c.nearMisses(e, at)
	switch e := e.(type) {
	case *ebnf.Name:
		if c.bodies[e.String] == nil || !at.isFirst {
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
		for _, choice := range c.choicesToTry(e, at) {
			c.add(at, c.least(choice), Show(choice))
			c.visit(choice, at)
		}
	case *ebnf.Option:
		c.repeat(e, e.Body, at)
	case *ebnf.Repetition:
		c.repeat(e, e.Body, at)
	case ebnf.Sequence:
		whole := Show(e)
		for i, part := range e {
			hole := at.around(c.least(e[:i]), c.least(e[i+1:]))
			c.slip(part, hole, " in "+whole)
			if _, isToken := part.(*ebnf.Token); isToken { // A parser may insist on it only after an empty list.
				full := at.around(c.filled(e[:i]), c.least(e[i+1:]))
				c.addSlip(full, Dropped, c.least(part), nil, "without "+Show(part)+" in a full "+whole)
			}
			c.visit(part, hole)
		}
	}
}

// choicesToTry returns them all, unless they are very many and have been tried at an earlier use of their rule.
// Then it returns a few, and others each time, so that the samples grow in step with the grammar.
func (c *coverer) choicesToTry(choices ebnf.Alternative, at site) (few ebnf.Alternative) {
	const veryMany, aFew = 32, 4
	if at.isFirst || len(choices) <= veryMany {
		return choices
	}
	for range aFew {
		few = append(few, choices[c.turn%len(choices)])
		c.turn++
	}
	return few
}

func (c *coverer) repeat(whole, body ebnf.Expression, at site) {
	_, isOption := whole.(*ebnf.Option)
	once := c.least(body)
	for times := range 4 {
		about := fmt.Sprintf("%s %s", Show(whole), spelling.Counted(times, "time"))
		if isOption && times > 1 { // This is as telling as a dropped symbol: it finds a loop written for an "if".
			c.addSlip(at, Dropped, once, slices.Repeat(once, times), about)
		} else {
			c.add(at, slices.Repeat(once, times), about)
		}
	}
	c.visit(body, at)
}

func (c *coverer) slip(part ebnf.Expression, hole site, where string) {
	words := c.least(part)
	if len(words) == 0 {
		return
	}
	c.addSlip(hole, Dropped, words, nil, "without "+Show(part)+where)
	if len(words) > 1 {
		return
	}
	for _, other := range neighbours[words[0]] {
		c.addSlip(hole, Swapped, words, []string{other}, other+" for "+Show(part)+where)
	}
	c.addSlip(hole, Doubled, words, []string{words[0], words[0]}, Show(part)+" twice"+where)
	for _, extra := range []string{";", ",", idClass} {
		c.addSlip(hole, Added, words, []string{words[0], extra}, extra+" after "+Show(part)+where)
	}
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
