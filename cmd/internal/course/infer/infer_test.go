package infer

import (
	"fmt"
	"slices"
	"testing"

	"minijava/syntax"
	"minijava/syntax/feature"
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
		answer := From(Question{Valid: samplesOf(c.samples...)})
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
		answer := From(Question{Valid: samplesOf("class A { int " + kind.String() + "; }")})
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
		answer := From(Question{Valid: samplesOf(loop, c.odd, loop)})
		if len(answer.LeftOut) != 1 || answer.LeftOut[0].Reason != c.want {
			t.Errorf("for %s: got %v, want %q", c.odd, answer.LeftOut, c.want)
		}
	}
}

func TestEachChangeNamesTheFilesThatNeedIt(t *testing.T) {
	answer := From(Question{Valid: samplesOf(textbookMain, inTextbookMethod("a = b % c;"), inTextbookMethod("a = 1 % 2;"))})
	want := []Change{{Word: "remainder", Files: 2, Place: "sample1:2:34"}}
	if !slices.Equal(answer.Changes, want) {
		t.Errorf("got %v, want %v", answer.Changes, want)
	}
}

func TestInvalidSamplesNarrowTheDialect(t *testing.T) {
	for _, c := range []struct {
		valid, invalid, want string
	}{
		{textbookMain, inTextbookMethod("int goto;"), "appel,java-keywords"},
		{
			inTextbookMethod("int a = 1;") + "class B extends A { }", inTextbookMethod("int a;"),
			"appel,initialised-locals,no-bare-locals",
		},
		{"class A { }", "class A { void f() { a = a / 2; } }", "comp520,no-divide"},
		{"class A { }", "class A { int }", "comp520"},
	} {
		var want syntax.Dialect
		if err := want.UnmarshalText([]byte(c.want)); err != nil {
			t.Fatal(err)
		}
		answer := From(Question{Valid: samplesOf(c.valid), Invalid: samplesOf(c.invalid)})
		if answer.Dialect != want || len(answer.StillAccepted) > 0 {
			t.Errorf("against %s: got %v, which accepts %v", c.invalid, answer.Dialect, answer.StillAccepted)
		}
	}
}

func TestATypeErrorIsNamedAndChangesNothing(t *testing.T) {
	answer := From(Question{
		Valid:   samplesOf(inTextbookMethod("int a; a = 1;")),
		Invalid: samplesOf(inTextbookMethod("int a; a = true;")),
	})
	if answer.Dialect != syntax.Appel || !slices.Equal(answer.StillAccepted, []string{"sample0"}) {
		t.Errorf("got %+v", answer)
	}
}

func TestTheFilesThatDecideTheBaseAreNamed(t *testing.T) {
	answer := From(Question{Valid: samplesOf(textbookMain, "class B { }\n"+textbookMain)})
	if !slices.Equal(answer.WithoutMainClass, []string{"sample1:1:11"}) {
		t.Errorf("got %+v", answer)
	}
}

func TestAGivenBaseKeepsItsChanges(t *testing.T) {
	base := syntax.Appel.With(feature.For | feature.JavaKeywords).Without(feature.Extends)
	answer := From(Question{Valid: samplesOf("class B { }\n" + textbookMain), Base: &base})
	if answer.Dialect != base.With(feature.FreeMain) {
		t.Errorf("got %v", answer.Dialect)
	}
}
