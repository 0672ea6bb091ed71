package stages

import (
	"os"
	"strings"
	"testing"

	"minijava/cmd/minijava/internal/starter/kit/parser"
	"minijava/cmd/minijava/internal/starter/kit/reporter"
	"minijava/cmd/minijava/internal/starter/kit/syntax/dump"
)

// An @ marks where an invalid piece must get its error. It is not part of the input.

func TestStage5(t *testing.T) {
	expectVerdicts(t, "", "", "", "class A { }", "class A { } class B { }", "class @{ }", "class A { @", "class A { } @;", "@public class A { }")
	expectVerdicts(t, "class A { ", " }",
		"int n; boolean b; A next; int[] a; A[] all;", "public int a; private static int b; static int c;",
		"void f() { } private A[] g(int a) { } int h(int[] a, boolean b, A c) { }",
		"int n @= 1;", "void n@;", "boolean@[] b;", "int[]@[] a;", "static @public int n;", "public @private int n;",
		"int f(int a,@) { }", "int f(int a @int b) { }", "int f(@void a) { }", "int f()@;", "@;")
}

func TestStage6(t *testing.T) {
	expectVerdicts(t, "class A { void f() { ", " } }",
		"{ } { { } }", "return; return 1;", "while (1) return;", "if (1) { } if (1) if (2) { } else { } else { }",
		"int n = 1; boolean b = 1; int[] a = 1;", "A x = 1;", "A[] x = 1;",
		"a = 1; a[2] = 1;", "a.b.c = 1; a.b[2] = 1; this = 1; this.a[2] = 1;", "f(); a.f(1); this.f(1, 2, 3);",
		"@;", "int n@;", "a@;", "a[] @= 1;", "a[1] @x = 1;", "a.b @x = 1;", "this @x = 1;", "a.b[@] x = 1;", "a.@this = 1;",
		"a[1]@[2] = 1;", "a[1]@.b = 1;", "f() @= 1;", "f(1,@);", "if @1 { }", "@else { }", "return 1 @return;")
}

func TestStage7(t *testing.T) {
	expect(t, structure, "a + 1", "(a + 1)")
	expect(t, structure, "a - b - c + d", "(((a - b) - c) + d)")
	expect(t, structure, "a || b && c == d < e + f * g", "(a || (b && (c == (d < (e + (f * g))))))")
	expect(t, structure, "a / b - c >= d != e && f || g", "((((((a / b) - c) >= d) != e) && f) || g)")
	expect(t, structure, "a <= b > c * d / e", "((a <= b) > ((c * d) / e))")
	expect(t, structure, "(a + b) * -c", "((a + b) * (-c))")
	expect(t, structure, "!!true == x---false", "((!(!true)) == (x - (-(-false))))")
	expect(t, structure, "this.a.f(b[1 + 2], g(), new A())", "this.a.f(b[(1 + 2)], g(), new A())")
	expect(t, structure, "new int[n * 2]", "an array of (n * 2)")
	expectVerdicts(t, "class A { void f() { x = ", "; } }",
		"new A[1]", "a +@+ b", "@+a", "a @! b", "(@)", "a[1]@[2]", "f()@.g", "(a)@.b", "new A(@1)", "new int@()", "new @boolean[1]", `@"text"`, "1@.5")
}

// TestStage8 compares the display of each file in testdata with the .out file beside it.
func TestStage8(t *testing.T) {
	for _, name := range []string{"class", "members", "simple", "nested"} {
		source, want := read(t, "testdata/"+name+".java"), read(t, "testdata/"+name+".java.out")
		expect(t, func(text string) string {
			return "\n" + dump.Course(parser.Parse(text, &reporter.ErrorReporter{}))
		}, source, "\n"+want)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}
