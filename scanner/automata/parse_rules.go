package automata

import "strings"

// RuleSyntax reads the patterns of a scanner spec. As in flex their symbols are bytes, or for JFlex code points.
type RuleSyntax struct {
	IgnoreCase bool
	// Definition returns the expression for {name}, or nil if there is none.
	Definition func(name string) (*Expr, error)
	// DefinitionWith takes its place if it is set, and is told the options where {name} stands.
	DefinitionWith func(name string, options Options) (*Expr, error)
	JFlex          bool
	// Lazy adds to JFlex what ANTLR has: the loops *? and +?, the option ??, and <<EOF>> within a pattern.
	Lazy bool
}

// Options are what flex's (?isx:...) switches.
type Options struct{ ignoreCase, dotMatchesAll, freeSpacing bool }

// A Pattern is "^Head/Tail", where all but Head may be missing. "r$" is "r/\n".
type Pattern struct {
	AtLineStart bool
	Head, Tail  *Expr
	End         int // the offset after it
}

// Parse reads the pattern in text from offset start up to a blank, or for JFlex up to its action.
func (s RuleSyntax) Parse(text string, start int) (Pattern, error) {
	return s.ParseWith(text, start, Options{ignoreCase: s.IgnoreCase})
}

// ParseWith is [RuleSyntax.Parse] for a definition, with the options where it is used.
func (s RuleSyntax) ParseWith(text string, start int, options Options) (pattern Pattern, err error) {
	p := exprParser{text: text, at: start, rules: &s, options: options, notation: Flex}
	if s.JFlex {
		p.notation = jflex
	}
	pattern.AtLineStart = p.got('^')
	pattern.Head, err = p.choice()
	if err != nil {
		return pattern, err
	}
	switch {
	case p.got('/'):
		pattern.Tail, err = p.choice()
	case s.JFlex && p.got('$'):
		pattern.Tail = newLeaf(lineEnds(), "$")
	case p.got('$'):
		pattern.Tail = newLeaf(SetOf('\n'), "$")
	}
	pattern.End = p.at
	atAction := s.JFlex && (p.peek() == '{' || p.peek() == '|')
	if err == nil && !p.endsAt(p.at) && !atAction {
		err = p.unexpected()
	}
	return pattern, err
}

func (s RuleSyntax) lookUp(name string, options Options) (*Expr, error) {
	if s.DefinitionWith != nil {
		return s.DefinitionWith(name, options)
	}
	return s.Definition(name)
}

// groupOptions reads what follows "(?", up to the ':' or past a whole comment.
func (p *exprParser) groupOptions(opener int) (isComment bool, err error) {
	if end := strings.IndexByte(p.text[p.at:], ')'); p.peek() == '#' && end >= 0 {
		p.at += end + 1
		return true, nil
	}
	on := true
	for !p.got(':') {
		switch {
		case p.got('-'):
			on = false
		case p.got('i'):
			p.options.ignoreCase = on
		case p.got('s'):
			p.options.dotMatchesAll = on
		case p.got('x'):
			p.options.freeSpacing = on
		default:
			return false, p.errorAt(opener, p.at+1, "options are written (?i:...), with any of i, s and x")
		}
	}
	return false, nil
}

// Classes = Class { ( "{-}" | "{+}" ) Class } .
func (p *exprParser) classes() (Set, error) {
	symbols, err := p.class()
	for err == nil && (strings.HasPrefix(p.text[p.at:], "{-}[") || strings.HasPrefix(p.text[p.at:], "{+}[")) {
		adds := p.text[p.at+1] == '+'
		p.at += len("{-}")
		var other Set
		other, err = p.class()
		if adds {
			symbols = union(symbols, other)
		} else {
			symbols = symbols.minus(other)
		}
	}
	return symbols, err
}
