package advice

import (
	"slices"
	"sync"

	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// An idiom is a piece of Java that no feature adds, or a classic slip. The tables
// are in idioms_*.go. An idiom is only a proposal: like any other repair it is
// tried, so a pattern may be loose.
//
// In the edit and in the messages, $1 and $2 stand for the text of the regions,
// and $0 for the text that the pattern matched before them. In the edit, $N starts
// a line that is indented like the pattern's first. In the words, $E is the first edit.
type idiom struct {
	in           tape.Place
	only, unless feature.Set // that the dialect must have, and must lack
	pattern      string      // see pattern.go
	edit         rewrite
	mistakenFor  lookalike
	takes        feature.Set // what its help relies on

	lacks   string        // completes "the minijava dialect has no ..."
	message string        // for an idiom that lacks does not suit
	code    reporter.Code // Unsupported if empty
	help    string
}

// The places, as the tables write them.
const atTop, inClass, inCode, anywhere = tape.AtTop, tape.InClass, tape.InCode, tape.Anywhere

// A rewrite says what replaces each region of a pattern, with "¦" between.
type rewrite struct {
	with     string
	sureness reporter.Applicability
	offered  bool
	// compose works out a rewrite that no template can. It may return "" for none.
	compose func(match) (with string, sureness reporter.Applicability)
}

// fix is a rewrite that keeps the meaning, or gives the only one that makes sense.
func fix(with string) rewrite { return rewrite{with: with, sureness: reporter.Safe, offered: true} }

// guess is a rewrite that gives one likely meaning.
func guess(with string) rewrite { return rewrite{with: with, offered: true} }

// blank is a rewrite that leaves the author something to fill in.
func blank(with string) rewrite {
	return rewrite{with: with, sureness: reporter.Placeholder, offered: true}
}

// skip is a rewrite that only lets parsing go on.
func skip(with string) rewrite { return rewrite{with: with} }

// composed is a rewrite by one of the functions in compose.go.
func composed(compose func(match) (string, reporter.Applicability)) rewrite {
	return rewrite{compose: compose, offered: true}
}

// A lookalike says what else text that matches an idiom may be. By default that is
// left to the trials.
type lookalike uint8

const (
	nothing     lookalike = 1 << iota // so the idiom wins if it parses at all
	aSlip                             // of one token, which is likelier
	aBraceSlip                        // so the idiom is proposed only if the file's braces pair up
	anyOther                          // slip, so the evidence decides between them
	aName                             // that is spelt wrongly each time, so one message does for all
	thePrevious                       // of several marks that one message does for
)

type compiledIdiom struct {
	idiom
	compiled pattern
}

// idioms are compiled on first use, so that a valid source does not pay for them.
// Of two that get equally far, the earlier wins.
var idioms = sync.OnceValue(func() (all []compiledIdiom) {
	for _, entry := range slices.Concat(textIdioms, nameIdioms, foreignIdioms, declarationIdioms, statementIdioms, callIdioms, arrayIdioms, expressionIdioms) {
		all = append(all, compiledIdiom{entry, compilePattern(entry.pattern)})
	}
	return all
})

// Idioms returns a proposal for each idiom that matches around the failure, or at
// least reaches token touched.
func (a Adviser) Idioms(touched int) []Proposal {
	var proposals []Proposal
	earliest, m := a.BaseFor(a.stuck), matcher{&a}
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
			edges, end := m.match(entry.compiled, start)
			if end > touched && edges[0] <= a.stuck && a.isEditable(edges) {
				proposals = append(proposals, match{m, entry, start, edges}.propose()...)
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
