package parser

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// An idiom is a piece of Java that a dialect lacks, or a classic slip. The tables
// are in idioms_*.go. An idiom is only a proposal: like any other repair it is
// tried, so a pattern may be loose.
//
// In with and in the messages, $1 and $2 stand for the text of the regions, and
// $0 for the text that the pattern matched before them.
type idiom struct {
	in      place
	only    func(syntax.Dialect) bool // nil for every dialect
	pattern string                    // see recover_pattern.go
	with    string                    // what replaces each region, with "¦" between
	isFix   bool                      // whether that keeps the meaning, or only lets parsing go on
	weak    bool                      // a slip of one token is likelier
	// certain marks what no slip looks like. It wins even where, with another
	// mistake close behind, some other edit happens to get further.
	certain bool
	// balanced marks what a missing or extra brace also looks like. Such an idiom
	// is proposed only if the file's braces pair up.
	balanced bool

	lacks   string        // completes "the minijava dialect has no ..."
	message string        // for an idiom that lacks does not suit
	code    reporter.Code // Unsupported if empty
	help    string
}

func appel(d syntax.Dialect) bool     { return d == syntax.Appel }
func course(d syntax.Dialect) bool    { return d != syntax.Appel }
func noStrings(d syntax.Dialect) bool { return d != syntax.MiniJava }

type compiledIdiom struct {
	idiom
	compiled pattern
}

// idioms are compiled on first use, so that a valid source does not pay for them.
// Of two that get equally far, the earlier wins.
var idioms = sync.OnceValue(func() (all []compiledIdiom) {
	for _, entry := range slices.Concat(declarationIdioms, statementIdioms, expressionIdioms, appelIdioms) {
		all = append(all, compiledIdiom{entry, compilePattern(entry.pattern)})
	}
	return all
})

// idiomRepairs returns a repair for each idiom that matches around the failure.
func (m *mender) idiomRepairs() []repair {
	var repairs []repair
	earliest := m.baseFor(m.stuck)
	if m.dialect == syntax.Appel { // An item there can be wrong for what came before it.
		earliest = max(0, min(earliest, m.stuck-longestItem/2))
	}
	var places []place
	for start := earliest; start <= m.stuck; start++ {
		places = append(places, m.placeOf(start))
	}
	for n := range idioms() {
		entry := &idioms()[n]
		if entry.only != nil && !entry.only(m.dialect) || entry.balanced && m.facts.openBraces != 0 {
			continue
		}
		for start := m.stuck; start >= earliest; start-- {
			if entry.in&places[start-earliest] == 0 {
				continue
			}
			edges, end := m.match(entry.compiled, start)
			if end > m.stuck && edges[0] <= m.stuck && m.isEditable(edges) {
				repairs = append(repairs, m.rewrite(entry, start, edges))
			}
		}
	}
	return repairs
}

// isEditable reports whether the regions are the user's own text, and end before EOT.
func (m *mender) isEditable(edges []int) bool {
	first, last := edges[0], edges[len(edges)-1]
	return m.clamp(last) == last && m.token(first).Start >= m.last.end && (m.text(first) != "" || m.kind(first) == syntax.EOT)
}

func (m *mender) rewrite(entry *compiledIdiom, start int, edges []int) repair {
	captured := []string{"$0", m.source.Spelling(m.span(start, edges[0]))}
	for n := 0; n < len(edges); n += 2 {
		captured = append(captured, "$"+strconv.Itoa(n/2+1), m.source.Spelling(m.span(edges[n], edges[n+1])))
	}
	texts := strings.Split(entry.with, "¦")
	r := repair{from: edges[0], to: edges[len(edges)-1], cost: costIdiom, certain: entry.certain}
	for n := range texts {
		texts[n] = expand(texts[n], captured, len(m.source.Text()))
		if n > 0 {
			r.with = append(r.with, m.tokens[edges[2*n-1]:edges[2*n]]...)
		}
		tokens, _ := m.rescan(texts[n])
		for _, token := range tokens {
			r.with = append(r.with, standIn(token.Kind, m.span(edges[2*n], edges[2*n+1]).Start))
		}
	}
	if m.work += 100; entry.weak {
		r.cost = costWeakIdiom
	}
	r.explain = func() reporter.Diagnostic { return m.explainIdiom(entry, edges, texts, captured) }
	return r
}

// expand replaces each name in captured by the text after it, cut to limit.
func expand(template string, captured []string, limit int) string {
	if !strings.Contains(template, "$") {
		return template
	}
	pairs := slices.Clone(captured)
	for n := 1; n < len(pairs); n += 2 {
		pairs[n] = escape.Shorten(pairs[n], limit)
	}
	return strings.NewReplacer(pairs...).Replace(template)
}

func (m *mender) explainIdiom(entry *compiledIdiom, edges []int, texts, captured []string) reporter.Diagnostic {
	const quoted = 30
	d := reporter.Diagnostic{
		Code: entry.code, Span: m.span(edges[0], edges[1]),
		Message: expand(entry.message, captured, quoted), Help: expand(entry.help, captured, quoted),
	}
	if entry.lacks != "" {
		d.Message = m.lacks(expand(entry.lacks, captured, quoted))
	}
	if m.kind(edges[0]) == stray && edges[1] > edges[0] {
		d.Code = reporter.IllegalCharacter // as the language definition has it
	} else if d.Code == "" {
		d.Code = reporter.Unsupported
	}
	for n, text := range texts {
		region := m.span(edges[2*n], edges[2*n+1])
		m.claim(region)
		// Text that ends in a space or a dot belongs with the token after it.
		if region.Start == region.End && strings.TrimRight(text, " .") != text {
			region.Start = m.token(edges[2*n]).Start
			if region.End = region.Start; n == 0 {
				d.Span = m.token(edges[0]).Span
			}
		}
		if entry.isFix {
			d.Fixes = append(d.Fixes, m.fix(region, text))
		}
	}
	return d
}
