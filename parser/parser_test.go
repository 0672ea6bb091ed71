package parser_test

import (
	"fmt"
	"io"
	"runtime/debug"
	"strings"
	"testing"

	"minijava/parser"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/feature"
)

// checkTree checks what must hold of every tree, whole or partial.
func checkTree(t *testing.T, result parser.Result) {
	t.Helper()
	ancestors := []syntax.Span{{End: syntax.Offset(len(result.Source.Text()))}}
	for node, depth := range syntax.Walk(result.Program) {
		span, parent := node.Bounds(), ancestors[depth]
		if span.Start < parent.Start || span.End > parent.End || span.Start > span.End {
			t.Fatalf("%T at %v lies outside its parent at %v in %q", node, span, parent, result.Source.Text())
		}
		ancestors = append(ancestors[:depth+1], span)
	}
	if err := dump.Course(io.Discard, result.Program); err != nil {
		t.Fatal(err)
	}
}

// bracketed writes an expression with its structure made plain.
func bracketed(source *syntax.Source, e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.BinaryExpr:
		return fmt.Sprintf("(%s %s %s)", bracketed(source, e.Left), e.Operator, bracketed(source, e.Right))
	case *syntax.UnaryExpr:
		return fmt.Sprintf("(%s%s)", e.Operator, bracketed(source, e.Operand))
	}
	return source.Spelling(e.Bounds())
}

func firstStatement(program *syntax.Program) syntax.Stmt {
	return program.Classes[0].Members[0].(*syntax.MethodDecl).Body.Stmts[0]
}

func TestPrecedence(t *testing.T) {
	for _, c := range []struct {
		dialect    syntax.Dialect
		text, want string
	}{
		{syntax.MiniJava, "a || b && c == d < e + f * g", "(a || (b && (c == (d < (e + (f * g))))))"},
		{syntax.MiniJava, "a / b - c >= d != e && f || g", "((((((a / b) - c) >= d) != e) && f) || g)"},
		{syntax.MiniJava, "a - b + c - d", "(((a - b) + c) - d)"},
		{syntax.MiniJava, "a <= b > c", "((a <= b) > c)"},
		{syntax.MiniJava, "x---x * !y", "(x - ((-(-x)) * (!y)))"},
		{syntax.MiniJava, "(a + b) * c", "((a + b) * c)"},
		{syntax.Appel, "!a.f(1)[2].length && b < c - d * e", "((!a.f(1)[2].length) && (b < (c - (d * e))))"},
	} {
		result := parser.Parse("", "class A { public static void main(String[] a) { x = "+c.text+"; } }", parser.Options{Dialect: c.dialect})
		if got := bracketed(result.Source, firstStatement(result.Program).(*syntax.AssignStmt).Value); got != c.want {
			t.Errorf("%s parses as %s, want %s", c.text, got, c.want)
		}
	}
}

func TestElseBelongsToNearestIf(t *testing.T) {
	outer := firstStatement(parser.Parse("", inMethod("if (a) if (b) f(); else g();"), parser.Options{}).Program).(*syntax.IfStmt)
	if outer.Else != nil || outer.Then.(*syntax.IfStmt).Else == nil {
		t.Error("the else went to the outer if")
	}
}

func TestNestingLimit(t *testing.T) {
	for name, nested := range map[string]func(n int) string{
		"parentheses": func(n int) string { return "x = " + strings.Repeat("(", n) + "1" + strings.Repeat(")", n) + ";" },
		"calls":       func(n int) string { return "x = " + strings.Repeat("f(", n) + strings.Repeat(")", n) + ";" },
		"indexes":     func(n int) string { return "x = " + strings.Repeat("a[", n) + "1" + strings.Repeat("]", n) + ";" },
		"values":      func(n int) string { return "int[] x = " + strings.Repeat("{", n) + strings.Repeat("}", n) + ";" },
		"prefixes":    func(n int) string { return "x = " + strings.Repeat("!", n) + "1;" },
		"blocks":      func(n int) string { return strings.Repeat("{", n) + strings.Repeat("}", n) },
		"loops":       func(n int) string { return strings.Repeat("while (a) ", n) + "x = 1;" },
	} {
		for depth, want := range map[int]reporter.Status{syntax.MaxNesting: reporter.Valid, syntax.MaxNesting + 1: reporter.Unjudged} {
			if got := parser.Parse("", inMethod(nested(depth)), parser.Options{Dialect: syntax.MiniJava.With(feature.ArrayInitialisers)}).Status; got != want {
				t.Errorf("%d %s: %s, want %s", depth, name, got, want)
			}
		}
	}
	for _, opener := range []string{"(", "{", "!"} {
		got := parser.Parse("", strings.Repeat(opener, 2_000_000), parser.Options{})
		if got.Status != reporter.Unjudged || len(got.Diagnostics) != 1 || got.Diagnostics[0].Code != reporter.TooDeep {
			t.Errorf("millions of %q: %s, %+v", opener, got.Status, got.Diagnostics)
		}
	}
}

func TestFlatSumIsNotNesting(t *testing.T) {
	const terms = 1_000_000
	result := parser.Parse("", inMethod("x = 1"+strings.Repeat("+1", terms-1)+";"), parser.Options{})
	literals := 0
	for node := range syntax.Walk(result.Program) {
		if _, ok := node.(*syntax.Literal); ok {
			literals++
		}
	}
	if result.Status != reporter.Valid || literals != terms {
		t.Errorf("%s with %d literals", result.Status, literals)
	}
}

func TestJudgingAllocatesNothingPerToken(t *testing.T) {
	allocations := func(statements int) float64 {
		source := inMethod(strings.Repeat("A[] a = new A[f(1, -b.c[2])]; if (a) return; ", statements))
		return testing.AllocsPerRun(5, func() { parser.Parse("", source, parser.Options{SkipTree: true}) })
	}
	if few, many := allocations(1), allocations(1000); many > few {
		t.Errorf("%v allocations for one statement, but %v for a thousand", few, many)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(inMethod(`for (;;) { a[i].b += (int) 0.5 % 'c'; f("open); } do x--; while (a ? b : c);`), uint8(0), uint64(0))
	f.Add("import a.*; public class A<T> extends B { @X A() { } int x = 1, y; é$ “s” /* ", uint8(1), uint64(feature.All))
	f.Add("class M { public static void main(String[] a) { System.out.println(new B().f()[0].length); } }"+
		"class B extends M { int n; public int f(B b) { int i; if (i < 1) { } else i = 2; return i; } }", uint8(2), uint64(feature.For))
	f.Fuzz(checkAnyText)
}

func checkAnyText(t *testing.T, text string, choice uint8, toggles uint64) {
	defer func() {
		if bug := recover(); bug != nil {
			t.Fatalf("%q, choice %d, toggles %d: %v\n%s", text, choice, toggles, bug, debug.Stack())
		}
	}()
	base, changed := syntax.Dialects()[choice%3], feature.Set(toggles)&feature.All
	options := parser.Options{Dialect: base.Without(changed).With(changed &^ base.Features()), MaxErrors: int(choice / 3 % 4)}
	result := parser.Parse("", text, options)
	options.SkipTree = true
	if judged := parser.Parse("", text, options); judged.Status != result.Status || len(judged.Diagnostics) != len(result.Diagnostics) {
		t.Fatalf("keeping the tree changes the report")
	}
	if result.Status == reporter.Unjudged {
		return
	}
	checkTree(t, result)
	if result.WriteText(io.Discard, true) != nil || result.WriteJSON(io.Discard) != nil {
		t.Fatal("cannot render the report")
	}
	result.Fixed() // Fixes outside the text would panic.
}
