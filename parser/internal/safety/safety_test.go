package safety_test

import (
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
)

// The gate judges what the parser proposes, so these tests reach it through the parser.

// A piece is some statements, or with "member:" before it some members, in a dialect.
type piece struct{ dialect, code string }

func (p piece) program() string {
	code, isMember := strings.CutPrefix(p.code, "member:")
	members := ""
	if isMember {
		members = "    " + code + "\n"
		code = ""
	}
	if strings.HasPrefix(code, "import") {
		return code + "\nclass A { }\n"
	}
	return "class M { public static void main(String[] s) { System.out.println(1); } }\n" +
		"class A {\n    int n;\n    int hens;\n    int[] pens;\n    boolean done;\n    A other;\n" + members +
		"    public int next() { return 1; }\n" +
		"    public boolean more() { return true; }\n" +
		"    public int f(int x) {\n        " + strings.ReplaceAll(code, "\n", "\n        ") +
		"\n        return x;\n    }\n}\n"
}

func (p piece) fixed(t *testing.T) string {
	t.Helper()
	var dialect syntax.Dialect
	if err := dialect.UnmarshalText([]byte(p.dialect)); err != nil {
		t.Fatal(err)
	}
	if parser.Parse("", p.program(), parser.Options{Dialect: dialect}).Status == reporter.Valid {
		t.Errorf("%v is valid", p)
	}
	fixed, _ := parser.Fix("", p.program(), dialect)
	return fixed
}

func expectNoSafeFix(t *testing.T, pieces []piece) {
	t.Helper()
	for _, p := range pieces {
		if fixed := p.fixed(t); fixed != p.program() {
			t.Errorf("%v became\n%s", p, fixed)
		}
	}
}

func TestAnEditOfNoSafeKindIsAGuess(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"minijava", "done = done & n < 1;"},
		{"minijava", "if (n = 1) { }"},
		{"minijava", "Point boolean;"},
		{"minijava", "if (done) && more()) { }"}, // The first ')' has a partner.
		{"minijava", "until (done)\n    n = 1;"},
		{"minijava", "while (n < 3) {\nn = n + 1;"},
		{"minijava", "if (done) {\nwhile (n < 3) {\n    n = n + 1;\nx = 2;\n}"},
		{"minijava", "member:Note\n    Note2"},
		{"minijava,for,several-variables,bare-locals", "for (int i = 0, into i < n; i = i + 1) { }"},
	})
}

func TestNoWordIsLost(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"minijava", "System.out.println(AÑO);"},
		{"minijava", "System.out.println(Hello world);"},
		{"minijava", "import java.util.List;"},
		{"minijava", "member:@Test\n    public void g() { }"},
		{"minijava", "member:virtual void g() { }"},
		{"minijava", "n = x x;"},
		{"appel", "System.out.print(1);"},
		{"minijava", "n = 1,000;"},
		{"minijava", "x = 1; # set it"},
		{"minijava", "int whle = 0;\nwhle (done) { }"},
	})
}

func TestLinesStayApart(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"minijava", "if (\nx = hens;"},
		{"minijava", "x = pens["},
		{"minijava", "x = pens[\nn = 1;"},
		{"minijava", "x = f(\nnext();"},
		{"minijava", "while (\nmore();"},
		{"minijava", "this\nnext();"},
		{"appel", "int a = 1;\nint b;"},
		{"minijava", "while (done):\n    n = 1;\n    x = 2;"},
	})
}

func TestNothingIsLeftWrong(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"minijava", "member:int add(a, b) { return a + b; }"},
		{"minijava", "n = 1 +* ) 2"},
		{"minijava,constructors", "member:public ) total(int a) { return a; }"}, // It would be read as a constructor.
		{"minijava", "n = f(1, 2"},
		{"minijava", "n = done\nx = 1;"},
		{"minijava", "for (n = 0; n < 3; n++) { }"},
		{"appel", "n = x % 2"},
		{"minijava", "n = f(1; n = x x;"},
		{"minijava", "n = (int) (other instanceof A a ?\n    a.f(1)\n        .f(x) :\n    x);"},
		{"comp520", "if (done) {\n    return switch (n) {\n        default -> 1;\n    };\n}"},
	})
}

func TestARewriteNeedsProof(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"appel", "done = done == (n < 1);"},
		{"appel", "done = other == this;"},
		{"appel", "done = unknown == 1;"},
		{"appel", "done = this.next() == 1;"},
		{"appel", "done = this.next() > this.f(1);"},
		{"appel", "pens[this.next()]++;"},
		{"appel", "pens[this.next()] += 1;"},
		{"appel,divide", "n = this.next() % 2;"},
		{"minijava", "synchronized (this) { }"},
		{"minijava", "while (more()) ;\nn = 1;"},
		{"appel", "member:public static int g() { return 1; }"},
		{"minijava,no-bare-calls", "member:public static int g() { return next(); }"}, // There is no "this" to put before it.
	})
}

func TestNoFixRestsOnAGuess(t *testing.T) {
	expectNoSafeFix(t, []piece{
		{"minijava", "n = x x;\nn = f(1));"},
		{"minijava", "x = f(\nint y = 1 + 2 + 3\nx = 2;"},
		{"minijava", "while (n <\n    n = 1;\n}\nmore();\nif (done) {\n    n = 1;\nx = 2;"},
	})
}

// Without these, a gate that lets nothing through would pass.
func TestWhatKeepsTheRulesIsSafe(t *testing.T) {
	for _, c := range []struct{ dialect, written, meant string }{
		{"minijava", "n = 1\nx = 2;", "n = 1;\nx = 2;"},
		{"minijava", "n = f(1;", "n = f(1);"},
		{"minijava", "whlie (done) { }", "while (done) { }"},
		{"minijava", "System.out.println(“né”)", `System.out.println("né");`},
		{"minijava", "int p = 0, q = 0;", "int p = 0; int q = 0;"},
		{"minijava", "if n < 1 { }", "if (n < 1) { }"},
		{"minijava,no-bare-calls", "member:public int g() { return next(); }", "member:public int g() { return this.next(); }"},
		{"appel", "done = n > x;", "done = x < n;"},
		{"appel", "done = this.next() > 0;", "done = 0 < this.next();"},
		{"appel", "pens[n] += x + 1;", "pens[n] = pens[n] + (x + 1);"},
		{"appel,divide", "n = x % 2;", "n = (x - x / 2 * 2);"},
	} {
		if fixed := (piece{c.dialect, c.written}).fixed(t); fixed != (piece{c.dialect, c.meant}).program() {
			t.Errorf("%s became\n%s", c.written, fixed)
		}
	}
}
