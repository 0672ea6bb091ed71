package causes

import (
	"cmp"
	"maps"
	"slices"

	"minijava/syntax"
)

// evidence counts the programs that have a trait.
type evidence struct {
	trait            string
	failing, passing int
}

// weigh returns the evidence on each trait of a program. The traits that most failures have come first, and of those the narrowest.
func weigh(own traits, failing, passing []traits) (all []evidence) {
	for _, trait := range slices.Sorted(maps.Keys(own)) {
		if trait != severalFaults {
			all = append(all, evidence{trait, len(having(trait, failing)), len(having(trait, passing))})
		}
	}
	width := func(span syntax.Span) syntax.Offset { return span.End - span.Start }
	slices.SortStableFunc(all, func(a, b evidence) int {
		return cmp.Or(b.failing-a.failing, cmp.Compare(width(own[a.trait]), width(own[b.trait])))
	})
	return all
}

func having(trait string, all []traits) (some []traits) {
	for _, t := range all {
		if t.has(trait) {
			some = append(some, t)
		}
	}
	return some
}

// signsOf returns the fewest of some traits that set a program apart from those that pass. That is usually one.
func (q *search) signsOf(own traits) (signs []string) {
	failing := q.failing()
	for passing := q.passing; len(passing) > 0; {
		all := weigh(own, failing, passing)
		if len(all) == 0 {
			break
		}
		if telling := slices.IndexFunc(all, q.isTelling); telling >= 0 {
			return append(signs, all[telling].trait)
		}
		// No one trait tells. So take the one that the fewest passing programs have for each failing one, and look within those.
		rarest := slices.MinFunc(all, func(a, b evidence) int { return a.passing*b.failing - b.passing*a.failing })
		if rarest.passing == len(passing) && signs != nil {
			break
		}
		signs = append(signs, rarest.trait)
		failing = having(rarest.trait, failing)
		passing = having(rarest.trait, passing)
	}
	return signs
}

// isTelling allows some invalid programs to pass in spite of a trait, since a parser may trip over something else in them.
func (q *search) isTelling(e evidence) bool {
	return e.passing == 0 || !q.isValid && 2*e.passing < e.failing
}
