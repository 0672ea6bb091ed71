package repair

import (
	"testing"

	"minijava/scanner"
	"minijava/syntax"
)

func TestMisfit(t *testing.T) {
	const strongHint = 2
	for _, c := range []struct {
		name, text string
		want       int
	}{
		{"the usual layout", "if (a) {\n  b();\n  c();\n}", 0},
		{"a brace on its own line", "if (a)\n{\n  b();\n}", 0},
		{"no indentation at all", "if (a) {\nb();\n}", 0},
		{"tabs and spaces", "if (a) {\n\tb();\n        c();\n}", 0},
		{"two items on a line", "if (a) {\n  b(); c();\n}", 1},
		{"an item out of line", "if (a) {\n  b();\n    c();\n}", strongHint},
		{"a closer that is not under its header", "if (a) {\n  b();\n  }", strongHint},
		{"a statement that goes on unindented", "if (a) {\n  b =\n  c;\n}", strongHint},
	} {
		var tokens []syntax.Token
		s := scanner.New(syntax.NewSource("", c.text), nil, scanner.Options{})
		for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
			tokens = append(tokens, token)
		}
		if got := misfit(c.text, tokens); got != c.want {
			t.Errorf("%s: got %d, want %d", c.name, got, c.want)
		}
	}
}
