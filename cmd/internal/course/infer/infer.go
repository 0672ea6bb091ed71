// Package infer finds a dialect from sample programs. It starts with every feature, drops
// each that no valid program needs, and then whatever lets an invalid one through.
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

// A Question is the samples of a language.
type Question struct {
	Valid, Invalid []*syntax.Source
	Base           *syntax.Dialect // to start from, with its changes; nil for the nearest
}

// An Answer is a dialect, and the evidence for it.
type Answer struct {
	Dialect syntax.Dialect
	Changes []Change // one for each word after the base
	LeftOut []Stray

	WithoutMainClass []string // a place in each sample that rules the textbook's shape out
	StillAccepted    []string // the invalid samples that no change could reject
	Primitives       []Primitive
	Habits           []string // what every sample does, although no dialect can demand it
}

// A Change is a word of the dialect, with the files that need it.
type Change struct {
	Word    string
	Files   int
	Rejects int    // if no valid file does: the invalid ones that it rules out
	Place   string // of one of those, as "path:line:column"
}

// A Stray is a file that the dialect does not accept.
type Stray struct {
	Reason string
	Report reporter.Report // its first error
}

// From returns the dialect that accepts as many of the valid samples as any does, is nearest
// to a base, adds no feature that it could do without, and rejects what it can of the invalid.
func From(q Question) (answer Answer) {
	everything := syntax.MiniJava.With(feature.All).Without(feature.JavaKeywords)
	needs := make([]syntax.Dialect, len(q.Valid))
	for i, sample := range q.Valid {
		needs[i] = widestFor(sample, everything)
	}
	widest := widestForMost(q.Valid, everything, needs)

	var accepted []*syntax.Source
	for i, sample := range q.Valid {
		if accepts(widest, sample) {
			accepted = append(accepted, sample)
		} else {
			answer.LeftOut = append(answer.LeftOut, stray(sample, widest, needs[i]))
		}
	}
	answer.Dialect = fitting(q, accepted, widest.Features())
	answer.Changes = evidence(accepted, q.Invalid, answer.Dialect)
	answer.Habits = habitsOf(accepted, answer.Dialect)
	answer.Primitives = primitivesIn(accepted, answer.Dialect)
	answer.WithoutMainClass = placesOfErrors(widest.Without(feature.FreeMain), accepted)
	for _, sample := range acceptedBy(answer.Dialect, q.Invalid) {
		answer.StillAccepted = append(answer.StillAccepted, sample.Name())
	}
	return answer
}

// fitting is given the valid samples that some features are enough for.
func fitting(q Question, accepted []*syntax.Source, enough feature.Set) syntax.Dialect {
	if q.Base == nil {
		return narrowed(nearest(accepted, enough), accepted, q.Invalid, feature.None)
	}
	accepted = slices.Clone(accepted) // for acceptsAll to reorder
	dialect := *q.Base
	if !acceptsAll(dialect, accepted) {
		dialect = leastAbove(dialect, accepted, enough)
	}
	reserving := dialect.With(feature.JavaKeywords) // which is never among enough
	if q.Base.Has(feature.JavaKeywords) && acceptsAll(reserving, accepted) {
		dialect = reserving
	}
	added, removed := q.Base.Changes()
	return narrowed(dialect, accepted, q.Invalid, added|removed)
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
func evidence(valid, invalid []*syntax.Source, dialect syntax.Dialect) (changes []Change) {
	note := func(word string, undone syntax.Dialect) {
		change := Change{Word: word}
		places := placesOfErrors(undone, valid)
		change.Files = len(places)
		if change.Files == 0 {
			places = placesOfErrors(dialect, acceptedBy(undone, invalid))
			change.Rejects = len(places)
		}
		if len(places) > 0 {
			change.Place = places[0]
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

// placesOfErrors returns "path:line:column" for each sample that the dialect rejects.
func placesOfErrors(dialect syntax.Dialect, samples []*syntax.Source) (places []string) {
	for _, sample := range samples {
		if offset, found := firstError(dialect, sample); found {
			at := sample.Position(offset)
			places = append(places, fmt.Sprintf("%s:%d:%d", sample.Name(), at.Line, at.Column))
		}
	}
	return places
}
