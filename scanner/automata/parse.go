package automata

import (
	"strconv"
	"strings"
	"unicode"
)

// A Notation is a way to write regular expressions.
type Notation string

// The notations for [ParseIn].
const (
	Flex     Notation = "flex"
	Textbook Notation = "textbook" // r+s is a choice; it has Not(r) and Eol
	jflex    Notation = "jflex"
)

// Parse reads a regular expression in flex's syntax, but as it is typed from a lecture:
// blanks do not count, and ε, ∪, ∅ and their like have their meanings. Its symbols are
// Unicode code points.
func Parse(text string) (*Expr, error) { return ParseIn(Flex, text) }

// ParseIn is [Parse] for either notation.
func ParseIn(notation Notation, text string) (*Expr, error) { return parseWith(notation, text, nil) }

// parseWith takes the expression for each {name}.
func parseWith(notation Notation, text string, defined map[string]*Expr) (*Expr, error) {
	if notation != Textbook {
		notation = Flex
	}
	p := exprParser{text: text, notation: notation, defined: defined}
	if strings.HasPrefix(text, "^") && notation == Flex {
		return nil, p.errorHere(onlyInRules, '^')
	}
	e, err := p.choice()
	switch {
	case err != nil || p.at == len(text):
		return e, err
	case p.peek() == '/' || p.peek() == '$':
		return nil, p.errorHere(onlyInRules, p.peek())
	}
	return nil, p.unexpected()
}

const onlyInRules = `'%c' is for scanner rules: an automaton matches whole strings. For the symbol, write \%[1]c`

// An exprParser is a recursive-descent parser that reads characters: an expression needs no scanner.
type exprParser struct {
	text     string
	at       int
	depth    int
	notation Notation
	options  Options
	rules    *RuleSyntax // nil outside a spec
	defined  map[string]*Expr
}

// skipBlanks skips those that do not end the pattern.
func (p *exprParser) skipBlanks() {
	switch {
	case p.notation == jflex:
		p.at = SkipJFlexGap(p.text, p.at)
	case p.rules == nil || p.options.freeSpacing:
		p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], unicode.IsSpace))
	}
}

// Choice = Sequence { "|" Sequence } .
func (p *exprParser) choice() (*Expr, error) {
	start := p.at
	var parts []*Expr
	for more := true; more; more = p.gotChoiceSign() {
		part, err := p.sequence()
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
		if len(parts) > MaxStates {
			return nil, ErrStates
		}
	}
	return newExpr(choice, p.since(start), parts...)
}

func (p *exprParser) since(start int) string { return strings.TrimSpace(p.text[start:p.at]) }

func (p *exprParser) gotChoiceSign() bool {
	return !p.atSharedAction() && p.gotSign('|', choiceSigns) || p.notation == Textbook && p.got('+')
}

// atSequenceEnd also skips the blanks and any sign that stand before the next part.
func (p *exprParser) atSequenceEnd(hasPart bool) bool {
	p.skipBlanks()
	if hasPart && p.gotPrinted(joinSigns) {
		p.skipBlanks()
		return false
	}
	switch next := p.peek(); {
	case p.endsAt(p.at) || next == '|' || next == ')' || p.atPrinted(choiceSigns):
		return true
	case p.notation == Textbook:
		return next == '+' && hasPart
	case p.notation == jflex:
		startsAction := next == '{' && !p.atReference() && !p.atCount()
		return next == '/' || next == '$' || startsAction
	default:
		return next == '/' || next == '$' && p.endsAt(p.at+1)
	}
}

// Sequence = Repeated { Repeated } .
func (p *exprParser) sequence() (*Expr, error) {
	start := p.at
	states := 0
	var parts []*Expr
	for !p.atSequenceEnd(len(parts) > 0) {
		part, err := p.repeated()
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
		states += part.states
		if states > MaxStates {
			return nil, ErrStates
		}
	}
	if len(parts) == 0 && p.rules != nil {
		return nil, p.errorAt(p.at, p.at, `expected an expression here; for the empty string, write ""`)
	}
	if len(parts) == 0 {
		return nil, p.errorAt(p.at, p.at, `expected an expression here; for the empty string, write ε or ""`)
	}
	return newExpr(sequence, p.since(start), parts...)
}

