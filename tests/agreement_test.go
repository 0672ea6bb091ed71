package tests

import (
	"flag"
	"math/rand/v2"
	"runtime/debug"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
	"minijava/syntax/grammar"
	"minijava/tests/internal/corpus"
)

// checkAgreement compares the parser's verdict with the recogniser's, and returns it.
func checkAgreement(t *testing.T, g *grammar.Grammar, dialect syntax.Dialect, text string) bool {
	t.Helper()
	defer func() {
		if bug := recover(); bug != nil {
			t.Fatalf("%s: %s\n%v\n%s", dialect, text, bug, debug.Stack())
		}
	}()
	result := parser.Parse("", text, parser.Options{Dialect: dialect})
	valid := result.Status == reporter.Valid
	if valid != g.AcceptsText(text) {
		t.Fatalf("%s: the parser finds it %s, and the recogniser disagrees: %s", dialect, result.Status, text)
	}
	ancestors := []syntax.Span{result.Program.Span}
	for node, depth := range syntax.Walk(result.Program) {
		if span := node.Bounds(); span.Start < ancestors[depth].Start || span.End > ancestors[depth].End || valid && depth > 0 && span.Start >= span.End {
			t.Fatalf("%s: %T at %v is not within its parent: %s", dialect, node, span, text)
		}
		ancestors = append(ancestors[:depth+1], node.Bounds())
	}
	return valid
}

func checkRandomProgram(t *testing.T, g *grammar.Grammar, dialect syntax.Dialect, seed uint64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	text := corpus.RandomProgram(random, g, dialect)
	if !checkAgreement(t, g, dialect, text) {
		t.Fatalf("%s: a derived program is rejected: %s", dialect, text)
	}
	for i := 0; i < 4 && text != ""; i++ {
		damaged := corpus.Apply(text, corpus.RandomSlip(random, text, dialect))
		if checkAgreement(t, g, dialect, damaged); random.IntN(3) == 0 {
			text = damaged
		}
	}
}

func TestParserAgreesWithRecogniser(t *testing.T) {
	for _, dialect := range syntax.Dialects() {
		t.Run(dialect.String(), func(t *testing.T) {
			t.Parallel()
			g := grammar.Of(dialect)
			for seed := range *dialects {
				checkRandomProgram(t, g, dialect, seed)
			}
		})
	}
}

// A program of a nearby dialect is the sharpest test of where each feature ends.
func checkRandomDialect(t *testing.T, seed uint64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 1))
	dialect := corpus.RandomDialect(random)
	g := grammar.Of(dialect)
	checkRandomProgram(t, g, dialect, seed)
	for range 4 {
		text := corpus.RandomProgram(random, g, dialect)
		for entry := range feature.All.Entries() {
			if other := toggled(dialect, entry.Feature); random.IntN(20) == 0 {
				checkAgreement(t, grammar.Of(other), other, text)
			}
		}
	}
}

func toggled(dialect syntax.Dialect, one feature.Set) syntax.Dialect {
	if dialect.Has(one) {
		return dialect.Without(one)
	}
	return dialect.With(one)
}

var dialects = flag.Uint64("dialects", 120, "how many random dialects, or programs of one, the properties try")

func TestAgreementInRandomDialects(t *testing.T) {
	t.Parallel()
	for seed := range *dialects {
		checkRandomDialect(t, seed)
	}
}

// Each sample stands at one choice of a grammar, or one slip against it.
func TestAgreementOnEverySampleOfARicherDialect(t *testing.T) {
	t.Parallel()
	for seed := range *dialects / 30 {
		random := rand.New(rand.NewPCG(seed, 2))
		dialect := corpus.RandomDialect(random)
		g, richer := grammar.Of(dialect), dialect.With(corpus.RandomDialect(random).Features())
		spell := strings.NewReplacer("integer", "1", "real", "1.5", "string", `""`, "character", "'a'")
		for _, sample := range grammar.Of(richer).Samples() {
			if text := spell.Replace(strings.Join(sample.Words, " ")); corpus.IsValid(text, dialect) != g.AcceptsText(text) {
				t.Fatalf("%s: the parser and the recogniser disagree: %s", dialect, text)
			}
		}
	}
}

func FuzzAgreement(f *testing.F) {
	f.Add(uint64(0))
	f.Fuzz(checkRandomDialect)
}
