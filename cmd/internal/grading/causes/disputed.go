package causes

import (
	"maps"
	"slices"

	"minijava/cmd/internal/grading/grade"
	"minijava/syntax"
)

// mayBeDisputed keeps a cut from making "f(, 1)" out of "f(0, 1)", if gen has dropped such programs for a reference's sake.
func (s *session) mayBeDisputed(candidate grade.Test) bool {
	if len(s.disputed()) == 0 || !candidate.Valid {
		return false
	}
	own := contentsOf(candidate.Source, s.LanguageOf(candidate), nil)
	return slices.ContainsFunc(s.disputed(), own.has)
}

// disputedTraits returns those that the dropped programs have, and no test has.
func (s *session) disputedTraits() []string {
	if len(s.Dropped) == 0 {
		return nil
	}
	disputed := s.traits.get("dropped", func() traits {
		found := traits{}
		for _, program := range s.Dropped {
			maps.Copy(found, contentsOf(program, s.LanguageOf(s.Tests[0]), nil))
		}
		for _, test := range s.Tests {
			if test.Valid {
				kept := contentsOf(test.Source, s.LanguageOf(test), nil)
				maps.DeleteFunc(found, func(trait string, _ syntax.Span) bool { return kept.has(trait) })
			}
		}
		return found
	})
	return slices.Collect(maps.Keys(disputed))
}
