package foreign

import (
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/notation"
	"minijava/syntax/grammar"
)

// never is a rule that cannot end, so that all that needs it drops out. It stands for a token that is never returned.
const never = "\x00"

// writeOurs writes the rules in our notation, with each token as its text where it has just a few.
func (c *converter) writeOurs() {
	c.nameRules()
	var rules []grammar.Rule
	for _, rule := range c.rules {
		var bodies ebnf.Alternative
		for _, choice := range c.choices[rule.Name] {
			bodies = append(bodies, notation.WithMark(c.translated(choice.Body), c.markFor(choice)))
		}
		rules = append(rules, grammar.Rule{Name: c.names[rule.Name], Body: bodies})
	}
	rules = append(rules, grammar.Rule{Name: never, Body: &ebnf.Name{String: never}})
	if grammar.Endless(rules)[rules[0].Name] {
		c.log.Fail(c.heads[c.rules[0].Name], "every program needs a token that the scanner never returns",
			"see that the scanner belongs to this grammar; 'minijava lex' shows what it returns")
		return
	}
	precedence := grammar.Precedence{Levels: c.levels(), OthersAreLoosest: c.OthersAreLoosest, Policy: c.Policy}
	c.ours = notation.RulesText(grammar.New(rules).Rules()) + notation.PrecedenceText(precedence) + notation.ScannerSection(c.spec)
}

// nameRules keeps each rule's name, unless our notation cannot write it or a class has it.
func (c *converter) nameRules() {
	isTaken := map[string]bool{}
	for _, k := range c.spec.Kinds {
		if k.Class != nil {
			isTaken[k.Class.Name] = true
		}
	}
	for _, rule := range c.rules {
		name := rule.Name
		if chars.NameOf(name) != name {
			name = strings.NewReplacer(".", "_", "-", "_", "$", "_").Replace(name)
		}
		for isTaken[name] {
			name += "_"
		}
		isTaken[name] = true
		c.names[rule.Name] = name
	}
}

func (c *converter) translated(e ebnf.Expression) ebnf.Expression {
	var parts []ebnf.Expression
	for _, part := range grammar.Parts(e) {
		parts = append(parts, c.translated(part))
	}
	switch e := e.(type) {
	case *ebnf.Name:
		return c.translatedName(e.String)
	case *ebnf.Group:
		return &ebnf.Group{Body: parts[0]}
	case *ebnf.Option:
		return &ebnf.Option{Body: parts[0]}
	case *ebnf.Repetition:
		return &ebnf.Repetition{Body: parts[0]}
	case ebnf.Alternative:
		return ebnf.Alternative(parts)
	}
	return ebnf.Sequence(slices.DeleteFunc(parts, isEmptySequence))
}

func isEmptySequence(e ebnf.Expression) bool {
	parts, isSequence := e.(ebnf.Sequence)
	return isSequence && len(parts) == 0
}

func (c *converter) translatedName(name string) ebnf.Expression {
	k := c.kindFor(name)
	switch {
	case c.names[name] != "":
		return &ebnf.Name{String: c.names[name]}
	case c.isTheEnd(name):
		return ebnf.Sequence{}
	case k == nil, name == Error:
		return &ebnf.Name{String: never}
	}
	return k.Expression()
}

// operatorsFor returns what stands for a token in a level, as our notation writes it.
func (c *converter) operatorsFor(name string) (operators []string) {
	k := c.kindFor(name)
	if k == nil || k.IsTheEnd { // It is only a name for a level, such as UMINUS.
		token := c.TokenFor(name)
		if chars.NameOf(token) != token || c.names[token] != "" {
			token = grammar.Quote("(" + strings.Trim(token, `"'`) + ")")
		}
		return []string{token}
	}
	for e := range grammar.Walk(k.Expression()) {
		if grammar.Parts(e) == nil {
			operators = append(operators, grammar.Show(e))
		}
	}
	return operators
}

func (c *converter) markFor(choice Choice) string {
	if choice.Mark == "" {
		return ""
	}
	return c.operatorsFor(choice.Mark)[0]
}

// levels leaves a token only its last level, if it has several.
func (c *converter) levels() (levels []grammar.Level) {
	isDeclared := map[string]bool{}
	for _, level := range slices.Backward(c.Levels) {
		ours := grammar.Level{Grouping: level.Grouping}
		for _, name := range level.Operators {
			for _, operator := range c.operatorsFor(name) {
				if !isDeclared[operator] {
					isDeclared[operator] = true
					ours.Operators = append(ours.Operators, operator)
				}
			}
		}
		if ours.Operators != nil {
			levels = append(levels, ours)
		}
	}
	slices.Reverse(levels)
	return levels
}
