package actions

import "slices"

// A Node is a value or a step. lexgen's evaluate.go works it out.
type Node struct {
	Op     Op
	Number int
	Text   string
	Parts  []Node
}

// These are gone once the programs are settled.
const (
	opUnknown       Op = "unknown"        // a value that cannot be followed
	opLoop          Op = "loop"           // which is never run
	opQuit          Op = "quit"           // an error, unless one has just been reported
	opFallbackPrint Op = "fallback-print" // an error, if other rules return tokens and this one does not
)

var unknown = Node{Op: opUnknown}

func node(op Op, parts ...Node) Node { return Node{Op: op, Parts: parts} }

func number(n int) Node { return Node{Op: OpNumber, Number: n} }

// returning is the step that gives a token of a fixed kind.
func returning(kind string) Node { return Node{Op: OpReturn, Text: kind} }

// andQuit is a step, after which the whole program ends with an error.
func andQuit(step Node) Node { return node(OpBlock, step, Node{Op: OpStop, Number: 1}) }

func (n Node) is(ops ...Op) bool { return slices.Contains(ops, n.Op) }

// holds reports whether one of the ops is anywhere in the nodes.
func holds(nodes []Node, ops ...Op) bool {
	return slices.ContainsFunc(nodes, func(n Node) bool { return n.is(ops...) || holds(n.Parts, ops...) })
}

func returnsToken(steps []Node) bool { return holds(steps, OpReturn, OpReturnChar, OpReturnText) }

func (n Node) endsAction() bool { return n.is(OpStop, OpBreak, OpReturn, OpReturnChar, OpReturnText) }
