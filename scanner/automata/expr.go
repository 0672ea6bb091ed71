package automata

// An Expr is the syntax tree of a regular expression. Trees share subtrees, so a
// repetition count or a named definition costs little until it is built.
type Expr struct {
	op      operator
	symbols Set     // of a leaf
	parts   []*Expr // of any other node
	text    string  // as it was written

	states int // that Thompson's construction adds for it
	depth  int
}

type operator uint8

const (
	empty operator = iota // ε
	leaf
	sequence
	choice
	star
	plus
	optional
)

func newLeaf(symbols Set, text string) *Expr {
	return &Expr{op: leaf, symbols: symbols, text: text, states: 1}
}

func newExpr(op operator, text string, parts ...*Expr) (*Expr, error) {
	if len(parts) == 1 && (op == sequence || op == choice) {
		return parts[0], nil
	}
	if len(parts) == 0 {
		return &Expr{op: empty, text: text, states: 1}, nil
	}
	e := &Expr{op: op, parts: parts, text: text, states: 2}
	switch op {
	case sequence:
		e.states = 0
	case choice:
		e.states = 3 * (len(parts) - 1)
	}
	for _, part := range parts {
		e.depth = max(e.depth, part.depth+1)
		if e.states += part.states; e.states >= MaxStates {
			return nil, ErrStates
		}
	}
	if e.depth > maxNesting {
		return nil, errNesting
	}
	return e, nil
}

const unbounded = -1

// repeat writes out e{least,most}: e{2,4} is e e e? e?, and e{2,} is e e e*.
func repeat(e *Expr, least, most int, text string) (*Expr, error) {
	op, suffix, extra := optional, "?", most-least
	if most == unbounded {
		op, suffix, extra = star, "*", 1
	}
	if least+extra >= MaxStates/e.states+1 {
		return nil, ErrStates
	}
	rest, err := newExpr(op, "("+shorten(e.text)+")"+suffix, e)
	if err != nil && extra > 0 {
		return nil, err
	}
	parts := make([]*Expr, least+extra)
	for i := range parts {
		if parts[i] = e; i >= least {
			parts[i] = rest
		}
	}
	return newExpr(sequence, text, parts...)
}
