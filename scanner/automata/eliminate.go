package automata

import "slices"

// expression returns an expression for what d accepts. For a small automaton that has only the usual operators,
// so that a starter kit can have it too.
//
// It takes the states away one by one. Each path p -a-> s -c-> q through a state s with a loop b
// becomes an edge p -ab*c-> q. In the end, one edge leads from before the start to after the accepting states.
func (d *DFA) expression(text string) (*Expr, error) {
	const mostStates = 6 // The expression can grow fourfold with each.
	if d.Len() > mostStates {
		return embedded(d, text)
	}
	g := eliminator{edges: d.edgesAsExpressions()}
	for s := range slices.Backward(d.states) {
		g.eliminate(s)
	}
	whole := g.edges[d.Len()][d.Len()]
	if g.err != nil || whole == nil {
		return embedded(d, text)
	}
	return whole, nil
}

// edgesAsExpressions has one more row, for before the start, and one more column, for after the accepting states.
func (d *DFA) edgesAsExpressions() [][]*Expr {
	outside := d.Len()
	edges := make([][]*Expr, outside+1)
	for from := range edges {
		edges[from] = make([]*Expr, outside+1)
	}
	nothing, _ := newExpr(empty, "ε")
	edges[outside][0] = nothing
	for from, state := range d.states {
		if state.accepts != 0 {
			edges[from][outside] = nothing
		}
		for class, to := range state.next {
			if to == Dead {
				continue
			}
			symbols := d.classes[class]
			if known := edges[from][to]; known != nil {
				symbols = union(known.symbols, symbols)
			}
			edges[from][to] = newLeaf(symbols, "")
		}
	}
	return edges
}

type eliminator struct {
	edges [][]*Expr // nil where there is none
	err   error
}

func (g *eliminator) eliminate(s int) {
	loop := g.joined(star, g.edges[s][s])
	g.edges[s][s] = nil
	for from := range g.edges {
		into := g.edges[from][s]
		g.edges[from][s] = nil
		for to, outOf := range g.edges[s] {
			if into != nil && outOf != nil {
				g.edges[from][to] = g.joined(choice, g.edges[from][to], g.joined(sequence, into, loop, outOf))
			}
		}
	}
	clear(g.edges[s])
}

// joined leaves out the parts that are nil, and is nil if they all are.
func (g *eliminator) joined(op operator, parts ...*Expr) *Expr {
	parts = slices.DeleteFunc(parts, func(part *Expr) bool { return part == nil })
	if len(parts) == 0 || g.err != nil {
		return nil
	}
	var e *Expr
	e, g.err = newExpr(op, "", parts...)
	return e
}
