// if tree

// Package dump writes a tree in the course's display. It is given. Graders compare
// the display line by line, so its oddities are part of the format.
package dump

import (
	"fmt"
	"strings"

	"minijava/cmd/internal/course/starter/kit/syntax"
)

// Course returns the display of a program.
func Course(program syntax.Program) string {
	root := node("Package")
	// if imports
	if program.Package != nil {
		root.add(node("PackageDecl", reference(program.Package)))
	}
	root.add(listIfAny("ImportDeclList", program.Imports, importDecl))
	// fi
	root.add(list("ClassDeclList", program.Classes, class))

	var text strings.Builder
	text.WriteString("======= AST Display =========================\n")
	root.write(&text, "")
	text.WriteString("=============================================\n")
	return text.String()
}

// An outline is a line with the outlines below it. The zero outline shows nothing.
type outline struct {
	line, mark string
	children   []outline
}

func (o *outline) add(children ...outline) { o.children = append(o.children, children...) }

func (o *outline) write(text *strings.Builder, margin string) {
	if o.line != "" {
		text.WriteString(margin + o.line + "\n")
	}
	for _, child := range o.children {
		child.write(text, margin+o.mark)
	}
}

func node(line string, children ...outline) outline { return outline{line, "  ", children} }

func quoted(text, suffix string) outline { return node(`"` + text + `"` + suffix) }

func list[T any](label string, items []T, show func(T) outline) outline {
	o := outline{line: fmt.Sprintf("%s [%d]", label, len(items)), mark: ". "}
	for _, item := range items {
		o.add(show(item))
	}
	return o
}

// if imports|constructors|throws|nested-arrays

func listIfAny[T any](label string, items []T, show func(T) outline) outline {
	if len(items) == 0 {
		return outline{}
	}
	return list(label, items, show)
}

// fi

// if imports

func importDecl(i syntax.Import) outline {
	if i.HasStar {
		return node("(*) ImportDecl", reference(i.Name))
	}
	return node("ImportDecl", reference(i.Name))
}

// fi

func class(c syntax.ClassDecl) outline {
	var fields, methods []syntax.Member
	// if constructors
	var constructors []syntax.Member
	// fi
	for _, m := range c.Members {
		switch {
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
	o.add(list("FieldDeclList", fields, field))
	// if constructors
	o.add(listIfAny("ConstructorDeclList", constructors, method))
	// fi
	o.add(list("MethodDeclList", methods, method))
	return o
}

func modifiers(m syntax.Member) string {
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

func field(m syntax.Member) outline {
	// if several-variables
	if m.Variables != nil {
		return node(modifiers(m)+" FieldGroupDecl", typ(m.Type), list("VariableList", m.Variables, variable))
	}
	// fi
	o := node(modifiers(m)+" FieldDecl", typ(m.Type), quoted(m.Name, " fieldname"))
	// if field-initialisers
	o.add(expression(m.Value))
	// fi
	return o
}

// if several-variables

func variable(v syntax.Variable) outline {
	o := node("Variable", quoted(v.Name, " varname"), expression(v.Value))
	// if trailing-brackets
	o.line += strings.Repeat("[]", v.Brackets)
	// fi
	return o
}

// fi

func method(m syntax.Member) outline {
	o := node(modifiers(m)+" MethodDecl", typ(m.Type), quoted(m.Name, " methodname"))
	// if constructors
	if m.IsConstructor {
		o = node(modifiers(m)+" ConstructorDecl", quoted(m.Name, " constructorname"))
	}
	// fi
	o.add(list("ParameterDeclList", m.Params, param))
	// if throws
	o.add(listIfAny("ThrowsList", m.Throws, reference))
	// fi
	o.add(list("StmtList", m.Body, statement))
	return o
}

func param(p syntax.Param) outline {
	return node("ParameterDecl", typ(p.Type), quoted(p.Name, "parametername "))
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

// fi
