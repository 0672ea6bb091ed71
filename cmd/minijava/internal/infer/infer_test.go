package infer

import (
	"fmt"
	"slices"
	"testing"

	"minijava/syntax"
)

const textbookMain = "class M { public static void main(String[] a) { System.out.println(1); } }\n"

func inTextbookMethod(code string) string {
	return textbookMain + "class A { public int f() { " + code + " return 0; } }"
}

func samplesOf(texts ...string) (samples []*syntax.Source) {
	for i, text := range texts {
		samples = append(samples, syntax.NewSource(fmt.Sprint("sample", i), text))
	}
	return samples
}

func TestTheNearestDialectIsFound(t *testing.T) {
	for _, c := range []struct {
		name    string
		samples []string
		want    string
	}{
		{"the textbook's", []string{textbookMain}, "appel"},
		{"no main class", []string{"class A { void f() { } }"}, "comp520"},
		{"null as a value", []string{"class A { void f() { a = null; } }"}, "minijava"},
		{"one addition", []string{inTextbookMethod("for (;;) { }")}, "appel,for"},
		{"one from each", []string{inTextbookMethod("if (a) { }"), inTextbookMethod("a = b % c;")}, "appel,optional-else,remainder"},
		{"a step, and not two signs", []string{inTextbookMethod("++i;")}, "appel,increment"},
		{"a branch, and not a name", []string{inTextbookMethod("while (a) break;")}, "appel,break"},
		{"a keyword as a name", []string{inTextbookMethod("int extends;")}, "appel,no-extends"},
		{"nested comments", []string{textbookMain + "/* a /* b */ c */"}, "appel,nested-comments"},
	} {
		answer := From(samplesOf(c.samples...))
		if got := answer.Dialect.String(); got != c.want || len(answer.LeftOut) > 0 {
			t.Errorf("%s: got %s, with %d left out; want %s", c.name, got, len(answer.LeftOut), c.want)
		}
	}
}

func TestEveryWordThatAFeatureReservesCanBeAName(t *testing.T) {
	for kind := range syntax.Kinds() {
		if !kind.IsKeyword() || !kind.HasOtherReading() {
			continue
		}
		answer := From(samplesOf("class A { int " + kind.String() + "; }"))
		if len(answer.LeftOut) > 0 {
			t.Errorf("'int %v;' is left out: %s", kind, answer.LeftOut[0].Reason)
		}
	}
}

func TestAFileThatIsLeftOutHasAReason(t *testing.T) {
	loop := inTextbookMethod("for (;;) { }")
	for _, c := range []struct{ odd, want string }{
		{inTextbookMethod("a = ;"), "no dialect accepts it"},
		{inTextbookMethod("int for;"), "it and other files disagree on 'for'"},
	} {
		answer := From(samplesOf(loop, c.odd, loop))
		if len(answer.LeftOut) != 1 || answer.LeftOut[0].Reason != c.want {
			t.Errorf("for %s: got %v, want %q", c.odd, answer.LeftOut, c.want)
		}
	}
}

func TestEachChangeNamesTheFilesThatNeedIt(t *testing.T) {
	answer := From(samplesOf(textbookMain, inTextbookMethod("a = b % c;"), inTextbookMethod("a = 1 % 2;")))
	want := []Change{{Word: "remainder", Files: 2, Place: "sample1:2:34"}}
	if !slices.Equal(answer.Changes, want) {
		t.Errorf("got %v, want %v", answer.Changes, want)
	}
}
