// Package infer finds a dialect from valid programs. It starts with every feature,
// and drops each that no program needs.
package infer

import (
	"fmt"
	"math"
	"slices"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// An Answer is a dialect, and the evidence for it.
type Answer struct {
	Dialect syntax.Dialect
	Changes []Change // one for each word after the base
	LeftOut []Stray
}

// A Change is a word of the dialect, with the files that need it.
type Change struct {
	Word  string
	Files int
	Place string // of one of those, as "path:line:column"
}

// A Stray is a file that the dialect does not accept.
type Stray struct {
	Reason string
	Report reporter.Report // its first error
}

// From returns the dialect that accepts as many of the samples as any does, is nearest
// to a base, and adds no feature that it could do without.
func From(samples []*syntax.Source) (answer Answer) {
	everything := syntax.MiniJava.With(feature.All).Without(feature.JavaKeywords)
	needs := make([]syntax.Dialect, len(samples))
	for i, sample := range samples {
		needs[i] = widestFor(sample, everything)
	}
	widest := widestForMost(samples, everything, needs)

	var accepted []*syntax.Source
	for i, sample := range samples {
		if accepts(widest, sample) {
			accepted = append(accepted, sample)
		} else {
			answer.LeftOut = append(answer.LeftOut, stray(sample, widest, needs[i]))
		}
	}
	answer.Dialect = nearest(accepted, widest.Features())
	answer.Changes = evidence(accepted, answer.Dialect)
	return answer
}

// noError is beyond any place in a sample.
const noError = math.MaxInt32

func firstError(dialect syntax.Dialect, sample *syntax.Source) (at syntax.Offset, found bool) {
	options := parser.Options{Dialect: dialect, SkipTree: true, SkipRecovery: true, MaxErrors: 1}
	result := parser.Parse("", sample.Text(), options)
	if result.Status == reporter.Valid {
		return noError, false
	}
	return result.Errors()[0].Span.Start, true
}

func accepts(dialect syntax.Dialect, sample *syntax.Source) bool {
	_, found := firstError(dialect, sample)
	return !found
}

// narrowing are the features that also rule programs out: they reserve a word, or
// read some text in another way.
var narrowing = func() feature.Set {
	features := feature.Reals | feature.NestedComments
	for kind := range syntax.Kinds() {
		if kind.HasOtherReading() {
			features |= kind.ScannedWith()
		}
	}
	return features
}()

// widestFor removes narrowing features for as long as that moves the first error on.
func widestFor(sample *syntax.Source, dialect syntax.Dialect) syntax.Dialect {
	reach, _ := firstError(dialect, sample)
	for reach != noError {
		best := dialect
		for entry := range (narrowing & dialect.Features()).Entries() {
			fewer := dialect.Without(entry.Feature)
			if at, _ := firstError(fewer, sample); at > reach {
				best = fewer
				reach = at
			}
		}
		if best == dialect {
			break
		}
		dialect = best
	}
	return dialect
}

// widestForMost makes each removal that some sample needs, if that wins more samples than it loses.
func widestForMost(samples []*syntax.Source, dialect syntax.Dialect, needs []syntax.Dialect) syntax.Dialect {
	count := func(dialect syntax.Dialect) (n int) {
		for _, sample := range samples {
			if accepts(dialect, sample) {
				n++
			}
		}
		return n
	}
	most := count(dialect)
	for _, need := range slices.Compact(slices.Sorted(slices.Values(needs))) {
		if fewer := dialect.Without(^need.Features()); fewer != dialect {
			if n := count(fewer); n > most {
				dialect = fewer
				most = n
			}
		}
	}
	return dialect
}

func stray(sample *syntax.Source, widest, own syntax.Dialect) Stray {
	reason := "no dialect accepts it"
	if accepts(own, sample) {
		reason = "it and other files disagree on '" + (widest.Features() ^ own.Features()).String() + "'"
	} else {
		widest = own
	}
	options := parser.Options{Dialect: widest, SkipTree: true, MaxErrors: 1}
	report := parser.Parse(sample.Name(), sample.Text(), options).Report
	report.Diagnostics = report.Errors()
	return Stray{reason, report}
}

// evidence says which samples each change of the base is for.
func evidence(samples []*syntax.Source, dialect syntax.Dialect) (changes []Change) {
	note := func(word string, undone syntax.Dialect) {
		change := Change{Word: word}
		for _, sample := range slices.Backward(samples) {
			if offset, found := firstError(undone, sample); found {
				at := sample.Position(offset)
				change.Files++
				change.Place = fmt.Sprintf("%s:%d:%d", sample.Name(), at.Line, at.Column)
			}
		}
		changes = append(changes, change)
	}
	added, removed := dialect.Changes()
	for entry := range added.Entries() {
		note(entry.Name, dialect.Without(entry.Feature))
	}
	for entry := range removed.Entries() {
		note("no-"+entry.Name, dialect.With(entry.Feature))
	}
	return changes
}
