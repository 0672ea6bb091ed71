package infer

import (
	"slices"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// narrowed changes a dialect, one feature at a time, for as long as that rejects more of
// the invalid samples and none of the valid. It leaves the features in fixed as they are.
func narrowed(dialect syntax.Dialect, valid, invalid []*syntax.Source, fixed feature.Set) syntax.Dialect {
	valid = slices.Clone(valid) // for acceptsAll to reorder
	for {
		best := dialect
		fewest := len(acceptedBy(dialect, invalid))
		for _, candidate := range neighbours(dialect, fixed) {
			if fewest == 0 || !acceptsAll(candidate, valid) {
				continue
			}
			if n := len(acceptedBy(candidate, invalid)); n < fewest {
				best = candidate
				fewest = n
			}
		}
		if best == dialect {
			return dialect
		}
		dialect = best
	}
}

// neighbours returns the dialects that rule something out by one change. Of two that reject
// the same, the earlier wins: reserving words is a smaller step than losing a construct.
func neighbours(dialect syntax.Dialect, fixed feature.Set) (found []syntax.Dialect) {
	const reserving = feature.ReservedNull | feature.JavaKeywords
	for entry := range (reserving &^ dialect.Features()).Entries() {
		found = append(found, dialect.With(entry.Feature))
	}
	for entry := range dialect.Features().Entries() {
		found = append(found, dialect.Without(entry.Feature))
	}
	changed := func(other syntax.Dialect) feature.Set { return other.Features() ^ dialect.Features() }
	slices.SortStableFunc(found, func(a, b syntax.Dialect) int { return changed(a).Len() - changed(b).Len() })
	return slices.DeleteFunc(found, func(other syntax.Dialect) bool { return changed(other).HasAny(fixed) })
}

func acceptedBy(dialect syntax.Dialect, samples []*syntax.Source) (accepted []*syntax.Source) {
	for _, sample := range samples {
		if accepts(dialect, sample) {
			accepted = append(accepted, sample)
		}
	}
	return accepted
}
