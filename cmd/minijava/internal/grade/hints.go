package grade

import (
	"fmt"
	"slices"
)

// hintFor names the flag to try, if the answers look like those of another protocol.
func (p Protocol) hintFor(results []Result) string {
	valid := answersTo(results, true)
	invalid := answersTo(results, false)
	rejectCode := commonestCodeOfInvalid(results)
	answersByCode := rejectCode > 0 && valid.mostly(func(a answer) bool { return a.code == 0 })
	switch {
	case answersByCode && rejectCode != p.RejectCode && p.RejectCode != AnyButZero:
		return fmt.Sprintf("most invalid programs end with exit status %d: "+
			"if that is how they are rejected, try --reject-exit=%[1]d", rejectCode)
	case !p.ByFirstLine && invalid.mostly(exitsWith(0)) && invalid.mostly(saysError) && !valid.mostly(saysError):
		return `for most invalid programs the first line is "Error": try --protocol=verdict`
	case p.ByFirstLine && answersByCode && !invalid.mostly(saysError):
		return "the exit status tells the verdict, and the first line does not: try --protocol=exit"
	case !p.UsesStdin && ignoresInput(results):
		return "every program got the same answer: if the front end reads its standard input, try --stdin"
	}
	return ""
}

type answers []answer

// answersTo returns the answers that were given to the valid tests, or to the invalid ones.
func answersTo(results []Result, isValid bool) (given answers) {
	for _, r := range results {
		if r.answer.isValid == isValid && r.answer.wasRun && r.Outcome != Timeout {
			given = append(given, r.answer)
		}
	}
	return given
}

// mostly reports whether something holds for three in four.
func (all answers) mostly(holds func(answer) bool) bool {
	such := 0
	for _, a := range all {
		if holds(a) {
			such++
		}
	}
	return such > 0 && 4*such >= 3*len(all)
}

func saysError(a answer) bool { return a.firstLine == "Error" }

// exitsWith leaves out an answer that ended in an exception.
func exitsWith(code int) func(answer) bool {
	return func(a answer) bool { return a.code == code && a.symptom == "" }
}

func commonestCodeOfInvalid(results []Result) (commonest int) {
	counts := map[int]int{}
	for _, r := range results {
		if r.answer.isValid {
			continue
		}
		counts[r.answer.code]++
		if counts[r.answer.code] > counts[commonest] {
			commonest = r.answer.code
		}
	}
	return commonest
}

func ignoresInput(results []Result) bool {
	first := results[0].answer
	differs := func(r Result) bool { return r.answer.firstLine != first.firstLine || r.answer.code != first.code }
	if slices.ContainsFunc(results, differs) {
		return false
	}
	exits := exitsWith(first.code)
	return answersTo(results, true).mostly(exits) && answersTo(results, false).mostly(exits)
}
