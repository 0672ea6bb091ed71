package tests

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
	"minijava/tests/internal/corpus"
)

var bare = syntax.Appel.Without(feature.All)

// Each feature alone allows its example, and without it the example gets one error that names it.
func TestEachFeatureAlone(t *testing.T) {
	const main, body = "class M { public static void main(String[] a) { x = 1; } } ", "class A { public int f() { %s return 1; } }"
	examples := map[feature.Set]string{
		feature.NestedComments: main + "/* a /* b */ c */",
		feature.ReservedNull:   main + "class null { }", feature.JavaKeywords: main + "class goto { }",
		feature.MainBody: strings.Replace(main, "x = 1;", "x = 1; x = 2;", 1), feature.BareMain: strings.Replace(main, "String[] a", "", 1),
		feature.Imports:    "import b.c.*; " + main,
		feature.Characters: main + fmt.Sprintf(body, "x = 'a';"),
		feature.FreeMain:   "class A { }", feature.AnyTarget: main + fmt.Sprintf(body, "a.length = 1;"),
		feature.BlockLocals: main + fmt.Sprintf(body, "{ int i; }"), feature.LocalsAsBody: main + fmt.Sprintf(body, "while (a) int i;"),
		feature.NestedArrays: main + "class A { int[][] m; }", feature.For: main + fmt.Sprintf(body, "for (i = 0; a; i = i + 1) { }"),
	}
	for entry := range feature.All.Entries() {
		text, without := examples[entry.Feature], bare
		switch example := strings.Replace(entry.Example, "…", "return 1;", 1); {
		case text != "":
		case strings.Contains(example, "class"):
			text = main + example
		case entry.Group == "Classes" || entry.Group == "Types" || entry.Feature == feature.UnderscoreNames:
			text = main + "class A { " + example + " }"
		case strings.HasSuffix(example, ";") || strings.HasSuffix(example, "}"):
			text = main + fmt.Sprintf(body, example)
		default:
			text = main + fmt.Sprintf(body, "x = "+example+";")
		}
		if entry.Feature.HasAny(feature.BlockLocals | feature.LocalsAnywhere | feature.LocalsAsBody) {
			without = bare.With(feature.BareLocals)
		}
		if entry.Feature == feature.Null { // which is otherwise a name
			without = bare.With(feature.ReservedNull)
		}
		with := without.With(entry.Feature)
		restricts := entry.Feature.HasAny(feature.ReservedNull | feature.JavaKeywords)
		if checkAgreement(t, grammar.Of(with), with, text) == restricts || checkAgreement(t, grammar.Of(without), without, text) != restricts {
			t.Errorf("%s does not change the verdict on %s", entry.Name, text)
		} else if !restricts {
			checkNamesFeature(t, parser.Parse("", text, parser.Options{Dialect: without}).Report, entry)
		}
	}
}

func checkNamesFeature(t *testing.T, report reporter.Report, entry feature.Entry) {
	t.Helper()
	for _, d := range report.Errors() {
		if d.Code != reporter.Unsupported || d.Features != entry.Feature || !strings.Contains(d.Help, "'"+entry.Name+"'") || strings.Contains(d.Message, "such construct") {
			t.Errorf("without %s: %+v", entry.Name, d)
		}
	}
	if want := max(1, strings.Count(report.Source.Text(), "3f")*4); len(report.Errors()) != want {
		t.Errorf("without %s: %d errors, want %d", entry.Name, len(report.Errors()), want)
	}
	if last := report.Diagnostics[len(report.Diagnostics)-1]; last.Code != reporter.OtherDialect {
		t.Errorf("without %s: no note names another dialect", entry.Name)
	}
}

// A valid program of one dialect has no slip in another: every error is a construct.
func TestErrorsInAnotherDialectNameConstructs(t *testing.T) {
	t.Parallel()
	for seed := range *dialects * 3 {
		random := rand.New(rand.NewPCG(seed, 3))
		rich := corpus.RandomDialect(random)
		poor := corpus.RandomDialect(random)
		text := corpus.RandomProgram(random, grammar.Of(rich), rich)
		result := parser.Parse("", text, parser.Options{Dialect: poor, SkipTree: true})
		for _, d := range result.Errors() {
			if d.Code != reporter.Unsupported && d.Features == feature.None {
				t.Errorf("under %s:\n%s\n%s at %q", poor, text, d.Message, text[max(0, d.Span.Start-30):min(int(d.Span.End)+30, len(text))])
				break
			}
		}
	}
}

func TestInferredDialectIsEnoughAndNoMore(t *testing.T) {
	t.Parallel()
	for seed := range *dialects / 10 {
		random := rand.New(rand.NewPCG(seed, 4))
		dialect, folder := corpus.RandomDialect(random), t.TempDir()
		g := grammar.Of(dialect)
		var texts []string
		for i := range 1 + random.IntN(12) {
			texts = append(texts, corpus.RandomProgram(random, g, dialect))
			write(t, filepath.Join(folder, fmt.Sprint(i, ".java")), texts[i])
		}
		answer, code := minijava("dialect", "infer", folder)
		if code != 0 || strings.Count(answer, "\n") != 1 {
			t.Fatalf("for programs of %s, infer prints %q and exits with %d", dialect, answer, code)
		}
		acceptsAll := func(words []string) bool {
			inferred := corpus.Dialect(strings.Join(words, ","))
			return !slices.ContainsFunc(texts, func(text string) bool { return !corpus.IsValid(text, inferred) })
		}
		words := strings.Split(strings.TrimSpace(answer), ",")
		if !acceptsAll(words) {
			t.Errorf("%s rejects a program of %s", answer, dialect)
		}
		for i := 1; i < len(words); i++ {
			if acceptsAll(slices.Delete(slices.Clone(words), i, i+1)) {
				t.Errorf("%s does not need %s", answer, words[i])
			}
		}
	}
}

// Last term's language had one feature more or less. Its front end must fail this term's suite.
func TestSuiteTellsEachNearbyDialectApart(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"minijava", "appel", corpus.Courses["KIT"], corpus.Courses["Helsinki"], "appel,for,do-while,break,increment,reals,casts,constructors,nested-comments"} {
		dialect, folder := corpus.Dialect(name), t.TempDir()
		if _, code := minijava("gen", folder, "--open-points", "--dialect", name); code != 0 {
			t.Fatalf("gen --dialect=%s exits with %d", name, code)
		}
		labels := map[string]bool{}
		for _, path := range glob(t, folder, "*.java") {
			labels[read(t, path)] = strings.HasPrefix(filepath.Base(path), "pass")
		}
		for entry := range feature.All.Entries() {
			other, caught := toggled(dialect, entry.Feature), false
			for text, valid := range labels {
				caught = caught || corpus.IsValid(text, other) != valid
			}
			isSame := dialect.Has(feature.FreeMain) && entry.Feature == feature.BareMain ||
				dialect.Has(feature.ExpressionStatements|feature.AssignmentExpressions) && entry.Feature == feature.AnyTarget
			if !caught && !isSame {
				t.Errorf("a front end for %s passes the suite for %s", other, dialect)
			}
		}
	}
}
