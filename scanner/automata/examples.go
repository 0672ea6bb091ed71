package automata

import (
	"slices"
	"unicode"
)

// Literal returns the expression that matches just text.
func Literal(text string) (*Expr, error) {
	var symbols []*Expr
	for _, symbol := range text {
		symbols = append(symbols, newLeaf(SetOf(symbol), string(symbol)))
	}
	return newExpr(sequence, text, symbols...)
}

// Examples returns at most so many strings that d accepts: a shortest one through each
// edge, with the symbols at both ends of the edge's ranges. Those nearest the start come first.
func (d *DFA) Examples(most int) (examples []string) {
	prefixes := map[State]string{0: ""}
	for pending := []State{0}; len(pending) > 0 && len(examples) < most; pending = pending[1:] {
		from := pending[0]
		for class, to := range d.states[from].next {
			suffix, canEnd := d.shortestFrom(to)
			if !canEnd {
				continue
			}
			symbols := d.classes[class].typical()
			for _, symbol := range symbols {
				if example := prefixes[from] + string(symbol) + suffix; !slices.Contains(examples, example) {
					examples = append(examples, example)
				}
			}
			if _, isSeen := prefixes[to]; !isSeen {
				prefixes[to] = prefixes[from] + string(symbols[0])
				pending = append(pending, to)
			}
		}
	}
	return examples[:min(most, len(examples))]
}

// shortestFrom returns a shortest string that leads from a state to an accepting one.
func (d *DFA) shortestFrom(start State) (text string, found bool) {
	texts := map[State]string{start: ""}
	for pending := []State{start}; len(pending) > 0 && start != Dead; pending = pending[1:] {
		from := pending[0]
		if d.isAccepting(from) {
			return texts[from], true
		}
		for class, to := range d.states[from].next {
			if _, isSeen := texts[to]; !isSeen && to != Dead {
				texts[to] = texts[from] + string(d.classes[class].typical()[0])
				pending = append(pending, to)
			}
		}
	}
	return "", false
}

// typical returns a few members of s, which must not be empty. It prefers those that can be typed and seen.
func (s Set) typical() (symbols []rune) {
	for _, run := range [][2]rune{{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}} {
		var members []rune
		for symbol := run[0]; symbol <= run[1]; symbol++ {
			if s.contains(symbol) {
				members = append(members, symbol)
			}
		}
		if len(members) > 0 {
			symbols = append(symbols, members[0], members[len(members)-1])
		}
	}
	for low := range s.Ranges() {
		if len(symbols) == 0 {
			symbols = append(symbols, min(low, unicode.MaxRune))
		}
	}
	return slices.Compact(symbols)
}

// InAnyCase returns an expression for the same texts, with their letters in upper or lower case.
// Within a complement, the case still counts.
func (e *Expr) InAnyCase() *Expr {
	other := *e
	other.symbols = e.symbols.inAnyCase()
	other.parts = nil
	for _, part := range e.parts {
		other.parts = append(other.parts, part.InAnyCase())
	}
	return &other
}

// inAnyCase takes a set such as [^a] to mean neither a nor A.
func (s Set) inAnyCase() Set {
	if s.contains(unicode.MaxRune) {
		return s.allBut(unicode.MaxRune).inAnyCase().allBut(unicode.MaxRune)
	}
	var others []rune
	for _, r := range s {
		for symbol := r.low; symbol <= min(r.high, lastCommonLetter); symbol++ {
			others = append(others, unicode.ToLower(symbol), unicode.ToUpper(symbol))
		}
	}
	return union(s, SetOf(others...))
}

// lastCommonLetter ends the Latin, Greek and Cyrillic alphabets.
const lastCommonLetter = 0x52F
