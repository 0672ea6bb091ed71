package evidence

import (
	"strings"

	"minijava/syntax"
)

// ProvenType returns the type of an expression if every declaration of its names agrees
// on that, and otherwise "". Where [Names.Oddities] takes any sum for an int, this does not.
func (n Names) ProvenType(e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.Literal:
		return typeOfLiteral(e.Kind)
	case *syntax.Ident:
		return n.TypeOf(e.Name, Variable)
	case *syntax.SelectorExpr:
		return n.provenTypeOfField(e)
	case *syntax.CallExpr:
		return n.TypeOf(lastName(e.Method), Method)
	case *syntax.IndexExpr:
		if element, isArray := strings.CutSuffix(n.ProvenType(e.Array), "[]"); isArray {
			return element
		}
	case *syntax.UnaryExpr:
		return n.provenResult(e.Operator, e.Operand)
	case *syntax.BinaryExpr:
		return n.provenResult(e.Operator, e.Left, e.Right)
	}
	return ""
}

func (n Names) provenTypeOfField(e *syntax.SelectorExpr) string {
	if e.Name.Name == "length" && !n.IsDeclared("length") {
		return integer
	}
	return n.TypeOf(e.Name.Name, Variable)
}

func (n Names) provenResult(operator syntax.Kind, operands ...syntax.Expr) string {
	if givesTruth(operator) {
		return truth
	}
	for _, operand := range operands {
		if n.ProvenType(operand) != integer {
			return ""
		}
	}
	return integer
}

// IsPure reports whether working out an expression changes nothing, and gives the same each time.
func IsPure(e syntax.Expr) bool {
	for node := range syntax.Walk(e) {
		switch node.(type) {
		case *syntax.CallExpr, *syntax.AssignExpr, *syntax.PrefixExpr, *syntax.PostfixExpr,
			*syntax.NewObjectExpr, *syntax.NewArrayExpr, *syntax.NewArrayInitExpr:
			return false
		}
	}
	return true
}
