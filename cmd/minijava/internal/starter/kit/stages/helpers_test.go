package stages

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"minijava/cmd/minijava/internal/starter/kit/parser"
	"minijava/cmd/minijava/internal/starter/kit/reporter"
	"minijava/cmd/minijava/internal/starter/kit/scanner"
	"minijava/cmd/minijava/internal/starter/kit/syntax"
)

func TestMain(m *testing.M) {
	debug.SetMaxStack(16 << 20) // so that endless recursion is noticed at once
	os.Exit(m.Run())
}

// stuck is set once your code is in an endless loop, which nothing can stop.
var stuck bool

// expect stops the stage's test unless run(input) is want.
func expect(t *testing.T, run func(string) string, input, want string) {
	t.Helper()
	if stuck {
		t.Fatal("not run, because of the endless loop in an earlier stage")
	}
	result := make(chan string, 1)
	go func() {
		defer func() {
			if crash := recover(); crash != nil {
				result <- fmt.Sprint("a panic: ", crash)
			}
		}()
		result <- run(input)
	}()
	var got string
	select {
	case got = <-result:
	case <-time.After(3 * time.Second):
		got, stuck = "an endless loop. Does each loop move on, and stop at the end of the text?", true
	}
	if got != want {
		t.Fatalf("\ninput:    %q\nexpected: %s\nactual:   %s", input, want, got)
	}
}

// scan returns the tokens up to EOT, as show writes them, and then the diagnostics.
func scan(text string, show func(syntax.Token) string) string {
	var errors reporter.ErrorReporter
	var words []string
	s := scanner.New(text, &errors)
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		if words = append(words, show(token)); len(words) > len(text) {
			return "an endless loop of tokens: " + strings.Join(words, " ") + " ... Is s.nextChar() missing?"
		}
	}
	words = append(words, "eot")
	for _, d := range errors.Diagnostics {
		words = append(words, fmt.Sprintf("[%s at %d:%d]", d.Severity, d.Position.Line, d.Position.Column))
	}
	return strings.Join(words, " ")
}

// tokens shows each token's kind, and its spelling where that is different.
func tokens(text string) string {
	return scan(text, func(token syntax.Token) string {
		if token.Spelling == string(token.Kind) {
			return token.Spelling
		}
		return fmt.Sprintf("%s(%s)", token.Kind, token.Spelling)
	})
}

func positions(text string) string {
	return scan(text, func(token syntax.Token) string {
		return fmt.Sprintf("%d:%d", token.Position.Line, token.Position.Column)
	})
}

// expectVerdicts parses each piece between before and after. An invalid piece has
// an @ before the token where the error belongs.
func expectVerdicts(t *testing.T, before, after string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		marked := before + piece + after
		want := "valid"
		if at := strings.Index(marked, "@"); at >= 0 {
			want = fmt.Sprintf("an error at column %d", at+1)
		}
		expect(t, func(text string) string {
			var errors reporter.ErrorReporter
			if parser.Parse(text, &errors); !errors.HasErrors() {
				return "valid"
			}
			first := errors.Diagnostics[0]
			if got := fmt.Sprintf("an error at column %d", first.Position.Column); got != want {
				return got + ": " + first.Message
			}
			return want
		}, strings.Replace(marked, "@", "", 1), want)
	}
}

// structure writes an expression with parentheses around every operator.
func structure(text string) string {
	var errors reporter.ErrorReporter
	tree := parser.ParseExpression(text, &errors)
	if errors.HasErrors() {
		return errors.Diagnostics[0].String()
	}
	return bracketed(tree)
}

func bracketed(e syntax.Expr) string {
	switch e := e.(type) {
	case syntax.Ident:
		return e.Name
	case syntax.ThisExpr:
		return "this"
	case syntax.Literal:
		return e.Token.Spelling
	case syntax.SelectorExpr:
		return bracketed(e.Object) + "." + e.Name
	case syntax.UnaryExpr:
		return fmt.Sprintf("(%s%s)", e.Operator, bracketed(e.Operand))
	case syntax.BinaryExpr:
		return fmt.Sprintf("(%s %s %s)", bracketed(e.Left), e.Operator, bracketed(e.Right))
	case syntax.IndexExpr:
		return bracketed(e.Array) + "[" + bracketed(e.Index) + "]"
	case syntax.CallExpr:
		var args []string
		for _, arg := range e.Args {
			args = append(args, bracketed(arg))
		}
		return bracketed(e.Method) + "(" + strings.Join(args, ", ") + ")"
	case syntax.NewObjectExpr:
		return "new " + e.Class.Name + "()"
	case syntax.NewArrayExpr:
		return "an array of " + bracketed(e.Size)
	}
	return fmt.Sprintf("<%T>", e)
}
