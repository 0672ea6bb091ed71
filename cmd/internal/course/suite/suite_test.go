package suite

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/syntax/feature"
)

func generate(t *testing.T, dialect syntax.Dialect, seed uint64, count int) Suite {
	t.Helper()
	suite, err := Generate(Options{Language: language.OfDialect(dialect), Seed: seed, Count: count})
	if err != nil || len(suite.Tests) != cmp.Or(count, max(usualCount, suite.Needed)) {
		t.Fatalf("%d tests, %v", len(suite.Tests), err)
	}
	return suite
}

func TestCatchesEveryPlantedBug(t *testing.T) {
	for seed := range uint64(2) {
		// The first suite is the usual one. With open points, no bug is left.
		suite, err := Generate(Options{Language: language.OfDialect(syntax.Comp520), Seed: seed, OpenPoints: seed == 1})
		if err != nil {
			t.Fatal(err)
		}
		tests := suite.Tests
		right := student{known: map[string]bool{}}
		trees := make([]string, len(tests))
		for i, test := range tests {
			if trees[i] = right.parse(test.Source); (trees[i] != "rejected") != test.Valid {
				t.Fatalf("without a bug, the student gets %q wrong", test.Source)
			}
		}
		bugs := slices.Sorted(maps.Keys(right.known))
		const usualBugs = 206
		if reached := len(slices.DeleteFunc(slices.Clone(bugs), isOpenBug)); reached != usualBugs {
			t.Errorf("the suite reaches %d of the %d places where a usual bug is planted", reached, usualBugs)
		}
		for _, bug := range bugs {
			buggy, caught := student{bug: bug, known: right.known}, false
			for i := 0; i < len(tests) && !caught; i++ {
				caught = buggy.parse(tests[i].Source) != trees[i]
			}
			if caught == (seed == 0 && isOpenBug(bug)) {
				t.Errorf("seed %d, caught %v: %s", seed, caught, bug)
			}
		}
	}
}

func isOpenBug(bug string) bool { return slices.Contains(openBugs, bug) }

// openBugs are no bugs by a handout.
var openBugs = []string{
	"a comment must be ASCII", "form feed is a blank", "only LF ends a // comment", "large numbers overflow",
	"leading zeros are dropped", "null is reserved", "extends is reserved", "for is reserved",
}

func TestOpenPointsComeOnlyOnRequest(t *testing.T) {
	for _, point := range []string{`[^\x00-~].*\*/`, `\r[^\n]`, `\f`, `\v`, `int private;`, `= null;`, `int String;`, `int main;`, `int length;`, `\.length\(`, `= 007;`, `= 2147483648;`, `int for;`} {
		holds := regexp.MustCompile(point).MatchString
		for _, wanted := range []bool{false, true} {
			found := slices.DeleteFunc(slices.Clone(appelSuites()[wanted].Tests), func(test Test) bool { return !holds(test.Source) })
			if (len(found) > 0) != wanted || slices.ContainsFunc(found, func(test Test) bool { return len(test.About) > 1 }) {
				t.Errorf("with open points %v, %q is in %+v", wanted, point, found)
			}
		}
	}
}

var appelSuites = sync.OnceValue(func() map[bool]Suite {
	fair, _ := Generate(Options{Language: language.OfDialect(syntax.Appel)})
	whole, _ := Generate(Options{Language: language.OfDialect(syntax.Appel), OpenPoints: true})
	return map[bool]Suite{false: fair, true: whole}
})

func TestSeedsDifferInProgramsButNotInCoverage(t *testing.T) {
	coverage := func(suite Suite) (about []string) {
		for _, test := range suite.Tests {
			about = append(about, fmt.Sprint(test.Valid, test.About))
		}
		slices.Sort(about)
		return about
	}
	giveaway := regexp.MustCompile(`(?i)pass|fail|valid|error|wrong`)
	for _, dialect := range []syntax.Dialect{syntax.Comp520, syntax.Appel} {
		one, two := generate(t, dialect, 1, 0), generate(t, dialect, 2, 0)
		if !slices.Equal(coverage(one), coverage(two)) {
			t.Errorf("%s: the coverage differs", dialect)
		}
		files, shared := 1, 0
		for _, test := range one.Tests {
			if files++; test.Valid {
				files++
			}
			if slices.ContainsFunc(two.Tests, func(other Test) bool { return other.Source == test.Source }) {
				shared++
			}
			if giveaway.MatchString(test.Source) {
				t.Errorf("this gives its verdict away: %s", test.Source)
			}
		}
		if files > 500 && dialect != syntax.Appel || shared > usualCount/10 {
			t.Errorf("%s: %d files, of which %d recur with another seed", dialect, files, shared)
		}
	}
}

