package causes

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/running/process"
)

// repeated returns answers to so many tests.
func repeated(count int, isValid bool, run process.Result) (all answers) {
	for range count {
		all = append(all, grade.AnswerOf(grade.Test{Valid: isValid, Source: "class Shape"}, run))
	}
	return all
}

func prints(text string) process.Result { return process.Result{Stdout: text} }

func TestAHintHasBeenTried(t *testing.T) {
	byCode := grade.Protocol{RejectCodes: []int{4}}
	byWords := grade.Protocol{Way: grade.ByWords, Reject: regexp.MustCompile("at line")}
	thrown := process.Result{Stdout: "Parsed", Stderr: `Exception in thread "main" java.lang.NullPointerException`, Code: 1}
	twoWordings := append(repeated(16, false, prints("at line 1")), repeated(4, false, prints("ends early"))...)
	for name, c := range map[string]struct {
		given          grade.Protocol
		valid, invalid answers
		want           string
	}{
		"errors at the end lack the usual words": {
			byCode, repeated(5, true, prints("")), twoWordings,
			" (read so, its verdicts score 100): try --reject='at line|ends early'",
		},
		"the same, with the usual words given": {
			byWords, repeated(5, true, prints("")), twoWordings,
			" (read so, its verdicts score 100): try --reject='at line|ends early'",
		},
		"the words given are the best, and the rest is bugs": {
			byWords, repeated(5, true, prints("")),
			append(repeated(15, false, prints("at line 1")), repeated(5, false, prints(""))...), "",
		},
		"an excerpt of the test is no verdict": {
			byCode, repeated(5, true, prints("")), repeated(5, false, prints("class Shape")), "",
		},
		"a wrong rejection is no second way to accept": {
			byCode, append(repeated(16, true, prints("Tree")), repeated(4, true, prints("got MINUS"))...), repeated(5, false, prints("")),
			" (read so, its verdicts score 80): try --accept='Tree'",
		},
		"a trace is no message": {
			byCode, repeated(5, true, prints("")), repeated(5, false, prints("Oops\n\tat DelegatingAccessor.invoke(D.java:4)\n")),
			" (read so, its verdicts score 100): try --reject='Oops'",
		},
		"a crash after the verdict": {
			byCode, repeated(5, true, thrown), repeated(5, false, process.Result{Code: 1}),
			" (read so, its verdicts score 100): try --accept='Parsed' --verdict-stands",
		},
		"words are given, but the exit code tells": {
			byWords, repeated(5, true, prints("")), repeated(5, false, process.Result{Code: 2}),
			" (read so, its verdicts score 100): in place of --reject, try --reject-exit=2",
		},
	} {
		got := ""
		if better, isFound := betterThan(c.given, c.valid, c.invalid); isFound {
			got = better.advice(c.given)
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestCrashesAreBlamedOnATypeCheckerOnlyIfThereAreMany(t *testing.T) {
	s := session{Session: &grade.Session{}}
	for _, c := range []struct {
		crashes, others int
		isBlamed        bool
	}{{0, 0, false}, {1, 4, false}, {3, 4, true}} {
		valid := append(repeated(c.crashes, true, process.Result{Code: 139}), repeated(c.others, true, prints(""))...)
		if hint := s.typeCheckerHint(trial{}, false, valid); strings.Contains(hint, "crashes") != c.isBlamed {
			t.Errorf("with %d crashes in %d, the hint is %q", c.crashes, len(valid), hint)
		}
	}
}

func TestCrashesAreNamed(t *testing.T) {
	for want, run := range map[string]process.Result{
		"java.lang.NullPointerException Parser.term": {
			Stderr: "Exception in thread \"main\" java.lang.NullPointerException: x\n\tat java.util.List.get(L:1)\n\tat Parser.term(P:2)\n",
		},
		"KeyError ":                   {Stderr: "Traceback (most recent call last):\n  File \"p.py\"\n    f()\nKeyError: 'x'\n"},
		"std::out_of_range ":          {Stderr: "terminate called after throwing an instance of 'std::out_of_range'\n", Code: -1},
		"index out of range ":         {Stderr: "panic: runtime error: index out of range [3] with length 3\n", Code: 2},
		"signal: segmentation fault ": {Code: 139, Status: "exit status 139"},
		"exit status 7 ":              {Code: 7, Status: "exit status 7"},
	} {
		if kind, place := crashOf(grade.Answer{Run: run}); kind+" "+place != want {
			t.Errorf("got %s in %s, want %s", kind, place, want)
		}
	}
}

func TestVerdictsThatAreMostlyRightGetAHintOnlyIfWordsGaveThem(t *testing.T) {
	given := slices.Concat(
		repeated(5, true, prints("")),
		repeated(18, false, process.Result{Stdout: "at line 1", Code: 4}),
		repeated(2, false, prints("ends early")),
	)
	var results []grade.Result
	for _, answer := range given {
		answer.HasRightVerdict = answer.Run.Stdout != "ends early"
		results = append(results, grade.Result{Answer: answer})
	}
	byCode := grade.Protocol{RejectCodes: []int{4}}
	byWords := grade.Protocol{Way: grade.ByWords, Reject: regexp.MustCompile("at line")}
	for _, protocol := range []grade.Protocol{byCode, byWords} {
		s := session{Session: &grade.Session{Grader: grade.Grader{Protocol: protocol}}}
		if hint := s.hintFor(t.Context(), results); (hint != "") != (protocol.Way == grade.ByWords) {
			t.Errorf("with %+v, the hint is %q", protocol, hint)
		}
	}
}
