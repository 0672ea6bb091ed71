// Package dump prints a syntax tree as the course's display, as JSON or as DOT,
// and tokens as text or JSON. Output is buffered and streamed.
package dump

import (
	"bufio"
	"errors"
	"io"
	"reflect"
	"strconv"
	"strings"

	"minijava/syntax"
)

// ErrTooDeep is returned, with nothing written, for a tree too deep to print.
var ErrTooDeep = errors.New("the tree is deeper than the limit of 10,000 levels")

// checkDepth bounds the printers' recursion, and the display's indentation.
func checkDepth(program *syntax.Program) error {
	const declarationsAndLeaves = 8 // levels of a tree that are not nesting
	for _, depth := range syntax.Walk(program) {
		if depth > syntax.MaxNesting+declarationsAndLeaves {
			return ErrTooDeep
		}
	}
	return nil
}

// output is a buffered stream whose first error shows at Flush.
type output struct{ *bufio.Writer }

func newOutput(w io.Writer) output { return output{bufio.NewWriterSize(w, 64<<10)} }

func (o output) put(pieces ...string) {
	for _, piece := range pieces {
		_, _ = o.WriteString(piece)
	}
}

func (o output) putBytes(b []byte) { _, _ = o.Write(b) }

func (o output) putNumber(key string, n int32) {
	o.putBytes(strconv.AppendInt(append(o.AvailableBuffer(), key...), int64(n), 10))
}

// Describe returns what JSON and DOT call a node, and any name, operator or modifiers that it holds.
func Describe(n syntax.Node) (kind, text string) {
	_, text = textOf(n)
	return kindOf(n), text
}

// kindOf returns the name of a node's Go type.
func kindOf(n syntax.Node) string { return reflect.TypeOf(n).Elem().Name() }

// textOf returns what a node holds besides its children, and a name for that.
func textOf(n syntax.Node) (key, text string) {
	switch n := n.(type) {
	case *syntax.Ident:
		return "text", n.Name
	case *syntax.ClassType:
		return "text", n.Name
	case *syntax.BaseType:
		return "text", n.Kind.String()
	case *syntax.Literal:
		return "text", n.Text
	case *syntax.UnaryExpr:
		return "operator", n.Operator.String()
	case *syntax.BinaryExpr:
		return "operator", n.Operator.String()
	case *syntax.FieldDecl:
		return "modifiers", spell(n.Modifiers)
	case *syntax.FieldGroupDecl:
		return "modifiers", spell(n.Modifiers)
	case *syntax.Variable:
		if n.Brackets > 0 {
			return "text", strings.Repeat("[]", n.Brackets)
		}
	case *syntax.MethodDecl:
		return "modifiers", spell(n.Modifiers)
	case *syntax.ConstructorDecl:
		return "modifiers", spell(n.Modifiers)
	case *syntax.ClassDecl:
		if n.Public {
			return "modifiers", "public"
		}
	case *syntax.AssignStmt:
		if isCompound(n.Operator) {
			return "operator", n.Operator.String()
		}
	case *syntax.AssignExpr:
		return "operator", n.Operator.String()
	case *syntax.PrefixExpr:
		return "operator", n.Operator.String()
	case *syntax.PostfixExpr:
		return "operator", n.Operator.String()
	case *syntax.ImportDecl:
		if n.HasStar {
			return "text", "*"
		}
	case *syntax.BranchStmt:
		return "text", n.Kind.String()
	}
	return "", ""
}

func isCompound(operator syntax.Kind) bool {
	return operator.IsAssignment() && operator != syntax.Assign
}

func spell(m syntax.Modifiers) string {
	words := ""
	switch {
	case m.Public:
		words = "public"
	case m.Private:
		words = "private"
	case m.Static:
		return "static"
	}
	if m.Static {
		words += " static"
	}
	return words
}
