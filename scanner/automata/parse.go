package automata

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Parse reads a regular expression in flex's syntax, in which ε or λ is also the
// empty string. Its symbols are Unicode code points.
func Parse(text string) (*Expr, error) {
	p := exprParser{text: text}
	if strings.HasPrefix(text, "^") {
		return nil, p.errorAt(0, 1, `'^' is for scanner rules: an automaton matches whole strings. For the symbol, write \^`)
	}
	e, err := p.choice()
	switch {
	case err != nil || p.at == len(text):
		return e, err
	case p.peek() == '/' || p.peek() == '$':
		return nil, p.errorHere(`'%c' is for scanner rules: an automaton matches whole strings. For the symbol, write \%[1]c`, p.peek())
	}
	return nil, p.unexpected()
}

// RuleSyntax reads the patterns of a scanner spec. As in flex, their symbols are bytes.
type RuleSyntax struct {
	IgnoreCase bool
	// Definition returns the expression for {name}, or nil if there is none.
	Definition func(name string) (*Expr, error)
}

// A Pattern is "^Head/Tail", where all but Head may be missing. "r$" is "r/\n".
type Pattern struct {
	AtLineStart bool
	Head, Tail  *Expr
	End         int // the offset after it
}

// Parse reads the pattern in text from offset start up to a blank.
func (s RuleSyntax) Parse(text string, start int) (pattern Pattern, err error) {
	p := exprParser{text: text, at: start, rules: &s}
	pattern.AtLineStart = p.got('^')
	if pattern.Head, err = p.choice(); err != nil {
		return pattern, err
	}
	if p.got('/') {
		pattern.Tail, err = p.choice()
	} else if p.got('$') {
		pattern.Tail = newLeaf(SetOf('\n'), "$")
	}
	if pattern.End = p.at; err == nil && !p.endsAt(p.at) {
		err = p.unexpected()
	}
	return pattern, err
}

type exprParser struct {
	text  string
	at    int
	depth int
	rules *RuleSyntax // nil outside a spec
}

// Choice = Sequence { "|" Sequence } .
func (p *exprParser) choice() (*Expr, error) {
	start := p.at
	var parts []*Expr
	for more := true; more; more = p.got('|') {
		part, err := p.sequence()
		if err != nil {
			return nil, err
		}
		if parts = append(parts, part); len(parts) > MaxStates {
			return nil, ErrStates
		}
	}
	return newExpr(choice, p.text[start:p.at], parts...)
}

// Sequence = Repeated { Repeated } .
func (p *exprParser) sequence() (*Expr, error) {
	start, states := p.at, 0
	var parts []*Expr
	for !p.endsAt(p.at) && !strings.ContainsRune("|)/", p.peek()) && (p.peek() != '$' || !p.endsAt(p.at+1)) {
		part, err := p.repeated()
		if err != nil {
			return nil, err
		}
		if parts, states = append(parts, part), states+part.states; states > MaxStates {
			return nil, ErrStates
		}
	}
	if len(parts) == 0 && p.peek() == ' ' && p.rules == nil {
		return nil, p.unexpected()
	} else if len(parts) == 0 {
		return nil, p.errorAt(p.at, p.at, `expected an expression here; for the empty string, write ε or ""`)
	}
	return newExpr(sequence, p.text[start:p.at], parts...)
}

// Repeated = Atom { "*" | "+" | "?" | Count } .
func (p *exprParser) repeated() (*Expr, error) {
	start := p.at
	e, err := p.atom()
	for err == nil {
		switch {
		case p.got('*'):
			e, err = newExpr(star, p.text[start:p.at], e)
		case p.got('+'):
			e, err = newExpr(plus, p.text[start:p.at], e)
		case p.got('?'):
			e, err = newExpr(optional, p.text[start:p.at], e)
		case p.atCount():
			e, err = p.count(e, start)
		default:
			return e, nil
		}
	}
	return nil, err
}

func (p *exprParser) atCount() bool {
	return p.peek() == '{' && p.at+1 < len(p.text) && '0' <= p.text[p.at+1] && p.text[p.at+1] <= '9'
}

// Count = "{" number [ "," [ number ] ] "}" .
func (p *exprParser) count(e *Expr, start int) (*Expr, error) {
	opener := p.at
	p.at++
	least := p.number()
	most := least
	if p.got(',') {
		most = p.number()
	}
	if !p.got('}') {
		return nil, p.errorAt(opener, p.at, "a count is written {2}, {2,} or {2,5}")
	}
	if most != unbounded && most < least {
		return nil, p.errorAt(opener, p.at, "the smaller count must come first")
	}
	return repeat(e, least, most, p.text[start:p.at])
}

func (p *exprParser) number() int {
	digits := p.run("0123456789", len(p.text))
	if digits == "" {
		return unbounded
	}
	n, _ := strconv.Atoi(digits) // the largest int, if it is out of range
	return min(n, 2*MaxStates)
}

