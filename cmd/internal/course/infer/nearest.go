package infer

import (
	"cmp"
	"slices"

	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// nearest returns the base that takes the fewest changes, with those changes, given
// features that accept all the samples.
func nearest(samples []*syntax.Source, enough feature.Set) syntax.Dialect {
	samples = slices.Clone(samples)                                          // for acceptsAll to reorder
	bases := []syntax.Dialect{syntax.Appel, syntax.Comp520, syntax.MiniJava} // Of equals, the smaller language wins.
	if slices.ContainsFunc(samples, hasNull) {
		bases[1], bases[2] = bases[2], bases[1] // comp520 would accept it too, but as a name.
	}
	for _, base := range bases {
		if acceptsAll(base, samples) {
			return base
		}
	}
	// Programs that all start with a main class are the textbook's. The other bases might
	// take fewer changes, but would bring much that no sample shows.
	textbook := leastAbove(syntax.Appel, samples, enough)
	if !textbook.Has(feature.FreeMain) {
		return textbook
	}
	distance := func(d syntax.Dialect) int { return (d.Features() ^ d.Base().Features()).Len() }
	others := []syntax.Dialect{leastAbove(bases[1], samples, enough), leastAbove(bases[2], samples, enough)}
	return slices.MinFunc(append(others, textbook), func(a, b syntax.Dialect) int { return distance(a) - distance(b) })
}

// sweeping are the features that can stand in for others: "break;" and "++i;" are also
// expressions. They are dropped first, so that the plain reading is the one that stays.
const sweeping = feature.FreeMain | feature.ExpressionStatements | feature.AssignmentExpressions | feature.UnaryPlus |
	feature.LocalsAsBody | feature.Chaining

// leastAbove adds enough to the base, and then drops whatever it can of that.
func leastAbove(base syntax.Dialect, samples []*syntax.Source, enough feature.Set) syntax.Dialect {
	dialect := base.With(enough).Without(^enough)
	needed := feature.None
	for {
		added := dialect.Features() &^ base.Features() &^ needed
		if added == feature.None {
			return dialect
		}
		next := cmp.Or(added&sweeping, added)
		next &= -next // the first of them
		if !acceptsAll(dialect.Without(next), samples) {
			needed |= next
			continue
		}
		dialect = dialect.Without(next)
		if narrowing.Has(next) {
			needed = feature.None // The text is now read in another way, which may need less.
		}
	}
}

// acceptsAll moves a sample that is rejected to the front, where it is likely to end the next try too.
func acceptsAll(dialect syntax.Dialect, samples []*syntax.Source) bool {
	i := slices.IndexFunc(samples, func(sample *syntax.Source) bool { return !accepts(dialect, sample) })
	if i > 0 {
		samples[0], samples[i] = samples[i], samples[0]
	}
	return i < 0
}

func hasNull(sample *syntax.Source) bool {
	s := scanner.New(sample, nil, scanner.Options{})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		if token.Kind == syntax.Null {
			return true
		}
	}
	return false
}
