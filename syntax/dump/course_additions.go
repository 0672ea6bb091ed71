package dump

import (
	"strings"

	"minijava/syntax"
)

// COMP 520's display, extended in its own style to what that course lacks.

func showListIfAny[N syntax.Node](d *display, label string, items *[]N, show func(N)) {
	if items != nil && len(*items) > 0 {
		showList(d, label, *items, show)
	}
}

// showOption shows a part that may be missing as a list, so that its place is plain.
func showOption[N syntax.Node](d *display, label string, item N, show func(N)) {
	if syntax.Node(item) == nil {
		showList(d, label, nil, show)
	} else {
		showList(d, label, []N{item}, show)
	}
}

func (d *display) packageDecl(decl *syntax.PackageDecl) {
	d.open("PackageDecl")
	d.reference(decl.Name)
	d.close()
}

func (d *display) importDecl(decl *syntax.ImportDecl) {
	if decl.HasStar {
		d.open("(*) ImportDecl")
	} else {
		d.open("ImportDecl")
	}
	d.reference(decl.Name)
	d.close()
}

func (d *display) constructor(constructor *syntax.ConstructorDecl) {
	d.openMember(constructor.Modifiers, "ConstructorDecl")
	d.quoted(constructor.Name.Name, " constructorname")
	showList(d, "ParameterDeclList", constructor.Params, d.param)
	showListIfAny(d, "ThrowsList", &constructor.Throws, d.reference)
	showList(d, "StmtList", constructor.Body.Stmts, d.statement)
	d.close()
}

func (d *display) fieldOrGroup(member syntax.Member) {
	switch member := member.(type) {
	case *syntax.FieldDecl:
		d.field(member)
	case *syntax.FieldGroupDecl:
		d.openMember(member.Modifiers, "FieldGroupDecl")
		d.typ(member.Type)
		showList(d, "VariableList", member.Variables, d.variable)
		d.close()
	}
}

func (d *display) variable(variable *syntax.Variable) {
	d.open("Variable", strings.Repeat("[]", variable.Brackets))
	d.quoted(variable.Name.Name, " varname")
	d.expression(variable.Value)
	d.close()
}

func (d *display) dimension(dimension *syntax.Dimension) {
	d.open("Dimension")
	d.expression(dimension.Size)
	d.close()
}

func (d *display) openAddedStatement(s syntax.Stmt) {
	switch s := s.(type) {
	case *syntax.VarGroupDecl:
		d.open("VarGroupDeclStmt")
		d.typ(s.Type)
		showList(d, "VariableList", s.Variables, d.variable)
	case *syntax.ForStmt:
		d.open("ForStmt")
		showOption(d, "InitList", s.Init, d.statement)
		showOption(d, "ConditionList", s.Condition, d.expression)
		showOption(d, "StepList", s.Step, d.statement)
		d.statement(s.Body)
	case *syntax.DoStmt:
		d.open("DoStmt")
		d.statement(s.Body)
		d.expression(s.Condition)
	case *syntax.BranchStmt:
		if s.Kind == syntax.Break {
			d.open("BreakStmt")
		} else {
			d.open("ContinueStmt")
		}
	case *syntax.EmptyStmt:
		d.open("EmptyStmt")
	case *syntax.ExprStmt:
		d.open("ExprStmt")
		d.expression(s.Value)
	default:
		panic("the display has no case for " + kindOf(s))
	}
}

func (d *display) openAddedExpression(e syntax.Expr) {
	switch e := e.(type) {
	case *syntax.AssignExpr:
		d.open("AssignExpr")
		d.operator(e.Operator, e.Target, e.Value)
	case *syntax.PrefixExpr:
		d.open("PrefixExpr")
		d.operator(e.Operator, e.Target, nil)
	case *syntax.PostfixExpr:
		d.open("PostfixExpr")
		d.operator(e.Operator, e.Target, nil)
	case *syntax.CastExpr:
		d.open("CastExpr")
		d.typ(e.Type)
		d.expression(e.Operand)
	case *syntax.ArrayInitExpr:
		d.open("ArrayInitExpr")
		showList(d, "ExprList", e.Values, d.expression)
	case *syntax.NewArrayInitExpr:
		d.open("NewArrayInitExpr")
		d.typ(e.Type)
		d.expression(e.Init)
	case *syntax.InstanceOfExpr:
		d.open("InstanceOfExpr")
		d.expression(e.Operand)
		d.typ(e.Type)
	default:
		panic("the display has no case for " + kindOf(e))
	}
}
