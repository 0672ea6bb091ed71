package tests

import (
	"math/rand/v2"
	"testing"

	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/syntax/grammar"
	"minijava/tests/internal/corpus"
)

// The programs come from a richer dialect too, since those show where each feature ends.
func checkPrintedGrammar(t *testing.T, seed uint64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 3))
	dialect := corpus.RandomDialect(random)
	file, report := grammarfile.Read("", grammar.Of(dialect).File())
	if len(report.Diagnostics) > 0 {
		t.Fatalf("%s: %+v", dialect, report.Diagnostics)
	}
	lexical := []string{"007", "1.5", "1.", "_", "/* /* */", "*/", "++", "-=", "&", "==", "'a'", `"\q"`, "goto", "null", "\r"}
	for _, source := range []syntax.Dialect{dialect, dialect.With(corpus.RandomDialect(random).Features())} {
		g := grammar.Of(source)
		for range 10 {
			whole := corpus.RandomProgram(random, g, source)
			texts := []string{whole}
			for i := 0; i < 3 && whole != ""; i++ {
				at := random.IntN(len(whole))
				texts = append(texts, corpus.Apply(whole, corpus.RandomSlip(random, whole, source)),
					whole[:at]+lexical[random.IntN(len(lexical))]+whole[at:])
			}
			for _, text := range texts {
				if isValid := corpus.IsValid(text, dialect); isValid != file.Accepts(text) {
					t.Fatalf("%s: the dialect says %v, and its grammar file does not: %s", dialect, isValid, text)
				}
			}
		}
	}
}

func TestPrintedGrammarGivesTheDialectsVerdicts(t *testing.T) {
	t.Parallel()
	for seed := range *dialects / 2 {
		checkPrintedGrammar(t, seed)
	}
}

func FuzzPrintedGrammar(f *testing.F) {
	f.Add(uint64(0))
	f.Fuzz(checkPrintedGrammar)
}
