package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// shuffled returns programs in random order, up to at least size bytes.
func shuffled(programs []string, size int) string {
	random := rand.New(rand.NewPCG(*seed, 0))
	var text strings.Builder
	for text.Len() < size {
		text.WriteString(programs[random.IntN(len(programs))])
		text.WriteByte('\n')
	}
	return text.String()
}

// A shape is a kind of input that can be made in any size.
type shape struct {
	name string
	size int
	text func(size int) string
}

func shapes(programs []string) []shape {
	repeated := func(before, piece, after string) func(int) string {
		return func(size int) string { return before + strings.Repeat(piece, size/len(piece)) + after }
	}
	return []shape{
		{"128 MiB of programs", 4 * largeSize, func(size int) string { return shuffled(programs, size) }},
		{
			"128 MiB in one class", 4 * largeSize, repeated("class A {\n",
				"    int next(int n) {\n        return n + 1;\n    }\n", "}\n"),
		},
		{"128 MiB of comments", 4 * largeSize, repeated("", "// one line\n/* and a block\n * of two */\n", "")},
		{"200,000 syntax errors", 200_000 * len("x = 1\n"), repeated("class A { void f() {\n", "x = 1\n", "} }\n")},
	}
}

func save(name, text string) string {
	path := filepath.Join(*scratch, name)
	check(os.MkdirAll(filepath.Dir(path), 0o755))
	check(os.WriteFile(path, []byte(text), 0o644))
	return path
}
