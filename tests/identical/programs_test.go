package identical

import (
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"minijava/syntax"
	"minijava/syntax/grammar"
	"minijava/tests/internal/corpus"
)

// dialects returns the bases, the courses' dialects and a few random ones.
func dialects() []syntax.Dialect {
	all := syntax.Dialects()
	for _, course := range slices.Sorted(maps.Keys(corpus.Courses)) {
		all = append(all, corpus.Dialect(corpus.Courses[course]))
	}
	random := rand.New(rand.NewPCG(1, 0))
	for range 8 {
		all = append(all, corpus.RandomDialect(random))
	}
	return all
}

// programs returns the examples, the parser's test files and any programs of the course.
func programs(t *testing.T) (texts []string) {
	t.Helper()
	folders := []string{earlier(t, "docs/examples"), earlier(t, "parser/testdata")}
	if _, err := os.Stat(os.Getenv("COURSE")); err == nil {
		folders = append(folders, os.Getenv("COURSE"))
	}
	for _, folder := range folders {
		for _, path := range filesIn(t, folder) {
			if filepath.Ext(path) == ".java" {
				texts = append(texts, read(t, path))
			}
		}
	}
	return texts
}

func listedMistakes(t *testing.T) (texts []string) {
	t.Helper()
	for _, path := range filesIn(t, earlier(t, "tests/testdata/mistakes")) {
		for _, mistake := range corpus.ReadMistakes(read(t, path)) {
			texts = append(texts, mistake.Written)
		}
	}
	return texts
}

var piece = regexp.MustCompile(`(?s)\w+|.`)

// damaged drops a word or a character of text, or puts one from elsewhere in it, the given number of times.
func damaged(random *rand.Rand, text string, times int) string {
	pieces := piece.FindAllString(text+" ", -1)
	for range times {
		at := random.IntN(len(pieces))
		other := pieces[random.IntN(len(pieces))]
		pieces[at] = []string{"", other, other + pieces[at]}[random.IntN(3)]
	}
	return strings.Join(pieces, "")
}

func TestDiagnostics(t *testing.T) {
	whole := slices.Concat(programs(t), listedMistakes(t))
	random := rand.New(rand.NewPCG(1, 1))
	files := 0
	for _, dialect := range dialects() {
		texts := slices.Clone(whole)
		for _, text := range whole {
			if len(text) < 4000 {
				texts = append(texts, damaged(random, text, 1+random.IntN(6)))
			}
		}
		for range 300 {
			other := corpus.RandomDialect(random)
			texts = append(texts, damaged(random, corpus.RandomProgram(random, grammar.Of(other), other), random.IntN(3)))
		}
		folder := folderOf(t, ".java", texts)
		wantSame(t, "check", "--format=json", "--max-errors=0", "--dialect", dialect.String(), folder)
		if dialect == dialect.Base() {
			wantSame(t, "check", "--pedantic", "--max-errors=3", "--dialect", dialect.String(), folder)
			wantSame(t, "fix", "--dialect", dialect.String(), folder)
		}
		files += len(texts)
	}
	t.Logf("%d files", files)
}

func TestRandomSlips(t *testing.T) {
	for _, dialect := range []syntax.Dialect{syntax.MiniJava, syntax.Appel} {
		valid, err := corpus.Load(dialect, earlier(t, "docs/examples"))
		if err != nil {
			t.Fatal(err)
		}
		var texts []string
		for _, trial := range corpus.Trials(rand.New(rand.NewPCG(1, 2)), valid, dialect, 1, 3000) {
			texts = append(texts, trial.Text())
		}
		wantSame(t, "check", "--format=json", "--dialect", dialect.String(), folderOf(t, ".java", texts))
	}
}

// Recovery searches less as its work grows, and leaves out what is far from any error.
func TestLargeFiles(t *testing.T) {
	valid, err := corpus.Load(syntax.MiniJava, earlier(t, "docs/examples"))
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 3))
	large := strings.Repeat(strings.Join(valid, "\n"), 200)
	texts := []string{damaged(random, large, 8), damaged(random, large, 300), damaged(random, large, 20_000)}
	wantSame(t, "check", "--format=json", "--max-errors=0", folderOf(t, ".java", texts))
}

func TestTokensTreesAndTraces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	earlier(t, "")
	for range 150 {
		dialect := corpus.RandomDialect(random)
		flag := "--dialect=" + dialect.String()
		text := corpus.RandomProgram(random, grammar.Of(dialect), dialect)
		paths := filesIn(t, folderOf(t, ".java", []string{text, damaged(random, text, 3)}))
		for _, format := range []string{"course", "json", "dot"} {
			wantSame(t, "ast", flag, "--format", format, paths[0])
		}
		wantSame(t, "check", flag, "--trace", paths[0])
		wantSame(t, "check", flag, "--trace", paths[1])
		wantSame(t, "check", "--trace", paths[0])
		wantSame(t, "tokens", flag, paths[1])
		wantSame(t, "tokens", paths[1])
		wantSame(t, "dialect", "show", flag)
		wantSame(t, "dialect", "infer", filepath.Dir(paths[0]))
	}
}

func TestWrittenFolders(t *testing.T) {
	for _, dialect := range dialects()[:12] {
		wantSameFolder(t, "gen", "--seed=1", "--open-points", "--dialect", dialect.String())
	}
	wantSameFolder(t, "starter")
	wantSameFolder(t, "starter", "--solution")
}
