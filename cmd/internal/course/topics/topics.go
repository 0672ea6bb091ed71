// Package topics divides a language into a few parts. A starter kit has stages for them, and a suite a score for each.
//
//	topics.go   the parts, and which of them a text is about
//	groups.go   which rule belongs to which part
package topics

import (
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// The scanner's topics.
const (
	Tokens   = "tokens"
	Comments = "comments"
)

// A Group is some rules that are written together, such as those of statements.
type Group struct {
	Topic string
	Rules []grammar.Rule
	// Entries are those of its rules that an earlier group calls.
	Entries []Entry
}

// An Entry is a rule that stands for just one sentence until its own group is written.
type Entry struct {
	Rule        string
	Placeholder []string
}

// A Division is a language's rules in one to three groups, from the start rule inwards.
type Division struct {
	Groups []Group

	file     *grammarfile.Language
	whole    *grammar.Grammar
	partials []*grammar.Grammar // for each group, the grammar of a parser that lacks the later ones
}

// Of divides the rules of a language. The topics of a grammar file are named after its rules.
func Of(l language.Language) Division {
	file := l.Grammar()
	d := Division{Groups: groupRules(file.Grammar()), file: file, whole: file.Grammar().WithoutPrecedence()}
	for i := range d.Groups {
		group := &d.Groups[i]
		switch {
		case l.Facts().HasSyntaxTree:
			group.Topic = []string{"classes", "statements", "expressions"}[i]
		case i == 0:
			group.Topic = strings.ToLower(group.Rules[0].Name)
		default:
			group.Topic = strings.ToLower(MostCalled(group.Rules))
		}
		d.partials = append(d.partials, grammarBefore(d.Groups[i+1:], file.Grammar().Rules()))
	}
	return d
}

// GroupOf returns the index of the first group after which a parser gets as far in a text as it ever will.
func (d Division) GroupOf(text string) int {
	inTheEnd := d.file.Reach(d.whole, text)
	return slices.IndexFunc(d.partials, func(g *grammar.Grammar) bool { return d.file.Reach(g, text) == inTheEnd })
}

// IsInner reports whether a rule is in a later group than the start rule, as those of statements and expressions are.
func (d Division) IsInner(rule string) bool {
	isThatRule := func(other grammar.Rule) bool { return other.Name == rule }
	return slices.ContainsFunc(d.Groups[1:], func(group Group) bool { return slices.ContainsFunc(group.Rules, isThatRule) })
}

// MostCalled returns the one of some rules that they name most often.
func MostCalled(rules []grammar.Rule) (most string) {
	calls := map[string]int{}
	for _, rule := range rules {
		for e := range grammar.Walk(rule.Body) {
			calls[grammar.NameOf(e)]++
		}
	}
	for _, rule := range rules {
		if most == "" || calls[rule.Name] > calls[most] {
			most = rule.Name
		}
	}
	return most
}

// grammarBefore returns the grammar of a parser for which some groups are still to do.
func grammarBefore(later []Group, rules []grammar.Rule) *grammar.Grammar {
	isClass := grammar.Used(rules) // A placeholder holds no rule's name.
	for _, group := range later {
		for _, entry := range group.Entries {
			var body ebnf.Sequence
			for _, word := range entry.Placeholder {
				body = append(body, terminal(word, isClass[word] && !isRule(rules, word)))
			}
			at := slices.IndexFunc(rules, func(rule grammar.Rule) bool { return rule.Name == entry.Rule })
			rules[at].Body = body
		}
	}
	return grammar.New(rules)
}

func isRule(rules []grammar.Rule, name string) bool {
	return slices.ContainsFunc(rules, func(rule grammar.Rule) bool { return rule.Name == name })
}

func terminal(word string, isClass bool) ebnf.Expression {
	if isClass {
		return &ebnf.Name{String: word}
	}
	return &ebnf.Token{String: word}
}
