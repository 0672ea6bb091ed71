package advice

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

// An idiom is a piece of Java that no feature adds, or a classic slip. The tables
// are in idioms_*.go. An idiom is only a proposal: like any other repair it is
// tried, so a pattern may be loose.
//
// In the edit and in the messages, $1 and $2 stand for the text of the regions,
// and $0 for the text that the pattern matched before them.
type idiom struct {
	in           tape.Place
	only, unless feature.Set // that the dialect must have, and must lack
	pattern      string      // see pattern.go
	edit         rewrite
	mistakenFor  lookalike

	lacks   string        // completes "the minijava dialect has no ..."
	message string        // for an idiom that lacks does not suit
	code    reporter.Code // Unsupported if empty
	help    string
}

// The places, as the tables write them.
const atTop, inClass, inCode, anywhere = tape.AtTop, tape.InClass, tape.InCode, tape.Anywhere

// A rewrite says what replaces each region of a pattern, with "¦" between.
type rewrite struct {
	with    string
	offered bool
}

// fix is a rewrite that keeps the meaning, and so is offered to the user.
func fix(with string) rewrite { return rewrite{with, true} }

// skip is a rewrite that only lets parsing go on.
func skip(with string) rewrite { return rewrite{with, false} }

// A lookalike says what else text that matches an idiom may be. By default that is
// left to the trials.
type lookalike uint8

const (
	nothing    lookalike = 1 << iota // so the idiom wins if it parses at all
	aSlip                            // of one token, which is likelier
	aBraceSlip                       // so the idiom is proposed only if the file's braces pair up
)

type compiledIdiom struct {
	idiom
	compiled pattern
}

// idioms are compiled on first use, so that a valid source does not pay for them.
// Of two that get equally far, the earlier wins.
var idioms = sync.OnceValue(func() (all []compiledIdiom) {
	for _, entry := range slices.Concat(declarationIdioms, statementIdioms, expressionIdioms) {
		all = append(all, compiledIdiom{entry, compilePattern(entry.pattern)})
	}
	return all
})

// Idioms returns a proposal for each idiom that matches around the failure, or at
// least reaches token touched.
func (a Adviser) Idioms(touched int) []Proposal {
	var proposals []Proposal
	earliest := a.BaseFor(a.stuck)
	var places []tape.Place
	for start := earliest; start <= a.stuck; start++ {
		places = append(places, a.PlaceOf(start))
	}
	for n := range idioms() {
		entry := &idioms()[n]
		if !a.Dialect.Has(entry.only) || a.Dialect.Features().HasAny(entry.unless) || entry.mistakenFor&aBraceSlip != 0 && a.Facts.OpenBraces != 0 {
			continue
		}
		for start := a.stuck; start >= earliest; start-- {
			if entry.in&places[start-earliest] == 0 {
				continue
			}
			edges, end := matcher{a.Tape, a.stuck}.match(entry.compiled, start)
			if end > touched && edges[0] <= a.stuck && a.isEditable(edges) {
				proposals = append(proposals, a.propose(entry, start, edges))
			}
		}
	}
	return proposals
}

// isEditable reports whether the regions are the user's own text, and end before EOT.
func (a Adviser) isEditable(edges []int) bool {
	first, last := edges[0], edges[len(edges)-1]
	return a.Clamp(last) == last && a.Token(first).Start >= a.Settled && (a.Text(first) != "" || a.Kind(first) == syntax.EOT)
}

func (a Adviser) propose(entry *compiledIdiom, start int, edges []int) Proposal {
	captured := []string{"$0", a.Source.Spelling(a.Span(start, edges[0]))}
	for n := 0; n < len(edges); n += 2 {
		captured = append(captured, "$"+strconv.Itoa(n/2+1), a.Source.Spelling(a.Span(edges[n], edges[n+1])))
	}
	texts := strings.Split(entry.edit.with, "¦")
	r := Proposal{Edit: tape.Edit{From: edges[0], To: edges[len(edges)-1]}, Cost: costIdiom, Unmistakable: entry.mistakenFor == nothing}
	for n := range texts {
		texts[n] = expand(texts[n], captured, len(a.Source.Text()))
		if n > 0 {
			r.With = append(r.With, a.Slice(edges[2*n-1], edges[2*n])...)
		}
		tokens, _ := a.Rescan(texts[n])
		for _, token := range tokens {
			r.With = append(r.With, tape.StandIn(token.Kind, a.Span(edges[2*n], edges[2*n+1]).Start))
		}
	}
	if a.Work += workOfRescan; entry.mistakenFor&aSlip != 0 {
		r.Cost = CostUnlikely
	}
	r.Explain = func() reporter.Diagnostic { return a.explainIdiom(entry, edges, texts, captured) }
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

func (a Adviser) explainIdiom(entry *compiledIdiom, edges []int, texts, captured []string) reporter.Diagnostic {
	const quoted = 30
	d := reporter.Diagnostic{
		Code: entry.code, Span: a.Span(edges[0], edges[1]),
		Message: expand(entry.message, captured, quoted), Help: expand(entry.help, captured, quoted),
	}
	if entry.lacks != "" {
		d.Message = lacks(a.Dialect, expand(entry.lacks, captured, quoted))
	}
	if a.Kind(edges[0]) == tape.Stray && edges[1] > edges[0] {
		d.Code = reporter.IllegalCharacter // as the language definition has it
	} else if d.Code == "" {
		d.Code = reporter.Unsupported
	}
	if entry.unless != feature.None {
		d = d.Needing(entry.unless)
	}
	for n, text := range texts {
		region := a.Span(edges[2*n], edges[2*n+1])
		a.Claim(region)
		// Text that ends in a space or a dot belongs with the token after it.
		if region.Start == region.End && strings.TrimRight(text, " .") != text {
			region.Start = a.Token(edges[2*n]).Start
			if region.End = region.Start; n == 0 {
				d.Span = a.Token(edges[0]).Span
			}
		}
		if entry.edit.offered {
			d.Fixes = append(d.Fixes, a.fix(region, text))
		}
	}
	return d
}
