package dump

import (
	"io"
	"strconv"
	"strings"

	"minijava/syntax"
	"minijava/syntax/escape"
)

const (
	courseHeader = "======= AST Display ========================="
	courseFooter = "============================================="
)

// Course writes the tree in COMP 520's display. Graders compare that line by
// line, so every oddity here is part of the format.
func Course(w io.Writer, program *syntax.Program) error {
	if err := checkDepth(program); err != nil {
		return err
	}
	d := display{output: newOutput(w)}
	d.program(program)
	return d.Flush()
}

// CourseNodes returns the node that each line of the display is the first line of, or nil for any other line.
func CourseNodes(program *syntax.Program) ([]syntax.Node, error) {
	if err := checkDepth(program); err != nil {
		return nil, err
	}
	d := display{output: newOutput(io.Discard), keepsNodes: true}
	d.program(program)
	return d.nodes, nil
}

type display struct {
	output
	margin []byte

	keepsNodes bool
	nodes      []syntax.Node // one for each line so far
	starting   syntax.Node   // on the next line
}

func (d *display) program(program *syntax.Program) {
	d.line(courseHeader)
	d.starting = program
	d.open("Package")
	if program.Package != nil {
		d.packageDecl(program.Package)
	}
	showListIfAny(d, "ImportDeclList", &program.Imports, d.importDecl)
	showList(d, "ClassDeclList", program.Classes, d.class)
	d.close()
	d.line(courseFooter)
}

func (d *display) line(pieces ...string) {
	d.putBytes(d.margin)
	d.put(pieces...)
	d.put("\n")
	if d.keepsNodes {
		d.nodes = append(d.nodes, d.starting)
		d.starting = nil
	}
}

func (d *display) quoted(text, suffix string) { d.line(`"`, text, `"`, suffix) }

// open writes a node's line. What follows, up to close, are its children.
func (d *display) open(pieces ...string) {
	d.line(pieces...)
	d.margin = append(d.margin, "  "...)
}

func (d *display) close() { d.margin = d.margin[:len(d.margin)-2] }

func showList[N syntax.Node](d *display, label string, items []N, show func(N)) {
	d.line(label, " [", strconv.Itoa(len(items)), "]")
	d.margin = append(d.margin, ". "...)
	for _, item := range items {
		d.starting = item
		show(item)
	}
	d.close()
}

func (d *display) class(class *syntax.ClassDecl) {
	var fields []syntax.Member
	var methods []*syntax.MethodDecl
	var constructors []*syntax.ConstructorDecl
	for _, member := range class.Members {
		switch member := member.(type) {
		case *syntax.FieldDecl, *syntax.FieldGroupDecl:
			fields = append(fields, member)
		case *syntax.MethodDecl:
			methods = append(methods, member)
		case *syntax.ConstructorDecl:
			constructors = append(constructors, member)
		default:
			panic("the display has no case for " + kindOf(member))
		}
	}
	if class.Public {
		d.open("(public) ClassDecl")
	} else {
		d.open("ClassDecl")
	}
	d.quoted(class.Name.Name, " classname")
	if class.Super != nil {
		d.quoted(class.Super.Name, " superclassname")
	}
	showList(d, "FieldDeclList", fields, d.fieldOrGroup)
	showListIfAny(d, "ConstructorDeclList", &constructors, d.constructor)
	showList(d, "MethodDeclList", methods, d.method)
	d.close()
}

func (d *display) openMember(modifiers syntax.Modifiers, label string) {
	modifiers.Public = !modifiers.Private
	d.open("(", spell(modifiers), ") ", label)
}

func (d *display) field(field *syntax.FieldDecl) {
	d.openMember(field.Modifiers, "FieldDecl")
	d.typ(field.Type)
	d.quoted(field.Name.Name, " fieldname")
	d.expression(field.Value)
	d.close()
}

func (d *display) method(method *syntax.MethodDecl) {
	d.openMember(method.Modifiers, "MethodDecl")
	d.typ(method.Result)
	d.quoted(method.Name.Name, " methodname")
	showList(d, "ParameterDeclList", method.Params, d.param)
	showListIfAny(d, "ThrowsList", &method.Throws, d.reference)
	showList(d, "StmtList", method.Body.Stmts, d.statement)
	d.close()
}

func (d *display) param(param *syntax.Param) {
	d.open("ParameterDecl")
	d.typ(param.Type)
	d.quoted(param.Name.Name, "parametername ")
	d.close()
}

