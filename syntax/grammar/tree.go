package grammar

import (
	"errors"
	"slices"

	"golang.org/x/exp/ebnf"

	"minijava/syntax"
)

// A Node of a parse tree is a use of a rule, or one token. Groups, options and
// repetitions leave no node, and a rule that takes no token has no children.
type Node struct {
	Rule       string // "" for a token
	First, End int    // the numbers of its tokens
	Children   []Node

	choice ebnf.Expression // see [Node.Choice]
}

// Choice returns the production that a node stands for. It is known only in the trees of an example or an ambiguity.
func (n Node) Choice() ebnf.Expression { return n.choice }

// A Tree is one way to derive a text.
type Tree struct {
	Root Node
	// Doubt is the first part of the text that has another tree too, or nil. It has no children.
	Doubt *Node
}

// ErrTooDeep is the error for a tree that is too deep to print.
var ErrTooDeep = errors.New("the tree is deeper than the limit of 10,000 levels")

// Tree returns the tree of the text, and of several the one that yacc would choose.
// The parser must keep one, and have taken [End].
func (p *Parser) Tree() (Tree, error) {
	tree, err := p.anyTree()
	if tree.Doubt == nil || p.grammar.automaton() == nil {
		return tree, err
	}
	for derivation := range p.grammar.automaton().derivations(p.taken, p.grammar.worst) {
		tree.Root, err = p.grammar.automaton().treeOf(derivation)
		break
	}
	return tree, err
}

func (p *Parser) anyTree() (Tree, error) {
	b := treeBuilder{Parser: p}
	beforeEnd := p.traces[p.kernel[0].trace].previous
	root := b.childrenOf(beforeEnd, 0)[0]
	if b.isTooDeep {
		return Tree{}, ErrTooDeep
	}
	return Tree{Root: root, Doubt: b.ambiguous}, nil
}

type treeBuilder struct {
	*Parser
	ambiguous *Node
	isTooDeep bool
}

// childrenOf follows the traces of a production from its end to its start.
func (b *treeBuilder) childrenOf(last traceID, depth int) (children []Node) {
	if depth > syntax.MaxNesting {
		b.isTooDeep = true
		return nil
	}
	for pending := []traceID{last}; len(pending) > 0; {
		id := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if id == noTrace {
			continue
		}
		t := b.unfolded(id)
		b.noteAmbiguity(t.ambiguous)
		pending = append(pending, t.previous)
		node := Node{First: int(t.split), End: int(t.end)}
		switch passed := b.dots[t.dot-1].next; {
		case passed.isTerminal():
			children = append(children, node)
		case b.nonterminals[passed.nonterminal].part != nil:
			pending = append(pending, t.child)
		default:
			node.Rule = b.nonterminals[passed.nonterminal].rule
			node.Children = b.childrenOf(t.child, depth+1)
			children = append(children, node)
		}
	}
	slices.Reverse(children)
	return children
}

// unfolded returns a trace, with the completions that a chain has skipped put back below it.
func (b *treeBuilder) unfolded(id traceID) trace {
	t := b.traces[id]
	if t.chain == 0 {
		return t
	}
	link := t.chain - 1
	for top := b.waiters[link].top - 1; link != top; link, _ = b.above(link) {
		w := b.waiters[link]
		t.child = b.traces.add(trace{dot: w.dot + 1, origin: w.origin, previous: w.trace, child: t.child, split: t.split, end: t.end})
		t.split = w.origin
	}
	return t
}

func (b *treeBuilder) noteAmbiguity(id traceID) {
	if id == noTrace {
		return
	}
	t := b.traces[id]
	if b.ambiguous == nil || int(t.origin) <= b.ambiguous.First {
		b.ambiguous = &Node{Rule: b.nonterminals[b.dots[t.dot].head].rule, First: int(t.origin), End: int(t.end)}
	}
}
