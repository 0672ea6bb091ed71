package lexgen

import "minijava/scanner/automata"

// A Matcher is a scanner without actions: it only says which pattern matches. It is safe for concurrent use.
type Matcher struct{ lexer *Lexer }

// NewMatcher compiles patterns over code points. An error is only ever a limit.
func NewMatcher(patterns []*automata.Expr) (*Matcher, error) {
	rules := &spec{conditions: []condition{{}}}
	for _, pattern := range patterns {
		rules.rules = append(rules.rules, rule{Pattern: automata.Pattern{Head: pattern}})
	}
	l := &Lexer{nfa: &automata.NFA{}, actions: make([]action, len(patterns)+1)}
	err := l.buildNFA(rules)
	if err != nil {
		return nil, err
	}
	l.alphabet, l.symbols, err = alphabetFor(l.nfa)
	if err != nil {
		return nil, err
	}
	dfa, err := l.nfa.Determinise(nil)
	if err != nil {
		return nil, err
	}
	l.tables = compress(dfa.Minimise(nil), l.entries, &l.symbols)
	return &Matcher{l}, nil
}

// NoMatch is the number of no pattern.
const NoMatch = -1

// In returns a function that finds the longest match at an offset of text, and of
// equally long ones that of the first pattern. A match of no text does not count.
func (m *Matcher) In(text string) func(start int) (pattern, end int) {
	d := m.lexer.newDriver(text)
	return func(start int) (pattern, end int) {
		found := d.longestMatch(start)
		return found.rule - 1, found.end
	}
}
