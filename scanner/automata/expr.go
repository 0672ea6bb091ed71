package automata

import (
	"slices"
	"unicode"
)

// An Expr is the syntax tree of a regular expression. Trees share subtrees, so a
// repetition count or a named definition costs little until it is built.
type Expr struct {
	op      operator
	symbols Set     // of a leaf
	parts   []*Expr // of any other node
	dfa     *DFA    // for ofDFA
	text    string  // as it was written

	isLazy bool // a loop or an option that would rather stop: see [Expr.Eager]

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
	ofDFA // what a DFA accepts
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
		e.states += part.states
		if e.states >= MaxStates {
			return nil, ErrStates
		}
	}
	if e.depth > maxNesting {
		return nil, errNesting
	}
	return e, nil
}

var anySymbol = Set{{0, unicode.MaxRune}}

// complementOf returns an expression for every string that e does not match. It takes a DFA.
func complementOf(e *Expr, text string) (*Expr, error) {
	dfa, err := Complement(Thompson(e, nil), anySymbol)
	if err != nil {
		return nil, err
	}
	return embedded(dfa, text)
}

func embedded(dfa *DFA, text string) (*Expr, error) {
	if dfa.Len()+1 >= MaxStates {
		return nil, ErrStates
	}
	return &Expr{op: ofDFA, dfa: dfa, text: text, states: dfa.Len() + 1}, nil
}

// upTo returns an expression for any text that ends with the first match of e.
func upTo(e *Expr, text string) (*Expr, error) {
	anything, err := newExpr(star, text, newLeaf(anySymbol, text))
	if err != nil {
		return nil, err
	}
	holdsMatch, err := newExpr(sequence, text, anything, e, anything)
	if err != nil {
		return nil, err
	}
	before, err := complementOf(holdsMatch, text)
	if err != nil {
		return nil, err
	}
	return newExpr(sequence, text, before, e)
}

// asSet returns the symbols of an expression that matches only single ones.
func (e *Expr) asSet() (symbols Set, ok bool) {
	if e.op == choice {
		sets := make([]Set, len(e.parts))
		for i, part := range e.parts {
			sets[i], ok = part.asSet()
			if !ok {
				return nil, false
			}
		}
		return union(sets...), true
	}
	return e.symbols, e.op == leaf
}

// has reports whether e, or anything within it, passes a test.
func (e *Expr) has(test func(*Expr) bool) bool {
	return test(e) || slices.ContainsFunc(e.parts, func(part *Expr) bool { return part.has(test) })
}

func (e *Expr) hasComplement() bool {
	return e.has(func(part *Expr) bool { return part.op == ofDFA })
}

const unbounded = -1

// repeat writes out e{least,most}: e{2,4} is e e e? e?, and e{2,} is e e e*.
func repeat(e *Expr, least, most int, text string) (*Expr, error) {
	op := optional
	suffix := "?"
	extra := most - least
	if most == unbounded {
		op = star
		suffix = "*"
		extra = 1
	}
	if least+extra >= MaxStates/e.states+1 {
		return nil, ErrStates
	}
	rest, err := newExpr(op, "("+shorten(e.text)+")"+suffix, e)
	if err != nil && extra > 0 {
		return nil, err
	}
	parts := append(slices.Repeat([]*Expr{e}, least), slices.Repeat([]*Expr{rest}, extra)...)
	return newExpr(sequence, text, parts...)
}

func (e *Expr) isRepeat() bool { return e.op == star || e.op == plus || e.op == optional }
