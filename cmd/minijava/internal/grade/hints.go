package grade

import (
	"fmt"
	"slices"
)

// hintFor names the flag to try, if the answers look like those of another protocol.
func (p Protocol) hintFor(results []Result) string {
	// most reports whether nearly all the valid, or invalid, tests that were run had such an answer.
	most := func(isValid bool, holds func(answer) bool) bool {
		all, such := 0, 0
		for _, r := range results {
			if r.answer.isValid == isValid && r.answer.wasRun && r.Outcome != Timeout {
				if all++; holds(r.answer) {
					such++
				}
			}
		}
		return such > 0 && 4*such >= 3*all
	}
	exits := func(code int) func(answer) bool {
		return func(a answer) bool { return a.code == code && a.symptom == "" }
	}
	saysError := func(a answer) bool { return a.firstLine == "Error" }
	commonest, counts := 0, map[int]int{}
	for _, r := range results {
		if code := r.answer.code; !r.answer.isValid {
			if counts[code]++; counts[code] > counts[commonest] {
				commonest = code
			}
		}
	}
	accepts := most(true, func(a answer) bool { return a.code == 0 })
	switch first := results[0].answer; {
	case commonest > 0 && commonest != p.RejectCode && p.RejectCode != AnyButZero && accepts:
		return fmt.Sprintf("most invalid programs end with exit status %d: if that is how they are rejected, try --reject-exit=%[1]d", commonest)
	case !p.ByFirstLine && most(false, exits(0)) && most(false, saysError) && !most(true, saysError):
		return `for most invalid programs the first line is "Error": try --protocol=verdict`
	case p.ByFirstLine && commonest > 0 && accepts && !most(false, saysError):
		return "the exit status tells the verdict, and the first line does not: try --protocol=exit"
	case !p.UsesStdin && most(true, exits(first.code)) && most(false, exits(first.code)) && !slices.ContainsFunc(results, func(r Result) bool { return r.answer.firstLine != first.firstLine || r.answer.code != first.code }):
		return "every program got the same answer: if the front end reads its standard input, try --stdin"
	}
	return ""
}
