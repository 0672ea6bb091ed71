package suite

import (
	"math/rand/v2"
	"slices"

	"minijava/cmd/internal/course/structure"
)

// A Referee reports, for each test, whether a real parser disputes its label.
type Referee func([]Test) (isDisputed []bool, err error)

// A vetting takes what a referee disputes out of a suite.
type vetting struct {
	*planner
	referee Referee
	random  *rand.Rand
	dropped []Test
}

func (s *Suite) vet(v *vetting) (err error) {
	if s.Tests, err = v.vetTests(s.Tests); err != nil {
		return err
	}
	s.Structure.Checks, err = v.vetChecks(s.Structure.Checks)
	s.Dropped = v.dropped
	return err
}

// vetTests drops cases and not whole files. Say that a file holds "f(1, 2); f(, 1); g();", and is disputed.
// Each of its three cases is then tried in a file of its own. The two that stand are packed and tried again.
func (v *vetting) vetTests(tests []Test) ([]Test, error) {
	kept, disputed, err := v.split(tests)
	if err != nil {
		return nil, err
	}
	if len(disputed) == 0 { // Then the suite is the same as without a referee.
		return kept, nil
	}
	var cases []draft
	for _, test := range disputed {
		if test.draft.cases == nil {
			v.dropped = append(v.dropped, test)
		}
		cases = append(cases, test.draft.cases...)
	}
	confirmed, wrongCases, err := v.try(cases)
	if err != nil {
		return nil, err
	}
	v.dropped = append(v.dropped, wrongCases...)
	repacked, wrongTogether, err := v.try(v.pack(draftsOf(confirmed)))
	v.dropped = append(v.dropped, wrongTogether...)
	// Some cases are disputed only beside one another. They stay, each in the file in which it was tried alone.
	isWrongTogether := func(alone Test) bool {
		return slices.ContainsFunc(wrongTogether, func(file Test) bool { return slices.Contains(file.About, alone.About[0]) })
	}
	apart := slices.DeleteFunc(confirmed, func(alone Test) bool { return !isWrongTogether(alone) })
	kept = slices.Concat(kept, repacked, apart)
	v.random.Shuffle(len(kept), func(i, j int) { kept[i], kept[j] = kept[j], kept[i] })
	return kept, err
}

func draftsOf(tests []Test) (drafts []draft) {
	for _, test := range tests {
		drafts = append(drafts, test.draft)
	}
	return drafts
}

func (v *vetting) try(drafts []draft) (agreed, disputed []Test, err error) {
	tests, err := v.instantiateAll(drafts, v.random)
	if err != nil {
		return nil, nil, err
	}
	return v.split(tests)
}

func (v *vetting) split(tests []Test) (agreed, disputed []Test, err error) {
	if len(tests) == 0 {
		return nil, nil, nil
	}
	isDisputed, err := v.referee(tests)
	if err != nil {
		return nil, nil, err
	}
	for i, test := range tests {
		if isDisputed[i] {
			disputed = append(disputed, test)
		} else {
			agreed = append(agreed, test)
		}
	}
	return agreed, disputed, nil
}

// vetChecks drops each check of structure that needs a program which a real parser rejects.
func (v *vetting) vetChecks(checks []structure.Check) ([]structure.Check, error) {
	var programs []Test
	for _, program := range structure.ProgramsOf(checks...) {
		programs = append(programs, Test{Valid: true, Source: program})
	}
	_, disputed, err := v.split(programs)
	v.dropped = append(v.dropped, disputed...)
	isDisputed := map[string]bool{}
	for _, test := range disputed {
		isDisputed[test.Source] = true
	}
	return slices.DeleteFunc(checks, func(check structure.Check) bool {
		return slices.ContainsFunc(check.Programs(), func(program string) bool { return isDisputed[program] })
	}), err
}
