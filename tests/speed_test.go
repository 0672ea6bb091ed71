package tests

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/tests/internal/corpus"
)

// These benchmarks are for profiling. "make bench" has the baselines.

func benchmarkText(b *testing.B) string {
	programs, err := corpus.Load(syntax.MiniJava, filepath.Join(os.Getenv("COURSE"), "programs"))
	if err != nil {
		if programs, err = corpus.Load(syntax.MiniJava, examples); err != nil {
			b.Fatal(err)
		}
	}
	random := rand.New(rand.NewPCG(1, 0))
	var text strings.Builder
	for text.Len() < 32<<20 {
		text.WriteString(programs[random.IntN(len(programs))] + "\n")
	}
	b.SetBytes(int64(text.Len()))
	b.ReportAllocs()
	return text.String()
}

func BenchmarkScan(b *testing.B) {
	source := syntax.NewSource("", benchmarkText(b))
	for b.Loop() {
		scanAll(source)
	}
}

func scanAll(source *syntax.Source) {
	for s := scanner.New(source, nil, scanner.Options{}); s.Scan().Kind != syntax.EOT; {
		continue
	}
}

func BenchmarkCheck(b *testing.B) { benchmarkParse(b, parser.Options{SkipTree: true}) }
func BenchmarkTree(b *testing.B)  { benchmarkParse(b, parser.Options{}) }

func benchmarkParse(b *testing.B, options parser.Options) {
	text := benchmarkText(b)
	for b.Loop() {
		parser.Parse("", text, options)
	}
}
