package causes

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A construct is a node of a tree that has several tokens. A chain of nodes with the same tokens is one construct.
type construct struct {
	syntax.Span
	kind     string
	tokens   []language.Token
	children []*construct
}

func (t traits) addTree(text string, tokens []language.Token, l language.Language) {
	if nodes := l.Parse("", text, parser.Options{SkipRecovery: true}).Nodes; nodes != nil {
		t.addNodes(rootOf(slices.Collect(nodes), tokens), l)
	}
}

// rootOf takes the nodes with each before its children.
func rootOf(nodes []language.Node, tokens []language.Token) *construct {
	indexAt := func(offset syntax.Offset) int {
		return sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= offset })
	}
	root := &construct{Span: syntax.Span{End: tokens[len(tokens)-1].End}, tokens: tokens}
	open := []*construct{root}
	for _, node := range nodes {
		own := tokens[indexAt(node.Start):indexAt(node.End)]
		if len(own) < 2 {
			continue
		}
		for len(open) > 1 && open[len(open)-1].End < node.End {
			open = open[:len(open)-1]
		}
		parent := open[len(open)-1]
		if len(parent.tokens) == len(own) {
			parent.kind = node.Kind
			continue
		}
		child := &construct{Span: node.Span, kind: node.Kind, tokens: own}
		parent.children = append(parent.children, child)
		open = append(open, child)
	}
	return root
}

// ownWords returns the kinds of the tokens that are in no child, but for names and literals, which could be a child as well.
func (c *construct) ownWords(l language.Language) (words []string) {
	children := c.children
	for _, token := range c.tokens {
		for len(children) > 0 && children[0].End <= token.Start {
			children = children[1:]
		}
		isInChild := len(children) > 0 && children[0].Start <= token.Start
		if !isInChild && !isOperand(token, l) {
			words = append(words, token.Kind)
		}
	}
	return words
}

func isOperand(token language.Token, l language.Language) bool {
	isItsClass := func(class grammarfile.Class) bool { return class.Kind == token.Kind }
	return slices.ContainsFunc(l.Grammar().Vocabulary().Classes, isItsClass) ||
		slices.Contains([]string{"true", "false", "this", "null"}, token.Kind)
}

// labels describe a construct in ever less detail. For "a < b" they say: this comparison; any comparison; any binary operator.
func (c *construct) labels(l language.Language) []string {
	words := c.ownWords(l)
	levels := make([]string, len(words))
	for i, word := range words {
		levels[i] = fmt.Sprint(levelOf(word, l))
	}
	return []string{
		c.kind + " " + strings.Join(words, " "),
		c.kind + " at " + strings.Join(levels[:min(len(levels), longestRun)], " "),
		fmt.Sprint(c.kind, " of ", min(len(words), longestRun)),
	}
}

// levelOf returns how tightly an operator binds, or 0 if only the rules say.
func levelOf(operator string, l language.Language) int {
	if l.Facts().HasSyntaxTree {
		return l.Precedence(operator)
	}
	isOfOperator := func(level grammar.Level) bool { return slices.Contains(level.Operators, operator) }
	return 1 + slices.IndexFunc(l.Grammar().Grammar().Precedence().Levels, isOfOperator)
}

// addNodes adds each construct, and which stands at the start, within or at the end of which. It returns the labels of the first.
func (t traits) addNodes(c *construct, l language.Language) []string {
	labels := c.labels(l)
	for _, label := range labels {
		t.add(c.Span, "node", label)
	}
	var ofPrevious []string
	for i, child := range c.children {
		position := fmt.Sprint(child.Start == c.Start, child.End == c.End)
		ofChild := t.addNodes(child, l)
		for detail, label := range labels {
			for _, childLabel := range ofChild {
				t.add(placeOfChild(c, child), label, "holds", childLabel, position)
			}
			if i > 0 {
				t.add(syntax.Span{Start: c.children[i-1].Start, End: child.End}, ofPrevious[detail], "then", ofChild[detail])
			}
		}
		ofPrevious = ofChild
	}
	return labels
}

// placeOfChild is the parent's place if that is short, as an expression is, and otherwise the child's own.
func placeOfChild(parent, child *construct) syntax.Span {
	const fewTokens = 8
	if len(parent.tokens)-len(child.tokens) <= fewTokens {
		return parent.Span
	}
	return child.Span
}