// Atom = "(" Choice ")" | Class | Quoted | "{" name "}" | "." | "ε" | symbol .
func (p *exprParser) atom() (*Expr, error) {
	start := p.at
	switch next := p.peek(); {
	case next == '(':
		return p.group()
	case next == '[':
		symbols, err := p.class()
		return newLeaf(symbols, p.text[start:p.at]), err
	case next == '"':
		return p.quoted()
	case next == '*' || next == '+' || next == '?' || p.atCount():
		return nil, p.errorHere(`'%c' has nothing to repeat; for the symbol, write \%[1]c`, next)
	case next == '{':
		return p.reference()
	case p.got('.'):
		return newLeaf(SetOf('\n').allBut(p.highest()), "."), nil
	case p.got('ε') || p.got('λ'):
		return newExpr(empty, "ε")
	}
	return p.single()
}

func (p *exprParser) single() (*Expr, error) {
	start := p.at
	symbol, err := p.symbol()
	return newLeaf(p.folded(SetOf(symbol)), p.text[start:p.at]), err
}

func (p *exprParser) group() (*Expr, error) {
	opener := p.at
	p.at++
	if p.peek() == '?' {
		return nil, p.errorAt(opener, p.at+1, "flex's pattern options, such as (?i:...), are not supported")
	}
	if p.depth++; p.depth > maxNesting {
		return nil, errNesting
	}
	e, err := p.choice()
	p.depth--
	switch {
	case err != nil || p.got(')'):
		return e, err
	case p.at < len(p.text) && inLine(p.peek()):
		return nil, p.unexpected()
	}
	return nil, p.errorAt(opener, opener+1, "this '(' is never closed")
}

func (p *exprParser) quoted() (*Expr, error) {
	opener := p.at
	var parts []*Expr
	for p.at++; !p.got('"'); {
		if p.atLineEnd() {
			return nil, p.errorAt(opener, opener+1, "this quote is never closed")
		}
		part, err := p.single()
		if err != nil {
			return nil, err
		}
		if parts = append(parts, part); len(parts) > MaxStates {
			return nil, ErrStates
		}
	}
	return newExpr(sequence, p.text[opener:p.at], parts...)
}

// NameChars are the characters of a definition's name.
const NameChars = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"

func (p *exprParser) reference() (*Expr, error) {
	opener := p.at
	p.at++
	if rest := p.text[p.at:]; strings.HasPrefix(rest, "-}") || strings.HasPrefix(rest, "+}") {
		return nil, p.errorAt(opener, opener+3, "flex's class operators {-} and {+} are not supported")
	}
	name := p.run(NameChars, len(p.text))
	if name == "" || !p.got('}') {
		return nil, p.errorAt(opener, opener+1, `'{' starts a count or a {name}; for the symbol, write \{`)
	}
	if p.rules != nil {
		if e, err := p.rules.Definition(name); e != nil || err != nil {
			return e, err
		}
	}
	return nil, p.errorAt(opener, p.at, "{%s} is not defined", shorten(name))
}

func (p *exprParser) unexpected() error {
	switch next := p.peek(); next {
	case ')':
		return p.errorHere("this ')' has no '('")
	case '/', '$':
		return p.errorHere(`a rule has at most one trailing context, outside all parentheses; for the symbol, write \%c`, next)
	}
	return p.errorHere(`a blank would end the pattern; remove it, or for a space write " "`)
}

// endsAt reports whether the pattern is over at offset.
func (p *exprParser) endsAt(offset int) bool {
	return offset >= len(p.text) || strings.IndexByte(" \t\r\n", p.text[offset]) >= 0
}

func inLine(r rune) bool { return r != '\n' && r != '\r' }

func (p *exprParser) atLineEnd() bool { return p.at == len(p.text) || !inLine(p.peek()) }

func (p *exprParser) peek() rune {
	r, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return r
}

func (p *exprParser) got(r rune) bool {
	if p.peek() != r {
		return false
	}
	p.at += utf8.RuneLen(r)
	return true
}

// run takes up to most characters that are among chars.
func (p *exprParser) run(chars string, most int) string {
	start := p.at
	for p.at < len(p.text) && p.at-start < most && strings.IndexByte(chars, p.text[p.at]) >= 0 {
		p.at++
	}
	return p.text[start:p.at]
}

func (p *exprParser) highest() rune {
	if p.rules != nil {
		return 0xFF
	}
	return unicode.MaxRune
}

func (p *exprParser) errorHere(format string, args ...any) error {
	return p.errorAt(p.at, p.at+1, format, args...)
}

func (p *exprParser) errorAt(start, end int, format string, args ...any) error {
	return &SyntaxError{Start: start, End: min(end, len(p.text)), Message: fmt.Sprintf(format, args...)}
}
