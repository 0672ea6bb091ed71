package tests

import (
	"flag"
	"io"
	"math/rand/v2"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/feature"
	"minijava/tests/internal/corpus"
)

func TestMistakesAreNamedAndSafelyFixed(t *testing.T) {
	t.Parallel()
	var trust corpus.Trust
	for _, m := range corpus.ReadMistakes(read(t, "testdata/mistakes/tuning.txt")) {
		if _, faults := trust.Add(m); slices.Contains(faults, "harmful") || slices.Contains(faults, "misplaced") || slices.Contains(faults, "valid") {
			t.Errorf("%v: %s", faults, m.Name)
		}
	}
	if trust.Percent(trust.Named) < 97 || trust.Percent(trust.SafeRight) < 20 {
		t.Errorf("%+v falls short", trust)
	}
}

func TestBeginnersMistakesAreNotHarmed(t *testing.T) {
	t.Parallel()
	var trust corpus.Trust
	for _, m := range corpus.ReadMistakes(read(t, "testdata/mistakes/beginners.txt")) {
		if _, faults := trust.Add(m); slices.Contains(faults, "harmful") || slices.Contains(faults, "valid") {
			t.Errorf("%v: %s", faults, m.Name)
		}
	}
}

func TestALineThatStopsShortIsOneError(t *testing.T) {
	t.Parallel()
	for _, dialect := range syntax.Dialects() {
		programs, err := corpus.Load(dialect, examples)
		if err != nil {
			t.Fatal(err)
		}
		var cuts corpus.Cuts
		for _, m := range corpus.CutLines(rand.New(rand.NewPCG(1, 2)), programs, dialect, 150) {
			cuts.Add(m)
		}
		if cuts.Percent(cuts.OnLine) < 90 || cuts.OthersEdited > 0 {
			t.Errorf("%v: %+v falls short", dialect, cuts)
		}
	}
}

func TestJavaKeywordsMakeNoMessageWorse(t *testing.T) {
	t.Parallel()
	firstMessage := func(text string, dialect syntax.Dialect) string {
		errors := parser.Parse("", text, parser.Options{Dialect: dialect, SkipTree: true}).Errors()
		if len(errors) == 0 {
			return ""
		}
		_, lack, _ := strings.Cut(errors[0].Message, " has no ")
		return lack
	}
	for _, m := range corpus.ReadMistakes(read(t, "testdata/mistakes/tuning.txt")) {
		plain := firstMessage(m.Written, m.Dialect)
		if plain != "" && firstMessage(m.Written, m.Dialect.With(feature.JavaKeywords)) == "" {
			t.Errorf("%s no longer says that there is no %s", m.Name, plain)
		}
	}
}

func TestDroppedClosersAreSafelyRestored(t *testing.T) {
	t.Parallel()
	for _, dialect := range []syntax.Dialect{syntax.MiniJava, syntax.Appel} {
		programs, err := corpus.Load(dialect, examples)
		if err != nil {
			t.Fatal(err)
		}
		var trust corpus.Trust
		for _, m := range corpus.DroppedClosers(rand.New(rand.NewPCG(3, 0)), programs, dialect, 200) {
			trust.Add(m)
		}
		if trust.Percent(trust.SafeRight) < 92 || trust.Percent(trust.SafeHarmed) > 1 {
			t.Errorf("%s: %+v falls short", dialect, trust)
		}
	}
}

// What a help or a label tells people to write, if it is code at all, must be code of the dialect in force.
func TestHelpWorksInEachBase(t *testing.T) {
	t.Parallel()
	advised := regexp.MustCompile(`(?:[wW]rite|use|as in|such as|add|insert|with|and) '(.+?)'(?:[ ,:;]|$)`)
	parsesIn := func(dialect syntax.Dialect, code string) bool {
		code = strings.NewReplacer("{ ... }", "{ }", "...;", "", "...", "n").Replace(code)
		return corpus.IsValid("class M { "+code+" { x = 1; } }", dialect) || corpus.IsValid("class M { public static void main("+code+") { x = 1; } }", dialect) ||
			corpus.IsValid(corpus.Embed(dialect, "member", code), dialect) || corpus.IsValid(corpus.Embed(dialect, "member", code+" { return 0; }"), dialect) ||
			slices.ContainsFunc([]string{"@", "@;", "@ { }", "@ { } else { }", "@ else { }", "n = @;", "n = n @ n;", "@ = n;", "@ = null;"}, func(frame string) bool {
				return corpus.IsValid(corpus.Embed(dialect, "statement", strings.Replace(frame, "@", code, 1)), dialect)
			})
	}
	richest, checked := syntax.MiniJava.With(feature.All), 0
	for _, base := range syntax.Dialects() {
		list := read(t, "testdata/mistakes/tuning.txt") + "[minijava statement]\n" + strings.Join(moreSlips, " ⇒ .\n") + " ⇒ .\n"
		for _, m := range corpus.ReadMistakes(regexp.MustCompile(`(?m)^\[\w+ `).ReplaceAllString(list, "["+base.String()+" ")) {
			errors := parser.Parse("", m.Written, parser.Options{Dialect: base, SkipTree: true}).Errors()
			for _, d := range errors {
				if strings.ContainsAny(d.Message+d.Help+d.Label, "\r\n") {
					t.Errorf("%s: a line break in %q", m.Name, d.Message+d.Help)
				}
				for _, match := range advised.FindAllStringSubmatch(d.Label+" "+d.Help, -1) {
					if len(errors) > 1 || strings.Trim(match[1], ";=._") == "" && match[1] != "==" || strings.HasPrefix(match[1], "return") {
						continue // These fit in some places only, or may quote another error.
					}
					if checked++; parsesIn(richest, match[1]) && !parsesIn(base, match[1]) {
						t.Errorf("%s: %s is told to write '%s'", m.Name, base, match[1])
					}
				}
			}
		}
	}
	if checked < 300 {
		t.Errorf("only %d examples were found", checked)
	}
}

