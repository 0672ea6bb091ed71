package advice

import (
	"slices"
	"sync"

	"minijava/parser/internal/tape"
	"minijava/reporter"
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
	example string // the Java that it is for; a test parses it amid the declarations in examples_test.go

	in           tape.Place
	only, unless feature.Set // that the dialect must have, and must lack
	pattern      string      // see pattern.go
	edit         rewrite
	traits       traits
	takes        feature.Set // what its help relies on
	holds        tape.Place  // what is between the braces that its edit leaves out, if that is worth reading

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

// traits say how an idiom stands to other repairs. With none, it beats any plain edit that gets as far.
type traits uint8

const (
	unmistakable      traits = 1 << iota // nothing else looks like it, so it wins if it parses at all
	asLikelyAsSlips                      // the evidence decides between it and an edit of one token
	rarerThanSlips                       // any edit of one token is likelier
	needsPairedBraces                    // a lost brace looks like it, so the braces must pair up
	renames                              // a name is spelt wrongly each time, and one message does for all
	joinsPrevious                        // it comes several times in a row, and one message does for all
)

func (t traits) has(trait traits) bool { return t&trait != 0 }

func (t traits) cost() int {
	switch {
	case t.has(rarerThanSlips):
		return CostUnlikely
	case t.has(asLikelyAsSlips):
		return costLikeASlip
	}
	return CostIdiom
}

type compiledIdiom struct {
	idiom
	compiled pattern
}

// idioms are compiled on first use, so that a valid source does not pay for them.
// Of two that get equally far, the earlier wins.
var idioms = sync.OnceValue(func() (all []compiledIdiom) {
	entries := slices.Concat(textIdioms, nameIdioms, foreignIdioms, declarationIdioms,
		statementIdioms, callIdioms, arrayIdioms, expressionIdioms)
	for _, entry := range entries {
		all = append(all, compiledIdiom{entry, compilePattern(entry.pattern)})
	}
	return all
})

// Idioms returns a proposal for each idiom that matches around the failure, or at
// least reaches token touched.
func (a Adviser) Idioms(touched int) []Proposal {
	var proposals []Proposal
	m := matcher{&a}
	earliest := a.BaseFor(a.stuck)
	var places []tape.Place
	for start := earliest; start <= a.stuck; start++ {
		places = append(places, a.PlaceOf(start))
	}
	for n := range idioms() {
		entry := &idioms()[n]
		if !a.mayHold(entry) {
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

// mayHold reports whether an idiom is possible in this dialect and this file.
func (a Adviser) mayHold(entry *compiledIdiom) bool {
	if entry.traits.has(needsPairedBraces) && a.Facts.OpenBraces != 0 {
		return false
	}
	return a.Dialect.Has(entry.only) && !a.Dialect.Features().HasAny(entry.unless)
}

// isEditable reports whether the regions are the user's own text, and end before EOT.
func (a Adviser) isEditable(edges []int) bool {
	first := edges[0]
	last := edges[len(edges)-1]
	return a.Clamp(last) == last && a.Token(first).Start >= a.Settled && !a.IsMadeUp(first)
}
