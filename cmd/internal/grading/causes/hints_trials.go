package causes

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
)

// A trial is another protocol, and what the answers that were given would score by it.
type trial struct {
	grade.Protocol
	finding string
	score   float64 // for the verdicts alone
}

// betterThan returns the protocol that reads some answers best, if that is good and clearly better than p.
func betterThan(p grade.Protocol, valid, invalid answers) (better trial, isFound bool) {
	const goodEnough, clearlyBetter = 50, 2 // in points of the score
	all := slices.Concat(valid, invalid)
	current := p.ScoreOf(all)
	if current+clearlyBetter > 100 {
		return better, false
	}
	best := trial{score: current}
	for _, t := range alternativesTo(p, valid, invalid) {
		t.score = t.ScoreOf(all)
		if t.score >= goodEnough && t.score >= best.score+clearlyBetter {
			best = t
			isFound = true
		}
	}
	return best, isFound
}

// alternativesTo returns the protocols that are worth a trial, the plainest first.
func alternativesTo(p grade.Protocol, valid, invalid answers) (trials []trial) {
	add := func(other grade.Protocol, finding string) {
		trials = append(trials, trial{Protocol: other, finding: finding})
	}
	if p.Way == grade.ByWords || p.Way == grade.ByFirstLine {
		add(despiteCrash(p), "it prints its verdict and then crashes")
	}
	if len(valid) == 0 || len(invalid) == 0 {
		return trials
	}
	usualCodes := []int{grade.UsualRejectCode}
	add(grade.Protocol{Way: grade.ByExitCode, RejectCodes: usualCodes}, "the exit status tells the verdict")
	codes := codesOnlyOf(invalid, valid)
	if len(codes) > 0 {
		add(grade.Protocol{Way: grade.ByExitCode, RejectCodes: codes}, "invalid programs end with exit status "+grade.JoinCodes(codes, " or "))
	}
	const byFirstLine = `for invalid programs the first line is "Error"`
	add(grade.Protocol{Way: grade.ByFirstLine, RejectCodes: usualCodes}, byFirstLine)
	if len(codes) > 0 {
		add(grade.Protocol{Way: grade.ByFirstLine, RejectCodes: codes}, byFirstLine)
	}
	byWords := protocolsByWords(valid, invalid)
	for _, other := range byWords {
		add(other, "what it prints tells valid programs from invalid ones")
	}
	for _, other := range byWords {
		add(despiteCrash(other), "it prints its verdict and then crashes")
	}
	return trials
}

func despiteCrash(p grade.Protocol) grade.Protocol {
	p.VerdictStands = true
	return p
}

// codesOnlyOf returns the exit codes, but for 0, that some invalid programs get and few valid ones.
func codesOnlyOf(invalid, valid answers) []int {
	codes := map[int]bool{}
	for _, a := range invalid {
		if a.Run.Code > 0 && a.Ending != grade.ByFault {
			codes[a.Run.Code] = true
		}
	}
	maps.DeleteFunc(codes, func(code int, _ bool) bool {
		return 4*valid.count(func(a grade.Answer) bool { return a.Run.Code == code }) > len(valid)
	})
	return slices.Sorted(maps.Keys(codes))
}

// advice says how the flags that were given must change. It names none that stays as it is.
func (t trial) advice(given grade.Protocol) string {
	old := given.Flags()
	wanted := t.Flags()
	var dropped, added []string
	for _, name := range slices.Sorted(maps.Keys(old)) {
		if wanted[name] == "" {
			dropped = append(dropped, name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		if wanted[name] != old[name] {
			added = append(added, wanted[name])
		}
	}
	start := fmt.Sprintf(" (read so, its verdicts score %g): ", t.score)
	switch {
	case len(dropped) == 0:
		return start + "try " + strings.Join(added, " ")
	case len(added) == 0:
		return start + "try without " + strings.Join(dropped, " and ")
	}
	return start + "in place of " + strings.Join(dropped, " and ") + ", try " + strings.Join(added, " ")
}
