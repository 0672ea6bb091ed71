package grammarfile

import (
	"math/rand/v2"
	"slices"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/reporter"
	"minijava/syntax/dump"
	"minijava/syntax/grammar"
)

// layoutRules is what a grammar's shape says about how its programs are laid out.
type layoutRules struct {
	startsLine map[string]bool // the rules that are like statements
	holdsNone  map[string]bool // the rules that have no such rule within them, as expressions do
	hasCalls   bool            // as in f(x), and not (f x)
}

func layoutRulesOf(g *grammar.Grammar) layoutRules {
	l := layoutRules{startsLine: map[string]bool{}}
	for _, rule := range g.Rules() {
		for e := range grammar.Walk(rule.Body) {
			if parts, ok := e.(ebnf.Sequence); ok {
				l.hasCalls = l.hasCalls || slices.IndexFunc(parts, isComma) >= 0
			}
			for _, item := range itemsOf(rule.Name, e) {
				l.startsLine[item] = g.FewestWords(item) != 1 || hasBlockOrKeyword(g, item)
			}
		}
	}
	l.holdsNone = rulesWithout(g.Rules(), l.startsLine)
	return l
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
func (l *Language) Random(random *rand.Rand, size int) []string {
	return l.grammar.RandomKeeping(random, size, l.holdsNone)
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

// Gaps returns what a person would put before each token of a program: nothing, a blank, or
// a line end and some indents. It goes by the tree, so an invalid program stays on one line.
func (l *Language) Gaps(texts []string, indent string) []string {
	gaps := make([]string, len(texts))
	for i := 1; i < len(texts); i++ {
		gaps[i] = l.gapBetween(texts[i-1], texts[i])
	}
	result := l.Parse("", strings.Join(texts, " "), Options{SkipRecovery: true})
	if result.Status != reporter.Valid || len(leavesOf(result.Tree)) != len(texts) || l.HasLineEnds() {
		return gaps
	}
	p := printer{layoutRules: l.layoutRules, texts: texts, gaps: gaps, indent: indent}
	p.node(result.Tree, 0)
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
	layoutRules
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
func (l *Language) Line(texts []string) string {
	var line strings.Builder
	for i, text := range texts {
		if i > 0 {
			line.WriteString(l.gapBetween(texts[i-1], text))
		}
		line.WriteString(text)
	}
	return line.String()
}

func (l *Language) gapBetween(left, right string) string {
	leftPattern := l.lexicon.PatternOf(left)
	isCallee := leftPattern != nil && leftPattern.Terminals.Class != grammar.NoTerminal && chars.IsWord(left)
	isIndexed := isCallee || slices.Contains([]string{"]", "int", "boolean", "this"}, left)
	opensIndex := right == "[" && isIndexed             // "a[i]"
	opensCall := right == "(" && isCallee && l.hasCalls // "f(x)"
	isTight := slices.Contains([]string{";", ",", ")", "]", "."}, right) ||
		slices.Contains([]string{"(", "[", ".", "!"}, left)
	needsNoBlank := isTight || opensIndex || opensCall
	if needsNoBlank && l.StayApart(left, right) {
		return ""
	}
	return " "
}

// Spell returns a sentence with some text of each class in place of its name. Without
// a source of randomness it takes the usual texts in turn.
func (l *Language) Spell(words []string, random *rand.Rand) []string {
	return l.lexicon.Spell(words, random)
}

// StayApart reports whether two tokens are still those two with no blank between them.
func (l *Language) StayApart(left, right string) bool { return l.lexicon.StayApart(left, right) }
