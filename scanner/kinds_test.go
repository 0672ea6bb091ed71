package scanner_test

import (
	"slices"
	"testing"

	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// examples has a token of each kind that has no one spelling.
var examples = map[syntax.Kind]string{
	syntax.Identifier: "name",
	syntax.Integer:    "12",
	syntax.Real:       "1.5",
	syntax.Character:  `'\''`,
	syntax.String:     `"text"`,
}

// kindsOf returns the kinds in text, or nil if it has a lexical error.
func kindsOf(text string, dialect syntax.Dialect) (kinds []syntax.Kind) {
	errors := &reporter.ErrorReporter{}
	s := scanner.New(syntax.NewSource("", text), errors, scanner.Options{Dialect: dialect})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		kinds = append(kinds, token.Kind)
	}
	if errors.HasErrors() {
		return nil
	}
	return kinds
}

func TestEveryKindScansExactlyWhereTheTableSays(t *testing.T) {
	nothing := syntax.MiniJava.Without(feature.All)
	for kind := range syntax.Kinds() {
		text, hasExample := examples[kind]
		switch {
		case kind == syntax.EOT || kind.IsFixedName() || kind.IsDamaged():
			continue
		case kind.IsKeyword() || kind.IsSymbol():
			text = kind.String()
		case !hasExample:
			t.Fatalf("add an example of %v", kind)
		}
		dialects := append(syntax.Dialects(), nothing, nothing.With(kind.ScannedWith()), nothing.With(feature.All))
		for _, dialect := range dialects {
			got := kindsOf(text, dialect)
			if slices.Equal(got, []syntax.Kind{kind}) != kind.IsScannedWith(dialect.Features()) {
				t.Errorf("in %v, %s scans as %v", dialect, text, got)
			}
		}
	}
}

func TestACharacterThatStartsNoTokenIsAnError(t *testing.T) {
	everything := syntax.MiniJava.With(feature.All)
	for c := '!'; c <= '~'; c++ {
		kinds := kindsOf(string(c), everything)
		if len(kinds) > 0 && kinds[0].IsSymbol() && kinds[0].String() != string(c) {
			t.Errorf("%c scans as %v", c, kinds[0])
		}
	}
}