func (d *display) typ(t syntax.Type) {
	d.starting = t
	switch t := t.(type) {
	case *syntax.BaseType:
		d.open(strings.ToUpper(t.Kind.String()), " BaseType")
	case *syntax.ClassType:
		d.open("ClassType")
		d.quoted(t.Name, " Identifier")
	case *syntax.ArrayType:
		d.open("ArrayType")
		d.typ(t.Element)
	}
	d.close()
}

func (d *display) statement(s syntax.Stmt) {
	d.starting = s
	switch s := s.(type) {
	case nil:
		return
	case *syntax.Block:
		d.open("BlockStmt")
		showList(d, "StatementList", s.Stmts, d.statement)
	case *syntax.VarDecl:
		d.open("VarDeclStmt")
		d.open("VarDecl")
		d.typ(s.Type)
		d.quoted(s.Name.Name, " varname")
		d.close()
		d.expression(s.Value)
	case *syntax.AssignStmt:
		if isCompound(s.Operator) {
			d.open("CompoundAssignStmt")
			d.operator(s.Operator, s.Target, s.Value)
			break
		}
		if element, ok := s.Target.(*syntax.IndexExpr); ok {
			d.open("IxAssignStmt")
			d.reference(element.Array)
			d.expression(element.Index)
		} else {
			d.open("AssignStmt")
			d.reference(s.Target)
		}
		d.expression(s.Value)
	case *syntax.CallStmt:
		d.open("CallStmt")
		d.reference(s.Call.Method)
		showList(d, "ExprList", s.Call.Args, d.expression)
	case *syntax.ReturnStmt:
		d.open("ReturnStmt")
		d.expression(s.Value)
	case *syntax.IfStmt:
		d.open("IfStmt")
		d.expression(s.Condition)
		d.statement(s.Then)
		d.statement(s.Else)
	case *syntax.WhileStmt:
		d.open("WhileStmt")
		d.expression(s.Condition)
		d.statement(s.Body)
	default:
		d.openAddedStatement(s)
	}
	d.close()
}

func (d *display) expression(e syntax.Expr) {
	d.starting = e
	switch e := e.(type) {
	case nil:
		return
	case *syntax.Ident, *syntax.ThisExpr, *syntax.SelectorExpr:
		d.open("RefExpr")
		d.reference(e)
	case *syntax.UnaryExpr:
		d.open("UnaryExpr")
		d.operator(e.Operator, e.Operand, nil)
	case *syntax.BinaryExpr:
		d.open("BinaryExpr")
		d.operator(e.Operator, e.Left, e.Right)
	case *syntax.IndexExpr:
		d.open("IxExpr")
		d.reference(e.Array)
		d.expression(e.Index)
	case *syntax.CallExpr:
		d.open("CallExpr")
		d.reference(e.Method)
		showList(d, "ExprList +", e.Args, d.expression)
	case *syntax.Literal:
		d.open("LiteralExpr")
		d.literal(e)
	case *syntax.NewObjectExpr:
		d.open("NewObjectExpr")
		d.typ(e.Class)
		showListIfAny(d, "ExprList +", e.Args, d.expression)
	case *syntax.NewArrayExpr:
		d.open("NewArrayExpr")
		d.typ(e.Element)
		d.expression(e.Size)
		showListIfAny(d, "DimensionList", e.More, d.dimension)
	default:
		d.openAddedExpression(e)
	}
	d.close()
}

func (d *display) operator(operator syntax.Kind, first, second syntax.Expr) {
	d.open(`"`, operator.String(), `" Operator`)
	d.expression(first)
	d.expression(second)
	d.close()
}

func (d *display) literal(literal *syntax.Literal) {
	switch literal.Kind {
	case syntax.String:
		d.line(escape.Terminal(literal.Text), " StringLiteral")
	case syntax.Character:
		d.line(escape.Terminal(literal.Text), " CharLiteral")
	case syntax.Real:
		d.quoted(literal.Text, " RealLiteral")
	case syntax.Null:
		d.quoted(literal.Text, " NullLiteral")
	case syntax.True, syntax.False:
		d.quoted(literal.Text, " BooleanLiteral")
	case syntax.Integer:
		d.quoted(literal.Text, " IntLiteral")
	default:
		panic("the display has no case for the literal " + literal.Kind.String())
	}
}

func (d *display) reference(e syntax.Expr) {
	d.starting = e
	switch e := e.(type) {
	case *syntax.ThisExpr:
		d.line("ThisRef")
	case *syntax.Ident:
		d.open("IdRef")
		d.quoted(e.Name, " Identifier")
		d.close()
	case *syntax.SelectorExpr:
		d.open("QualRef")
		d.quoted(e.Name.Name, " Identifier")
		d.reference(e.Object)
		d.close()
	default: // With chaining, any expression can be selected from or indexed.
		d.expression(e)
	}
}
