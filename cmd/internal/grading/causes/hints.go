package causes

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/language"
)

// hintFor names flags that would read the answers better. It has tried them first.
func (s *session) hintFor(ctx context.Context, results []grade.Result) string {
	valid := answersTo(results, true)
	invalid := answersTo(results, false)
	isMostlyRight := valid.mostly(passes) && (invalid.mostly(passes) || len(invalid) == 0)
	// Words can miss a few messages, as "at line" misses "at the end of the file". An exit code cannot.
	if s.Way == grade.NoVerdict || len(valid)+len(invalid) == 0 || isMostlyRight && s.Way != grade.ByWords {
		return ""
	}
	better, isFound := betterThan(s.Protocol, valid, invalid)
	mayBeTypeErrors := !valid.mostly(passes) && (!isFound || better.Way == grade.ByWords)
	switch {
	case mayBeTypeErrors && s.checksTypes(ctx):
		return s.typeCheckerHint(better, isFound, valid)
	case isFound:
		return better.finding + better.advice(s.Protocol)
	case ignoresInput(valid, invalid):
		return s.hintOnInput(ctx)
	}
	return ""
}

func (s *session) typeCheckerHint(better trial, isFound bool, valid answers) string {
	const finding = "it seems to check names or types too, and most tests have only valid syntax"
	crashed := valid.count(func(a grade.Answer) bool { return a.Ending == grade.ByFault })
	oftenCrashes := 4*crashed > len(valid)
	switch {
	case isFound:
		return finding + better.advice(s.Protocol)
	case oftenCrashes: // No flag can read a verdict from these.
		return fmt.Sprintf("%s: it crashes on %d of the valid ones, so have it stop after parsing", finding, crashed)
	case s.Reject != nil:
		return finding + ": no words were found that only its syntax errors have, so have it stop after parsing"
	}
	return finding + ": give the words of its syntax errors to --reject, or have it stop after parsing"
}

// checksTypes asks about one tiny well-typed program, and the same with a name that is not declared.
func (s *session) checksTypes(ctx context.Context) bool {
	const program = "class Test {\n    public static void main(String[] args) {\n" +
		"        System.out.println(%s);\n    }\n}\n"
	objectsTo := func(value string) bool {
		probe := grade.Test{Name: grade.NeutralStem + path.Ext(s.Tests[0].Name), Valid: true, Source: fmt.Sprintf(program, value)}
		result, err := s.Try(ctx, probe)
		// Some compilers report an error, and then go on and exit with 0.
		printed := strings.ToLower(grade.Both.Of(result.Answer.Run))
		return err != nil || result.Outcome != grade.OK || strings.Contains(printed, "error:")
	}
	isInLanguage := language.Accepts(s.LanguageOf(s.Tests[0]), fmt.Sprintf(program, "undeclared"))
	return isInLanguage && !objectsTo("1") && objectsTo("undeclared")
}

func ignoresInput(valid, invalid answers) bool {
	if len(valid) == 0 || len(invalid) == 0 {
		return false
	}
	isSame := func(a grade.Answer) bool { return a.Run == valid[0].Run && a.Ending == grade.InGoodOrder }
	return valid.count(isSame) == len(valid) && invalid.count(isSame) == len(invalid)
}

// hintOnInput runs a few tests again, and gives them the other way: on standard input, or as a path.
func (s *session) hintOnInput(ctx context.Context) string {
	const finding = "every program got the same answer"
	other := *s.Session
	other.UsesStdin = !s.UsesStdin
	var given answers
	for _, test := range s.sample() {
		if result, err := other.Try(ctx, test); err == nil && result.Answer.WasRun {
			given = append(given, result.Answer)
		}
	}
	switch {
	case !slices.ContainsFunc(given, func(a grade.Answer) bool { return a.Run != given[0].Run }):
		return finding + " both by path and on standard input: it may want other arguments"
	case s.UsesStdin:
		return finding + ": it wants the path of a file; try without --stdin"
	}
	return finding + ": it reads its standard input; try --stdin"
}

// sample returns a few valid tests, and a few invalid ones.
func (s *session) sample() (few []grade.Test) {
	const ofEachKind = 3
	taken := map[bool]int{}
	for _, test := range s.Tests {
		if taken[test.Valid] < ofEachKind {
			few = append(few, test)
			taken[test.Valid]++
		}
	}
	return few
}

type answers []grade.Answer

// answersTo returns the answers that were given to the valid tests, or to the invalid ones.
func answersTo(results []grade.Result, isValid bool) (given answers) {
	for _, r := range results {
		if r.Answer.IsValid == isValid && r.Answer.WasRun {
			given = append(given, r.Answer)
		}
	}
	if given.mostly(func(a grade.Answer) bool { return a.Run.TimedOut }) {
		return nil
	}
	return given
}

func (all answers) count(holds func(grade.Answer) bool) (such int) {
	for _, a := range all {
		if holds(a) {
			such++
		}
	}
	return such
}

// mostly reports whether something holds for three in four.
func (all answers) mostly(holds func(grade.Answer) bool) bool {
	such := all.count(holds)
	return such > 0 && 4*such >= 3*len(all)
}

func passes(a grade.Answer) bool { return a.HasRightVerdict }
