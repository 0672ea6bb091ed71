package automata

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A definition gives a name to an expression, as in "digit → 0 | 1". The last one needs no name.
type definition struct{ name, body word }

// mostDefinitions keeps the search for a name, and the recursion through names, small.
const mostDefinitions = 1000

const errDefinitions limitError = "the text passes the limit of 1,000 definitions"

var definitionStarts = sync.OnceValue(func() (starts struct{ withArrow, ofFlex, alone *regexp.Regexp }) {
	const name = `(<[\pL_][\pL\pN_ -]{0,40}>|[\pL_][\pL\pN_]{0,40})`
	starts.withArrow = regexp.MustCompile(`^` + name + `\s*(?:::=|:=|-+>|=>?|[→⟶⇒≡]|\\to\b|\\rightarrow\b)`)
	starts.ofFlex = regexp.MustCompile(`^` + name + `\s+`)
	// On one line, "x = y" may be just three symbols.
	starts.alone = regexp.MustCompile(`^([LRr][\d₀-₉]?|RE|regexp?)\s+=\s`)
	return starts
})

// definitionsIn returns nil unless the text is a list of definitions.
func definitionsIn(text string) []definition {
	lines := linesOf(text)
	starts := definitionStarts()
	if len(lines) < 2 {
		return cutDefinitions(text, lines, starts.alone)
	}
	if found := cutDefinitions(text, lines, starts.withArrow); found != nil {
		return found
	}
	// As above flex's rules, "DIGIT [0-9]". A table looks the same, but has no "{DIGIT}".
	found := cutDefinitions(text, lines, starts.ofFlex)
	if found == nil || isCorner(found[0].name.text) || !strings.Contains(text, "{"+found[0].name.text+"}") {
		return nil
	}
	return found
}

func cutDefinitions(text string, lines []word, start *regexp.Regexp) (found []definition) {
	for i, line := range lines {
		match := start.FindStringSubmatchIndex(line.text)
		switch {
		case match != nil:
			name := line.slice(match[2], match[3])
			body := line.slice(match[1], len(line.text)).trimmed()
			found = append(found, definition{name, body})
		case i > 0 && line.text[0] == '|':
			body := &found[len(found)-1].body
			body.text = text[body.offset : line.offset+len(line.text)]
		case i > 0 && i == len(lines)-1:
			found = append(found, definition{body: line})
		default:
			return nil
		}
	}
	return found
}

// A definitionReader reads each definition when it is first needed, so that their order does not matter.
type definitionReader struct {
	Reader
	Reading
	bodies map[string]word
	done   map[string]*Expr // nil while a definition is being read
	used   map[string]bool
}

func (r Reader) readDefinitions(all []definition) (Reading, error) {
	if len(all) > mostDefinitions {
		return Reading{}, errDefinitions
	}
	d := definitionReader{Reader: r, bodies: map[string]word{}, done: map[string]*Expr{}, used: map[string]bool{}}
	for _, each := range all {
		if _, isTaken := d.bodies[each.name.text]; isTaken {
			return Reading{}, each.name.errorf("'%s' is defined twice", shorten(each.name.text))
		}
		d.bodies[each.name.text] = each.body
	}
	for _, each := range all {
		if _, err := d.expressionOf(each.name.text); err != nil {
			return d.Reading, err
		}
	}
	unused := slices.DeleteFunc(slices.Clone(all), func(each definition) bool {
		return d.used[each.name.text] || each.name.text == alphabetSign && len(all) > 1
	})
	if len(unused) == 0 {
		unused = all
	}
	last := unused[len(unused)-1].name
	if len(unused) > 1 && last.text != "" {
		d.Doubts = append(d.Doubts, last.warningf("the language is that of '%s', the last definition; '%s' is not used",
			shorten(last.text), shorten(unused[0].name.text)))
	}
	d.Expr = d.done[last.text]
	d.NFA = Thompson(d.Expr, nil)
	return d.Reading, nil
}

func (d *definitionReader) expressionOf(name string) (*Expr, error) {
	if e := d.done[name]; e != nil {
		return e, nil
	}
	d.done[name] = nil
	body := d.bodies[name]
	defined := d.bodies
	if body.text == name { // "if → if" is the word itself.
		defined = nil
	}
	respelling, err := respell(body, d.Reader, defined)
	d.Doubts = append(d.Doubts, respelling.warnings...)
	if err != nil {
		return nil, err
	}
	uses := map[string]*Expr{}
	for _, use := range respelling.uses {
		uses[use.text], err = d.expressionAt(use)
		if err != nil {
			return nil, err
		}
	}
	plain := string(respelling.plain)
	d.MayBeTextbook = d.MayBeTextbook || d.Notation != Textbook && LooksLikeTextbook(respelling.withoutNames())
	d.done[name], err = parseWith(d.Notation, plain, uses)
	if mistake, ok := errors.AsType[*SyntaxError](err); ok {
		mistake.Start, mistake.End = respelling.originOf(mistake.Start, mistake.End)
	}
	return d.done[name], err
}

func (d *definitionReader) expressionAt(use word) (*Expr, error) {
	if e, isBegun := d.done[use.text]; isBegun && e == nil {
		return nil, use.errorf("'%s' is used within its own definition, as in a grammar; "+
			"a regular definition repeats with *", shorten(use.text))
	}
	d.used[use.text] = true
	return d.expressionOf(use.text)
}
