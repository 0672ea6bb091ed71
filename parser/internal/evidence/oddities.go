package evidence

import (
	"strings"

	"minijava/syntax"
)

// Oddities counts what makes no sense in the part of a tree that touches span: a
// variable that is called, a number that is indexed, an argument too many. The tree
// may be partial, and what a repair made up in it is empty.
func (n Names) Oddities(tree syntax.Node, span syntax.Span) int {
	return n.odditiesOf(tree, func(node syntax.Span) bool { return node.Start <= span.End && span.Start <= node.End })
}

// OdditiesWithin is [Names.Oddities] for the nodes that start within span.
func (n Names) OdditiesWithin(tree syntax.Node, span syntax.Span) int {
	return n.odditiesOf(tree, func(node syntax.Span) bool { return span.Start <= node.Start && node.Start < span.End })
}

func (n Names) odditiesOf(tree syntax.Node, counts func(syntax.Span) bool) int {
	c := counter{Names: n}
	for node := range syntax.Walk(tree) {
		switch member := node.(type) {
		case *syntax.MethodDecl:
			c.result = spell(member.Result)
		case *syntax.ConstructorDecl:
			c.result = "void"
		}
		if counts(node.Bounds()) {
			c.visit(node)
		}
	}
	return c.count
}

type counter struct {
	Names
	result string // of the current method
	count  int
}

func (c *counter) oddIf(condition bool) {
	if condition {
		c.count++
	}
}

// expect counts a value that cannot be of the given type, or that is no value at all.
func (c *counter) expect(typ string, value syntax.Expr) {
	name := lastName(value)
	isNoVariable := name != "length" && c.isOnlyOther(name, Variable)
	c.oddIf(clash(typ, c.typeOf(value, 0)) || isNoVariable)
}

// isOnlyOther reports whether name is declared, but not in that role.
func (c *counter) isOnlyOther(name string, role Role) bool {
	return c.IsDeclared(name) && !c.MayBe(name, role)
}

// looksLikeNoType reports whether name starts with a small letter, and the file has no such class.
func (c *counter) looksLikeNoType(name string) bool {
	return name != "" && name[0] >= 'a' && !IsPrimitive(name) && !c.MayBe(name, Class)
}

func (c *counter) visit(node syntax.Node) {
	switch node := node.(type) {
	case *syntax.ClassType:
		c.oddIf(c.isOnlyOther(node.Name, Class) || c.looksLikeNoType(node.Name))
	case *syntax.ConstructorDecl: // With any other name, it is a method that has lost its type.
		c.oddIf(!c.MayBe(node.Name.Name, Class))
	case *syntax.VarDecl:
		c.expect(spell(node.Type), node.Value)
	case *syntax.AssignStmt:
		c.expect("", node.Target)
		if node.Operator == syntax.Assign {
			c.expect(c.typeOf(node.Target, 0), node.Value)
		}
	case *syntax.ReturnStmt:
		c.expect(c.result, node.Value)
		c.oddIf(node.Value == nil && c.result != "void" && c.result != "")
	case *syntax.EmptyStmt:
		c.count++
	case *syntax.IfStmt:
		c.expect(truth, node.Condition)
	case *syntax.WhileStmt:
		c.expect(truth, node.Condition)
	case *syntax.UnaryExpr:
		c.expect(c.typeOf(node, 0), node.Operand)
	case *syntax.BinaryExpr:
		c.visitBinary(node)
	case *syntax.IndexExpr:
		c.expect("[]", node.Array)
		c.expect(integer, node.Index)
	case *syntax.NewArrayExpr:
		c.expect(integer, node.Size)
	case *syntax.SelectorExpr:
		name, isName := node.Object.(*syntax.Ident)
		c.oddIf(clash(object, c.typeOf(node.Object, 0)) || isName && c.IsOnly(name.Name, Method))
	case *syntax.CallExpr:
		c.visitCall(node)
	}
}

func (c *counter) visitBinary(e *syntax.BinaryExpr) {
	left := c.typeOf(e.Left, 0)
	right := c.typeOf(e.Right, 0)
	operands := integer
	switch e.Operator {
	case syntax.And, syntax.Or:
		operands = truth
	case syntax.Equal, syntax.NotEqual:
		operands = left
	case syntax.Plus:
		if mayBeText(left) || mayBeText(right) { // Anything can be joined to a string.
			operands = ""
		}
	}
	c.expect(operands, e.Left)
	c.expect(operands, e.Right)
}

func mayBeText(typ string) bool { return typ == text || typ == "" }

func (c *counter) visitCall(call *syntax.CallExpr) {
	name := lastName(call.Method)
	_, isBare := call.Method.(*syntax.Ident)
	isNoMethod := isBare && c.isOnlyOther(name, Method)
	hasWrongCount := c.MayBe(name, Method) && !c.Takes(name, len(call.Args))
	c.oddIf(isNoMethod || hasWrongCount)
	fitting := c.methodsTaking(name, len(call.Args))
	for i, argument := range call.Args {
		if len(fitting) == 1 {
			c.expect(fitting[0].parameters[i], argument)
		} else {
			c.expect("", argument)
		}
	}
}

func lastName(e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.Ident:
		return e.Name
	case *syntax.SelectorExpr:
		return e.Name.Name
	}
	return ""
}

func (c *counter) typeOf(e syntax.Expr, depth int) string {
	const deepest = 8 // keeps a long sum linear
	if depth > deepest {
		return ""
	}
	switch e := e.(type) {
	case *syntax.Ident, *syntax.SelectorExpr:
		if lastName(e) == "length" {
			return integer
		}
		return c.TypeOf(lastName(e), Variable)
	case *syntax.Literal:
		if !isStandIn(e) {
			return typeOfLiteral(e.Kind)
		}
	case *syntax.ThisExpr, *syntax.NewObjectExpr:
		return "Class"
	case *syntax.NewArrayExpr:
		return spell(e.Element) + "[]"
	case *syntax.ArrayInitExpr, *syntax.NewArrayInitExpr:
		return "[]"
	case *syntax.CallExpr:
		return c.TypeOf(lastName(e.Method), Method)
	case *syntax.IndexExpr:
		if element, ok := strings.CutSuffix(c.typeOf(e.Array, depth+1), "[]"); ok {
			return element
		}
	case *syntax.UnaryExpr:
		return resultOf(e.Operator)
	case *syntax.BinaryExpr:
		if e.Operator != syntax.Plus {
			return resultOf(e.Operator)
		}
		return typeOfPlus(c.typeOf(e.Left, depth+1), c.typeOf(e.Right, depth+1))
	}
	return ""
}

// isStandIn reports whether a repair put an integer in the place of some other value, or of none.
func isStandIn(literal *syntax.Literal) bool {
	isNumber := literal.Text != "" && strings.Trim(literal.Text, "0123456789") == ""
	return literal.Kind == syntax.Integer && !isNumber
}

func typeOfPlus(left, right string) string {
	switch {
	case left == text || right == text:
		return text
	case left == right:
		return left
	}
	return ""
}

func resultOf(operator syntax.Kind) string {
	if givesTruth(operator) {
		return truth
	}
	return integer
}

func spell(typ syntax.Type) string {
	switch typ := typ.(type) {
	case *syntax.BaseType:
		if typ.End > typ.Start {
			return typ.Kind.String()
		}
	case *syntax.ClassType:
		return typ.Name
	case *syntax.ArrayType:
		return spell(typ.Element) + "[]"
	}
	return ""
}
