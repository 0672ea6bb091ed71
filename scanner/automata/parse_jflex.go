package automata

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// SkipJFlexGap returns the offset after any blanks, line ends and comments at an offset.
func SkipJFlexGap(text string, at int) int {
	for {
		rest := strings.TrimLeft(text[at:], " \t\r\n\f")
		at = len(text) - len(rest)
		switch {
		case strings.HasPrefix(rest, "//"):
			at += len(rest) - len(strings.TrimLeftFunc(rest, inLine))
		case strings.HasPrefix(rest, "/*"):
			at = min(len(text), at+len("/**/")+indexOrEnd(rest[len("/*"):], "*/"))
		default:
			return at
		}
	}
}

func indexOrEnd(text, wanted string) int {
	if i := strings.Index(text, wanted); i >= 0 {
		return i
	}
	return len(text)
}

// EndOfJFlexLine returns where a line of a macro ends, or a comment on it starts.
func EndOfJFlexLine(text string, at int) int {
	const longestInClass = 20 // Within a class, a quote opens a string only if another follows this soon.
	inQuotes := false
	brackets := 0
	for ; at < len(text) && inLine(rune(text[at])); at++ {
		switch c := text[at]; {
		case c == '\\':
			at = min(at+1, len(text)-1)
		case c == '"' && (brackets == 0 || inQuotes || strings.Contains(text[at+1:min(len(text), at+longestInClass)],
			`"`)):
			inQuotes = !inQuotes
		case inQuotes:
		case c == '[':
			brackets++
		case c == ']':
			brackets--
		case c == '/' && brackets <= 0 && SkipJFlexGap(text, at) > at:
			return at
		}
	}
	return at
}

func lineEnds() Set { return SetOf('\n', '\r', '\v', '\f', 0x85, 0x2028, 0x2029) }

// atSharedAction reports whether a '|' ends the line of a JFlex rule, which then has the next rule's action.
func (p *exprParser) atSharedAction() bool {
	if p.notation != jflex || p.peek() != '|' || p.depth > 0 {
		return false
	}
	next := SkipJFlexGap(p.text, p.at+1)
	startsRule := next < len(p.text) && (p.text[next] == '<' || p.text[next] == '^')
	return startsRule && strings.ContainsAny(p.text[p.at:next], "\r\n")
}

func (p *exprParser) atReference() bool {
	rest := strings.TrimLeft(p.text[p.at+1:], " \t")
	afterName := strings.TrimLeft(rest, NameChars)
	return len(afterName) < len(rest) && strings.HasPrefix(strings.TrimLeft(afterName, " \t"), "}")
}

// Prefixed = ( "!" | "~" ) Repeated .
func (p *exprParser) prefixed() (*Expr, error) {
	start := p.at
	apply := upTo
	if p.peek() == '!' {
		apply = complementOf
	}
	p.at++
	p.depth++
	if p.depth > maxNesting {
		return nil, errNesting
	}
	p.skipBlanks()
	e, err := p.repeated()
	p.depth--
	if err != nil {
		return nil, err
	}
	return apply(e, p.since(start))
}

func (p *exprParser) jflexAtom() (e *Expr, ok bool, err error) {
	start := p.at
	switch {
	case p.got('.'):
		return newLeaf(lineEnds().allBut(unicode.MaxRune), "."), true, nil
	case p.allowsLazy() && strings.HasPrefix(p.text[p.at:], "<<EOF>>"):
		p.at += len("<<EOF>>")
		return newLeaf(SetOf(EndOfText), "<<EOF>>"), true, nil
	case strings.HasPrefix(p.text[p.at:], `\R`):
		p.at += len(`\R`)
		pair, _ := newExpr(sequence, `\R`, newLeaf(SetOf('\r'), `\r`), newLeaf(SetOf('\n'), `\n`))
		e, err = newExpr(choice, `\R`, pair, newLeaf(lineEnds(), `\R`))
		return e, true, err
	}
	symbols, ok, err := p.jflexSet()
	return newLeaf(symbols, p.since(start)), ok, err
}

// jflexSet reads a class in brackets or by its name, if one is next.
func (p *exprParser) jflexSet() (symbols Set, ok bool, err error) {
	start := p.at
	name, isNegated, length := className(p.text[p.at:])
	if length == 0 {
		if p.peek() != '[' {
			return nil, false, nil
		}
		symbols, err = p.jflexClass()
		return symbols, true, err
	}
	p.at += length
	symbols = namedSet(name)
	if symbols == nil {
		return nil, true, p.errorAt(start, p.at, "the class %s is not supported", p.since(start))
	}
	if isNegated {
		symbols = symbols.allBut(unicode.MaxRune)
	}
	return symbols, true, nil
}

