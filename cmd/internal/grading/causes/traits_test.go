package causes

import (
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
