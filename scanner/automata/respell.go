package automata

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A respelling is an expression as it was written by hand, and the same in the parser's plain syntax.
type respelling struct {
	written  word
	plain    []byte
	origins  []int  // for each byte of plain, where in the whole text it came from
	uses     []word // of definitions, which plain has between braces
	warnings []Warning
}

// originOf turns a stretch of the plain text into one of the text that was written.
func (s respelling) originOf(start, end int) (int, int) {
	origin := func(at int) int {
		if at == len(s.origins) {
			return s.written.offset + len(s.written.text)
		}
		return s.origins[at]
	}
	for start < end && end < len(s.origins) && origin(end) == origin(end-1) {
		end++
	}
	return origin(start), origin(end)
}

// withoutNames puts a letter in place of each use of a definition.
func (s respelling) withoutNames() string {
	return shapes().braces.ReplaceAllStringFunc(string(s.plain), func(braces string) string {
		if shapes().count.MatchString(braces) {
			return braces
		}
		return "x"
	})
}

// A respeller goes once through an expression, and replaces each sign that the parser does not know.
type respeller struct {
	respelling
	Reader
	text      string
	at        int
	defined   map[string]word
	isLaTeX   bool
	hasUnionU bool

	open    []rune // '(' for a group, and '{' for a set, in which a comma is a choice
	symbols []int  // the offsets of all that was left as it is, outside quotes and classes
	guess   word   // the first sign that could also have been input
}

const alphabetSign = "Σ"

var shapes = sync.OnceValue(func() (shapes struct{ count, braces, power, ellipsis, quoted, escape *regexp.Regexp }) {
	shapes.count = regexp.MustCompile(`^\{\d+(,\d*)?\}`)
	shapes.braces = regexp.MustCompile(`\{[^{}]*\}`)
	const exponent = `([*∗+]|\\ast|\\star|\d+)`
	shapes.power = regexp.MustCompile(`^\^\s*(?:` + exponent + `|[{(]\s*` + exponent + `\s*[})])`)
	const dots = `(?:\.\s?\.\s?\.|…|⋯|·\s?·\s?·|\\[lc]?dots)`
	shapes.ellipsis = regexp.MustCompile(`^[|,+]\s*` + dots + `\s*[|,+]\s*([A-Za-z0-9])\b`)
	shapes.quoted = regexp.MustCompile(`^(?:"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?)`)
	shapes.escape = regexp.MustCompile(`^\\(?s:u\{\w*\}|x[[:xdigit:]]{1,2}|.?)`)
	return shapes
})

func respell(written word, reader Reader, defined map[string]word) (respelling, error) {
	blank := respeller{Reader: reader, text: written.text, defined: defined, isLaTeX: isLaTeX(written.text)}
	blank.written = written
	r := blank
	err := r.run()
	if err == nil && r.takesUForUnion() { // That depends on the other symbols, which are known only now.
		r = blank
		r.hasUnionU = true
		err = r.run()
	}
	if r.guess.text != "" {
		r.warnings = append(r.warnings, r.guess.warningf("this is read as %s; if '%s' is input, put it in double quotes",
			shorten(strings.Join(strings.Fields(string(r.plain)), " ")), shorten(r.guess.text)))
	}
	r.warnings = append(r.warnings, r.warningsOnSymbols()...)
	return r.respelling, err
}

func (r *respeller) run() error {
	for r.at < len(r.text) {
		if err := r.step(); err != nil {
			return err
		}
	}
	return nil
}

func (r *respeller) step() error {
	next, size := utf8.DecodeRuneInString(r.rest())
	switch {
	case r.gotEllipsis(), r.gotName(), r.gotPower(), r.gotOtherSign(next), r.gotSpeltSign():
	case next == '"', next == '\'' && r.Notation == Textbook:
		r.keep(len(shapes().quoted.FindString(r.rest())))
	case next == '[':
		r.keepClass()
	case r.isLaTeX && (next == '\\' || next == '$' || next == '~'):
		return r.latex()
	case next == '\\':
		escape := r.next(len(shapes().escape.FindString(r.rest())))
		r.warnOfEscape(escape)
		r.keep(len(escape.text))
	case next == '{':
		r.brace()
	case r.isInSet() && next == ',':
		r.put(size, "|")
	case r.isInSet() && next == '}':
		r.closeGroup(size)
	default:
		r.keepSymbol(next, size)
	}
	return nil
}

func (r *respeller) rest() string { return r.text[r.at:] }

// next returns the bytes that come next, as a word of the whole text.
func (r *respeller) next(size int) word { return r.written.slice(r.at, r.at+size) }

// keep passes some bytes on as they are.
func (r *respeller) keep(size int) {
	for range size {
		r.put(1, r.rest()[:1])
	}
}

// put passes something else on in place of some bytes.
func (r *respeller) put(size int, plain string) {
	r.plain = append(r.plain, plain...)
	for range len(plain) {
		r.origins = append(r.origins, r.written.offset+r.at)
	}
	r.at += size
}

// putGuess is put, for bytes that the parser would have taken for input.
func (r *respeller) putGuess(size int, plain string) {
	if r.guess.text == "" {
		r.guess = r.next(size)
	}
	r.put(size, plain)
}

func (r *respeller) keepSymbol(symbol rune, size int) {
	switch {
	case symbol == '(':
		r.open = append(r.open, '(')
	case symbol == ')' && len(r.open) > 0:
		r.open = r.open[:len(r.open)-1]
	}
	r.symbols = append(r.symbols, r.at)
	r.keep(size)
}

func (r *respeller) keepClass() {
	p := exprParser{text: r.text, at: r.at}
	if _, err := p.classes(); err != nil { // The parser will say so.
		p.at = len(r.text)
	}
	r.warnOfClass(r.next(p.at - r.at))
	r.keep(p.at - r.at)
}

func (r *respeller) isInSet() bool { return len(r.open) > 0 && r.open[len(r.open)-1] == '{' }

func (r *respeller) closeGroup(size int) {
	r.open = r.open[:len(r.open)-1]
	r.put(size, ")")
}

// lastBefore returns the last character of a text that is no blank, or 0.
func lastBefore(text string) rune {
	last, size := utf8.DecodeLastRuneInString(strings.TrimRightFunc(text, unicode.IsSpace))
	if size == 0 {
		return 0
	}
	return last
}

// firstAfter returns the first character of a text that is no blank, or 0.
func firstAfter(text string) rune {
	for _, first := range strings.TrimLeftFunc(text, unicode.IsSpace) {
		return first
	}
	return 0
}

func endsOperand(last rune) bool { return last != 0 && !strings.ContainsRune("(|{,"+choiceSigns, last) }

func startsOperand(first rune) bool {
	return first != 0 && !strings.ContainsRune(")|},*+?^"+choiceSigns+starSigns, first)
}

func (r *respeller) followsOperand() bool { return endsOperand(lastBefore(r.text[:r.at])) }