var moreSlips = []string{
	"«double d;¦?»", "«String[] s;¦?»", "«Account a;¦?»", "«boolean b;¦?»", "sum = «n >> 1¦?»;", "sum «/= 2¦?»;", "sum «%= 2¦?»;", "sum «>>= 1¦?»;",
	"done = «n != k¦?»;", "done = «n >= k¦?»;", "done = «n <> k¦?»;", "done = «n === k¦?»;", "sum = «n ^ k¦?»;", "sum = «~n¦?»;", "«int[] w = {1,⏎2};¦?»",
	"sum = «data⏎[0].f¦?»;", "sum «+= n +⏎k¦?»;", "sum = «n ÷ k¦?»;", "done = «done | done¦?»;", "«int x = 1;¦?»", "«int w[];¦?»",
}

// Recovery leaves valid code far from the errors unread. That must change nothing that it reports.
func TestErrorsAmidMuchValidCode(t *testing.T) {
	t.Parallel()
	const statement, method = "        if (a) x = 1; else { x = 2; }\n", "    int[] v = {1, 2};\n    public int g() {\n        while (a) x = f(x);\n        return 1;\n    }\n"
	fill := func(piece string, n int) string { return strings.Repeat(piece, n/len(piece)) }
	const slips = "        x = 1\n        i++;\n        x = 2 # ;\n"
	for _, size := range []int{1000, 150_000} {
		class := "class B {\n" + fill(method, size) + "    public int f() {\n" + fill(statement, size) + slips + fill(statement, size) + "        return 0;\n    }\n}\n"
		text := class + fill("class C {\n"+method+"}\n", size) + class + fill("class C { }\n", size)
		dialect := syntax.MiniJava.With(feature.FieldInitialisers | feature.ArrayInitialisers)
		result := parser.Parse("", text, parser.Options{Dialect: dialect})
		var places []string
		for _, d := range result.Errors() {
			places = append(places, string(d.Code)+" "+text[d.Span.Start-2:d.Span.End])
		}
		if diff := cmp.Diff(slices.Repeat([]string{"missing-token  1", "unsupported  i++", "illegal-character 2 #"}, 2), places); diff != "" {
			t.Errorf("amid %d bytes:\n%s", size, diff)
		}
		var got, want strings.Builder
		whole := parser.Parse("", result.Fixed(), parser.Options{Dialect: dialect})
		if whole.Status != reporter.Valid || dump.Course(&got, result.Program) != nil || dump.Course(&want, whole.Program) != nil ||
			strings.Count(got.String(), "IfStmt") != strings.Count(want.String(), "IfStmt") || len(result.Program.Classes) != len(whole.Program.Classes) {
			t.Errorf("amid %d bytes, the tree is not whole", size)
		}
	}
}

func TestOneSlipTakesLittleMemory(t *testing.T) {
	methods := strings.Repeat("    int g() {\n        while (a) x = f(x);\n    }\n", 100_000)
	text := "class A {\n" + methods + "    int n\n" + methods + "}\n"
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	errors := parser.Parse("", text, parser.Options{SkipTree: true}).Errors()
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; len(errors) != 1 || allocated > 2*uint64(len(text)) {
		t.Errorf("%d errors, and %d bytes allocated for a text of %d", len(errors), allocated, len(text))
	}
}

var damages = flag.Int("damages", 2, "how many times TestDamagedMistakes damages each")

// The idioms cut and paste text, so they meet it here in every broken shape.
func TestDamagedMistakes(t *testing.T) {
	t.Parallel()
	random, piece := rand.New(rand.NewPCG(uint64(*damages), 0)), regexp.MustCompile(`(?s)\w+|\s+|.`)
	mistakes := corpus.ReadMistakes(read(t, "testdata/mistakes/tuning.txt"))
	for _, m := range slices.Repeat(mistakes, *damages) {
		lines := strings.SplitAfter(m.Written, "\n")
		others := piece.FindAllString(mistakes[random.IntN(len(mistakes))].Name, -1)
		damaged := piece.ReplaceAllStringFunc(strings.Join(lines[m.FirstLine-1:m.LastLine], ""), func(kept string) string {
			return []string{kept, "", kept + kept, others[random.IntN(len(others))]}[max(0, random.IntN(24)-20)]
		})
		text := strings.Join(lines[:m.FirstLine-1], "") + damaged
		if text += strings.Join(lines[m.LastLine:], ""); random.IntN(5) == 0 {
			text = text[:strings.Index(text, damaged)+random.IntN(len(damaged)+1)]
		}
		checkFix(t, text, corpus.RandomDialect(random))
	}
}

func checkFix(t *testing.T, text string, dialect syntax.Dialect) {
	t.Helper()
	defer func() {
		if bug := recover(); bug != nil {
			t.Fatalf("%s: %q\n%v\n%s", dialect, text, bug, debug.Stack())
		}
	}()
	report := parser.Parse("", text, parser.Options{Dialect: dialect}).Report
	report.Fixed()
	if _, after := parser.Fix("", text, dialect); len(after.SafeEdits()) > 0 || report.WriteText(io.Discard, false) != nil {
		t.Errorf("%s: fixing %q does not come to an end: %+v", dialect, text, after.SafeEdits())
	}
}
