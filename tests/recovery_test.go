package tests

import (
	"math/rand/v2"
	"regexp"
	"testing"

	"minijava/parser"
	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/tests/internal/corpus"
)

func TestRecoveryMeetsItsTargets(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 0))
	margins := regexp.MustCompile(`(?m)^ +`)
	layouts := map[string]func(string) string{
		"as written": func(margin string) string { return margin },
		"absent":     func(string) string { return "" },
		"misleading": func(string) string { return "            "[:random.IntN(12)] },
	}
	for _, dialect := range []syntax.Dialect{syntax.MiniJava, syntax.Appel} { // comp520 is much like the first.
		for _, layout := range []string{"as written", "absent", "misleading"} {
			programs, err := corpus.Load(dialect, examples)
			if err != nil {
				t.Fatal(err)
			}
			for i := range programs {
				programs[i] = margins.ReplaceAllStringFunc(programs[i], layouts[layout])
			}
			for slips, least := range [][3]float64{{97, 93, 90}, {93, 85, 90}} {
				var s corpus.Score
				for _, trial := range corpus.Trials(random, programs, dialect, slips+1, 300) {
					s.AddOurs(trial, dialect)
				}
				if s.Percent(s.Exact) < least[0] || s.Percent(s.OnLines) < least[1] || s.Percent(s.Fixed) < least[2] {
					t.Errorf("%s, indentation %s, %d slips: %+v falls short of %v percent", dialect, layout, slips+1, s, least)
				}
			}
		}
	}
}

func TestRecoveryInCoursesDialects(t *testing.T) {
	t.Parallel()
	for course, name := range corpus.Courses {
		dialect := corpus.Dialect(name)
		programs, err := corpus.Load(dialect, examples)
		if err != nil {
			t.Fatal(err)
		}
		var s corpus.Score
		for _, trial := range corpus.Trials(rand.New(rand.NewPCG(7, 0)), programs, dialect, 1, 150) {
			s.AddOurs(trial, dialect)
		}
		if s.Percent(s.Exact) < 97 || s.Percent(s.OnLines) < 93 || s.Percent(s.Fixed) < 90 {
			t.Errorf("%s: %+v falls short", course, s)
		}
	}
}

func TestMissingFirstOperandIsReportedOnItsOwnLine(t *testing.T) {
	dialect := corpus.Dialect(corpus.Courses["KIT"])
	result := parser.Parse("", "class A { void f() {\nint n;\n< n;\n} }", parser.Options{Dialect: dialect})
	if errors := result.Errors(); len(errors) != 1 || result.Source.Position(errors[0].Span.Start).Line != 3 {
		t.Errorf("got %+v", errors)
	}
}

func TestRecoveryByAGrammarMeetsItsTargets(t *testing.T) {
	t.Parallel()
	const trials, drops = 100, 40
	for rules, programs := range map[string][]string{
		"pascal.bnf": {"grammars/gcd.pas"},
		"logic.ebnf": {"grammars/family.pl"},
		"Appel.g4":   {"appel/InsertionSort.java", "appel/LinkedList.java"},
	} {
		language, _ := grammarfile.Read(rules, read(t, examples+"/grammars/"+rules))
		var texts []string
		for _, program := range programs {
			texts = append(texts, read(t, examples+"/"+program))
		}
		random := rand.New(rand.NewPCG(1, 0))
		for slips, least := range map[int]float64{1: 97, 2: 93} {
			var score corpus.Score
			for _, trial := range corpus.GrammarTrials(rand.New(rand.NewPCG(1, 0)), texts, language, slips, trials) {
				score.AddByGrammar(trial, language)
			}
			if score.Trials < trials || score.Percent(score.OnLines) < least {
				t.Errorf("%s with %d slips: %+v falls short", rules, slips, score)
			}
		}
		cases, restored, harmed := corpus.DroppedTerminators(random, texts, language, drops)
		if cases < drops || harmed > 0 || 100*restored < 85*cases {
			t.Errorf("%s: of %d dropped terminators, %d are restored and %d harmed", rules, cases, restored, harmed)
		}
	}
}