// Repeated = Atom { "*" | "+" | "?" | Count } .
func (p *exprParser) repeated() (*Expr, error) {
	start := p.at
	if p.notation == jflex && (p.peek() == '!' || p.peek() == '~') {
		return p.prefixed()
	}
	e, err := p.atom()
	for err == nil {
		p.skipBlanks()
		switch {
		case p.gotSign('*', starSigns), p.gotRaised("*"):
			e, err = newExpr(star, p.text[start:p.at], e)
		case !p.atTextbookChoice() && p.gotSign('+', plusSigns), p.gotRaised("+"):
			e, err = newExpr(plus, p.text[start:p.at], e)
		case p.got('?'):
			e, err = newExpr(optional, p.text[start:p.at], e)
		case p.atCount():
			e, err = p.count(e, start)
		default:
			return e, nil
		}
		if err == nil && p.allowsLazy() && e.isRepeat() && p.got('?') {
			e.isLazy = true
		}
	}
	return nil, err
}

func (p *exprParser) allowsLazy() bool { return p.rules != nil && p.rules.Lazy }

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
	if e, ok, err := p.atomOfNotation(); ok {
		return e, err
	}
	switch next := p.peek(); {
	case p.at == len(p.text):
		return nil, p.errorAt(p.at, p.at, "expected an expression here")
	case next == '(':
		return p.group()
	case next == '[':
		symbols, err := p.classes()
		return newLeaf(symbols, p.text[start:p.at]), err
	case next == '"':
		return p.quoted()
	case strings.ContainsRune("*+?", next) || p.atCount() || p.atPrinted(starSigns+plusSigns+joinSigns):
		return nil, p.errorHere(`'%c' has nothing to repeat; for the symbol, write \%[1]c`, next)
	case next == '{':
		return p.reference()
	case p.options.dotMatchesAll && p.got('.'):
		return newLeaf(Set{{0, p.highest()}}, "."), nil
	case p.got('.'):
		return newLeaf(SetOf('\n').allBut(p.highest()), "."), nil
	case p.gotPrinted(emptySigns):
		return newExpr(empty, "ε")
	case p.gotPrinted(noneSigns):
		return newLeaf(nil, "∅"), nil
	case p.rules == nil && upright(next) != next:
		p.got(next)
		return newLeaf(p.folded(SetOf(upright(next))), string(upright(next))), nil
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
	defer func(outer Options) { p.options = outer }(p.options)
	if p.got('?') {
		if isComment, err := p.groupOptions(opener); isComment || err != nil {
			return &Expr{op: empty, states: 1}, err
		}
	}
	p.depth++
	if p.depth > maxNesting {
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
	quote := p.peek()
	var parts []*Expr
	p.at++
	for !p.got(quote) {
		if p.atLineEnd() {
			return nil, p.errorAt(opener, opener+1, "this quote is never closed")
		}
		part, err := p.single()
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
		if len(parts) > MaxStates {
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
	if name, _, _ := strings.Cut(p.text[p.at:], "}"); p.defined[name] != nil {
		p.at = min(len(p.text), p.at+len(name)+len("}"))
		return p.defined[name], nil
	}
	p.skipBlanks()
	name := p.run(NameChars, len(p.text))
	p.skipBlanks()
	if name == "" || !p.got('}') {
		return nil, p.errorAt(opener, opener+1, `'{' starts a count or a {name}; for the symbol, write \{`)
	}
	if p.rules != nil {
		if e, err := p.rules.lookUp(name, p.options); e != nil || err != nil {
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
		const rule = "a rule has at most one trailing context, outside all parentheses"
		return p.errorHere(rule+`; for the symbol, write \%c`, next)
	}
	return p.errorHere(`a blank would end the pattern; remove it, or for a space write " "`)
}
