package tests

import (
	"math/rand/v2"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
	"minijava/tests/internal/corpus"
)

// checkAgreement compares the parser's verdict with the recogniser's, and returns it.
func checkAgreement(t *testing.T, g *grammar.Grammar, dialect syntax.Dialect, text string) bool {
	t.Helper()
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

// Some of the names have a meaning of their own in the appel dialect.
var instances = map[string][]string{"id": {"x", "Node", "item_2", "length", "System", "main"}, "integer": {"0", "42"}, "string": {`""`, `"a\n"`}}

func checkRandomProgram(t *testing.T, g *grammar.Grammar, dialect syntax.Dialect, seed uint64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	words := g.Random(random, 20+random.IntN(200))
	for i, word := range words {
		if choices := instances[word]; choices != nil {
			words[i] = choices[random.IntN(len(choices))]
		}
	}
	text := strings.Join(words, " ")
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
			for seed := range uint64(600) {
				checkRandomProgram(t, g, dialect, seed)
			}
		})
	}
}

func FuzzAgreement(f *testing.F) {
	var grammars []*grammar.Grammar
	for _, dialect := range syntax.Dialects() {
		grammars = append(grammars, grammar.Of(dialect))
		f.Add(uint64(dialect))
	}
	f.Fuzz(func(t *testing.T, seed uint64) { checkRandomProgram(t, grammars[seed%3], syntax.Dialect(seed%3), seed) })
}
