package tests

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// outputOf compiles a program with javac and runs it.
func outputOf(t *testing.T, program string) string {
	t.Helper()
	beforeMain, _, _ := strings.Cut(program, "void main(")
	mainClass := strings.Fields(beforeMain[strings.LastIndex(beforeMain, "class "):])[1]
	path := filepath.Join(t.TempDir(), mainClass+".java")
	write(t, path, program)
	if problems, err := exec.Command("javac", path).CombinedOutput(); err != nil {
		t.Fatalf("%s\n%s", problems, program)
	}
	output, err := exec.Command("java", "-cp", filepath.Dir(path), mainClass).CombinedOutput()
	if err != nil {
		t.Fatalf("%s\n%s", output, program)
	}
	return string(output)
}

func TestJVMExamplesPrintTheSameInASmallerDialect(t *testing.T) {
	t.Parallel()
	needSlow(t, "javac", "java")
	for _, example := range []string{
		"minijava/Primes.java", "samples/Sieve.java", "samples/Signs.java",
		"features/Digits.java", "features/Loops.java",
	} {
		t.Run(example, func(t *testing.T) {
			t.Parallel()
			program := read(t, filepath.Join(examples, example))
			rewritten, _ := parser.Fix(example, program, syntax.Appel.With(feature.Divide))
			if rewritten == program {
				t.Fatal("nothing was rewritten")
			}
			before := outputOf(t, program)
			if after := outputOf(t, rewritten); after != before {
				t.Errorf("it printed\n%s\nand now prints\n%s\n%s", before, after, rewritten)
			}
		})
	}
}
