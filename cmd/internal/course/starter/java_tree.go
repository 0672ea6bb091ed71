package starter

import (
	"fmt"
	"slices"
	"strings"
)

// A javaClass is one kind of node in Ast.java. A record would be shorter, but two records with equal parts are equal.
type javaClass struct {
	name, superclass, comment string
	fields                    []javaField
}

type javaField struct{ typ, name, comment string }

func (f javaField) declaration() string { return f.typ + " " + f.name }

// javaFamilies are the classes that only group others.
var javaFamilies = []javaClass{
	{name: "Member", comment: "What a class holds."},
	{name: "Type", comment: "A type."},
	{name: "Stmt", comment: "A statement."},
	{name: "Expr", comment: "An expression."},
}

// javaNodes returns the visitors, and a class for each node in javakit/nodes.txt that the language has.
func (m *maker) javaNodes() (lines []string, err error) {
	table, err := m.make("javakit/nodes.txt")
	classes := javaClassesIn(table)
	lines = []string{
		"/** A pass over the tree, with a method for each kind of node. AstPrinter is an example to follow. */",
		"public interface Visitor<R> {",
	}
	for _, class := range classes {
		lines = append(lines, fmt.Sprintf("    R visit%s(%[1]s node);", class.name))
	}
	lines = append(lines, "}", "")
	lines = append(lines, javaBaseVisitor(classes)...)
	for _, family := range javaFamilies {
		lines = append(lines, "",
			"/** "+family.comment+" */",
			"public abstract static class "+family.name+" extends Node {",
			"    "+family.name+"(Position position) {",
			"        super(position);",
			"    }",
			"}")
	}
	for _, class := range classes {
		lines = append(lines, class.lines()...)
	}
	return lines, err
}

func javaBaseVisitor(classes []javaClass) []string {
	lines := []string{
		"/** A pass that visits each node's children and returns null. Extend it, and override only what you need. */",
		"public abstract static class BaseVisitor<R> implements Visitor<R> {",
		"    /** Visits a node, unless it is null. */",
		"    public R visit(Node node) {",
		"        return node == null ? null : node.accept(this);",
		"    }",
	}
	isNode := map[string]bool{}
	for _, class := range slices.Concat(classes, javaFamilies) {
		isNode[class.name] = true
	}
	for _, class := range classes {
		lines = append(lines, "", "    @Override", fmt.Sprintf("    public R visit%s(%[1]s node) {", class.name))
		for _, field := range class.fields {
			if isNode[field.typ] {
				lines = append(lines, "        visit(node."+field.name+");")
			} else if strings.HasPrefix(field.typ, "List<") {
				lines = append(lines, "        node."+field.name+".forEach(this::visit);")
			}
		}
		lines = append(lines, "        return null;", "    }")
	}
	return append(lines, "}")
}

func javaClassesIn(table string) (classes []javaClass) {
	for line := range strings.SplitSeq(table, "\n") {
		switch field, isField := strings.CutPrefix(line, "    "); {
		case line == "", strings.HasPrefix(line, "//"):
		case isField:
			declaration, comment, _ := strings.Cut(field, " -- ")
			typ, name, _ := strings.Cut(declaration, " ")
			last := &classes[len(classes)-1]
			last.fields = append(last.fields, javaField{typ, name, comment})
		default:
			words := strings.SplitN(line, " ", 3)
			classes = append(classes, javaClass{name: words[0], superclass: words[1], comment: words[2]})
		}
	}
	return classes
}

func (c javaClass) lines() []string {
	parameters := []string{"Position position"}
	var fields, assignments []string
	for _, field := range c.fields {
		parameters = append(parameters, field.declaration())
		fields = append(fields, strings.TrimSuffix("    public final "+field.declaration()+"; // "+field.comment, " // "))
		assignments = append(assignments, "        this."+field.name+" = "+field.name+";")
	}
	if len(fields) > 0 {
		fields = append(fields, "")
	}
	return slices.Concat(
		[]string{"", "/** " + c.comment + " */", "public static final class " + c.name + " extends " + c.superclass + " {"},
		fields,
		[]string{"    public " + c.name + "(" + strings.Join(parameters, ", ") + ") {", "        super(position);"},
		assignments,
		[]string{
			"    }",
			"",
			"    @Override",
			"    public <R> R accept(Visitor<R> visitor) {",
			"        return visitor.visit" + c.name + "(this);",
			"    }",
			"}",
		})
}