// The digest is the same on every platform. It changes only when the suite is meant to.
func TestSameSeedGivesSameBytes(t *testing.T) {
	const want = "94942243a1d50973"
	suite := generate(t, syntax.MiniJava, 1, 800)
	written := suite.manifest().String()
	for _, test := range suite.Tests {
		written += test.Source + test.Tree
	}
	if got := fmt.Sprintf("%.8x", sha256.Sum256([]byte(written))); got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}

func TestNeverOverwrites(t *testing.T) {
	folder := t.TempDir()
	mine := filepath.Join(folder, "fail9.java")
	if err := os.WriteFile(mine, []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := Suite{Language: language.OfDialect(syntax.Appel), Tests: []Test{{Name: "fail1.java"}, {Name: "fail9.java"}}}.Write(folder)
	entries, _ := os.ReadDir(folder)
	if contents, _ := os.ReadFile(mine); err == nil || len(entries) != 1 || string(contents) != "mine" {
		t.Errorf("got %v, %d files and %q", err, len(entries), contents)
	}
}

func TestOneMissingOperatorCostsLittle(t *testing.T) {
	t.Parallel()
	const ofComp520 = "+ - * / < > <= >= == != && ||"
	for _, c := range []struct {
		language.Language
		operators string
	}{
		{language.OfDialect(syntax.Comp520), ofComp520},
		{language.OfDialect(syntax.Appel), "+ - * < &&"},
		{language.OfDialect(syntax.Appel.With(feature.Divide | feature.Or | feature.For)), "+ - * / < && ||"},
		{language.OfGrammar(grammarfile.Of(syntax.Comp520)), ofComp520},
		{language.OfGrammar(exampleGrammar(t, "pascal.bnf")), "+ - * = <= div"},
	} {
		l := c.Language
		suite, err := Generate(Options{Language: l, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		valid := slices.DeleteFunc(suite.Tests, func(test Test) bool { return !test.Valid })
		for _, operator := range strings.Fields(c.operators) {
			holding := 0
			for _, test := range valid {
				if hasBinaryOperator(l, test.Source, operator) {
					holding++
				}
			}
			if holding == 0 || 100*holding > 12*len(valid) {
				t.Errorf("%s: %s is in %d of %d valid files", l, operator, holding, len(valid))
			}
		}
	}
}

func hasBinaryOperator(l language.Language, text, operator string) bool {
	tokens := language.TokensOf(l, syntax.NewSource("", text))
	for i := 1; i < len(tokens); i++ {
		if tokens[i].Kind == operator && slices.Contains([]string{"identifier", "integer", "this", ")", "]"}, tokens[i-1].Kind) {
			return true
		}
	}
	return false
}

// A kit's stages are made from these cases, so passing them must mean passing any suite.
func TestCasesHoldAllThatASuiteTests(t *testing.T) {
	t.Parallel()
	const cLike = `Program = { Expr ";" } . Expr = Var "=" Expr | Var | integer . Var = id [ "[" Expr "]" ] .`
	file, _ := grammarfile.Read("", strings.ReplaceAll(cLike, " . ", " .\n"))
	for l, holes := range map[string][]string{
		"appel": {"another name for main", "another name for String", "another name for println", "one list after another: { id id ; id = id ; return", "a separator too many: ( , id )",
			"after a suffix: id . length && id", "after a suffix: id [ id ] . length", "expressions: new"},
		"C-like": {"nested brackets: id [ id [ id ] ] ="},
	} {
		tested := language.OfGrammar(file)
		if l == "appel" {
			tested = language.OfDialect(syntax.Appel)
		}
		cases, casesErr := CasesOf(tested)
		suite, err := Generate(Options{Language: tested, Seed: 7})
		if err != nil || casesErr != nil {
			t.Fatal(err, casesErr)
		}
		var ofSuite []string
		for _, test := range suite.Tests {
			ofSuite = append(ofSuite, test.About...)
		}
		for _, about := range holes {
			if !slices.Contains(ofSuite, about) {
				t.Errorf("%s: the suite lacks %s", l, about)
			}
		}
		for _, about := range ofSuite {
			isCase := slices.ContainsFunc(cases.Others, func(c Test) bool { return c.About[0] == about })
			if !isCase && !strings.HasPrefix(about, "a random program") {
				t.Errorf("%s: only the suite has %s", l, about)
			}
		}
	}
}

func languageOfRules(t *testing.T, rules string) language.Language {
	t.Helper()
	file, report := grammarfile.Read("", strings.ReplaceAll(rules, " . ", " .\n"))
	if file == nil {
		t.Fatal(report.Errors())
	}
	return language.OfGrammar(file)
}

func TestOperatorsAreFoundBesideAComparisonThatCannotChain(t *testing.T) {
	p := newPlanner(languageOfRules(t, `Program = Expr ";" . Expr = Sum Less Sum | Sum . Less = "<" . `+
		`Sum = Sum Plus Term | Term . Plus = "+" . Term = Term Times integer | integer . Times = "*" .`))
	if got := union(p.findOperators().binary, nil); !slices.Equal(got, []string{"*", "+", "<"}) {
		t.Errorf("got %q", got)
	}
}

// Each wrong grammar is a slip that real parsers have.
func TestASuiteTellsTheUsualSlipsInLists(t *testing.T) {
	t.Parallel()
	const right = `Program = { Function } . Function = id "(" [ Type id { "," Type id } ] ")" "{" Body "}" . Type = "int" | id . ` +
		`Body = { Type id ";" } { Statement } . Statement = "skip" | id "=" Expr ";" . Expr = integer | id "(" Args ")" . ` +
		`Args = [ Expr { "," Expr } ] .`
	tests := suiteFor(t, languageOfRules(t, right), nil).Tests
	for slip, replacer := range map[string]*strings.Replacer{
		"a comma before the first argument":  strings.NewReplacer(`[ Expr { "," Expr } ]`, `[ Expr ] { "," Expr }`),
		"a comma before the first parameter": strings.NewReplacer(`[ Type id { "," Type id } ]`, `[ Type id ] { "," Type id }`),
		"a comma after the last argument":    strings.NewReplacer(`{ "," Expr } ]`, `{ "," Expr } [ "," ] ]`),
		"no assignment after a declaration": strings.NewReplacer(`{ Type id ";" } { Statement }`,
			`{ Statement } | Type id ";" { Type id ";" } [ "skip" { Statement } ]`),
	} {
		wrong := languageOfRules(t, replacer.Replace(right))
		if !slices.ContainsFunc(tests, func(test Test) bool { return language.Accepts(wrong, test.Source) != test.Valid }) {
			t.Errorf("no test finds %s", slip)
		}
	}
}

func suiteFor(t *testing.T, l language.Language, referee Referee) Suite {
	t.Helper()
	suite, err := Generate(Options{Language: l, Seed: 1, Referee: referee})
	if err != nil {
		t.Fatal(err)
	}
	return suite
}

func TestARefereeCostsOnlyTheCasesThatItDisputes(t *testing.T) {
	t.Parallel()
	l := language.OfDialect(syntax.Appel)
	whole := suiteFor(t, l, nil)
	for name, c := range map[string]struct {
		rejects   *regexp.Regexp
		losesCase func(about string) bool
	}{
		"one case":            {regexp.MustCompile(`/\*\*\*\*/`), func(about string) bool { return strings.Contains(about, "/****/") }},
		"two cases in a file": {regexp.MustCompile(`(?s)/\*\*\*/.*/\*\*\*\*/`), func(string) bool { return false }},
	} {
		vetted := suiteFor(t, l, func(tests []Test) (isDisputed []bool, err error) {
			for _, test := range tests {
				isDisputed = append(isDisputed, c.rejects.MatchString(test.Source))
			}
			return isDisputed, nil
		})
		var kept []string
		for _, test := range vetted.Tests {
			kept = append(kept, test.About...)
			if c.rejects.MatchString(test.Source) {
				t.Errorf("%s: %s is still disputed", name, test.Name)
			}
		}
		for _, test := range whole.Tests {
			for _, about := range test.About {
				if slices.Contains(kept, about) == c.losesCase(about) {
					t.Errorf("%s: kept is %v for %s", name, c.losesCase(about), about)
				}
			}
		}
		if len(vetted.Dropped) != 1 {
			t.Errorf("%s: %d are dropped", name, len(vetted.Dropped))
		}
	}
}

func TestEachTopicHasTestsOfBothKinds(t *testing.T) {
	counts := map[string]int{}
	for _, test := range appelSuites()[false].Tests {
		counts[fmt.Sprint(test.Topic, " ", test.Valid)]++
		for about, topic := range map[string]string{"comments: int /***/ id ;": "comments", "names: int a ;": "tokens", "members: ;": "classes",
			"statements: else { }": "statements", "operators: id && id && id": "expressions"} {
			if slices.Contains(test.About, about) {
				counts[about]++
				if test.Topic != topic {
					t.Errorf("%s has the topic %s", about, test.Topic)
				}
			}
		}
	}
	for _, topic := range strings.Fields("tokens comments classes statements expressions") {
		if counts[topic+" true"] < 3 || counts[topic+" false"] < 3 || len(counts) != 15 {
			t.Errorf("%s: %v", topic, counts)
		}
	}
}
