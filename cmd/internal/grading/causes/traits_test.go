package causes

import (
	"slices"
	"strings"
	"testing"

	"minijava/cmd/internal/language"
	"minijava/syntax"
)

func TestConstructsAreTraits(t *testing.T) {
	const program = "class A { int size; void f() { if (!done) g(1, 2); } }"
	found := contentsOf(program, language.OfDialect(syntax.MiniJava))
	for construct, start := range map[string]string{
		"a field":                       "int size",
		"an 'if' without 'else'":        "if",
		"a prefix '!'":                  "!done",
		"a call with several arguments": "g(",
	} {
		if at, has := found[trait{text: construct, detail: 1}]; !has || at != strings.Index(program, start) {
			t.Errorf("%s is at %d, and not at %q", construct, at, start)
		}
	}
}

func TestOddCommentsAreTraits(t *testing.T) {
	for gap, want := range map[string]string{
		"/* naïve */":  "a comment that is not ASCII",
		"/* a // b */": "a comment's marks within a comment",
		"// last":      "a comment at the very end",
	} {
		if got := shapesOfGap(gap, true, nil); !slices.Contains(got, want) {
			t.Errorf("%s has the shapes %q", gap, got)
		}
	}
	if got := shapesOfGap(" /* plain */ ", false, nil); len(got) > 0 {
		t.Errorf("a plain comment has the shapes %q", got)
	}
}
