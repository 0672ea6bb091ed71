package advice_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/parser/internal/advice"
	"minijava/parser/internal/tape"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// box declares the names that the examples use.
const box = `class Box {
    int n;
    int m;
    int[] a;
    boolean b;
    String s;
    Box other;
    int f(int k) { return k; }
    void g() { }
%s
}
`

func programsAround(example string, in tape.Place) (programs []string) {
	indented := func(margin string) string { return margin + strings.ReplaceAll(example, "\n", "\n"+margin) }
	if in&tape.InCode != 0 {
		programs = append(programs, fmt.Sprintf(box, "    void h() {\n"+indented("        ")+"\n    }"))
	}
	if in&tape.InClass != 0 {
		programs = append(programs, fmt.Sprintf(box, indented("    ")))
	}
	if in&tape.AtTop != 0 {
		programs = append(programs, example+"\n"+fmt.Sprintf(box, ""))
	}
	return programs
}

func TestEachIdiomExplainsItsExample(t *testing.T) {
	for _, row := range advice.IdiomRows() {
		dialect := syntax.MiniJava.With(feature.Strings | feature.Extends | row.Only).Without(row.Unless)
		words := regexp.MustCompile(regexp.MustCompile(`\\\$.`).ReplaceAllString(regexp.QuoteMeta(row.Words), ".*"))
		isExplained := false
		var got []string
		for _, program := range programsAround(row.Example, row.In) {
			for _, d := range parser.Parse("", program, parser.Options{Dialect: dialect}).Errors() {
				got = append(got, d.Message)
				isExplained = isExplained || words.MatchString(d.Message) && row.MatchesIn(program, dialect)
			}
		}
		if !isExplained {
			t.Errorf("%q: want %q, got %q", row.Example, row.Words, got)
		}
	}
}
