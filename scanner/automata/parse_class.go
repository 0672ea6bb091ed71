package automata

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ParseSet reads a class such as [a-z], or else takes each symbol of text as it is.
func ParseSet(text string) (Set, error) {
	if len(text) < 3 || text[0] != '[' || text[len(text)-1] != ']' {
		return SetOf([]rune(text)...), nil
	}
	return parseLabel(text)
}

// parseLabel reads what Set.String writes.
func parseLabel(text string) (symbols Set, err error) {
	p := exprParser{text: text}
	if len(text) > 1 && text[0] == '[' {
		symbols, err = p.class()
	} else {
		var symbol rune
		symbol, err = p.symbol()
		symbols = SetOf(symbol)
	}
	if err == nil && p.at < len(text) {
		err = p.errorAt(0, len(text), "expected one symbol, or a class such as [a-z]")
	}
	return symbols, err
}

// Class = "[" [ "^" ] Item { Item } "]" .
// Item  = symbol [ "-" symbol ] | "[:" name ":]" .
func (p *exprParser) class() (Set, error) {
	opener := p.at
	p.at++
	negated := p.got('^')
	var ranges Set
	for first := true; first || !p.got(']'); first = false { // A ']' that comes first is a symbol.
		if p.atLineEnd() {
			return nil, p.errorAt(opener, opener+1, "this '[' is never closed")
		}
		item, err := p.classItem()
		if err != nil {
			return nil, err
		}
		ranges = append(ranges, item...)
	}
	symbols := p.folded(union(ranges))
	if !negated {
		return symbols, nil
	}
	return symbols.allBut(p.highest()), nil
}

func (p *exprParser) classItem() (Set, error) {
	start := p.at
	if rest, ok := strings.CutPrefix(p.text[p.at:], "[:"); ok && p.notation != jflex {
		if name, _, closed := strings.Cut(rest[:min(len(rest), 12)], ":]"); closed {
			p.at += len("[:") + len(name) + len(":]")
			return p.namedClass(name, start)
		}
	}
	low, err := p.symbol()
	if err != nil || strings.HasPrefix(p.text[p.at:], "-]") || !p.got('-') || p.atLineEnd() {
		return SetOf(low), err
	}
	high, err := p.symbol()
	if err == nil && high < low {
		err = p.errorAt(start, p.at, "this range runs backwards")
	}
	return Set{{low, high}}, err
}

func (p *exprParser) namedClass(name string, start int) (Set, error) {
	name, negated := strings.CutPrefix(name, "^")
	symbols := posixClass(name)
	if symbols == nil {
		return nil, p.errorAt(start, p.at, "there is no class [:%s:]", name)
	}
	if negated {
		symbols = symbols.allBut(p.highest())
	}
	return symbols, nil
}

func posixClass(name string) Set {
	return map[string]Set{
		"alnum":  {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}},
		"alpha":  {{'A', 'Z'}, {'a', 'z'}},
		"blank":  {{'\t', '\t'}, {' ', ' '}},
		"cntrl":  {{0, 0x1F}, {0x7F, 0x7F}},
		"digit":  {{'0', '9'}},
		"graph":  {{'!', '~'}},
		"lower":  {{'a', 'z'}},
		"print":  {{' ', '~'}},
		"punct":  {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}},
		"space":  {{'\t', '\r'}, {' ', ' '}},
		"upper":  {{'A', 'Z'}},
		"xdigit": {{'0', '9'}, {'A', 'F'}, {'a', 'f'}},
	}[name]
}

// symbol reads one symbol, which may be written as an escape.
func (p *exprParser) symbol() (rune, error) {
	start := p.at
	if p.got('\\') {
		if p.atLineEnd() {
			return 0, p.errorAt(start, p.at, `a '\' needs a character after it; for the symbol, write \\`)
		}
		symbol, ok := p.escape()
		if ok && symbol > p.highest() {
			return 0, p.errorAt(start, p.at, "there is no such symbol")
		}
		if ok {
			return symbol, nil
		}
		p.at = start + 1 // Any other character stands for itself.
	}
	symbol, size := utf8.DecodeRuneInString(p.text[p.at:])
	if p.readsBytes() {
		symbol = rune(p.text[p.at])
		size = 1
	}
	p.at += size
	return symbol, nil
}

const hexDigits = "0123456789abcdefABCDEF"

func (p *exprParser) escape() (rune, bool) {
	number := func(digits string, base int) (rune, bool) {
		n, err := strconv.ParseInt(digits, base, 32)
		return rune(n), err == nil
	}
	switch i := strings.IndexRune("abfnrtv", p.peek()); {
	case i >= 0 && (p.notation != jflex || p.peek() != 'a' && p.peek() != 'v'):
		p.at++
		return rune("\a\b\f\n\r\t\v"[i]), true
	case p.got('x'):
		return number(p.run(hexDigits, 2), 16)
	case p.notation == jflex && p.got('U'):
		return p.unicodeEscape(6)
	case !p.readsBytes() && p.got('u'):
		if !p.got('{') {
			symbol, ok := p.unicodeEscape(4)
			return symbol, ok && p.notation == jflex
		}
		symbol, ok := number(p.run(hexDigits, 6), 16)
		return symbol, ok && p.got('}')
	}
	return number(p.run("01234567", 3), 8)
}

// folded adds the other case of each letter, if case is ignored.
func (p *exprParser) folded(symbols Set) Set {
	if !p.options.ignoreCase {
		return symbols
	}
	var letters []rune
	if p.notation == jflex { // It folds no class, so this is one symbol.
		for other := unicode.SimpleFold(symbols[0].low); other != symbols[0].low; other = unicode.SimpleFold(other) {
			letters = append(letters, other)
		}
	}
	for lower := 'a'; lower <= 'z'; lower++ {
		upper := unicode.ToUpper(lower)
		if symbols.contains(lower) || symbols.contains(upper) {
			letters = append(letters, lower, upper)
		}
	}
	return union(symbols, SetOf(letters...))
}
