// Package typeset lays out the programs of any grammar as a person would.
package typeset

import (
	"math/rand/v2"
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// A Style is what a grammar's shape says about how its programs are laid out.
type Style struct {
	grammar *grammar.Grammar
	lexicon *lexicon.Lexicon

	startsLine map[string]bool // the rules that are like statements
	holdsNone  map[string]bool // the rules that have no such rule within them, as expressions do
	hasCalls   bool            // as in f(x), and not (f x)
}

// StyleOf works out the style of a language.
func StyleOf(g *grammar.Grammar, tokens *lexicon.Lexicon) *Style {
	s := &Style{grammar: g, lexicon: tokens, startsLine: map[string]bool{}}
	for _, rule := range g.Rules() {
		for e := range grammar.Walk(rule.Body) {
			if parts, ok := e.(ebnf.Sequence); ok {
				s.hasCalls = s.hasCalls || slices.IndexFunc(parts, isComma) >= 0
			}
			for _, item := range itemsOf(rule.Name, e) {
				s.startsLine[item] = g.FewestWords(item) != 1 || hasBlockOrKeyword(g, item)
			}
		}
	}
	s.holdsNone = rulesWithout(g.Rules(), s.startsLine)
	return s
}

// rulesWithout returns the rules that are none of the given ones, and lead to none. The start is never among them.
func rulesWithout(rules []grammar.Rule, given map[string]bool) map[string]bool {
	without := map[string]bool{}
	for _, rule := range rules[1:] {
		without[rule.Name] = !given[rule.Name]
	}
	for shrank := true; shrank; {
		shrank = false
		for _, rule := range slices.Backward(rules) {
			for e := range grammar.Walk(rule.Body) {
				isClear, isRule := without[grammar.NameOf(e)]
				if without[rule.Name] && isRule && !isClear {
					without[rule.Name] = false
					shrank = true
				}
			}
		}
	}
	return without
}

// Random returns a sentence of roughly size words, which go into many statements and not one long expression.
func (s *Style) Random(random *rand.Rand, size int) []string {
	return s.grammar.RandomKeeping(random, size, s.holdsNone)
}

func isToken(e ebnf.Expression, word string) bool {
	token, ok := e.(*ebnf.Token)
	return ok && token.String == word
}

func isComma(e ebnf.Expression) bool { return isToken(e, ",") }

// itemsOf returns the rules that e makes a list of, with nothing or ";" between them:
// `{ Stmt }`, `{ ";" Stmt }`, or `Stmt Stmts` in the rule Stmts.
func itemsOf(rule string, e ebnf.Expression) (items []string) {
	isSelf := func(e ebnf.Expression) bool { return grammar.NameOf(e) == rule }
	choices := []ebnf.Expression{e}
	if loop, ok := e.(*ebnf.Repetition); ok {
		choices = grammar.Choices(loop.Body)
	} else if parts, ok := e.(ebnf.Sequence); !ok || !slices.ContainsFunc(parts, isSelf) {
		return nil
	}
	for _, choice := range choices {
		parts := []ebnf.Expression{choice}
		if sequence, ok := choice.(ebnf.Sequence); ok {
			parts = slices.Clone(sequence)
		}
		parts = slices.DeleteFunc(parts, func(e ebnf.Expression) bool { return isToken(e, ";") || isSelf(e) })
		if len(parts) == 1 && grammar.NameOf(parts[0]) != "" {
			items = append(items, grammar.NameOf(parts[0]))
		}
	}
	return items
}

// hasBlockOrKeyword tells a statement that may be one token, such as ";", from an operand or a modifier.
func hasBlockOrKeyword(g *grammar.Grammar, name string) bool {
	for _, rule := range g.Rules() {
		for _, choice := range grammar.Choices(rule.Body) {
			if parts, ok := choice.(ebnf.Sequence); ok && rule.Name == name && len(parts) > 1 {
				if first, ok := parts[0].(*ebnf.Token); ok && (chars.IsWord(first.String) || first.String == "{") {
					return true
				}
			}
		}
	}
	return false
}

// Spacing returns what a person would put before each token of a program: nothing, a blank, or
// a line end and some indents. Without its tree, the program stays on one line.
func (s *Style) Spacing(texts []string, tree dump.ParseNode, indent string) []string {
	gaps := make([]string, len(texts))
	for i := 1; i < len(texts); i++ {
		gaps[i] = s.gapBetween(texts[i-1], texts[i])
	}
	if len(leavesOf(tree)) != len(texts) || s.lexicon.HasLineEnds() {
		return gaps
	}
	p := printer{Style: s, texts: texts, gaps: gaps, indent: indent}
	p.node(tree, 0)
	return gaps
}

func leavesOf(n dump.ParseNode) (leaves []dump.ParseNode) {
	if n.IsToken {
		return []dump.ParseNode{n}
	}
	for _, child := range n.Children {
		leaves = append(leaves, leavesOf(child)...)
	}
	return leaves
}

type printer struct {
	*Style
	texts, gaps []string
	indent      string
	next        int  // the token
	depth       int  // of the line that is being written
	lineIsFull  bool // a statement has ended on it
	parentheses int  // that are open
}

func (p *printer) breakLine(depth int) {
	if p.next > 0 && p.next < len(p.texts) {
		p.gaps[p.next] = "\n" + strings.Repeat(p.indent, depth)
	}
	p.depth = depth
	p.lineIsFull = false
}

// A frame is the state of the layout within one use of a rule.
type frame struct {
	depth     int // of the line where it starts
	inner     int // for a part that starts a line
	isInBlock bool
	hasLines  bool

	isAfterBlock bool // the last part was one
}

func (p *printer) node(n dump.ParseNode, depth int) {
	f := frame{depth: depth, inner: depth}
	for _, child := range n.Children {
		if child.Start == child.End {
			continue
		}
		p.before(child, &f)
		if child.IsToken {
			p.token(n, &f)
		} else {
			p.child(child, &f)
		}
	}
}

// before starts a new line for a part, if it should have one.
func (p *printer) before(part dump.ParseNode, f *frame) {
	switch text := p.texts[p.next]; {
	case part.IsToken && text == "}" && f.isInBlock:
		p.breakLine(f.depth)
		f.isInBlock = false
	case part.IsToken && slices.Contains([]string{";", ".", ",", ")"}, text):
	case p.parentheses > 0:
	case text == "else" && f.isAfterBlock:
		p.lineIsFull = false
	case text == "{" && !p.lineIsFull && !p.isAfter("{"):
	case p.isAfter("{") && f.isInBlock, p.startsLine[part.Kind] && !part.IsToken:
		p.breakLine(f.inner)
	case p.lineIsFull && part.IsToken && !f.isInBlock:
		p.breakLine(f.depth)
	case p.lineIsFull:
		p.breakLine(f.inner)
	}
}

func (p *printer) token(parent dump.ParseNode, f *frame) {
	switch p.texts[p.next] {
	case "{":
		f.isInBlock = p.holdsLines(parent)
		p.parentheses = 0
	case "(":
		p.parentheses++
	case ")":
		p.parentheses = max(0, p.parentheses-1)
		p.lineIsFull = false
	}
	p.next++
	if !p.isAfter(";") {
		f.inner = f.depth + 1
		return
	}
	p.lineIsFull = p.parentheses == 0
	if !f.hasLines && !f.isInBlock { // It ends a heading, as in "program p;".
		f.inner = f.depth
	}
}

func (p *printer) isAfter(text string) bool { return p.next > 0 && p.texts[p.next-1] == text }

func (p *printer) child(n dump.ParseNode, f *frame) {
	depth := p.depth
	isList := !p.holdsNone[n.Kind] && startsWithLine(p.startsLine, n) && !p.startsLine[n.Kind]
	if isList { // Its items are laid out as its parent's.
		depth = f.inner
	}
	f.isAfterBlock = p.texts[p.next] == "{"
	p.node(n, depth)
	f.hasLines = f.hasLines || isList || p.startsLine[n.Kind]
	p.lineIsFull = p.lineIsFull || p.startsLine[n.Kind] && p.parentheses == 0
}

func startsWithLine(startsLine map[string]bool, n dump.ParseNode) bool {
	for _, child := range n.Children {
		if child.Start < child.End {
			return !child.IsToken && (startsLine[child.Kind] || startsWithLine(startsLine, child))
		}
	}
	return false
}

// holdsLines tells the braces of a block from those around some values.
func (p *printer) holdsLines(n dump.ParseNode) bool {
	return slices.ContainsFunc(n.Children, func(child dump.ParseNode) bool {
		return !child.IsToken && (p.startsLine[child.Kind] || p.holdsLines(child)) || child.Kind == ";"
	})
}

// Line writes the texts of some tokens on one line, with blanks where a person would put them.
func (s *Style) Line(texts []string) string {
	var line strings.Builder
	for i, text := range texts {
		if i > 0 {
			line.WriteString(s.gapBetween(texts[i-1], text))
		}
		line.WriteString(text)
	}
	return line.String()
}

func (s *Style) gapBetween(left, right string) string {
	leftPattern := s.lexicon.PatternOf(left)
	isCallee := leftPattern != nil && leftPattern.Terminals.Class != grammar.NoTerminal && chars.IsWord(left)
	isIndexed := isCallee || slices.Contains([]string{"]", "int", "boolean", "this"}, left)
	opensIndex := right == "[" && isIndexed             // "a[i]"
	opensCall := right == "(" && isCallee && s.hasCalls // "f(x)"
	isTight := slices.Contains([]string{";", ",", ")", "]", "."}, right) ||
		slices.Contains([]string{"(", "[", ".", "!"}, left)
	needsNoBlank := isTight || opensIndex || opensCall
	if needsNoBlank && s.lexicon.StayApart(left, right) {
		return ""
	}
	return " "
}
