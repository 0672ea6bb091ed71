// if tree

package dump

import (
	"fmt"
	"reflect"
	"strings"

	"minijava/cmd/internal/course/starter/kit/reporter"
	"minijava/cmd/internal/course/starter/kit/syntax"
)

// Course returns the course's display of a program. Graders compare that
// line by line, so its oddities are part of the format.
func Course(root *syntax.Program) string {
	if root == nil {
		panic(reporter.ToDo{Function: "the node that program returns", Stage: 8})
	}
	var text strings.Builder
	text.WriteString("======= AST Display =========================\n")
	whole := show(root)
	whole.write(&text, "")
	text.WriteString("=============================================\n")
	return text.String()
}

// Positions returns the position of the node on each line of the display.
func Positions(root *syntax.Program) string {
	var text strings.Builder
	text.WriteString("\n") // for the heading
	whole := show(root)
	whole.writePositions(&text)
	return text.String()
}

func show(n syntax.Node) outline {
	if n == nil || reflect.ValueOf(n).IsNil() { // The second is for a nil pointer within the interface.
		return outline{}
	}
	if n.Start() == (syntax.Position{}) {
		panic(fmt.Sprintf("a %T has no Position", n))
	}
	return at(n.Start(), outlineOf(n))
}

// outlineOf is a switch over every kind of node. Copy it for a pass of your own.
func outlineOf(n syntax.Node) outline {
	switch n := n.(type) {
	case *syntax.Program:
		return program(n)
	// if imports
	case *syntax.Import:
		return importDecl(n)
	// fi
	case *syntax.ClassDecl:
		return class(n)
	case *syntax.Member:
		if n.IsMethod {
			return method(n)
		}
		return field(n)
	// if several-variables
	case *syntax.Variable:
		return variable(n)
	// fi
	case *syntax.Param:
		return param(n)
	case syntax.Type:
		return typ(n)
	case syntax.Stmt:
		return statement(n)
	case syntax.Expr:
		return expression(n)
	}
	panic("a node of an unknown kind")
}

func showAll[N syntax.Node](nodes []N) (outlines []outline) {
	for _, n := range nodes {
		outlines = append(outlines, show(n))
	}
	return outlines
}

func program(p *syntax.Program) outline {
	o := node("Package")
	// if imports
	if p.Package != nil {
		o.add(node("PackageDecl", reference(p.Package)))
	}
	o.add(listIfAny("ImportDeclList", showAll(p.Imports)))
	// fi
	o.add(list("ClassDeclList", showAll(p.Classes)))
	return o
}

// if imports

func importDecl(i *syntax.Import) outline {
	if i.HasStar {
		return node("(*) ImportDecl", reference(i.Name))
	}
	return node("ImportDecl", reference(i.Name))
}

// fi

func class(c *syntax.ClassDecl) outline {
	var fields, methods []*syntax.Member
	// if constructors
	var constructors []*syntax.Member
	// fi
	for _, m := range c.Members {
		switch {
		case m == nil:
			panic("a class has nil for a member")
		// if constructors
		case m.IsConstructor:
			constructors = append(constructors, m)
		// fi
		case m.IsMethod:
			methods = append(methods, m)
		default:
			fields = append(fields, m)
		}
	}
	o := node("ClassDecl", quoted(c.Name, " classname"))
	// if public-class
	if c.IsPublic {
		o.line = "(public) ClassDecl"
	}
	// fi
	// if extends
	if c.Super != "" {
		o.add(quoted(c.Super, " superclassname"))
	}
	// fi
	o.add(list("FieldDeclList", showAll(fields)))
	// if constructors
	o.add(listIfAny("ConstructorDeclList", showAll(constructors)))
	// fi
	o.add(list("MethodDeclList", showAll(methods)))
	return o
}

func modifiers(m *syntax.Member) string {
	words := "public"
	// if modifiers
	if m.IsPrivate {
		words = "private"
	}
	// fi
	if m.IsStatic {
		words += " static"
	}
	return "(" + words + ")"
}

func field(m *syntax.Member) outline {
	// if several-variables
	if m.Variables != nil {
		return node(modifiers(m)+" FieldGroupDecl", show(m.Type), list("VariableList", showAll(m.Variables)))
	}
	// fi
	o := node(modifiers(m)+" FieldDecl", show(m.Type), quoted(m.Name, " fieldname"))
	// if field-initialisers
	o.add(show(m.Value))
	// fi
	return o
}

// if several-variables

func variable(v *syntax.Variable) outline {
	o := node("Variable", quoted(v.Name, " varname"), show(v.Value))
	// if trailing-brackets
	o.line += strings.Repeat("[]", v.Brackets)
	// fi
	return o
}

// fi

func method(m *syntax.Member) outline {
	o := node(modifiers(m)+" MethodDecl", show(m.Type), quoted(m.Name, " methodname"))
	// if constructors
	if m.IsConstructor {
		o = node(modifiers(m)+" ConstructorDecl", quoted(m.Name, " constructorname"))
	}
	// fi
	o.add(list("ParameterDeclList", showAll(m.Params)))
	// if throws
	var exceptions []outline
	for _, name := range m.Throws {
		exceptions = append(exceptions, reference(name))
	}
	o.add(listIfAny("ThrowsList", exceptions))
	// fi
	o.add(list("StmtList", showAll(m.Body)))
	return o
}

func param(p *syntax.Param) outline {
	return node("ParameterDecl", show(p.Type), quoted(p.Name, "parametername "))
}

func typ(t syntax.Type) outline {
	switch t := t.(type) {
	case *syntax.BaseType:
		return node(strings.ToUpper(string(t.Kind)) + " BaseType")
	case *syntax.ClassType:
		return node("ClassType", quoted(t.Name, " Identifier"))
	case *syntax.ArrayType:
		return node("ArrayType", show(t.Element))
	}
	panic("a node of an unknown kind")
}

// fi
