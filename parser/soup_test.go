package parser_test

import (
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var soups = flag.Int("soups", 400, "how many texts TestSoup tries")

// TestSoup shuffles and damages lines of the test files, which reaches deeper
// into recovery than random bytes do.
func TestSoup(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*", "*.java"))
	var lines []string
	for _, path := range paths {
		contents, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(contents)) {
			if !strings.HasPrefix(line, "//>") {
				lines = append(lines, line)
			}
		}
	}
	random, piece := rand.New(rand.NewPCG(1, 0)), regexp.MustCompile(`(?s)\w+|.`)
	starts := []string{"", "class A {\n", "class A { void f() {\n", "class M { public static void main(String[] a) { {\n"}
	for range *soups {
		text := starts[random.IntN(len(starts))]
		for range 1 + random.IntN(4) {
			text += piece.ReplaceAllStringFunc(lines[random.IntN(len(lines))], func(kept string) string {
				others := piece.FindAllString(lines[random.IntN(len(lines))], -1)
				return []string{kept, "", others[random.IntN(len(others))]}[max(0, random.IntN(20)-17)]
			})
		}
		checkAnyText(t, text+strings.Repeat("}\n", random.IntN(4)), uint8(random.IntN(12)), random.Uint64()&random.Uint64()*random.Uint64N(2))
	}
}
