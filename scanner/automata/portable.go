package automata

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// Portable writes e so that the regular expressions of Go and of Java both read it,
// in ASCII alone. They have no complement, so for an expression with one it is not ok.
func (e *Expr) Portable() (text string, ok bool) {
	if e.hasComplement() || e.has(func(part *Expr) bool { return part.symbols.contains(EndOfText) }) {
		return "", false
	}
	return e.portable(), true
}

// PortableMoves yields each state that s has an edge to, with the symbols on that edge as [Expr.Portable] writes them.
func (d *DFA) PortableMoves(s State) iter.Seq2[State, string] {
	symbols := map[State]Set{}
	for class, to := range d.states[s].next {
		if to != Dead {
			symbols[to] = union(symbols[to], d.classes[class])
		}
	}
	return func(yield func(State, string) bool) {
		for _, to := range slices.Sorted(maps.Keys(symbols)) {
			if !yield(to, symbols[to].portable()) {
				return
			}
		}
	}
}

func (e *Expr) portable() string {
	switch e.op {
	case leaf:
		return e.symbols.portable()
	case sequence:
		return e.joinParts("", choice)
	case choice:
		return e.joinParts("|")
	case star, plus, optional:
		suffix := map[operator]string{star: "*", plus: "+", optional: "?"}[e.op]
		return e.joinParts("", empty, sequence, choice, star, plus, optional) + suffix
	}
	return ""
}

// joinParts puts parentheses around each part that has one of the looser operators.
func (e *Expr) joinParts(between string, looser ...operator) string {
	texts := make([]string, len(e.parts))
	for i, part := range e.parts {
		texts[i] = part.portable()
		if slices.Contains(looser, part.op) {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, between)
}

func (s Set) portable() string {
	if s.size() == 1 {
		return portableSymbol(s[0].low, `\.+*?()|[]{}^$`)
	}
	others := s.allBut(unicode.MaxRune)
	if len(s) == 0 || len(others) > 0 && s.contains(unicode.MaxRune) {
		return "[^" + others.portableRanges() + "]"
	}
	return "[" + s.portableRanges() + "]"
}

func (s Set) portableRanges() string {
	const special = `\[]^-&` // In Java, && within a class is an intersection.
	var text strings.Builder
	for _, r := range s {
		text.WriteString(portableSymbol(r.low, special))
		if r.high > r.low+1 {
			text.WriteString("-")
		}
		if r.high > r.low {
			text.WriteString(portableSymbol(r.high, special))
		}
	}
	return text.String()
}

func portableSymbol(symbol rune, special string) string {
	switch {
	case symbol == '\n':
		return `\n`
	case symbol == '\r':
		return `\r`
	case symbol == '\t':
		return `\t`
	case symbol < ' ', symbol > '~', symbol == '`': // The last would end a raw string in Go.
		return fmt.Sprintf(`\x{%X}`, symbol)
	case strings.ContainsRune(special, symbol):
		return `\` + string(symbol)
	}
	return string(symbol)
}
