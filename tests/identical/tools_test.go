package identical

import (
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
)

var expressions = []string{
	"(a|b)*abb", `[a-c]+"x y"?`, "a{2,3}(b|ε)", `[^a-z\n][[:digit:]]\x41\101.`, "(0+1)*0(0+1)", "Not(a|b)*Eol",
	"(?i:ab)[a-f]{-}[cd]", "(𝑎 ∪ b)∗ · c⁺ ∅ λ", "a^2 b^+ 'c' Σ*", `\u00e9\p{L}(?s:.)(?#x)`,
}

func TestAutomata(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 5))
	tables := []string{
		read(t, earlier(t, "docs/examples/tables/nfa.txt")),
		read(t, earlier(t, "tests/testdata/released/table.txt")),
		"| δ | 0 | 1 | ε |\n|---|---|---|---|\n| →q0 | q0, q1 | q0 | - |\n| *q1 | ∅ | {q1} | q0 |\n",
		"state,a,b\n->A,B,A\n*B,\"A,B\",\n",
	}
	for round := range 40 {
		var operands []string
		for _, expression := range expressions {
			operands = append(operands, damaged(random, expression, min(round, 2)))
		}
		for _, table := range tables {
			folder := folderOf(t, ".txt", []string{damaged(random, table, min(round, 2))})
			operands = append(operands, "@"+filesIn(t, folder)[0])
		}
		for _, operand := range operands {
			stage := []string{"nfa", "dfa", "min", "direct"}[random.IntN(4)]
			format := []string{"--steps", "--format=json", "--format=dot"}[random.IntN(3)]
			option := []string{"--notation=flex", "--notation=textbook", "--reverse", "--complement"}[random.IntN(4)]
			wantSame(t, "automaton", stage, format, option, "--", operand)
			wantSame(t, "automaton", "min", "--steps", "--", operand)
			wantSame(t, "automaton", "equal", "--", operand, expressions[0])
			wantSame(t, "automaton", "match", "--", operand, "abb", "01")
		}
	}
}

func TestScannerSpecs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 6))
	specs := append(filesIn(t, earlier(t, "docs/examples/specs")),
		earlier(t, "tests/testdata/styles.l"), earlier(t, "tests/testdata/features.l"))
	for _, path := range specs {
		spec := read(t, path)
		for round := range 150 {
			texts := []string{damaged(random, spec, min(round, 3)), damaged(random, spec, 50)}
			paths := filesIn(t, folderOf(t, ".l", texts))
			option := []string{"--trace", "--engine=nfa", "--recover=all", "--echo"}[round%4]
			wantSame(t, "lex", option, paths[0], paths[1])
		}
	}
}

func TestGrading(t *testing.T) {
	suite := filepath.Join(t.TempDir(), "suite")
	frontEnd := earlier(t, "bin/minijava")
	transcript(frontEnd, []string{"gen", suite, "--seed=1", "--count=120", "--dialect=comp520"})
	for _, command := range []string{
		"FRONT ast --dialect=comp520,no-divide,no-negate,for $0",
		"FRONT ast --dialect=minijava,casts,bare-locals $0 | sed s/IfStmt/If/",
		"FRONT ast --dialect=comp520 $0 || exit 1",
		"FRONT --verdict --dialect=comp520 $0; true",
		"grep -q while $0 && exit 7; FRONT ast --dialect=comp520 $0",
	} {
		script := strings.ReplaceAll(command, "FRONT", frontEnd)
		for _, format := range []string{"text", "json", "gradescope", "junit"} {
			wantSame(t, "grade", "--suite", suite, "--stage=ast", "--all", "--format", format, "--", "sh", "-c", script)
		}
		wantSame(t, "grade", "--suite", suite, "--stage=ast", "--shrink", "--", "sh", "-c", script)
	}
}
