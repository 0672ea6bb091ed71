package grade

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"minijava/cmd/internal/grading/running/java"
	"minijava/cmd/internal/grading/running/process"
	"minijava/cmd/internal/language"
)

// hintFor names flags that would read the answers better. It has tried them first.
func (s *session) hintFor(ctx context.Context, results []Result) string {
	valid := answersTo(results, true)
	invalid := answersTo(results, false)
	isMostlyRight := valid.mostly(passes) && (invalid.mostly(passes) || len(invalid) == 0)
	// Words can miss a few messages, as "at line" misses "at the end of the file". An exit code cannot.
	if s.Way == NoVerdict || len(valid)+len(invalid) == 0 || isMostlyRight && s.Way != ByWords {
		return ""
	}
	better, isFound := s.betterFor(valid, invalid)
	mayBeTypeErrors := !valid.mostly(passes) && (!isFound || better.Way == ByWords)
	switch {
	case mayBeTypeErrors && s.checksTypes(ctx):
		return s.typeCheckerHint(better, isFound)
	case isFound:
		return better.finding + better.advice(s.Protocol)
	case ignoresInput(valid, invalid):
		return s.hintOnInput(ctx)
	}
	return ""
}

func (s *session) hintOnBuild(failure *process.BuildError) string {
	return java.FailedBuild{
		Words:        failure.Words,
		Folder:       cmp.Or(s.folder, "."),
		HadCommand:   s.Build != "",
		HadClassPath: len(s.ClassPath) > 0,
	}.Hint()
}

func (s *session) typeCheckerHint(better trial, isFound bool) string {
	const finding = "it seems to check names or types too, and most tests have only valid syntax"
	switch {
	case isFound:
		return finding + better.advice(s.Protocol)
	case s.Reject != nil:
		return finding + ": no words were found that only its syntax errors have, so have it stop after parsing"
	}
	return finding + ": give the words of its syntax errors to --reject, or have it stop after parsing"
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

func ignoresInput(valid, invalid answers) bool {
	if len(valid) == 0 || len(invalid) == 0 {
		return false
	}
	isSame := func(a answer) bool { return a.isLike(valid[0]) && a.ending == inGoodOrder }
	return valid.count(isSame) == len(valid) && invalid.count(isSame) == len(invalid)
}

// hintOnInput runs a few tests again, and gives them the other way: on standard input, or as a path.
func (s *session) hintOnInput(ctx context.Context) string {
	const finding = "every program got the same answer"
	other := *s
	other.UsesStdin = !s.UsesStdin
	var given answers
	for _, test := range s.sample() {
		if result, err := other.try(ctx, test, s.run); err == nil && result.answer.wasRun {
			given = append(given, result.answer)
		}
	}
	switch {
	case !slices.ContainsFunc(given, func(a answer) bool { return !a.isLike(given[0]) }):
		return finding + " both by path and on standard input: it may want other arguments"
	case s.UsesStdin:
		return finding + ": it wants the path of a file; try without --stdin"
	}
	return finding + ": it reads its standard input; try --stdin"
}

// sample returns a few valid tests, and a few invalid ones.
func (s *session) sample() (few []Test) {
	const ofEachKind = 3
	taken := map[bool]int{}
	for _, test := range s.tests {
		if taken[test.valid] < ofEachKind {
			few = append(few, test)
			taken[test.valid]++
		}
	}
	return few
}

type answers []answer

// answersTo returns the answers that were given to the valid tests, or to the invalid ones.
func answersTo(results []Result, isValid bool) (given answers) {
	for _, r := range results {
		if r.answer.isValid == isValid && r.answer.wasRun {
			given = append(given, r.answer)
		}
	}
	if given.mostly(func(a answer) bool { return a.run.TimedOut }) {
		return nil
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

func passes(a answer) bool { return a.hasRightVerdict }

func (a answer) isLike(other answer) bool { return a.run == other.run }

// clipped keeps the start and the end of what a run printed, where a verdict is.
func clipped(run process.Result, most int) process.Result {
	clip := func(text string) string {
		if len(text) <= most {
			return text
		}
		return text[:most/2] + "\n" + text[len(text)-most/2:]
	}
	run.Stdout = clip(run.Stdout)
	run.Stderr = clip(run.Stderr)
	return run
}
