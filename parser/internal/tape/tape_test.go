package tape

import (
	"math"
	"strings"
	"testing"

	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// here marks a token in a test's text.
const here = "‸"

// tapeOf returns the tape of a text, read to its end, and the index of the marked token.
func tapeOf(marked string, dialect syntax.Dialect) (*Tape, int) {
	source := syntax.NewSource("", strings.Replace(marked, here, "", 1))
	t := New(source, scanner.Options{Dialect: dialect}, 0)
	t.Clamp(math.MaxInt)
	return t, t.IndexAt(syntax.Offset(max(0, strings.Index(marked, here))))
}

func spelt(t *Tape, tokens []syntax.Token) string {
	var words []string
	for _, token := range tokens {
		words = append(words, t.Source.Spelling(token.Span))
	}
	return strings.Join(words, " ")
}

func TestATokenThatTheDialectLacksIsReadWhereItFits(t *testing.T) {
	for _, c := range []struct {
		text string
		want syntax.Kind
	}{
		{"‸for (i = 0; i < n; i = i + 1) { }", syntax.For},
		{"‸for(i);", syntax.Identifier},
		{"x = ‸for;", syntax.Identifier},
		{"‸do { } while (a);", syntax.Do},
		{"‸do x = 1; while (a);", syntax.Do},
		{"‸do x = 1; while (a) { }", syntax.Identifier},
		{"if (a) ‸break;", syntax.Break},
		{"‸break = 1;", syntax.Identifier},
		{"x = a ‸instanceof B;", syntax.Instanceof},
		{"int ‸instanceof;", syntax.Identifier},
		{"class A ‸extends B { }", syntax.Extends},
		{"void f() ‸throws E { }", syntax.Throws},
		{"‸import a.b;", syntax.Import},
		{"class A { ‸import a; }", syntax.Identifier},
		{"i‸--;", syntax.Decrement},
		{"x = a‸--b;", syntax.Minus},
		{"x = ‸--y;", syntax.Minus},
		{"x = ‸++y;", syntax.Increment},
		{"x = ‸2e3;", syntax.Real},
		{"x = ‸1.length;", syntax.Integer},
		{"x = a ‸% b;", syntax.Remainder},
		{"x ‸+= 1;", syntax.PlusAssign},
		{"x = ‸# 1;", syntax.Stray},
		{`x = ‸"open;`, syntax.Runaway},
	} {
		tape, i := tapeOf(c.text, syntax.MiniJava)
		if got := tape.Kind(i); got != c.want {
			t.Errorf("in %s the token is %v, want %v", c.text, got, c.want)
		}
	}
}

func TestEveryWordThatAFeatureReservesStaysANameWhereItIsDeclared(t *testing.T) {
	for kind := range syntax.Kinds() {
		if kind.IsKeyword() && kind.HasOtherReading() {
			tape, i := tapeOf("int ‸"+kind.String()+";", syntax.MiniJava.Without(feature.All))
			if got := tape.Kind(i); got != syntax.Identifier {
				t.Errorf("in 'int %v;' the name is read as %v", kind, got)
			}
		}
	}
}

func TestAContextLeavesOutTheFinishedItems(t *testing.T) {
	loops := syntax.MiniJava.With(feature.For | feature.DoWhile)
	for _, c := range []struct {
		dialect    syntax.Dialect
		text, want string
	}{
		{loops, "class A { int n; void f() { g(); while (x) { y = 1; z = ‸1", "class A { void f ( ) { while ( x ) { z ="},
		{loops, "class A { int n; int[][] a = { {1}, {2} }‸;", "class A { int [ ] [ ] a = { { 1 } , { 2 } }"},
		{loops, "class A { int[] a = {1}; int ‸n", "class A { int"},
		{loops, "class A { } class B { ‸int", "class B {"},
		{loops, "class A { void f() { if (a) { b(); } else ‸c", "class A { void f ( ) { if ( a ) { } else"},
		{loops, "class A { void f() { g(); for (i = 0; a; ‸i", "class A { void f ( ) { for ( i = 0 ; a ;"},
		{loops, "class A { void f() { do g(); while ‸(", "class A { void f ( ) { do g ( ) ; while"},
		{syntax.Appel, "import a; import b; class M { } class A { } class B ‸{", "class M { } class B"},
		{syntax.Appel, "class M { } class A { } class B ‸{", "class M { } class B"},
		{syntax.Appel, "class M { int f() { a = 1; return a; } ‸}", "class M { int f ( ) { return a ; }"},
	} {
		tape, i := tapeOf(c.text, c.dialect)
		if got := spelt(tape, tape.AppendContext(nil, i)); got != c.want {
			t.Errorf("the context in %s is\n%s, want\n%s", c.text, got, c.want)
		}
	}
}

func TestPlacesAndOpeners(t *testing.T) {
	for _, c := range []struct {
		text   string
		place  Place
		opener string
	}{
		{"class A { } ‸class", AtTop, ""},
		{"class A { ‸int", InClass, "{"},
		{"class A { void f(‸int", InClass, "("},
		{"class A { void f() { g(a[i], b[‸j", InCode, "["},
		{"class A { void f() { g(a[i]) ‸;", InCode, "{"},
	} {
		tape, i := tapeOf(c.text, syntax.MiniJava)
		if place, opener := tape.PlaceOf(i), tape.Text(tape.OpenerBefore(i)); place != c.place || opener != c.opener {
			t.Errorf("in %s: place %d and opener %q, want %d and %q", c.text, place, opener, c.place, c.opener)
		}
	}
}

func TestAnEditKeepsTheCountOfBracesAndSettlesTheText(t *testing.T) {
	const text = "class A { int n; ‸{ int m;"
	for _, c := range []struct {
		name    string
		edit    func(t *Tape, i int) Edit
		braces  int
		settled string
	}{
		{"insertion", func(t *Tape, i int) Edit { return t.Insertion(i, syntax.RightBrace) }, 1, "class A { int n;"},
		{"deletion", func(_ *Tape, i int) Edit { return Deletion(i) }, 1, "class A { int n; {"},
		{"replacement", func(t *Tape, i int) Edit { return t.Replacement(i, syntax.RightBrace) }, 0, "class A { int n; {"},
	} {
		tape, i := tapeOf(text, syntax.MiniJava)
		tape.Apply(c.edit(tape, i))
		if settled := tape.Source.Text()[:tape.Settled]; tape.Facts.OpenBraces != c.braces || settled != c.settled {
			t.Errorf("%s: %d braces are open, and %q is settled", c.name, tape.Facts.OpenBraces, settled)
		}
	}
}

func TestTrustedTextIsLeftOutAndCanBePutBack(t *testing.T) {
	const fields = 40_000
	source := syntax.NewSource("", "class A {\n"+strings.Repeat("int n;\n", fields)+"}")
	tape := New(source, scanner.Options{}, 0)
	tape.Trust(tape.SourceEnd())
	kept := tape.Slice(0, tape.Clamp(math.MaxInt)+1)
	const all = 3*fields + 5 // with those of the class, and EOT
	if len(kept) > all/2 {
		t.Errorf("the tape keeps %d tokens of %d", len(kept), all)
	}
	if got := len(tape.WithoutGaps(kept)); got != all {
		t.Errorf("%d tokens are put back, want %d", got, all)
	}
}
