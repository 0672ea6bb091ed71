// Package dump writes a tree in the course's display. It is given. Graders compare
// the display line by line, so its oddities are part of the format.
package dump

import (
	"fmt"
	"strings"

	"minijava/cmd/minijava/internal/starter/kit/syntax"
)

// Course returns the display of a program.
func Course(program syntax.Program) string {
	var text strings.Builder
	text.WriteString("======= AST Display =========================\n")
	node("Package", list("ClassDeclList", program.Classes, class)).write(&text, "")
	text.WriteString("=============================================\n")
	return text.String()
}

// An outline is a line with the outlines below it. The zero outline shows nothing.
type outline struct {
	line, mark string
	children   []outline
}

func (o outline) write(text *strings.Builder, margin string) {
	if o.line != "" {
		text.WriteString(margin + o.line + "\n")
	}
	for _, child := range o.children {
		child.write(text, margin+o.mark)
	}
}

func node(line string, children ...outline) outline { return outline{line, "  ", children} }

func quoted(text, suffix string, children ...outline) outline {
	return node(`"`+text+`"`+suffix, children...)
}

func list[T any](label string, items []T, show func(T) outline) outline {
	o := outline{line: fmt.Sprintf("%s [%d]", label, len(items)), mark: ". "}
	for _, item := range items {
		o.children = append(o.children, show(item))
	}
	return o
}

func class(c syntax.ClassDecl) outline {
	areMethods := map[bool][]syntax.Member{}
	for _, m := range c.Members {
		areMethods[m.IsMethod] = append(areMethods[m.IsMethod], m)
	}
	return node("ClassDecl", quoted(c.Name, " classname"),
		list("FieldDeclList", areMethods[false], member), list("MethodDeclList", areMethods[true], member))
}

func member(m syntax.Member) outline {
	modifiers := "public"
	if m.IsPrivate {
		modifiers = "private"
	}
	if m.IsStatic {
		modifiers += " static"
	}
	if !m.IsMethod {
		return node("("+modifiers+") FieldDecl", typ(m.Type), quoted(m.Name, " fieldname"))
	}
	param := func(p syntax.Param) outline {
		return node("ParameterDecl", typ(p.Type), quoted(p.Name, "parametername "))
	}
	return node("("+modifiers+") MethodDecl", typ(m.Type), quoted(m.Name, " methodname"),
		list("ParameterDeclList", m.Params, param), list("StmtList", m.Body, statement))
}

func typ(t syntax.Type) outline {
	switch t := t.(type) {
	case syntax.BaseType:
		return node(strings.ToUpper(string(t.Kind)) + " BaseType")
	case syntax.ClassType:
		return node("ClassType", quoted(t.Name, " Identifier"))
	case syntax.ArrayType:
		return node("ArrayType", typ(t.Element))
	}
	return outline{}
}

func statement(s syntax.Stmt) outline {
	switch s := s.(type) {
	case syntax.Block:
		return node("BlockStmt", list("StatementList", s.Stmts, statement))
	case syntax.VarDecl:
		return node("VarDeclStmt", node("VarDecl", typ(s.Type), quoted(s.Name, " varname")), expression(s.Value))
	case syntax.AssignStmt:
		if s.Index != nil {
			return node("IxAssignStmt", reference(s.Target), expression(s.Index), expression(s.Value))
		}
		return node("AssignStmt", reference(s.Target), expression(s.Value))
	case syntax.CallStmt:
		return node("CallStmt", reference(s.Method), list("ExprList", s.Args, expression))
	case syntax.ReturnStmt:
		return node("ReturnStmt", expression(s.Value))
	case syntax.IfStmt:
		return node("IfStmt", expression(s.Condition), statement(s.Then), statement(s.Else))
	case syntax.WhileStmt:
		return node("WhileStmt", expression(s.Condition), statement(s.Body))
	}
	return outline{}
}

func expression(e syntax.Expr) outline {
	switch e := e.(type) {
	case syntax.Ident, syntax.ThisExpr, syntax.SelectorExpr:
		return node("RefExpr", reference(e))
	case syntax.Literal:
		if e.Token.Kind == syntax.Integer {
			return node("LiteralExpr", quoted(e.Token.Spelling, " IntLiteral"))
		}
		return node("LiteralExpr", quoted(e.Token.Spelling, " BooleanLiteral"))
	case syntax.UnaryExpr:
		return node("UnaryExpr", quoted(string(e.Operator), " Operator", expression(e.Operand)))
	case syntax.BinaryExpr:
		return node("BinaryExpr", quoted(string(e.Operator), " Operator", expression(e.Left), expression(e.Right)))
	case syntax.IndexExpr:
		return node("IxExpr", reference(e.Array), expression(e.Index))
	case syntax.CallExpr:
		return node("CallExpr", reference(e.Method), list("ExprList +", e.Args, expression))
	case syntax.NewObjectExpr:
		return node("NewObjectExpr", typ(e.Class))
	case syntax.NewArrayExpr:
		return node("NewArrayExpr", typ(e.Element), expression(e.Size))
	}
	return outline{}
}

func reference(e syntax.Expr) outline {
	switch e := e.(type) {
	case syntax.ThisExpr:
		return node("ThisRef")
	case syntax.Ident:
		return node("IdRef", quoted(e.Name, " Identifier"))
	case syntax.SelectorExpr:
		return node("QualRef", quoted(e.Name, " Identifier"), reference(e.Object))
	}
	return outline{}
}
