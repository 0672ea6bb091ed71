package grade

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"minijava/cmd/internal/language"
)

// hintFor names the flag to try, if the answers look like those of another protocol.
func (s *session) hintFor(ctx context.Context, results []Result) string {
	valid := answersTo(results, true)
	invalid := answersTo(results, false)
	codes := codesOnlyOf(invalid, valid)
	isUnknown := func(code int) bool { return !s.isRejection(code) }
	answersByCode := len(codes) > 0 && valid.mostly(exitsWith(0)) && invalid.mostly(exitsWith(codes...))
	goesByCode := s.Way == ByExitCode || s.Way == ByFirstLine
	switch {
	case s.Way == NoVerdict, len(valid) == 0 && len(invalid) == 0:
		return ""
	case goesByCode && answersByCode && slices.ContainsFunc(codes, isUnknown) && !invalid.mostly(passes):
		return fmt.Sprintf("most invalid programs end with exit status %s: if that is how they are rejected, "+
			"try --reject-exit=%s", joinCodes(codes, " or "), joinCodes(codes, ","))
	case s.Way == ByExitCode && invalid.mostly(exitsWith(0)) && invalid.mostly(saysError) && valid.mostly(saysSuccess):
		return `for most invalid programs the first line is "Error": try --protocol=verdict`
	case s.Way == ByFirstLine && answersByCode && !invalid.mostly(saysError):
		return "the exit status tells the verdict, and the first line does not: try --protocol=exit"
	case valid.mostly(passes) && (invalid.mostly(passes) || len(invalid) == 0):
		return ""
	}
	flag := flagByWords(valid, invalid)
	switch {
	case !valid.mostly(passes) && s.checksTypes(ctx):
		return typeCheckerHint(flag)
	case flag != "":
		return "what it prints tells valid programs from invalid ones: try " + flag
	case !s.UsesStdin && ignoresInput(valid, invalid):
		return "every program got the same answer: if the front end reads its standard input, try --stdin"
	}
	return ""
}

func typeCheckerHint(flag string) string {
	const finding = "it seems to check names or types too, and most tests have only valid syntax: "
	if flag != "" {
		return finding + "try " + flag
	}
	return finding + "give the words of its syntax errors, as in --reject='Parse error', or have it stop after parsing"
}

// checksTypes asks about one tiny well-typed program, and the same with a name that is not declared.
func (s *session) checksTypes(ctx context.Context) bool {
	const program = "class Test {\n    public static void main(String[] args) {\n" +
		"        System.out.println(%s);\n    }\n}\n"
	isAccepted := func(value string) bool {
		probe := Test{Name: "Test" + extensionOf(s.tests[0]), valid: true, source: fmt.Sprintf(program, value)}
		result, err := s.try(ctx, probe, s.run)
		return err == nil && result.Outcome == OK
	}
	isInLanguage := language.Accepts(s.languageOf(s.tests[0]), fmt.Sprintf(program, "undeclared"))
	return isInLanguage && isAccepted("1") && !isAccepted("undeclared")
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

func (all answers) count(holds func(answer) bool) (such int) {
	for _, a := range all {
		if holds(a) {
			such++
		}
	}
	return such
}

// mostly reports whether something holds for three in four.
func (all answers) mostly(holds func(answer) bool) bool {
	such := all.count(holds)
	return such > 0 && 4*such >= 3*len(all)
}

func passes(a answer) bool      { return a.hasRightVerdict }
func saysError(a answer) bool   { return a.firstLine == "Error" }
func saysSuccess(a answer) bool { return a.firstLine == "Success" || a.hasTree }

// exitsWith leaves out an answer that ended in a fault.
func exitsWith(codes ...int) func(answer) bool {
	return func(a answer) bool { return slices.Contains(codes, a.code) && a.ending != byFault }
}

// codesOnlyOf returns the exit codes, but for 0, that some invalid programs get and few valid ones.
func codesOnlyOf(invalid, valid answers) []int {
	codes := map[int]bool{}
	for _, a := range invalid {
		if a.code > 0 && a.ending != byFault {
			codes[a.code] = true
		}
	}
	maps.DeleteFunc(codes, func(code int, _ bool) bool { return 4*valid.count(exitsWith(code)) > len(valid) })
	return slices.Sorted(maps.Keys(codes))
}

func ignoresInput(valid, invalid answers) bool {
	if len(valid) == 0 || len(invalid) == 0 {
		return false
	}
	isSame := func(a answer) bool {
		return a.code == valid[0].code && a.start == valid[0].start && a.ending == inGoodOrder
	}
	return valid.count(isSame) == len(valid) && invalid.count(isSame) == len(invalid)
}
