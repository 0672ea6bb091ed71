package stages

import (
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/cmd/internal/course/suite"
	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax/grammar"
)

// addRuleTests gives each test of the rules to the first stage after which a parser gets as far in it as it ever will.
func addRuleTests(l language.Language, stages []Stage) {
	file := l.Grammar()
	grammars := make([]*grammar.Grammar, len(stages))
	for i := range stages {
		grammars[i] = grammarBefore(stages[i+1:], file.Grammar().Rules())
	}
	for _, test := range suite.OfRules(file) {
		if language.Accepts(l, test.Source) != test.Valid {
			continue
		}
		inTheEnd := file.Reach(file.Grammar().WithoutPrecedence(), test.Source)
		i := slices.IndexFunc(grammars, func(g *grammar.Grammar) bool { return file.Reach(g, test.Source) == inTheEnd })
		stages[i].Tests = append(stages[i].Tests, Test{About: test.About[0], Source: test.Source, IsValid: test.Valid})
	}
	for i := range stages {
		stages[i].Tests = simplestFirst(file, stages[i].Tests)
	}
}

// grammarBefore returns the grammar of a parser for which some stages are still to do.
func grammarBefore(later []Stage, rules []grammar.Rule) *grammar.Grammar {
	isClass := grammar.Used(rules) // A placeholder holds no rule's name.
	for _, stage := range later {
		for _, entry := range stage.Entries {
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

// simplestFirst puts the valid tests first, since they show what to write. It keeps a fair number of the others.
func simplestFirst(l *grammarfile.Language, tests []Test) []Test {
	const mostInvalid = 100
	lengths := map[string]int{}
	for _, test := range tests {
		lengths[test.Source] = len(tokensOf(language.OfGrammar(l), test.Source))
	}
	slices.SortStableFunc(tests, func(a, b Test) int { return lengths[a.Source] - lengths[b.Source] })
	valid := slices.DeleteFunc(slices.Clone(tests), func(t Test) bool { return !t.IsValid })
	invalid := slices.DeleteFunc(tests, func(t Test) bool { return t.IsValid })
	return append(valid, spread(invalid, mostInvalid)...)
}

// treeStage has some short programs of each stage, and then the valid ones of a whole suite.
func treeStage(l language.Language, earlier []Stage) (Stage, error) {
	const fromEachStage = 10
	stage := Stage{Number: Tree}
	for _, e := range earlier {
		valid := slices.DeleteFunc(slices.Clone(e.Tests), func(t Test) bool { return !t.IsValid })
		for _, test := range spread(valid, fromEachStage) {
			var tree strings.Builder
			if err := l.Parse("", test.Source, parser.Options{}).WriteTree(&tree, language.Text); err != nil {
				return stage, err
			}
			test.Output = tree.String()
			stage.Tests = append(stage.Tests, test)
		}
	}
	whole, err := suite.Generate(suite.Options{Language: l, Seed: 1})
	slices.SortStableFunc(whole.Tests, func(a, b suite.Test) int { return len(a.Tree) - len(b.Tree) })
	for _, test := range whole.Tests {
		if test.Valid {
			about := test.About[0]
			if len(test.About) > 1 {
				about += ", and more"
			}
			stage.Tests = append(stage.Tests, Test{About: about, Source: test.Source, IsValid: true, Output: test.Tree})
		}
	}
	return stage, err
}

// spread returns at most count of the tests, from all over.
func spread(tests []Test, count int) (chosen []Test) {
	count = min(count, len(tests))
	for i := range count {
		chosen = append(chosen, tests[i*len(tests)/count])
	}
	return chosen
}