// className reads [:letter:], \d or \p{Lu} at the start of text. The length is 0 if there is none.
func className(text string) (name string, isNegated bool, length int) {
	const longest = 60
	text = text[:min(len(text), longest)]
	switch {
	case strings.HasPrefix(text, "[:"):
		if name, _, closed := strings.Cut(text[len("[:"):], ":]"); closed && namedSet(name) != nil {
			return name, false, len("[::]") + len(name)
		}
	case strings.HasPrefix(text, `\p{`), strings.HasPrefix(text, `\P{`):
		if name, _, closed := strings.Cut(text[len(`\p{`):], "}"); closed {
			return name, text[1] == 'P', len(`\p{}`) + len(name)
		}
	case len(text) > 1 && text[0] == '\\' && strings.IndexByte("dDsSwW", text[1]) >= 0:
		return strings.ToLower(text[:2]), unicode.IsUpper(rune(text[1])), len(`\d`)
	}
	return "", false, 0
}

// JFlexClass = "[" [ "^" ] Items { ( "||" | "&&" | "--" | "~~" ) Items } "]" .
func (p *exprParser) jflexClass() (Set, error) {
	opener := p.at
	p.at++
	p.depth++
	if p.depth > maxNesting {
		return nil, errNesting
	}
	isNegated := p.got('^')
	var symbols, items Set
	operator := "||"
	for {
		switch {
		case p.atLineEnd():
			return nil, p.errorAt(opener, opener+1, "this '[' is never closed")
		case len(items) > 0 && p.atSetOperator():
			symbols = combined(symbols, operator, union(items))
			items = nil
			operator = p.text[p.at : p.at+len("&&")]
			p.at += len(operator)
		case p.got(']'):
			symbols = combined(symbols, operator, union(items))
			p.depth--
			if isNegated {
				symbols = symbols.allBut(unicode.MaxRune)
			}
			return symbols, nil
		default:
			item, err := p.jflexItem()
			if err != nil {
				return nil, err
			}
			items = append(items, item...)
		}
	}
}

// atSetOperator tells the "&&" of "[a&&b]" from that of "[a&&]", which is two symbols.
func (p *exprParser) atSetOperator() bool {
	rest := p.text[p.at:]
	return len(rest) > 2 && slices.Contains([]string{"||", "&&", "--", "~~"}, rest[:2]) && rest[2] != ']'
}

func combined(a Set, operator string, b Set) Set {
	switch operator {
	case "&&":
		return a.minus(a.minus(b))
	case "--":
		return a.minus(b)
	case "~~":
		return union(a.minus(b), b.minus(a))
	}
	return union(a, b)
}

func (p *exprParser) jflexItem() (symbols Set, err error) {
	if symbols, ok, err := p.jflexSet(); ok {
		return symbols, err
	}
	if start := p.at; p.peek() == '{' && p.atReference() {
		if e, err := p.reference(); err == nil {
			if symbols, ok := e.asSet(); ok {
				return symbols, nil
			}
		}
		p.at = start
	}
	if !p.got('"') {
		return p.classItem()
	}
	for !p.got('"') && !p.atLineEnd() && err == nil {
		var symbol rune
		symbol, err = p.symbol()
		symbols = append(symbols, symbolRange{symbol, symbol})
	}
	return symbols, err
}

// unicodeEscape reads the digits of \uFFFF or \U10FFFF.
func (p *exprParser) unicodeEscape(digits int) (rune, bool) {
	text := p.run(hexDigits, digits)
	n, err := strconv.ParseInt(text, 16, 32)
	return rune(n), err == nil && len(text) == digits
}

func namedSet(name string) Set {
	ignorable := Set{{0, 8}, {0xE, 0x1B}, {0x7F, 0x9F}}
	switch _, value, _ := strings.Cut(name, "="); strings.ToLower(name) {
	case "jletter":
		return setOfTables(unicode.L, unicode.Nl, unicode.Sc, unicode.Pc)
	case "jletterdigit":
		return union(namedSet("jletter"), ignorable, setOfTables(unicode.Nd, unicode.Mn, unicode.Mc, unicode.Cf))
	case "letter":
		return setOfTables(unicode.L)
	case "alpha", "alphabetic":
		return setOfTables(unicode.L, unicode.Nl, unicode.Other_Alphabetic)
	case "digit", `\d`:
		return setOfTables(unicode.Nd)
	case "uppercase", "upper":
		return setOfTables(unicode.Lu, unicode.Other_Uppercase)
	case "lowercase", "lower":
		return setOfTables(unicode.Ll, unicode.Other_Lowercase)
	case "whitespace", "space", `\s`:
		return setOfTables(unicode.White_Space)
	case `\w`:
		return union(namedSet("alpha"), setOfTables(unicode.Nd, unicode.M, unicode.Pc))
	default:
		name = cmp.Or(value, name)
		table := cmp.Or(unicode.Categories[name], unicode.Scripts[name], unicode.Properties[name])
		if table == nil {
			return nil
		}
		return setOfTables(table)
	}
}

func setOfTables(tables ...*unicode.RangeTable) (symbols Set) {
	add := func(low, high, stride rune) {
		for ; stride > 1 && low < high; low += stride {
			symbols = append(symbols, symbolRange{low, low})
		}
		symbols = append(symbols, symbolRange{low, high})
	}
	for _, table := range tables {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return union(symbols)
}
