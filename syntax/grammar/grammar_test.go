package grammar_test

import (
	"strings"
	"testing"

	"minijava/syntax"
	"minijava/syntax/grammar"
)

func TestAccepts(t *testing.T) {
	const open, shut = "class A { public static void main ( String [ ] a ) { ", " } }"
	for program, want := range map[string]string{
		"":                                      "minijava comp520",
		open + "x = 1 ;" + shut:                 "minijava comp520 appel",
		open + `x = "s" ;` + shut:               "minijava",
		open + "null = 1 ;" + shut:              "comp520",
		open + "extends = 1 ;" + shut:           "minijava comp520",
		open + "x = new A ( ) . f ( ) ;" + shut: "appel",
		open + "x = 1.5 ;" + shut:               "",
		open + "f ( a , ) ;" + shut:             "",
		open + "x = 1 ; }":                      "",
	} {
		var got []string
		for _, dialect := range syntax.Dialects() {
			if grammar.Of(dialect).AcceptsText(program) {
				got = append(got, dialect.String())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q is accepted by %q, want %q", program, got, want)
		}
	}
}
