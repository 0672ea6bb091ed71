package grade

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A trial is another protocol, and what the answers that were given would score by it.
type trial struct {
	Protocol
	finding string
	score   float64 // for the verdicts alone
}

// betterFor returns the protocol that reads some answers best, if that is good and clearly better than this one.
func (p Protocol) betterFor(valid, invalid answers) (better trial, isFound bool) {
	const goodEnough, clearlyBetter = 50, 2 // in points of the score
	current := p.scoreOf(valid, invalid)
	if current+clearlyBetter > 100 {
		return better, false
	}
	best := trial{score: current}
	for _, t := range p.alternatives(valid, invalid) {
		t.score = t.scoreOf(valid, invalid)
		if t.score >= goodEnough && t.score >= best.score+clearlyBetter {
			best = t
			isFound = true
		}
	}
	return best, isFound
}

func (p Protocol) scoreOf(valid, invalid answers) float64 {
	var results []Result
	for _, a := range slices.Concat(valid, invalid) {
		result := Result{answer: a}
		p.judgeVerdict(&result, a.run)
		results = append(results, result)
	}
	return *newReport(results).Score
}

// alternatives returns the protocols that are worth a trial, the plainest first.
func (p Protocol) alternatives(valid, invalid answers) (trials []trial) {
	add := func(other Protocol, finding string) {
		trials = append(trials, trial{Protocol: other, finding: finding})
	}
	if p.Way == ByWords || p.Way == ByFirstLine {
		add(p.standing(), "it prints its verdict and then crashes")
	}
	if len(valid) == 0 || len(invalid) == 0 {
		return trials
	}
	usualCodes := []int{usualRejectCode}
	add(Protocol{Way: ByExitCode, RejectCodes: usualCodes}, "the exit status tells the verdict")
	codes := codesOnlyOf(invalid, valid)
	if len(codes) > 0 {
		add(Protocol{Way: ByExitCode, RejectCodes: codes}, "invalid programs end with exit status "+joinCodes(codes, " or "))
	}
	const byFirstLine = `for invalid programs the first line is "Error"`
	add(Protocol{Way: ByFirstLine, RejectCodes: usualCodes}, byFirstLine)
	if len(codes) > 0 {
		add(Protocol{Way: ByFirstLine, RejectCodes: codes}, byFirstLine)
	}
	byWords := protocolsByWords(valid, invalid)
	for _, other := range byWords {
		add(other, "what it prints tells valid programs from invalid ones")
	}
	for _, other := range byWords {
		add(other.standing(), "it prints its verdict and then crashes")
	}
	return trials
}

func (p Protocol) standing() Protocol {
	p.VerdictStands = true
	return p
}

// codesOnlyOf returns the exit codes, but for 0, that some invalid programs get and few valid ones.
func codesOnlyOf(invalid, valid answers) []int {
	codes := map[int]bool{}
	for _, a := range invalid {
		if a.run.Code > 0 && a.ending != byFault {
			codes[a.run.Code] = true
		}
	}
	maps.DeleteFunc(codes, func(code int, _ bool) bool {
		return 4*valid.count(func(a answer) bool { return a.run.Code == code }) > len(valid)
	})
	return slices.Sorted(maps.Keys(codes))
}

// flags returns the flags that give the protocol's verdicts, by their names.
func (p Protocol) flags() map[string]string {
	flags := map[string]string{}
	put := func(name, value string) { flags[name] = name + value }
	if p.Accept != nil {
		put("--accept", "="+showPattern(p.Accept))
	}
	if p.Reject != nil {
		put("--reject", "="+showPattern(p.Reject))
	}
	if p.Way == ByFirstLine {
		put("--protocol", "=verdict")
	}
	if p.Way != ByWords && !slices.Equal(p.RejectCodes, []int{usualRejectCode}) {
		put("--reject-exit", "="+joinCodes(p.RejectCodes, ","))
	}
	if p.VerdictStands {
		put("--verdict-stands", "")
	}
	return flags
}

// advice says how the flags that were given must change. It names none that stays as it is.
func (t trial) advice(given Protocol) string {
	old := given.flags()
	wanted := t.flags()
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
